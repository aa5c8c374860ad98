// The heart of the engine: the findings of some files, and what a change has to do with each.
import { combineParents } from '../blame/blame.ts';
import type { Finding, Side } from '../blame/types.ts';
import type { Settings, SettingsResolver } from '../config/resolver.ts';
import { commandsStarted } from '../workspace/git/process.ts';
import type { LayeredSnapshot } from '../workspace/snapshots/layered-snapshot.ts';
import type { Analyzer } from './analysis/analyzer.ts';
import type { Change } from './changes/change.ts';
import { blameAgainst } from './old-sides.ts';
import type { Skips } from './skipping/skips.ts';

/** What every step of a check needs. */
export interface Engine {
  readonly settings: SettingsResolver;
  readonly analyzer: Analyzer;
}

export interface ChosenFile {
  readonly path: string;
  readonly settings: Settings;
  /** In bytes, where that is known without reading the file. */
  readonly size?: number;
}

export interface CheckedFile extends ChosenFile, Side {}

export interface Judgement {
  /** Holds the other files that the findings point to. */
  readonly snapshot?: LayeredSnapshot;
  readonly files: readonly CheckedFile[];
  /** In or out of scope. Those of one file are in order. */
  readonly findings: readonly Finding[];
  /** Those that were analysed. */
  readonly oldSides?: readonly Side[];
}

/** The files that their settings do not exclude. */
export async function choose(resolver: SettingsResolver, paths: readonly string[]): Promise<ChosenFile[]> {
  const chosen: ChosenFile[] = [];
  for (const path of paths) {
    const settings = await resolver.forFile(path);
    if (!settings.excluded) chosen.push({ path, settings });
  }
  return chosen;
}

async function analyzeFiles(
  analyzer: Analyzer,
  files: readonly ChosenFile[],
  snapshot: LayeredSnapshot,
  previous?: LayeredSnapshot,
  skips?: Skips,
): Promise<CheckedFile[]> {
  const analyzed = await analyzer.run(
    files.map(({ path, settings, size }) => ({
      path,
      settings,
      size,
      snapshot,
      previous,
      skipped: skips?.get(path)?.after,
    })),
  );
  return files.map(({ path, settings }, index) => ({ path, settings, ...analyzed[index]! }));
}

/** With nothing to compare with, every finding is old. */
export async function judgeWholeFiles(
  analyzer: Analyzer,
  snapshot: LayeredSnapshot,
  chosen: readonly ChosenFile[],
): Promise<Judgement> {
  const files = await analyzeFiles(analyzer, chosen, snapshot);
  const findings = files.flatMap(({ path, analysis }) =>
    analysis.diagnostics.map((diagnostic): Finding => ({ ...diagnostic, path, reason: 'existing' })),
  );
  return { snapshot, files, findings };
}

/** Analyses the files as the change leaves them, and blames their findings against each parent. */
export async function judgeFiles(
  engine: Engine,
  change: Change,
  chosen: readonly ChosenFile[],
  skips?: Skips,
): Promise<Judgement> {
  const perParent: Required<Omit<Judgement, 'snapshot'>>[] = [];
  for (const parent of change.parents) {
    // Some rules compare the two sides themselves, so each parent of a merge has its own say on a file with findings.
    const open = perParent[0]?.files.filter(({ analysis }) => analysis.diagnostics.length > 0) ?? chosen;
    const [edits, files] = await Promise.all([
      parent.edits(),
      commandsStarted().then(() => analyzeFiles(engine.analyzer, open, change.snapshot, parent.snapshot, skips)),
    ]);
    const sides = { before: parent.snapshot, after: change.snapshot, edits, skips };
    perParent.push({ files, ...(await blameAgainst(engine, sides, files)) });
  }
  return {
    snapshot: change.snapshot,
    files: perParent[0]!.files,
    findings: combineParents(perParent.map(({ findings }) => findings)),
    oldSides: perParent.flatMap(({ oldSides }) => oldSides),
  };
}
