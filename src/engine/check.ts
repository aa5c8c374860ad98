import { languageOf } from '../workspace/documents/language.ts';
import { commandsStarted } from '../workspace/git/process.ts';
import type * as Checker from './changed-files.ts';
import { type Comparison, compare } from './comparison.ts';
import { readVersions } from './edits.ts';
import type { CheckRequest } from './request.ts';
import type { CheckResult } from './result.ts';

/** A fault in the settings should show when they are given or edited, or when someone tries them out on no change. */
function concernsSettings({ overrides = {}, configFile }: CheckRequest, { changedPaths }: Comparison): boolean {
  const given = [configFile, ...Object.values(overrides)].some((value) => value !== undefined);
  return given || changedPaths.length === 0 || changedPaths.some((path) => path.endsWith('.toml'));
}

function loadChecker(): Promise<typeof Checker> {
  return import('./changed-files.ts');
}

/** Runs a check. Throws a `UserError` if none can be made; a check that is only incomplete has `failures`. */
export async function check(request: CheckRequest): Promise<CheckResult> {
  const { mode } = request;
  if (mode.kind === 'files') return (await import('./whole-files.ts')).checkWholeFiles(request);

  const comparison = await compare(request, mode);
  const { repository, candidates, notices, whenEmpty } = comparison;
  // A commit without Python must not pay for loading the rules. Where it surely has some, they load while git reads.
  const [versions] = await Promise.all([
    candidates.length === 0 ? [] : readVersions(comparison),
    candidates.some((path) => languageOf(path)) && commandsStarted().then(loadChecker),
  ]);
  if (!candidates.some((path) => versions[0]!.after.has(path)) && !concernsSettings(request, comparison)) {
    const nothing = { findings: [], sources: new Map(), files: 0, hidden: 0, blocked: false, failures: [] };
    return { ...nothing, root: repository.root, notices: [`nothing was checked: ${whenEmpty}`, ...notices] };
  }
  return (await loadChecker()).checkChangedFiles(request, comparison, versions);
}
