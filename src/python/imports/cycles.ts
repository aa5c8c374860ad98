// Finds the import cycles that fail, among those that pass through the given files.
import type { PythonParser } from '../syntax/parsed.ts';
import { type Edit, startsOf } from './edits.ts';
import { ImportGraph } from './graph.ts';
import { ancestorsOf, type ModuleId } from './module-ids.ts';
import type { ModuleFile, Project } from './project.ts';
import { type Failure, type Program, Replay } from './replay.ts';
import { type Step, stepsOf } from './steps.ts';

export interface Subject {
  readonly file: ModuleFile;
  /** Where given, only the cycles that these edits can have closed are looked for. */
  readonly edits: readonly Edit[] | undefined;
}

function createStepReader(parser: PythonParser): Program['stepsOf'] {
  const known = new Map<ModuleFile, readonly Step[] | undefined>();
  return (file) => {
    if (!known.has(file)) {
      known.set(file, undefined);
      try {
        const { module } = parser.parse(file.code.text);
        known.set(file, module && stepsOf(module, file.code));
      } catch (error) {
        // A module that nests too deep for this thread's stack is taken to define everything.
        if (!(error instanceof RangeError)) throw error;
      }
    }
    return known.get(file);
  };
}

/** Tries each entry as the first import. One that its own package imports has had its turn with that package. */
function replayEach(entries: readonly ModuleId[], program: Program): Failure[] {
  const packages = new Map<ModuleId, Replay>();
  const replayPackage = (id: ModuleId): Replay =>
    packages.get(id) ?? packages.set(id, new Replay(program, id)).get(id)!;
  const failures = entries.flatMap((entry) =>
    ancestorsOf(entry).some((id) => replayPackage(id).hasLoaded(entry)) ? [] : new Replay(program, entry).failures(),
  );
  return [...[...packages.values()].flatMap((replay) => replay.failures()), ...failures];
}

export async function findFailingCycles(
  subjects: readonly Subject[],
  project: Project,
  parser: PythonParser,
): Promise<Failure[]> {
  const readSteps = createStepReader(parser);
  const graph = new ImportGraph(project);
  const starts = subjects.flatMap(({ file, edits }) => {
    if (!edits) return file.requests.map((request) => ({ file, request, isUse: false }));
    const steps = edits.every((edit) => file.code.omits(edit)) ? [] : (readSteps(file) ?? []);
    return startsOf(steps, edits).map((start) => ({ file, ...start }));
  });
  await project.find(starts.flatMap(({ file, request }) => project.candidates(file, request)));
  await graph.explore(
    starts.flatMap(({ file, request, isUse }) => {
      const targets = graph.targetsOf(file, request);
      // An attribute of a class or an instance is no concern of the import system.
      return isUse && !targets.includes(project.resolve(file, request) ?? file.id) ? [] : targets;
    }),
  );

  const entangled = graph.entangled();
  const closing = subjects.map(({ file }) => file.id).filter((id) => entangled.has(id));
  const entries = [...graph.leadingTo(closing)].filter((id) => entangled.has(id)).sort();
  // A package may import its modules in an order that works.
  const packages = entries.flatMap(ancestorsOf);
  await graph.explore(packages);
  const relevant = new Set([...graph.leadingTo(closing), ...packages]);
  return replayEach(entries, { project, stepsOf: readSteps, relevant });
}
