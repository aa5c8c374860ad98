import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Hunk } from '../../text/hunk.ts';
import { type ChangedPath, ON_DISK, type DiffTarget, listChanges } from './changes.ts';
import { outsideEnvironments } from '../places.ts';
import { spellingsAmong } from '../spelling.ts';
import { readPatch } from './patch.ts';
import { splitFields } from './paths.ts';
import { GitError, type GitContext, git, gitSync, tryGit, tryGitSync } from './process.ts';
import type { Repository } from './repository.ts';
import { baseRef, headOrEmptyTree, resolveRange } from './revisions.ts';

/** The working files as they are on disk. Without filters, a hunk's line numbers are also those on disk. */
export async function diskTarget(repository: Repository): Promise<Extract<DiffTarget, { kind: 'disk' }>> {
  const result = await tryGit(repository, ['config', '--null', '--name-only', '--get-regexp', '^filter\\.']);
  if (result.status !== 0 && result.status !== 1) throw new GitError('config', result);
  const filters = new Set(splitFields(result.stdout).map((key) => key.slice(0, key.lastIndexOf('.'))));
  const config = [...filters].flatMap((filter) => [
    `${filter}.clean=`,
    `${filter}.process=`,
    `${filter}.required=false`,
  ]);
  return { kind: 'disk', config: [...config, 'core.safecrlf=false'] };
}

/** The files that git neither tracks nor ignores. */
async function listUntracked(repository: Repository): Promise<string[]> {
  const paths = splitFields(await git(repository, ['ls-files', '-z', '--others', '--exclude-standard']));
  // A nested repository is listed as a folder.
  return paths.filter((path) => !path.endsWith('/'));
}

/** The untracked files as additions, less those of installed packages. */
export async function listUntrackedChanges(repository: Repository): Promise<ChangedPath[]> {
  const paths = outsideEnvironments(repository.root, await listUntracked(repository));
  return paths.map((path) => ({ path, before: undefined, after: ON_DISK }));
}

/** The file of patterns stays when a sparse checkout is switched off. */
export function isSparse(repository: Repository): boolean {
  if (!existsSync(join(repository.gitDir, 'info', 'sparse-checkout'))) return false;
  return tryGitSync(repository, ['config', '--bool', 'core.sparseCheckout']).stdout.toString().trim() === 'true';
}

/** The files that git tracks, and those that it does not ignore. */
export function listWorkingFiles(place: GitContext): string[] {
  const paths = splitFields(gitSync(place, ['ls-files', '-z', '--cached', '--others', '--exclude-standard']));
  return [...new Set(paths)].filter((path) => !path.endsWith('/'));
}

/** What git ignores under the folder, relative to it. A folder ends in `/` and stands for all that it holds. */
export async function listIgnored(place: GitContext): Promise<string[]> {
  return splitFields(
    await git(place, ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory']),
  );
}

/** The Python files that differ from `HEAD` in the index or on disk, untracked ones too. */
export async function listUncommittedPython(repository: Repository): Promise<string[]> {
  // Unlike the plumbing, `git status` reads the settings of `git diff`.
  const config = [...(await diskTarget(repository)).config, 'diff.orderFile=/dev/null'];
  const options = ['--porcelain', '-z', '--no-renames', '--untracked-files=all', '--ignore-submodules=all'];
  const output = await git(
    repository,
    ['status', ...options, '--', ':(icase)*.py', ':(icase)*.py[iw]', ':(icase)*.ipynb'],
    { config },
  );
  return splitFields(output).map((entry) => entry.slice('XY '.length));
}

/**
 * How these working files differ from `HEAD`, or from the merge base with `base`. Paths are relative to the root.
 * An unchanged file is left out, and a new one, tracked or not, is `'added'`.
 */
export async function worktreeHunks(
  repository: Repository,
  paths: readonly string[],
  base?: string,
): Promise<Map<string, readonly Hunk[] | 'added'>> {
  const [commit, target, untracked] = await Promise.all([
    base === undefined
      ? headOrEmptyTree(repository)
      : baseRef(repository, base).then(async (ref) => (await resolveRange(repository, ref)).mergeBases[0]!),
    diskTarget(repository),
    listUntracked(repository),
  ]);
  const asAsked = spellingsAmong(repository.root, paths);
  const changes = (await listChanges(repository, commit, target)).filter(
    ({ path, after }) => asAsked(path).length > 0 || !after,
  );
  const patch = await readPatch(repository, { base: commit, target, paths: changes.map(({ path }) => path) });
  const hunks = new Map<string, readonly Hunk[] | 'added'>();
  for (const { path, before, after } of changes) {
    const edits = patch.get(path)?.hunks() ?? (before ? [] : 'added');
    if (after && edits.length > 0) for (const asked of asAsked(path)) hunks.set(asked, edits);
  }
  for (const path of untracked.flatMap(asAsked)) hunks.set(path, 'added');
  return hunks;
}
