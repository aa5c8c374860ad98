import { isCycle } from './analysis/import-cycles.ts';
import { languageOf } from '../workspace/documents/language.ts';
import type { FileSettings } from '../config/file-settings.ts';
import { blame, createMoveFilter, mayHaveMended, needsOldSide } from '../blame/blame.ts';
import type { FileChange, Finding, Side } from '../blame/types.ts';
import { isWhole } from '../workspace/git/blobs.ts';
import type { Snapshot } from '../workspace/git/snapshot.ts';
import { decode } from '../workspace/documents/decode.ts';
import { SourceText } from '../text/source-text.ts';
import type { Analyzer, Task } from './analyzer.ts';
import type { CheckedFile } from './conclude.ts';
import { withOldSideCycles } from './cycles.ts';
import { type Edit, type Version, haveSameContent } from './edits.ts';
import type { Project } from './session.ts';

export function taskFor({ path, content }: Version, settings: FileSettings): Task {
  return { path, size: content.size, settings, read: () => content };
}

/** A run, once its new sides are analysed. */
export interface Run {
  readonly project: Project;
  readonly analyzer: Analyzer;
  readonly checked: ReadonlyMap<string, CheckedFile>;
}

/** An edit, and the sides of it that have been analysed so far. */
interface Pair {
  readonly edit: Edit;
  readonly settings: FileSettings;
  before?: Side | undefined;
  after?: Side | undefined;
}

function changeOf({ edit, before, after }: Pair): FileChange {
  return { before, after, hunks: edit.hunks() };
}

/** An old finding matters only if its rule has a finding now. */
function limitedTo(codes: ReadonlySet<string>, settings: FileSettings): FileSettings {
  return { ...settings, rules: Object.fromEntries(Object.entries(settings.rules).filter(([code]) => codes.has(code))) };
}

/** Both sides are analysed under the new name and its settings, so that a rename alone changes no finding. */
async function analyzeMissingSides(analyzer: Analyzer, pairs: readonly Pair[]): Promise<void> {
  const tasks = pairs.flatMap((pair) => {
    const { edit, settings, after } = pair;
    const { path } = edit.after ?? edit.before!;
    if (edit.before && after && haveSameContent(edit.before, edit.after!)) {
      pair.before = { ...after, path: edit.before.path };
    }
    return (['before', 'after'] as const).flatMap((side) => {
      const version = edit[side];
      return version && !pair[side] ? { ...taskFor(version, settings), path, pair, side } : [];
    });
  });
  await analyzer.run(tasks, ({ pair, side }, analyzed) => (pair[side] = { ...analyzed, path: pair.edit[side]!.path }));
}

/** The parent's other modules are read only for a file that has a failing import cycle now. */
async function addOldCycles(pairs: readonly Pair[], parent: Snapshot): Promise<void> {
  const entangled = pairs.filter(({ before, after }) => before && after!.analysis.diagnostics.some(isCycle));
  const sides = entangled.map(({ before, settings }) => ({ ...before!, settings }));
  const found = await withOldSideCycles(sides, parent);
  for (const [index, pair] of entangled.entries()) pair.before = found[index];
}

async function textOf({ path, content }: Version): Promise<SourceText | undefined> {
  const decoded = isWhole(content) ? await decode(content.bytes, languageOf(path, content.bytes)) : undefined;
  return decoded?.kind === 'text' ? new SourceText(decoded.text) : undefined;
}

/**
 * The files that a finding may have moved out of, each with the rules that its old side has not been analysed for.
 * Code may come from a file for which its rule is off, or that the check leaves out.
 */
async function possibleOrigins(
  { project, checked }: Run,
  edits: readonly Edit[],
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
    const { before, after } = edit;
    const rules = wanted.filter(([code]) => !analysedFor.get(edit)?.[code]);
    if (!before || rules.length === 0 || (after && edit.hunks().every(({ oldLines }) => oldLines === 0))) continue;
    const text = await textOf(before);
    if (!text || !mayBeOrigin(text, after ? edit.hunks() : 'deleted')) continue;
    const own = await project.settings.forFile((after ?? before).path);
    const file = after && checked.get(after.path);
    const isKnownClean = file && !analysedFor.has(edit) && rules.every(([code]) => code in own.rules);
    origins.push({
      edit,
      settings: { ...own, rules: Object.fromEntries(rules) },
      after: isKnownClean ? file : undefined,
    });
  }
  return origins;
}

export interface ParentBlame {
  readonly findings: Finding[];
  /** Those that were analysed. */
  readonly oldSides: Side[];
}

/** Blames the findings of the checked files against one parent, analysing only the old sides that can matter. */
export async function blameAgainst(run: Run, edits: readonly Edit[], parent: Snapshot): Promise<ParentBlame> {
  const codes = new Set(
    [...run.checked.values()].flatMap(({ analysis }) => analysis.diagnostics.map(({ code }) => code)),
  );
  const suspects = edits.flatMap((edit): Pair[] => {
    const after = edit.after && run.checked.get(edit.after.path);
    if (!after || !needsOldSide(after.analysis)) return [];
    const settings = mayHaveMended(after, edit.hunks()) ? after.settings : limitedTo(codes, after.settings);
    return [{ edit, settings, after }];
  });
  await analyzeMissingSides(run.analyzer, suspects);
  await addOldCycles(suspects, parent);
  const findings = blame(suspects.map(changeOf));

  const origins = await possibleOrigins(run, edits, suspects, findings);
  await analyzeMissingSides(run.analyzer, origins);
  const pairs = [...suspects, ...origins];
  return {
    findings: origins.length === 0 ? findings : blame(pairs.map(changeOf)).slice(0, findings.length),
    oldSides: pairs.flatMap(({ before, after }) => (before && before.analysis !== after?.analysis ? before : [])),
  };
}
