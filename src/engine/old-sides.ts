// Analyses only the old sides that can matter, and hands both sides to blame.
import { blame, createMoveFilter, mayHaveMended, needsOldSide } from '../blame/blame.ts';
import type { Diagnostic } from '../blame/diagnostic.ts';
import { DistantCauses } from '../blame/distant-causes.ts';
import type { SourceText } from '../text/source-text.ts';
import type { FileChange, Finding, Side } from '../blame/types.ts';
import type { FileSettings } from '../config/file-settings.ts';
import { findRule } from '../rules/index.ts';
import type { LayeredSnapshot } from '../workspace/snapshots/layered-snapshot.ts';
import type { Analyzer } from './analysis/analyzer.ts';
import { byPlace } from './analysis/diagnostics.ts';
import type { FileEdit } from './changes/change.ts';
import type { CheckedFile, Engine } from './judge.ts';
import type { Skips } from './skipping/skips.ts';

/** A change, seen from one of its parents. */
export interface ParentStep {
  readonly before: LayeredSnapshot;
  readonly after: LayeredSnapshot;
  readonly edits: readonly FileEdit[];
  readonly skips?: Skips | undefined;
}

/** An edit, and the sides of it that have been analysed so far. */
interface Pair {
  readonly edit: FileEdit;
  readonly settings: FileSettings;
  before?: Side | undefined;
  after?: Side | undefined;
}

function changeOf({ edit, before, after }: Pair): FileChange {
  return { before, after, hunks: edit.hunks() };
}

export function limitedTo(isWanted: (code: string) => boolean, settings: FileSettings): FileSettings {
  return { ...settings, rules: Object.fromEntries(Object.entries(settings.rules).filter(([code]) => isWanted(code))) };
}

function codeAt({ code, identity, subject }: Diagnostic): string {
  return [code, identity.scope, identity.statement, identity.site, subject].join('\0');
}

/**
 * A renamed file's old side finds its imports from its old path. But some rules go by a file's name, and a rename
 * alone must bring no finding. So what the old text shows by itself under the new name is old too.
 */
async function addFindingsOfNewName(analyzer: Analyzer, { before }: ParentStep, pairs: readonly Pair[]): Promise<void> {
  const renamed = pairs.flatMap((pair) => {
    if (!pair.before || !pair.after || pair.before.path === pair.after.path) return [];
    const known = new Set(pair.before.analysis.diagnostics.map(codeAt));
    const isUnknown = (diagnostic: Diagnostic): boolean => !known.has(codeAt(diagnostic));
    const codes = new Set(pair.after.analysis.diagnostics.filter(isUnknown).map(({ code }) => code));
    const settings = limitedTo((code) => codes.has(code), pair.settings);
    const task = { path: pair.after.path, settings, content: before.content(pair.before.path)! };
    return codes.size === 0 ? [] : { pair, isUnknown, task };
  });
  const analyzed = await analyzer.run(renamed.map(({ task }) => task));
  for (const [index, { pair, isUnknown }] of renamed.entries()) {
    const { analysis } = pair.before!;
    const diagnostics = [...analysis.diagnostics, ...analyzed[index]!.analysis.diagnostics.filter(isUnknown)];
    pair.before = { ...pair.before!, analysis: { ...analysis, diagnostics: diagnostics.sort(byPlace) } };
  }
}

/** Each side is analysed in its own snapshot, and both under the new side's settings. */
async function analyzeMissingSides(analyzer: Analyzer, step: ParentStep, pairs: readonly Pair[]): Promise<void> {
  const missing = pairs.flatMap((pair) =>
    (['before', 'after'] as const).flatMap((side) => {
      const path = side === 'before' ? pair.edit.oldPath : pair.edit.path;
      return path === undefined || pair[side] ? [] : { pair, side, path };
    }),
  );
  const analyzed = await analyzer.run(
    missing.map(({ pair, side, path }) => ({
      path,
      settings: pair.settings,
      snapshot: step[side],
      skipped: step.skips?.get(path)?.[side],
      isBlamed: true,
    })),
  );
  for (const [index, { pair, side, path }] of missing.entries()) pair[side] = { ...analyzed[index]!, path };
  await addFindingsOfNewName(analyzer, step, pairs);
}

