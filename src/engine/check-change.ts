import { diskThenSnapshotFiles } from '../config/files.ts';
import { withAnalyzer } from './analysis/analyzer.ts';
import type { Change } from './changes/change.ts';
import type { GitComparison } from './changes/comparison.ts';
import { conclude, type Evidence } from './conclude.ts';
import { judgeDependants } from './dependants.ts';
import type { GitChange } from './changes/git-change.ts';
import { choose, type Engine, judgeFiles } from './judge.ts';
import type { CheckRequest } from './request.ts';
import type { CheckResult } from '../blame/result.ts';
import { sessionIn } from './session.ts';

/** Judges the changed files at `paths`, and the untouched ones that the edits which were asked for can break. */
export async function judgeChange(
  engine: Engine,
  change: Change,
  paths: readonly string[],
  isAskedFor: (path: string) => boolean,
): Promise<Omit<Evidence, 'notices' | 'whenEmpty'>> {
  const chosen = await choose(engine.settings, paths);
  const changed = await judgeFiles(engine, change, chosen);
  const dependants = await judgeDependants(engine, change, isAskedFor);
  const excluded = paths.length - chosen.length;
  let waived = 0;
  for (const path of excluded > 0 ? paths : []) if ((await engine.settings.forFile(path)).waived) waived++;
  return { ...changed, dependants, excluded, waived };
}

/** Checks a change that git has listed. There is none to read where no file that may be checked differs. */
export async function checkChangedFiles(
  request: CheckRequest,
  { repository, changedPaths, isAskedFor, notices, whenEmpty }: GitComparison,
  change: GitChange | undefined,
): Promise<CheckResult> {
  const session = sessionIn(
    repository,
    request,
    change && diskThenSnapshotFiles(repository.root, change.snapshot.fetching),
  );
  const { settings } = session;
  await settings.forFolder(session.cwd);
  for (const path of changedPaths) if (path.endsWith('.toml')) await settings.forFile(path);
  const evidence = change?.hasEdits
    ? await withAnalyzer(request, (analyzer) => judgeChange({ settings, analyzer }, change, change.paths, isAskedFor))
    : { files: [], findings: [], excluded: 0 };
  return { ...conclude(session, { ...evidence, notices, whenEmpty }), ...(change && { snapshot: change.snapshot }) };
}
