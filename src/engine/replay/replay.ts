// Checks past commits as the hook would have, each under its own settings.
import type { Finding } from '../../blame/types.ts';
import { snapshotFiles } from '../../config/files.ts';
import { UserError } from '../../errors.ts';
import { type Commit, recentCommits } from '../../workspace/git/history.ts';
import { openRepository, type Repository } from '../../workspace/git/repository.ts';
import { resolveCommits } from '../../workspace/git/revisions.ts';
import { mayBeChecked } from '../../workspace/places.ts';
import { withAnalyzer } from '../analysis/analyzer.ts';
import { judgeChange } from '../check-change.ts';
import { compare } from '../changes/comparison.ts';
import { conclude } from '../conclude.ts';
import { type GitChange, readChange } from '../changes/git-change.ts';
import type { CheckRequest } from '../request.ts';
import { type CheckResult, emptyResult } from '../../blame/result.ts';
import { sessionIn } from '../session.ts';
import { RemovalFinder, type Removal } from './removals.ts';

export interface ReplayRequest extends Pick<
  CheckRequest,
  'cwd' | 'overrides' | 'configFile' | 'isolated' | 'onProgress'
> {
  readonly count: number;
  /** The newest commit. By default, `HEAD`. */
  readonly head?: string | undefined;
  /** Only the commits that change what these match are replayed. */
  readonly pathspecs?: readonly string[];
  /** False saves the search for the findings that later commits removed. */
  readonly findsRemovals?: boolean;
}

export interface ReplayedCommit {
  readonly commit: Commit;
  /** Where the commit could not be checked, its `failures` say why. */
  readonly result: CheckResult;
  /** The new findings that the newest commit no longer has. */
  readonly removals: ReadonlyMap<Finding, Removal>;
}

export interface ReplayResult {
  /** The newest is first. */
  readonly commits: readonly ReplayedCommit[];
  readonly notices: readonly string[];
}

/** Undefined for a commit that changes no file that may be checked. */
async function changeOf(
  repository: Repository,
  request: ReplayRequest,
  commit: Commit,
): Promise<GitChange | undefined> {
  const comparison = await compare(repository, request, { kind: 'commit', ...commit });
  const isRelevant = comparison.changedPaths.some(mayBeChecked);
  return isRelevant ? readChange(comparison, request.overrides?.crossFile !== false) : undefined;
}

async function replayOne(
  repository: Repository,
  request: ReplayRequest,
  commit: Commit,
  finder: RemovalFinder | undefined,
): Promise<ReplayedCommit> {
  const change = await changeOf(repository, request, commit);
  if (!change?.hasEdits) return { commit, result: emptyResult(repository.root), removals: new Map() };
  // A settings file that is named is on trial, and need not be in any commit.
  const settingsFiles =
    request.configFile === undefined ? snapshotFiles(repository.root, change.snapshot.fetching) : undefined;
  const session = sessionIn(repository, request, settingsFiles);
  return withAnalyzer({}, async (analyzer) => {
    const evidence = await judgeChange({ settings: session.settings, analyzer }, change, change.paths, () => true);
    const result = conclude(session, { ...evidence, notices: [], whenEmpty: 'no Python file is left' });
    const files = [...evidence.files, ...(evidence.dependants?.files ?? [])];
    const removals = await finder?.find({ commit, change, files, findings: result.findings }, analyzer);
    return { commit, result, removals: removals ?? new Map() };
  });
}

export async function replay(request: ReplayRequest): Promise<ReplayResult> {
  const repository = await openRepository(request.cwd);
  // A fault in the flags is no fault of any commit's.
  const { settings } = sessionIn(repository, request);
  if (request.configFile !== undefined) await settings.forFolder('');
  const [head] = await resolveCommits(repository, [request.head ?? 'HEAD']);
  const { commits, isCutShort } = await recentCommits(repository, head!, request.count, request.pathspecs);
  const finder = request.findsRemovals === false ? undefined : new RemovalFinder(repository, head!);
  const replayed: ReplayedCommit[] = [];
  for (const commit of commits) {
    try {
      replayed.push(await replayOne(repository, request, commit, finder));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      replayed.push({
        commit,
        result: { ...emptyResult(repository.root), failures: [error.message] },
        removals: new Map(),
      });
    }
    request.onProgress?.(replayed.length, commits.length);
  }
  const notices = isCutShort ? ['this shallow clone holds no older commits: `git fetch --unshallow` gets them'] : [];
  return { commits: replayed, notices };
}
