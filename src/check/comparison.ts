import { lstatSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import { UserError } from '../errors.ts';
import { type ChangedPath, ON_DISK, type Target, listChanges } from '../git/changes.ts';
import { type Repository, openRepository } from '../git/repository.ts';
import { nextParents, resolveRange } from '../git/revisions.ts';
import { diskTarget, listUncommittedPython, listUntracked } from '../git/worktree.ts';
import { fromRoot, isAtOrUnder, mayBeChecked, outsideEnvironments, withRealFolders } from './places.ts';
import type { CheckRequest, Mode } from './request.ts';

/** One of the commits that the target is compared with. A merge has several. */
export interface Parent {
  readonly base: string;
  /** Every change to a file that may be checked, whatever paths were asked for: code may have moved out of it. */
  readonly changes: readonly ChangedPath[];
}

/** What git says has changed, before any content is read. */
export interface Comparison {
  readonly repository: Repository;
  readonly target: Target;
  readonly parents: readonly Parent[];
  /** Of any kind of file, against the first parent. */
  readonly changedPaths: readonly string[];
  /** The files to check, unless their content or their settings say otherwise. */
  readonly candidates: readonly string[];
  readonly notices: readonly string[];
  /** Why nothing was checked, should that be so. */
  readonly whenEmpty: string;
}

type DiffMode = Exclude<Mode, { kind: 'files' }>;

interface Ends {
  readonly bases: readonly string[];
  readonly target: Target;
  /** Completes "no Python file". */
  readonly wording: string;
}

async function endsOf(repository: Repository, mode: DiffMode): Promise<Ends> {
  if (mode.kind === 'staged') {
    return { bases: await nextParents(repository), target: { kind: 'index' }, wording: 'is staged' };
  }
  if (mode.kind === 'range') {
    const { mergeBases, head } = await resolveRange(repository, mode.base, mode.head);
    const wording = `changed between ${mode.base} and ${mode.head ?? 'HEAD'}`;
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

async function untrackedFiles(repository: Repository): Promise<ChangedPath[]> {
  const paths = outsideEnvironments(repository.root, (await listUntracked(repository)).filter(mayBeChecked));
  return paths.map((path) => ({ path, before: undefined, after: ON_DISK }));
}

/** Turns the paths that were asked for into a test. One that names nothing must not pass for a clean check. */
function pathFilter(
  { cwd, paths = [] }: CheckRequest,
  root: string,
  changed: readonly string[],
): (path: string) => boolean {
  if (paths.length === 0) return () => true;
  const limits = new Set(
    paths.map((typed) => {
      const given = resolve(cwd, typed);
      const isFolder = statSync(given, { throwIfNoEntry: false })?.isDirectory();
      const limit = fromRoot(root, isFolder ? realpathSync.native(given) : withRealFolders(given));
      if (isAtOrUnder('..', limit) || isAbsolute(limit)) {
        throw new UserError(
          `${typed} is outside the repository at ${root}`,
          'Run Footgun from inside its own repository',
        );
      }
      if (!lstatSync(given, { throwIfNoEntry: false }) && !changed.some((path) => isAtOrUnder(limit, path))) {
        throw new UserError(`${typed} does not exist, and is not part of the change`, 'Check the path');
      }
      return limit;
    }),
  );
  const matches = (path: string): boolean =>
    limits.has(path) || (path !== '' && matches(path.slice(0, Math.max(0, path.lastIndexOf('/')))));
  return matches;
}

function leftOutNotice(uncommitted: readonly string[]): string[] {
  const [first] = uncommitted;
  if (first === undefined) return [];
  const files = uncommitted.length === 1 ? first : `${first} and ${uncommitted.length - 1} more`;
  return [`--base checks commits, so uncommitted changes to ${files} were left out: add --worktree to check them`];
}

export async function compare(request: CheckRequest, mode: DiffMode): Promise<Comparison> {
  const repository = await openRepository(request.cwd);
  const { bases, target, wording } = await endsOf(repository, mode);
  const [lists, untracked, uncommitted] = await Promise.all([
    Promise.all(bases.map((base) => listChanges(repository, base, target))),
    target.kind === 'disk' ? untrackedFiles(repository) : [],
    target.kind === 'commit' && target.id === repository.head ? listUncommittedPython(repository) : [],
  ]);
  const changedPaths = lists[0]!.map(({ path }) => path);
  const isAskedFor = pathFilter(request, repository.root, changedPaths);
  const parents = bases.map((base, index): Parent => {
    return { base, changes: [...lists[index]!.filter(({ path }) => mayBeChecked(path)), ...untracked] };
  });

  // A file that equals its version in any parent brings nothing new.
  const [first, ...others] = parents.map(
    ({ changes }) => new Set(changes.flatMap(({ path, after }) => (after ? path : []))),
  );
  const candidates = [...first!].filter((path) => isAskedFor(path) && others.every((paths) => paths.has(path)));
  const where = request.paths?.length ? ' under the given paths' : '';
  const besides = others.length > 0 ? ', but for those that the merge takes whole from one side' : '';
  // `pre-commit run --all-files` stages nothing.
  const isAllFilesRun = mode.kind === 'staged' && changedPaths.length === 0 && repository.env.PRE_COMMIT === '1';
  const hint = isAllFilesRun ? '; for `pre-commit run --all-files`, use the hook `footgun-all`' : '';
  return {
    repository,
    target,
    parents,
    changedPaths,
    candidates,
    notices: leftOutNotice(outsideEnvironments(repository.root, uncommitted.filter(isAskedFor))),
    whenEmpty: `no Python file${where} ${wording}${besides}${hint}`,
  };
}
