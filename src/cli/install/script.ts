// The shell text that `footgun install` writes. It is a stored format: every later release must find and remove it.
import { shellWord } from '../../shell.ts';

/** In the repository's git folder. It holds this machine's paths, so that no hook that may be committed does. */
export const PATHS_FILE = 'footgun-paths';

/** Beside it: Footgun and Node, where they were run from a cache. */
export const COPY_FOLDER = 'footgun-program';

/** Dispatchers run every `pre-commit*` beside them, and Node reads meaning into an extension, so it has neither. */
export const SET_ASIDE = 'before-footgun-pre-commit';

const FORMAT = 1;
const BLOCK = /^# >>> footgun hook, format (\d+), (\w+) >>>\r?\n[^]*?^# <<< footgun hook <<<(?:\r?\n|$)/m;
const USER = '# Used by: ';
/** Git's hooks that may be links to `pre-commit`, and have no staged change to check. */
const OTHER_HOOKS = 'post-* | *-msg | pre-push | pre-rebase | pre-auto-gc | reference-transaction';

/** What was there before: nothing, the script around the block, or a hook that is now `SET_ASIDE`. */
export type Origin = 'created' | 'inserted' | 'wrapped';

export interface HookBlock {
  readonly origin: Origin;
  /** The hook is read by `sh -e` and need not be executable. */
  readonly husky: boolean;
  /** In a hooks folder that repositories share: the git folders of those that asked for Footgun. */
  readonly users: readonly string[];
}

export interface FoundBlock extends Omit<HookBlock, 'husky'> {
  readonly before: string;
  readonly after: string;
}

/** Sets a variable to the first of the paths that passes the test. */
function firstOf(variable: string, test: string, paths: readonly string[]): string {
  const orElse = `[ ${test} "$${variable}" ] || `;
  return paths.map((path, index) => `${index > 0 ? orElse : ''}${variable}=${shellWord(path)}\n`).join('');
}

const PATHS_HEADER = `# Read by the pre-commit hook of \`footgun install\`, format ${FORMAT}.\n`;

/**
 * The choice is made here, so that a hook that an earlier release wrote, and a team committed, gains by it too.
 * `launcher` starts Footgun by itself, and serves once the other paths are gone.
 */
export function pathsText(nodes: readonly string[], scripts: readonly string[], launcher?: string): string {
  const word = launcher && shellWord(launcher);
  const fallback = word ? `[ -f "$footgun_script" ] || [ ! -x ${word} ] || exec ${word} --staged\n` : '';
  return PATHS_HEADER + firstOf('footgun_node', '-x', nodes) + firstOf('footgun_script', '-f', scripts) + fallback;
}

/** These paths start at the git folder, so they hold when the repository is moved. */
export function copyPathsText(nodeName: string): string {
  const folder = `"\${footgun_paths%/*}"/${COPY_FOLDER}`;
  return `${PATHS_HEADER}footgun_node=${folder}/${shellWord(nodeName)}\nfootgun_script=${folder}/dist/footgun.cjs\n`;
}

/** How a git folder is named in a block: in one line of plain ASCII. */
export function userName(gitFolder: string): string {
  return encodeURI(gitFolder);
}

const runner = (husky: boolean): string => (husky ? 'sh -e ' : '');

