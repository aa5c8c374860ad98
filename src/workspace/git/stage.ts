import { realpathSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { type Content, readBlobs } from './blobs.ts';
import { pathspecsCovering, splitFields } from './paths.ts';
import { git } from './process.ts';
import { type Repository, indexFile } from './repository.ts';

/** Why the index must be left alone, if it must. */
export function stagingObstacle(repository: Repository): string | undefined {
  // It puts unstaged edits aside as a patch against the index, and cannot put them back if that has changed.
  if (repository.env.PRE_COMMIT === '1') return 'the pre-commit framework needs the index to stay as it is';
  const file = indexFile(repository);
  // Under `git commit -a` the file is `index.lock`, which then becomes the index. Under `git commit PATH` it is one
  // that git throws away, and the real index would be left holding a change that undoes the fix.
  const lasts =
    ['index', 'index.lock'].includes(basename(file)) &&
    realpathSync.native(dirname(file)) === realpathSync.native(repository.gitDir);
  return lasts ? undefined : 'git is using a temporary index, as it does for `git commit PATH`';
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
