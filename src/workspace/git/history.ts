import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathspecsCovering, splitFields } from './paths.ts';
import { git, linesOf } from './process.ts';
import type { Repository } from './repository.ts';
import { isShallow } from './revisions.ts';

export interface Commit {
  readonly id: string;
  /** None for the first commit. */
  readonly parent: string | undefined;
  /** The author's day, as `2025-03-14`. */
  readonly date: string;
  readonly subject: string;
}

async function log(repository: Repository, args: readonly string[]): Promise<Commit[]> {
  const format = ['--format=%x00%H%x00%P%x00%ad%x00%s', '--date=short', '--encoding=UTF-8'];
  const output = await git(repository, ['rev-list', '--no-merges', ...format, ...args]);
  // Each commit takes two lines, of which only ours starts with a NUL.
  return linesOf(output).flatMap((line) => {
    const [opening, id = '', parent, date = '', subject = ''] = line.split('\0');
    return opening === '' ? { id, parent: parent || undefined, date, subject } : [];
  });
}

/** The newest commits up to `head`, merges apart. Where a shallow clone ends, a commit's change is not known. */
export async function recentCommits(
  repository: Repository,
  head: string,
  count: number,
  pathspecs: readonly string[] = [],
): Promise<{ commits: Commit[]; isCutShort: boolean }> {
  const found = await log(repository, [`--max-count=${count}`, head, '--', ...pathspecs]);
  const ends = new Set(isShallow(repository) ? linesOf(readFileSync(join(repository.commonDir, 'shallow'))) : []);
  const commits = found.filter(({ id }) => !ends.has(id));
  return { commits, isCutShort: ends.size > 0 && commits.length < count };
}

/** The descendants of a commit, up to `head`, that edit one of the paths. The oldest is first. */
export function laterCommits(
  repository: Repository,
  commit: string,
  head: string,
  paths: readonly string[],
): Promise<Commit[]> {
  return log(repository, [
    '--reverse',
    '--topo-order',
    '--ancestry-path',
    `${commit}..${head}`,
    ...pathspecsCovering(paths),
  ]);
}

/** The new path of each file that was renamed between two commits, by its old one. */
export async function renamesBetween(repository: Repository, from: string, to: string): Promise<Map<string, string>> {
  const options = ['-r', '-z', '--name-status', '--find-renames', '--diff-filter=R'];
  const fields = splitFields(await git(repository, ['diff-tree', ...options, from, to]));
  return new Map(fields.flatMap((_, index) => (index % 3 === 0 ? [[fields[index + 1]!, fields[index + 2]!]] : [])));
}
