// Finds the import cycles that fail, among those that pass through the given files.
import type { PythonParser } from '../../python/syntax/parsed.ts';
import { type Start, startsOf } from './edits.ts';
import { ImportGraph } from './graph.ts';
import { ancestorsOf, type ModuleId } from './module-ids.ts';
import type { ModuleFile, Project } from './project.ts';
import { type Failure, type Program, Replay } from './replay.ts';
import { type Step, stepsOf } from './steps.ts';
import { TopLevelCode } from './top-level.ts';

export interface Subject {
  readonly file: ModuleFile;
  /** Where given, only the cycles that the edits to this text can have closed are looked for. */
  readonly oldText: string | undefined;
}

function createStepReader(parser: PythonParser): Program['stepsOf'] {
  const known = new Map<TopLevelCode, readonly Step[] | undefined>();
  return (code) => {
    if (!known.has(code)) {
      known.set(code, undefined);
      try {
        const { module } = parser.parse(code.text);
        known.set(code, module && stepsOf(module, code));
      } catch (error) {
        // A module that nests too deep for this thread's stack is taken to define everything.
        if (!(error instanceof RangeError)) throw error;
      }
    }
    return known.get(code);
  };
}

function startsIn({ file, oldText }: Subject, readSteps: Program['stepsOf']): Start[] {
  const old = oldText === undefined ? undefined : new TopLevelCode(oldText);
  if (old?.text === file.code.text) return [];
  const before = old && readSteps(old);
  return before
    ? startsOf(before, readSteps(file.code) ?? [])
    : file.requests.map((request) => ({ request, isUse: false }));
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
  const starts = subjects.flatMap((subject) =>
    startsIn(subject, readSteps).map((start) => ({ file: subject.file, ...start })),
  );
  await project.find(starts.flatMap(({ file, request }) => project.candidates(file, [request])));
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
