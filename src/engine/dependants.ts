// The untouched files that a change can break.
import type { Crash } from '../blame/diagnostic.ts';
import { inScope } from '../blame/scope.ts';
import { UserError } from '../errors.ts';
import { type Dependants, findDependants } from '../project/dependants.ts';
import type { Project } from '../project/project.ts';
import { loadParser } from '../python/syntax/parser.ts';
import { commandsStarted } from '../workspace/git/process.ts';
import { projectOf } from './analysis/projects.ts';
import { describeCrash } from './analysis/run-rules.ts';
import type { Change, FileEdit, Parent } from './changes/change.ts';
import { type ChosenFile, choose, type Engine, type Judgement, judgeFiles } from './judge.ts';
import type { Skips } from './skipping/skips.ts';

/** An edited file whose dependants could not be found. With no crash, some code nests too deeply for the stack. */
export interface UnfollowedEdit {
  readonly path: string;
  readonly crash: Crash | undefined;
}

export interface DependantsJudgement extends Judgement {
  /** The files that may hold a use of what changed, and could not be checked. */
  readonly unchecked: readonly string[];
  readonly unfollowed: readonly UnfollowedEdit[];
}

interface Reach {
  /** The files that differ from the parent's. */
  readonly edited: ReadonlySet<string | undefined>;
  readonly dependants: ReadonlySet<string>;
  readonly changedNames: readonly string[];
  readonly unfollowed: readonly UnfollowedEdit[];
}

/** A file on which the search fails does not hide the dependants of the others. */
function search(project: Project, edits: readonly FileEdit[]): (Dependants | UnfollowedEdit)[] {
  try {
    return [findDependants(project, edits)];
  } catch (error) {
    if (error instanceof UserError) throw error;
    if (edits.length > 1) return edits.flatMap((edit) => search(project, [edit]));
    const crash = error instanceof RangeError ? undefined : describeCrash('the search for dependants', 1, error);
    return [{ path: edits[0]!.path ?? edits[0]!.oldPath!, crash }];
  }
}

async function reachOf(
  { settings: resolver }: Engine,
  { snapshot }: Change,
  parent: Parent,
  isAskedFor: (path: string) => boolean,
): Promise<Reach> {
  const [edits, parser] = await Promise.all([parent.edits(), commandsStarted().then(() => loadParser())]);
  // Files that share their `src` setting share a project.
  const groups = new Map<string, { src: readonly string[]; edits: FileEdit[] }>();
  for (const edit of edits) {
    if (![edit.path, edit.oldPath].some((path) => path !== undefined && isAskedFor(path))) continue;
    const { src, crossFile } = await resolver.forFile(edit.path ?? edit.oldPath!);
    if (crossFile === false) continue;
    if (!groups.get(src.join('\0'))?.edits.push(edit)) groups.set(src.join('\0'), { src, edits: [edit] });
  }
  const searches = [...groups.values()].flatMap((group) =>
    search(projectOf(snapshot, parent.snapshot, group, parser), group.edits),
  );
  const found = searches.filter((each) => 'paths' in each);
  return {
    unfollowed: searches.filter((each) => 'crash' in each),
    edited: new Set(edits.map(({ path }) => path)),
    dependants: new Set(found.flatMap(({ paths }) => [...paths])),
    changedNames: found.flatMap(({ changedNames }) => changedNames),
  };
}

export function reportsCausedFindings({ settings }: ChosenFile): boolean {
  return settings.crossFile !== false && inScope('caused', settings.scope);
}

/** The untouched files that a change may have broken, before any is analysed. */
export interface DependantsSearch {
  readonly chosen: readonly ChosenFile[];
  readonly changedNames: readonly string[];
  readonly reaches: readonly Reach[];
}

/**
 * The files that the change leaves as they were, and that the edits which were asked for can break. In a merge, those
 * are the files that it takes whole from one side, and that the other side's edits reach.
 */
export async function searchDependants(
  engine: Engine,
  change: Change,
  isAskedFor: (path: string) => boolean,
  limit = Infinity,
): Promise<DependantsSearch> {
  const reaches: Reach[] = [];
  for (const parent of change.parents) reaches.push(await reachOf(engine, change, parent, isAskedFor));
  const isReached = (path: string): boolean =>
    reaches.every(({ edited, dependants }) => edited.has(path) || dependants.has(path)) &&
    reaches.some(({ edited }) => !edited.has(path));
  const paths = [...new Set(reaches.flatMap(({ dependants }) => [...dependants]))].filter(isReached).sort();
  const chosen = (await choose(engine.settings, paths)).filter(reportsCausedFindings).slice(0, limit);
  return { chosen, changedNames: reaches.flatMap(({ changedNames }) => changedNames), reaches };
}

/** What the change breaks in them. */
export async function judgeDependants(
  engine: Engine,
  change: Change,
  { chosen, changedNames, reaches }: DependantsSearch,
  skips?: Skips,
): Promise<DependantsJudgement> {
  const { files, findings, oldSides } = await judgeFiles(engine, change, chosen, skips);
  const unsearched = changedNames.length > 0 ? await choose(engine.settings, change.snapshot.unsearched) : [];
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
    unfollowed: reaches.flatMap(({ unfollowed }) => unfollowed),
    unchecked: [...new Set(unchecked)].sort(),
  };
}
