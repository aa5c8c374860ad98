#!/bin/sh
# >>> footgun hook, format 1, created >>>
# Runs the rest of this file, then Footgun. `footgun uninstall` removes it.
if [ "${FOOTGUN_HOOK:-}" != "$PWD:$0" ]; then
  FOOTGUN_HOOK="$PWD:$0" "$0" "$@" || exit
  footgun_node='' footgun_script='' footgun_paths="$(git rev-parse --git-common-dir)/footgun-paths"
  [ ! -f "$footgun_paths" ] || . "$footgun_paths"
  [ -x "$footgun_node" ] || footgun_node=node
  [ ! -f "$footgun_script" ] || exec "$footgun_node" "$footgun_script" --staged
  [ ! -x node_modules/.bin/footgun ] || exec node_modules/.bin/footgun --staged
  ! command -v footgun >/dev/null 2>&1 || exec footgun --staged
  echo 'footgun: not found, so the commit was not checked. Install Footgun, then run: footgun install' >&2
  exit 2
fi
# <<< footgun hook <<<
