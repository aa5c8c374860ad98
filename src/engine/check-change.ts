import { posix } from 'node:path';
import { languageOf } from '../workspace/documents/language.ts';
import { diskThenSnapshotFiles } from '../config/files.ts';
import { withAnalyzer } from './analysis/analyzer.ts';
import type { Change } from './changes/change.ts';
import type { GitComparison } from './changes/comparison.ts';
import { conclude, type OwnEvidence } from './conclude.ts';
import { judgeDependants, searchDependants } from './dependants.ts';
import type { GitChange } from './changes/git-change.ts';
import { type ChosenFile, choose, type Engine, judgeFiles } from './judge.ts';
import type { CheckRequest } from './request.ts';
import type { CheckResult } from '../blame/result.ts';
import { type Session, sessionIn } from './session.ts';
import { findSkips } from './skipping/skips.ts';
import { sizeOf } from '../workspace/documents/document.ts';

/** Where the code that a change cannot affect is left unanalysed. Its old findings are then not counted. */
export type Skipping = 'nowhere' | 'in-dependants' | 'in-long-changes' | 'everywhere';

/** About 500 lines. Below this, finding out what to skip takes as long as analysing it. */
const LONG_CHANGE_BYTES = 20_000;

function skipsInChangedFiles(skipping: Skipping, { snapshot }: Change, chosen: readonly ChosenFile[]): boolean {
  if (skipping !== 'in-long-changes') return skipping === 'everywhere';
  return chosen.reduce((sum, { path }) => sum + sizeOf(snapshot.content(path) ?? ''), 0) >= LONG_CHANGE_BYTES;
}

/** Judges the changed files at `paths`, and the untouched ones that the edits which were asked for can break. */
export async function judgeChange(
  engine: Engine,
  change: Change,
  paths: readonly string[],
  isAskedFor: (path: string) => boolean,
  skipping: Skipping = 'in-dependants',
): Promise<OwnEvidence> {
  const chosen = await choose(engine.settings, paths);
  engine.analyzer.expect(chosen.map(({ path }) => ({ path, size: sizeOf(change.snapshot.content(path) ?? '') })));
  const search = await searchDependants(engine, change, isAskedFor);
  const candidates = [...(skipsInChangedFiles(skipping, change, chosen) ? chosen : []), ...search.chosen];
  const skips = skipping === 'nowhere' ? undefined : await findSkips(change, candidates, search);
  const changed = await judgeFiles(engine, change, chosen, skips);
  const dependants = await judgeDependants(engine, change, search, skips);
  const skipsCode = chosen.some(({ path }) => skips?.has(path));
  const excluded = paths.length - chosen.length;
  let waived = 0;
  for (const path of excluded > 0 ? paths : []) if ((await engine.settings.forFile(path)).waived) waived++;
  return { ...changed, dependants, excluded, waived, skipsCode };
}

/** The code for other tools is loaded only if the settings of a changed or deleted file name one. */
async function judgeWithAnyTools(
  session: Session,
  change: GitChange,
  isAskedFor: (path: string) => boolean,
  judgeOwn: () => Promise<OwnEvidence>,
): Promise<OwnEvidence> {
  const deleted = [...change.snapshot.layer].flatMap(([path, { kind }]) =>
    kind === 'deleted' && languageOf(path) && isAskedFor(path) ? path : [],
  );
  const paths: string[] = [];
  for (const path of [...change.paths, ...deleted]) {
    if ((await session.settings.forFolder(posix.dirname(path))).tools) paths.push(path);
  }
  if (paths.length === 0) return judgeOwn();
  const files = await choose(session.settings, paths);
  return (await import('./tools/judge-tools.ts')).judgeWithTools(session, { ...change, files }, judgeOwn);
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
  const skipping = request.countsOldFindings === false ? 'in-long-changes' : 'in-dependants';
  const evidence = change?.hasEdits
    ? await judgeWithAnyTools(session, change, isAskedFor, () =>
        withAnalyzer(request, (analyzer) =>
          judgeChange({ settings, analyzer }, change, change.paths, isAskedFor, skipping),
        ),
      )
    : { files: [], findings: [], excluded: 0 };
  return { ...conclude(session, { ...evidence, notices, whenEmpty }), ...(change && { snapshot: change.snapshot }) };
}
