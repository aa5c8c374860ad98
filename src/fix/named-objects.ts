// Files that are not Python name objects too: an entry point `shop.cli:main`, a handler `app.handler`, a doctest.
import type { Diagnostic } from '../blame/diagnostic.ts';
import type { Session } from '../engine/session.ts';
import { GitMissingError, tryGitSync } from '../workspace/git/process.ts';
import { placeAt } from '../workspace/git/repository.ts';
import { stemOf } from '../workspace/relative-paths.ts';
import { nameRemovedBy } from './re-exports.ts';

const KINDS = 'toml cfg ini yml yaml json tf sh service conf rst pyx'.split(' ').map((extension) => `*.${extension}`);
const FILES = [...KINDS, '*Dockerfile*', '*Procfile', '*Makefile'];
const OPTIONS = [
  '--fixed-strings',
  '--word-regexp',
  '--null',
  '-I',
  '--no-textconv',
  '--no-color',
  '--no-line-number',
  '--no-column',
  '--no-recurse-submodules',
];
const MAX_LINE_LENGTH = 1000;

/** The text names `name` in the module at `path`. */
function namesObject(text: string, path: string, name: string): boolean {
  const [stem, word] = [stemOf(path), name].map((each) => each.replace(/[^\p{ID_Continue}]/gu, '.'));
  return new RegExp(String.raw`\b${stem}(?:[.:]| import [\w, (]*\b)${word}\b`).test(text);
}

/** Gives the file, if any, that names the import which a finding's fix would remove. One search serves all `modules`. */
export function namedObjectFinder(
  { root, repository }: Pick<Session, 'root' | 'repository'>,
  modules: readonly string[],
): (path: string, finding: Diagnostic) => string | undefined {
  let lines: (readonly [file: string, text: string])[] | undefined;
  function search(): NonNullable<typeof lines> {
    const input = Buffer.from([...new Set(modules.map(stemOf))].filter(Boolean).join('\n'));
    const where = repository ? ['--untracked'] : ['--no-index', '--exclude-standard'];
    try {
      const { stdout } = tryGitSync(placeAt(root), ['grep', ...where, ...OPTIONS, '-f', '-', '--', ...FILES], {
        input,
      });
      return [...stdout.toString().matchAll(/([^\0]+)\0([^\n]*)\n/g)].map(([, file, text]) => [
        file!,
        text!.slice(0, MAX_LINE_LENGTH),
      ]);
    } catch (error) {
      if (error instanceof GitMissingError) return [];
      throw error;
    }
  }
  return (path, finding) => {
    const name = nameRemovedBy(finding);
    return name === undefined ? undefined : (lines ??= search()).find(([, text]) => namesObject(text, path, name))?.[0];
  };
}
