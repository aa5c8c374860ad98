import { type ChangedPath, type DiffTarget, listChanges } from '../../workspace/git/changes.ts';
import type { Repository } from '../../workspace/git/repository.ts';
import { baseRef, emptyTree, nextParents, resolvePush, resolveRange } from '../../workspace/git/revisions.ts';
import { diskTarget, listUncommittedPython, listUntrackedChanges } from '../../workspace/git/worktree.ts';
import { pathFilter } from './path-filter.ts';
import { outsideEnvironments } from '../../workspace/places.ts';
import type { CheckRequest, Mode } from '../request.ts';

/** How the target differs from one of the commits that it is compared with. A merge has several. */
export interface Difference {
  readonly base: string;
  /** Of any kind of file, whatever paths were asked for: code may have moved out of one. */
  readonly changes: readonly ChangedPath[];
}

/** What git says has changed, before any content is read. */
export interface GitComparison {
  readonly repository: Repository;
  readonly target: DiffTarget;
  readonly differences: readonly Difference[];
  /** Of any kind of file, against the first parent. */
  readonly changedPaths: readonly string[];
  /** Whether a path lies under those that the check is limited to. */
  readonly isAskedFor: (path: string) => boolean;
  readonly notices: readonly string[];
  /** Why nothing was checked, should that be so. */
  readonly whenEmpty: string;
}

type DiffMode =
  | Exclude<Mode, { kind: 'files' }>
  /** A past commit, against its parent. */
  | { readonly kind: 'commit'; readonly id: string; readonly parent: string | undefined };

interface Ends {
  readonly bases: readonly string[];
  readonly target: DiffTarget;
  /** Completes "no Python file". */
  readonly wording: string;
}

async function endsOf(repository: Repository, mode: DiffMode): Promise<Ends> {
  if (mode.kind === 'staged') {
    return { bases: await nextParents(repository), target: { kind: 'index' }, wording: 'is staged' };
  }
  if (mode.kind === 'commit') {
    const bases = [mode.parent ?? (await emptyTree(repository))];
    return { bases, target: { kind: 'commit', id: mode.id }, wording: `changed in ${mode.id}` };
  }
  if (mode.kind === 'range') {
    const { mergeBases, head } = await (mode.remote === undefined
      ? resolveRange(repository, mode.base, mode.head)
      : resolvePush(repository, mode.remote, mode.base, mode.head));
    const wording =
      mode.remote === undefined
        ? `changed between ${mode.base} and ${mode.head ?? 'HEAD'}`
        : 'is changed by the commits that the remote lacks';
    return { bases: mergeBases, target: { kind: 'commit', id: head }, wording };
  }
  const [target, bases] = await Promise.all([
    diskTarget(repository),
    mode.base === undefined
      ? nextParents(repository)
      : resolveRange(repository, mode.base).then((range) => range.mergeBases),
  ]);
  return { bases, target, wording: `differs from ${mode.base ?? 'HEAD'}` };
}

function leftOutNotice(uncommitted: readonly string[]): string[] {
  const [first] = uncommitted;
  if (first === undefined) return [];
  const files = uncommitted.length === 1 ? first : `${first} and ${uncommitted.length - 1} more`;
  return [`--base checks commits, so uncommitted changes to ${files} were left out: add --worktree to check them`];
}

export async function compare(
  repository: Repository,
  request: Pick<CheckRequest, 'cwd' | 'paths'>,
  asked: DiffMode,
): Promise<GitComparison> {
  const mode = 'base' in asked && asked.base ? { ...asked, base: await baseRef(repository, asked.base) } : asked;
  const { bases, target, wording } = await endsOf(repository, mode);
  const [lists, untracked, uncommitted] = await Promise.all([
    Promise.all(bases.map((base) => listChanges(repository, base, target))),
    target.kind === 'disk' ? listUntrackedChanges(repository) : [],
    mode.kind === 'range' && target.kind === 'commit' && target.id === repository.head
      ? listUncommittedPython(repository)
      : [],
  ]);
  const changedPaths = lists[0]!.map(({ path }) => path);
  const isAskedFor = pathFilter(request, repository.root, [...changedPaths, ...untracked.map(({ path }) => path)]);
  const differences = bases.map((base, index) => ({ base, changes: [...lists[index]!, ...untracked] }));
  const where = request.paths?.length ? ' under the given paths' : '';
  const besides = bases.length > 1 ? ', but for those that are taken whole from another commit' : '';
  // `pre-commit run --all-files` stages nothing.
  const isAllFilesRun = mode.kind === 'staged' && changedPaths.length === 0 && repository.env.PRE_COMMIT === '1';
  const comparison = {
    repository,
    target,
    differences,
    changedPaths,
    isAskedFor,
    notices: leftOutNotice(outsideEnvironments(repository.root, uncommitted.filter(isAskedFor))),
    whenEmpty: `no Python file${where} ${wording}${besides}`,
  };
  return isAllFilesRun ? (await import('./all-files.ts')).compareForAllFiles(comparison, request) : comparison;
}
