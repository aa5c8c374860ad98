import { decodePath, pathspecsCovering } from './paths.ts';
import { GitError, type GitContext, tryGitSync } from './process.ts';

/** Each of the second row undoes a setting or an attribute that would change the output. */
const OPTIONS = [
  ['--fixed-strings', '--word-regexp', '--only-matching', '--null'],
  ['--text', '--no-textconv', '--no-color', '--no-line-number', '--no-column', '--no-recurse-submodules'],
].flat();

/** Which of a commit's files at `paths` hold each whole word. */
export function grepWords(
  place: GitContext,
  commit: string,
  words: readonly string[],
  paths: readonly string[],
): Map<string, string[]> {
  const holders = new Map<string, string[]>();
  if (paths.length === 0) return holders;
  const patterns = words.flatMap((word) => ['-e', word]);
  const result = tryGitSync(place, ['grep', ...OPTIONS, ...patterns, commit, ...pathspecsCovering(paths)]);
  // Status 1 says that nothing matched, but git gives it too after a blob that it cannot read.
  if ((result.status !== 0 && result.status !== 1) || /^error:/m.test(result.stderr))
    throw new GitError('grep', result);
  const wanted = new Set(paths);
  for (const match of new Set(result.stdout.toString('latin1').match(/[^\0]+\0\w+\n/g))) {
    const [name = '', word = ''] = match.slice(commit.length + 1, -1).split('\0');
    const path = decodePath(Buffer.from(name, 'latin1'));
    if (wanted.has(path) && !holders.get(word)?.push(path)) holders.set(word, [path]);
  }
  return holders;
}