// It runs under its own name, in a folder that mirrors its own: hooks choose their work and find their files by both.
// A link is copied, so that `readlink` gives what it gave before.
const runSetAside = (husky: boolean): string => `if [ ${husky ? '-f' : '-x'} "$(dirname "$0")/${SET_ASIDE}" ]; then (
  hooks=$(CDPATH='' cd "$(dirname "$0")" && pwd -P) && mirror=$(mktemp -d "$hooks.XXXXXX") || exit
  restore() {
    for file in "$mirror"/* "$mirror"/.[!.]*; do
      case \${file##*/} in .gitignore) continue ;; esac
      [ -L "$file" ] || [ ! -e "$file" ] || [ -e "$hooks/\${file##*/}" ] || mv "$file" "$hooks/"
    done
    rm -rf "$mirror"
  }
  trap restore EXIT
  trap 'exit 130' HUP INT TERM
  echo '*' >"$mirror/.gitignore"
  for file in "$hooks"/* "$hooks"/.[!.]*; do
    case \${file##*/} in
      pre-commit | .gitignore) ;;
      ${SET_ASIDE}) if [ -L "$file" ]; then cp -P "$file" "$mirror/pre-commit"; else ln -s "$file" "$mirror/pre-commit"; fi ;;
      *) [ ! -e "$file" ] || ln -s "$file" "$mirror/" ;;
    esac
  done
  name=pre-commit
  case \${0##*/} in ${OTHER_HOOKS} | pre-merge-commit) name=\${0##*/} && ln -sf pre-commit "$mirror/$name" ;; esac
  ${runner(husky)}"$mirror/$name" "$@"
) || exit; fi
`;

// The rest of a script may exit, exec or stage reformatted files. So the block stands first, runs the script again
// under its own name with itself switched off, and then checks what is really about to be committed.
export function blockText({ origin, husky, users }: HookBlock): string {
  const optIn =
    users.length > 0 ? '  [ -f "$footgun_paths" ] || exit 0 # This repository did not ask for Footgun.\n' : '';
  return `# >>> footgun hook, format ${FORMAT}, ${origin} >>>
# Runs the rest of this file, then Footgun. \`footgun uninstall\` removes it.
${users.map((user) => `${USER}${user}\n`).join('')}if [ "\${FOOTGUN_HOOK:-}" != "$PWD:$0" ]; then
  FOOTGUN_HOOK="$PWD:$0" ${runner(husky)}"$0" "$@" || exit
  case \${0##*/} in ${OTHER_HOOKS}) exit 0 ;; esac
  footgun_node='' footgun_script='' footgun_paths="$(git rev-parse --git-common-dir)/${PATHS_FILE}"
${optIn}  [ ! -f "$footgun_paths" ] || . "$footgun_paths"
  [ -x "$footgun_node" ] || footgun_node=node
  [ ! -f "$footgun_script" ] || exec "$footgun_node" "$footgun_script" --staged
  [ ! -x node_modules/.bin/footgun ] || exec node_modules/.bin/footgun --staged
  ! command -v footgun >/dev/null 2>&1 || exec footgun --staged
  echo 'footgun: not found, so the commit was not checked. Install Footgun, then run: footgun install' >&2
  exit 2
fi
${origin === 'wrapped' ? runSetAside(husky) : ''}# <<< footgun hook <<<
`;
}

/** `unknown` is a block that a later release wrote, or one whose markers were edited. */
export function findBlock(script: string): FoundBlock | 'unknown' | undefined {
  const match = BLOCK.exec(script);
  if (!match) return /^# (>>>|<<<) footgun hook/m.test(script) ? 'unknown' : undefined;
  const [text, format, origin] = match;
  if (Number(format) !== FORMAT) return 'unknown';
  if (origin !== 'created' && origin !== 'inserted' && origin !== 'wrapped') return 'unknown';
  const users = text.split(/\r?\n/).flatMap((line) => (line.startsWith(USER) ? [line.slice(USER.length)] : []));
  return { origin, users, before: script.slice(0, match.index), after: script.slice(match.index + text.length) };
}

/** Whether lines of `sh` can be added to it. A script that hands itself to another language only starts as shell. */
export function isShellScript(script: string): boolean {
  if (script.includes('\0') || /\bexec\b.*\$\{?0/.test(script.slice(0, 4096))) return false;
  return !script.startsWith('#!') || /^#!.*[/ ](?:ba|da|k|z|a)?sh(?:[ \t].*)?\r?\n/.test(script);
}

/** After the shebang, and after the line with which husky 8 and older decide whether hooks run at all. */
export function insertionPoint(script: string): number {
  return /^(?:#!.*\r?\n)?(?:\s*\. .*_\/husky\.sh"?\r?\n)?/.exec(script)?.[0].length ?? 0;
}
