import { existsSync } from 'node:fs';
import { UserError } from '../../errors.ts';
import { splitFields } from './paths.ts';
import { git } from './process.ts';
import { type Repository, indexFile } from './repository.ts';

/** The new side of a comparison. */
export type DiffTarget =
  | { readonly kind: 'index' }
  | { readonly kind: 'commit'; readonly id: string }
  /** `config` switches off the filter programs that `.gitattributes` could make git run on a working file. */
  | { readonly kind: 'disk'; readonly config: readonly string[] };

/** In place of a blob's id: the content is the working file's. */
export const ON_DISK = 'disk';

/** The blob ids of a path that differs. A side where it is not a regular file is absent. */
export interface ChangedPath {
  readonly path: string;
  readonly before: string | undefined;
  readonly after: string | undefined;
  /** It is now a symbolic link or a submodule. */
  readonly isLink?: boolean;
}

/** Given paths, some versions of git miss the changes inside the folders that a sparse index has collapsed. */
const PATCH_CONFIG = ['core.quotePath=true', 'index.sparse=false'];

/**
 * Compares a commit with the target. These are plumbing commands because `git diff` obeys the user's `diff.*` and
 * colour settings, and refreshes the index.
 */
export function runDiff(
  repository: Repository,
  base: string,
  target: DiffTarget,
  options: readonly string[],
  pathspecs = ['--'],
): Promise<Buffer> {
  // Git would have to look into each submodule on disk, and a patch has no use for them.
  const listsSubmodules = options.includes('--raw') && target.kind !== 'disk';
  const flags = [...options, `--ignore-submodules=${listsSubmodules ? 'none' : 'all'}`];
  const config = options.includes('--patch') ? PATCH_CONFIG : [];
  switch (target.kind) {
    case 'index':
      return git(repository, ['diff-index', '--cached', '--ita-invisible-in-index', ...flags, base, ...pathspecs], {
        config,
      });
    case 'commit':
      return git(repository, ['diff-tree', '-r', ...flags, base, target.id, ...pathspecs], { config });
    case 'disk':
      return git(repository, ['diff-index', ...flags, base, ...pathspecs], { config: [...config, ...target.config] });
  }
}

export function isRegularFile(mode: string): boolean {
  return mode.startsWith('100');
}

const SHOWN_CONFLICTS = 10;

function conflictError(paths: readonly string[]): UserError {
  const more = paths.length > SHOWN_CONFLICTS ? ` and ${paths.length - SHOWN_CONFLICTS} more` : '';
  return new UserError(
    `the index has unresolved conflicts in ${paths.slice(0, SHOWN_CONFLICTS).join(', ')}${more}`,
    'Resolve them, then `git add` the files',
  );
}

/** Git takes a missing index for an empty one, in which nothing could be found. */
function assertIndexExists(repository: Repository): void {
  if (repository.env.GIT_INDEX_FILE && repository.head && !existsSync(indexFile(repository))) {
    throw new UserError(`GIT_INDEX_FILE names ${indexFile(repository)}, which does not exist`, 'Correct or unset it');
  }
}

/** Reads no content, so a rename is a deletion and an addition, and a working file may prove to be unchanged. */
export async function listChanges(repository: Repository, base: string, target: DiffTarget): Promise<ChangedPath[]> {
  if (target.kind !== 'commit') assertIndexExists(repository);
  const fields = splitFields(await runDiff(repository, base, target, ['--raw', '-z', '--no-abbrev', '--no-renames']));
  const changes: ChangedPath[] = [];
  const conflicts: string[] = [];
  for (let index = 0; index < fields.length; index += 2) {
    const [oldMode = '', newMode = '', oldId, newId = '', status] = fields[index]!.slice(1).split(' ');
    const path = fields[index + 1]!;
    if (status === 'U') conflicts.push(path);
    const before = isRegularFile(oldMode) ? oldId : undefined;
    const after = isRegularFile(newMode) ? (/^0+$/.test(newId) ? ON_DISK : newId) : undefined;
    const [wasLink, isLink] = [oldMode, newMode].map((mode) => !isRegularFile(mode) && !/^0+$/.test(mode));
    if (before !== after || wasLink !== isLink) changes.push({ path, before, after, isLink });
  }
  if (conflicts.length > 0) throw conflictError(conflicts);
  return changes;
}
