#!/bin/sh
# >>> footgun hook, format 1, wrapped >>>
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
if [ -x "$(dirname "$0")/before-footgun-pre-commit" ]; then (
  hooks=$(CDPATH='' cd "$(dirname "$0")" && pwd -P) && mirror=$(mktemp -d "$hooks.XXXXXX") || exit
  restore() {
    for file in "$mirror"/* "$mirror"/.[!.]*; do
      case ${file##*/} in .gitignore) continue ;; esac
      [ -L "$file" ] || [ ! -e "$file" ] || [ -e "$hooks/${file##*/}" ] || mv "$file" "$hooks/"
    done
    rm -rf "$mirror"
  }
  trap restore EXIT
  trap 'exit 130' HUP INT TERM
  echo '*' >"$mirror/.gitignore"
  for file in "$hooks"/* "$hooks"/.[!.]*; do
    case ${file##*/} in
      pre-commit | .gitignore) ;;
      before-footgun-pre-commit) ln -s "$file" "$mirror/pre-commit" ;;
      *) [ ! -e "$file" ] || ln -s "$file" "$mirror/" ;;
    esac
  done
  "$mirror/pre-commit" "$@"
) || exit; fi
# <<< footgun hook <<<