/**
 * The files that a finding may have moved out of, each with the rules that its old side has not been analysed for.
 * Code may come from a file for which its rule is off, or that the check leaves out.
 */
async function possibleOrigins(
  engine: Engine,
  { before, after, edits }: ParentStep,
  checked: ReadonlyMap<string, CheckedFile>,
  suspects: readonly Pair[],
  findings: readonly Finding[],
): Promise<Pair[]> {
  const mayBeOrigin = createMoveFilter(suspects.map(changeOf), findings);
  if (!mayBeOrigin) return [];
  const onChangedLines = findings.filter(({ reason }) => reason === 'introduced' || reason === 'touched');
  const wanted = [...new Map(onChangedLines.map(({ code, severity }) => [code, severity]))];
  const analysedFor = new Map(suspects.map(({ edit, settings }) => [edit, settings.rules]));
  const origins: Pair[] = [];
  for (const edit of edits) {
    const { oldPath, path } = edit;
    const rules = wanted.filter(([code]) => !analysedFor.get(edit)?.[code]);
    if (oldPath === undefined || rules.length === 0) continue;
    if (path !== undefined && edit.hunks().every(({ oldLines }) => oldLines === 0)) continue;
    const old = before.document(oldPath);
    if (!old || !mayBeOrigin(old.source, path === undefined ? 'deleted' : edit.hunks())) continue;
    const own = await engine.settings.forFile(path ?? oldPath);
    const file = path === undefined ? undefined : checked.get(path);
    const isKnownClean = file && !analysedFor.has(edit) && rules.every(([code]) => code in own.rules);
    origins.push({
      edit,
      settings: { ...own, rules: Object.fromEntries(rules) },
      after: isKnownClean ? { ...file, source: after.document(file.path)?.source ?? file.source } : undefined,
    });
  }
  return origins;
}

export function distantCausesOf({ before, after, edits }: ParentStep): DistantCauses {
  const sourceIn = (snapshot: LayeredSnapshot, path: string | undefined): SourceText | undefined =>
    path === undefined ? undefined : snapshot.document(path)?.source;
  return new DistantCauses(
    edits.map((edit) => ({
      ...edit,
      before: () => sourceIn(before, edit.oldPath),
      after: () => sourceIn(after, edit.path),
    })),
  );
}

/** Blames the findings of the files against one parent. A file with no edit is the same on both sides. */
export async function blameAgainst(
  engine: Engine,
  step: ParentStep,
  files: readonly CheckedFile[],
): Promise<{ findings: Finding[]; oldSides: Side[] }> {
  const codes = new Set(files.flatMap(({ analysis }) => analysis.diagnostics.map(({ code }) => code)));
  const edits = new Map(step.edits.map((edit) => [edit.path, edit]));
  const suspects = files
    .filter(({ analysis }) => needsOldSide(analysis))
    .map((after): Pair => {
      const { path } = after;
      const edit = edits.get(path) ?? { oldPath: path, path, hunks: () => [] };
      const needsAll = mayHaveMended(after, edit.hunks());
      // Otherwise an old finding matters only if its rule has a finding now.
      const settings = limitedTo((code) => codes.has(code) || (needsAll && !findRule(code)?.isCostly), after.settings);
      return { edit, settings, after };
    });
  await analyzeMissingSides(engine.analyzer, step, suspects);
  const distant = distantCausesOf(step);
  const findings = blame(suspects.map(changeOf), distant);

  const origins = await possibleOrigins(
    engine,
    step,
    new Map(files.map((file) => [file.path, file])),
    suspects,
    findings,
  );
  await analyzeMissingSides(engine.analyzer, step, origins);
  const pairs = [...suspects, ...origins];
  return {
    findings: origins.length === 0 ? findings : blame(pairs.map(changeOf), distant).slice(0, findings.length),
    oldSides: pairs.flatMap(({ before }) => before ?? []),
  };
}
