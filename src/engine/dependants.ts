// The untouched files that a change can break.
import { inScope } from '../blame/scope.ts';
import { findDependants } from '../project/dependants.ts';
import { loadParser } from '../python/syntax/parser.ts';
import { projectOf } from './analysis/projects.ts';
import type { Change, FileEdit, Parent } from './changes/change.ts';
import { type ChosenFile, choose, type Engine, type Judgement, judgeFiles } from './judge.ts';

export interface DependantsJudgement extends Judgement {
  /** The files that may hold a use of what changed, and could not be checked. */
  readonly unchecked: readonly string[];
}

interface Reach {
  /** The files that differ from the parent's. */
  readonly edited: ReadonlySet<string | undefined>;
  readonly dependants: ReadonlySet<string>;
  readonly hasChangedNames: boolean;
}

async function reachOf(
  { settings: resolver }: Engine,
  { snapshot }: Change,
  parent: Parent,
  isAskedFor: (path: string) => boolean,
): Promise<Reach> {
  const edits = await parent.edits();
  // Files that share their `src` setting share a project.
  const groups = new Map<string, { src: readonly string[]; edits: FileEdit[] }>();
  for (const edit of edits) {
    if (![edit.path, edit.oldPath].some((path) => path !== undefined && isAskedFor(path))) continue;
    const { src, crossFile } = await resolver.forFile(edit.path ?? edit.oldPath!);
    if (crossFile === false) continue;
    if (!groups.get(src.join('\0'))?.edits.push(edit)) groups.set(src.join('\0'), { src, edits: [edit] });
  }
  const parser = await loadParser();
  const found = [...groups.values()].map((group) =>
    findDependants(projectOf(snapshot, parent.snapshot, group, parser), group.edits),
  );
  return {
    edited: new Set(edits.map(({ path }) => path)),
    dependants: new Set(found.flatMap(({ paths }) => [...paths])),
    hasChangedNames: found.some(({ hasChangedNames }) => hasChangedNames),
  };
}

function reportsCausedFindings({ settings }: ChosenFile): boolean {
  return settings.crossFile !== false && inScope('caused', settings.scope);
}

/**
 * What the edits that were asked for break in files that the change leaves as they were. In a merge, those are the
 * files that it takes whole from one side, and that the other side's edits reach.
 */
export async function judgeDependants(
  engine: Engine,
  change: Change,
  isAskedFor: (path: string) => boolean,
  limit = Infinity,
): Promise<DependantsJudgement> {
  const reaches: Reach[] = [];
  for (const parent of change.parents) reaches.push(await reachOf(engine, change, parent, isAskedFor));
  const isReached = (path: string): boolean =>
    reaches.every(({ edited, dependants }) => edited.has(path) || dependants.has(path)) &&
    reaches.some(({ edited }) => !edited.has(path));
  const paths = [...new Set(reaches.flatMap(({ dependants }) => [...dependants]))].filter(isReached).sort();
  const chosen = (await choose(engine.settings, paths)).filter(reportsCausedFindings).slice(0, limit);
  const { files, findings, oldSides } = await judgeFiles(engine, change, chosen);

  const hasChangedNames = reaches.some((reach) => reach.hasChangedNames);
  const unsearched = hasChangedNames ? await choose(engine.settings, change.snapshot.unsearched) : [];
  const unchecked = [
    ...files.filter(({ analysis }) => analysis.status !== 'checked' && analysis.status !== 'generated'),
    ...unsearched,
  ]
    .map(({ path }) => path)
    .filter((path) => reaches.some(({ edited }) => !edited.has(path)));
  return {
    files,
    findings: findings.filter(({ reason }) => reason === 'caused'),
    oldSides,
    unchecked: [...new Set(unchecked)].sort(),
  };
}
