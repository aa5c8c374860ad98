import { type Comparison, compare } from './comparison.ts';
import type { CheckRequest } from './request.ts';
import type { CheckResult } from './result.ts';

/** A fault in the settings should show when they are given or edited, or when someone tries them out on no change. */
function concernsSettings({ overrides = {}, configFile }: CheckRequest, { changedPaths }: Comparison): boolean {
  const given = [configFile, ...Object.values(overrides)].some((value) => value !== undefined);
  return given || changedPaths.length === 0 || changedPaths.some((path) => path.endsWith('.toml'));
}

/** Runs a check. Throws a `UserError` if none can be made; a check that is only incomplete has `failures`. */
export async function check(request: CheckRequest): Promise<CheckResult> {
  const { mode } = request;
  if (mode.kind === 'files') return (await import('./whole-files.ts')).checkWholeFiles(request);

  const comparison = await compare(request, mode);
  const { repository, candidates, notices, whenEmpty } = comparison;
  // A commit without Python must not pay for loading the rules and the parser.
  if (candidates.length === 0 && !concernsSettings(request, comparison)) {
    const nothing = { findings: [], sources: new Map(), files: 0, hidden: 0, blocked: false, failures: [] };
    return { ...nothing, root: repository.root, notices: [`nothing was checked: ${whenEmpty}`, ...notices] };
  }
  return (await import('./changed-files.ts')).checkChangedFiles(request, comparison);
}
