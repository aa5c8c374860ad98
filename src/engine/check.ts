import { languageOf } from '../workspace/documents/language.ts';
import { commandsStarted } from '../workspace/git/process.ts';
import { openRepository } from '../workspace/git/repository.ts';
import { mayBeChecked } from '../workspace/places.ts';
import type * as Checker from './check-change.ts';
import { type GitComparison, compare } from './changes/comparison.ts';
import type { GitChange } from './changes/git-change.ts';
import type { CheckRequest } from './request.ts';
import { type CheckResult, emptyResult } from '../blame/result.ts';

/** A fault in the settings should show when they are given or edited, or when someone tries them out on no change. */
function concernsSettings({ overrides = {}, configFile }: CheckRequest, { changedPaths }: GitComparison): boolean {
  const given = [configFile, ...Object.values(overrides)].some((value) => value !== undefined);
  return given || changedPaths.length === 0 || changedPaths.some((path) => path.endsWith('.toml'));
}

async function readChange(comparison: GitComparison, crossesFiles: boolean): Promise<GitChange> {
  return (await import('./changes/git-change.ts')).readChange(comparison, crossesFiles);
}

function loadChecker(): Promise<typeof Checker> {
  return import('./check-change.ts');
}

/** Runs a check. Throws a `UserError` if none can be made; a check that is only incomplete has `failures`. */
export async function check(request: CheckRequest): Promise<CheckResult> {
  const { mode } = request;
  if (mode.kind === 'files') return (await import('./check-files.ts')).checkWholeFiles(request);

  const comparison = await compare(await openRepository(request.cwd), request, mode);
  const { differences, isAskedFor, notices, whenEmpty } = comparison;
  const candidates = differences[0]!.changes.filter(({ path }) => mayBeChecked(path) && isAskedFor(path));
  // A commit without Python must not pay for loading the rules. Where it surely has some, they load while git reads.
  const [change] = await Promise.all([
    candidates.length === 0 ? undefined : readChange(comparison, request.overrides?.crossFile !== false),
    candidates.some(({ path }) => languageOf(path)) && commandsStarted().then(loadChecker),
  ]);
  if (!change?.hasEdits && !concernsSettings(request, comparison)) {
    return { ...emptyResult(comparison.repository.root), notices: [`nothing was checked: ${whenEmpty}`, ...notices] };
  }
  return (await loadChecker()).checkChangedFiles(request, comparison, change);
}
