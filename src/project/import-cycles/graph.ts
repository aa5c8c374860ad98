// Which modules can start which others running.
import { ancestorsOf, childOf, isWithin, type ModuleId } from './module-ids.ts';
import type { ModuleFile, Project } from './project.ts';
import type { Request } from './top-level.ts';

type Edges = ReadonlyMap<ModuleId, ReadonlySet<ModuleId>>;

function reversed(edges: Edges): Edges {
  const importers = new Map([...edges.keys()].map((id) => [id, new Set<ModuleId>()]));
  for (const [id, targets] of edges) for (const target of targets) importers.get(target)?.add(id);
  return importers;
}

/** The modules from which every path comes to an end. */
function deadEnds(edges: Edges, importers: Edges): Set<ModuleId> {
  const left = new Map([...edges].map(([id, targets]) => [id, targets.size]));
  const ends = new Set([...edges.keys()].filter((id) => left.get(id) === 0));
  for (const end of ends) {
    for (const id of importers.get(end)!) {
      left.set(id, left.get(id)! - 1);
      if (left.get(id) === 0) ends.add(id);
    }
  }
  return ends;
}

export class ImportGraph {
  readonly #project: Project;
  readonly #edges = new Map<ModuleId, ReadonlySet<ModuleId>>();

  constructor(project: Project) {
    this.#project = project;
  }

  /** The modules that an import may run, or take a name from. The packages around the importer have started already. */
  targetsOf(importer: ModuleFile, request: Request): ModuleId[] {
    const project = this.#project;
    const target = project.resolve(importer, request);
    if (target === undefined) return [];
    const submodules = request.names.map((name) => childOf(target, name)).filter((id) => project.file(id));
    const takesName = submodules.length < Math.max(1, request.names.length);
    const packages = [...ancestorsOf(target), target].filter(
      (id) => !isWithin(importer.id, id) || (id === target && takesName),
    );
    return [...packages, ...submodules].filter((id) => id !== importer.id && project.file(id));
  }

  /** Adds these modules and all that they reach, with one read for each step away from them. */
  async explore(ids: readonly ModuleId[]): Promise<void> {
    const project = this.#project;
    const unexplored = (found: readonly ModuleId[]): ModuleFile[] =>
      [...new Set(found)].flatMap((id) => (this.#edges.has(id) ? [] : (project.file(id) ?? [])));
    for (let files = unexplored(ids); files.length > 0;) {
      await project.find(files.flatMap((file) => project.candidates(file, file.requests)));
      for (const file of files)
        this.#edges.set(file.id, new Set(file.requests.flatMap((request) => this.targetsOf(file, request))));
      files = unexplored(files.flatMap(({ id }) => [...this.#edges.get(id)!]));
    }
  }

  /** The modules that lie on a cycle, or on a path from one cycle to another. */
  entangled(): Set<ModuleId> {
    const importers = reversed(this.#edges);
    const [last, first] = [deadEnds(this.#edges, importers), deadEnds(importers, this.#edges)];
    return new Set([...this.#edges.keys()].filter((id) => !last.has(id) && !first.has(id)));
  }

  /** These modules, and those that reach them. */
  leadingTo(ids: readonly ModuleId[]): Set<ModuleId> {
    const importers = reversed(this.#edges);
    const found = new Set(ids);
    for (const id of found) for (const importer of importers.get(id) ?? []) found.add(importer);
    return found;
  }
}
