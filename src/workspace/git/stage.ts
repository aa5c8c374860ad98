import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { type Content, readBlobs } from './blobs.ts';
import { pathspecsCovering, splitFields } from './paths.ts';
import { git, tryGit } from './process.ts';
import { type Repository, indexFile } from './repository.ts';

/** Why the index must be left alone, if it must. */
export function stagingObstacle(repository: Repository): string | undefined {
  const file = indexFile(repository);
  // Under `git commit -a` the file is `index.lock`, which then becomes the index. Under `git commit PATH` it is one
  // that git throws away, and the real index would be left holding a change that undoes the fix.
  const lasts =
    ['index', 'index.lock'].includes(basename(file)) &&
    realpathSync.native(dirname(file)) === realpathSync.native(repository.gitDir);
  return lasts ? undefined : 'git is using a temporary index, as it does for `git commit PATH`';
}

/** lefthook and lint-staged make a stash too, but only as a backup. */
const BACKUP = /lefthook auto backup|lint-staged automatic backup/;

/** Whether the newest stash was made from this very index, as `git stash --keep-index` leaves it. */
export async function isIndexStashed(repository: Repository): Promise<boolean> {
  const newest = ['--walk-reflogs', '--max-count=1', '--no-show-signature'];
  const stash = await tryGit(repository, ['log', ...newest, '--format=%P%n%gs', 'refs/stash', '--']);
  const [parents = '', subject = ''] = stash.stdout.toString().split('\n');
  const [head, index] = parents.split(' ');
  if (!index || head !== repository.head || BACKUP.test(subject)) return false;
  return (await tryGit(repository, ['diff-index', '--cached', '--quiet', index, '--'])).status === 0;
}

/** Whether the index holds no change at all, so that git would have refused to start the commit. */
export async function isNothingStaged(repository: Repository): Promise<boolean> {
  if (!repository.head || existsSync(join(repository.gitDir, 'MERGE_HEAD'))) return false;
  const options = ['--cached', '--quiet', '--ita-invisible-in-index'];
  return (await tryGit(repository, ['diff-index', ...options, repository.head, '--'])).status === 0;
}

/** What the index holds for these paths. */
export async function readStaged(
  repository: Repository,
  paths: readonly string[],
  limit: number,
): Promise<Map<string, Content>> {
  const wanted = new Set(paths);
  const entries = splitFields(await git(repository, ['ls-files', '--stage', '-z', ...pathspecsCovering(paths)]))
    .map((entry) => ({ id: entry.split(' ')[1]!, path: entry.slice(entry.indexOf('\t') + 1) }))
    .filter(({ path }) => wanted.has(path));
  const ids = entries.map(({ id }) => id);
  const blobs = await readBlobs(repository, ids, { limit, required: true });
  return new Map(entries.map(({ id, path }) => [path, blobs.get(id)!]));
}

/**
 * Changes the index alone, wholly or not at all. Git reads and writes it under one lock, so what was staged in the
 * meantime is kept, as it would not be if whole blobs were put in.
 */
export async function stagePatch(repository: Repository, patch: Buffer): Promise<void> {
  await git(repository, ['apply', '--cached', '--whitespace=nowarn', '--no-ignore-whitespace'], { input: patch });
}
