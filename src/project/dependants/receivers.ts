// A rule sees that `x.get` is a member of some class only by following `x` back to that class's name. So the file must
// spell that name, or the name of a subclass, function, variable or attribute that leads to it.
import type { PyClass } from '../class.ts';
import type { PyFunction } from '../function.ts';
import { baseNameOf } from '../../workspace/relative-paths.ts';
import type { PyModule } from '../module.ts';
import type { Project } from '../project.ts';
import type { Definition } from '../summary/summary.ts';
import { wordPattern } from './importers.ts';
import { drawsOn } from './terms.ts';

/** Analysing a file on both sides costs about as much as summarising this many. */
const SUMMARIES_PER_ANALYSIS = 5;

function* leadsInFunction(definition: PyFunction, leads: ReadonlySet<string>, mention: RegExp): Generator<string> {
  const { returns, name } = definition.summary;
  if (drawsOn(returns, leads)) yield name;
  const body = definition.mentions(mention) ? definition.body : undefined;
  if (!returns && body && drawsOn([body.returns, body.yields], leads)) yield name;
  for (const store of body?.attributes ?? []) if (drawsOn(store.annotation ?? store.value, leads)) yield store.name;
}

function* leadsIn(
  definitions: readonly Definition[],
  module: PyModule,
  leads: ReadonlySet<string>,
  mention: RegExp,
): Generator<string> {
  for (const { name, value, annotation } of definitions) {
    if (value?.kind === 'function') yield* leadsInFunction(module.functionOf(value.summary), leads, mention);
    else if (value?.kind === 'class') {
      module.classOf(value.summary);
      if (drawsOn(value.summary.bases, leads)) yield name;
      // An object of this class may give one through `with`, `for` or `[]`, which spell no name.
      for (const inner of leadsIn(value.summary.definitions, module, leads, mention))
        yield /^__\w+__$/.test(inner) ? name : inner;
    } else if (drawsOn(annotation ?? value, leads)) yield name;
  }
}

/** The module's other names, of globals and of members, whose values may come from one of these. */
export function namesDrawingOn(names: readonly string[], module: PyModule): string[] {
  const leads = new Set(names);
  const derived: string[] = [];
  for (let fresh = [...leads]; fresh.length > 0;) {
    const found = leadsIn(module.summary.definitions, module, leads, wordPattern(fresh));
    fresh = [...new Set(found)].filter((name) => !leads.has(name));
    for (const name of fresh) leads.add(name);
    derived.push(...fresh);
  }
  return derived;
}

/** Those of the candidates in which a value may be known to belong to one of the classes. */
export function filesThatMayHold(
  owners: readonly PyClass[],
  candidates: readonly string[],
  project: Project,
): readonly string[] {
  const { snapshot } = project;
  const leads = new Set(owners.map(({ name }) => name));
  // A base class may read what only its subclass sets.
  const holders = new Set(owners.flatMap(({ lineage }) => lineage.flatMap(({ module }) => module.path ?? [])));
  const summarised = new Set<string>();
  for (let fresh = [...leads]; fresh.length > 0;) {
    const mention = wordPattern(fresh);
    for (const path of candidates) if (mention.test(snapshot.read(path) ?? '')) holders.add(path);
    const left = candidates.filter((path) => !holders.has(path)).length;
    // A search costs more than analysing the last one would.
    if (left <= 1) return candidates;
    const paths = snapshot.search(fresh).filter((path) => !baseNameOf(path).startsWith('test_'));
    for (const path of paths) summarised.add(path);
    if (summarised.size > SUMMARIES_PER_ANALYSIS * candidates.length) return candidates;
    const found = paths.flatMap((path) => {
      const module = project.moduleAt(path);
      return module ? [...leadsIn(module.summary.definitions, module, leads, mention)] : [];
    });
    fresh = [...new Set(found)].filter((name) => !leads.has(name));
    for (const name of fresh) leads.add(name);
  }
  return candidates.filter((path) => holders.has(path));
}
