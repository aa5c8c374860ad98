// Which modules can start which others running.
import type { ImportListing, Outline } from '../../python/syntax/parsed.ts';
import { walk } from '../../python/tree.ts';
import { childOf, foldersAround, isWithin } from '../../workspace/relative-paths.ts';
import type { Resolution } from '../imports/resolver.ts';
import { memoize } from '../memo.ts';
import type { Project } from '../project.ts';
import { Components } from './components.ts';
import { type Step, stepsOf } from './steps.ts';

/** A module's path from the root without `.py` or `/__init__.py`: `src/shop/cart`. The root itself is `''`. */
export type ModuleId = string;

/** All that cycles need of a project. They need no summary. */
export type ProjectFiles = Pick<Project, 'snapshot' | 'parser' | 'imports'>;

export interface ModuleFile {
  readonly id: ModuleId;
  readonly path: string;
}

export interface ModuleCode {
  readonly steps: readonly Step[];
  /** The names that its functions declare `global`, and so may bind at any time. */
  readonly globals: readonly string[];
}

export function moduleFileAt(path: string): ModuleFile {
  return { id: path.replace(/(?:^|\/)__init__\.py$|\.py$/, ''), path };
}

/** The folders around a module, outermost first. The root may be a package too. */
export function ancestorsOf(id: ModuleId): ModuleId[] {
  return foldersAround(id).reverse();
}

function idOf(found: Resolution): ModuleId | undefined {
  return found.kind === 'first-party' ? (found.folder ?? moduleFileAt(found.path!).id) : undefined;
}

function globalsIn(outline: Outline, text: string): string[] {
  const names: string[] = [];
  for (const { kind, start, end } of outline.nodes) {
    if (kind !== 'FunctionDef' || !text.slice(start, end).includes('global')) continue;
    walk(outline.parseFunction(start) ?? [], (node) => {
      if (node.kind === 'Global') names.push(...node.names.map(({ id }) => id));
    });
  }
  return names;
}

export class ImportGraph {
  readonly #project: ProjectFiles;
  readonly #edges = new Map<ModuleId, ReadonlySet<ModuleId>>();
  /** Each replay meets the same imports again. */
  readonly #resolved = new WeakMap<ImportListing, ModuleId | undefined>();
  readonly #components = new Components<ModuleId>((id) => this.#edges.get(id) ?? []);

  constructor(project: ProjectFiles) {
    this.#project = project;
  }

  /** Undefined for a namespace package, and for a module without source. */
  readonly file = memoize((id: ModuleId): ModuleFile | undefined => {
    const path = this.#project.imports.sourceAt(id);
    return path === undefined ? undefined : { id, path };
  });

  /** Undefined for a file that does not parse. */
  readonly codeOf = memoize(({ path }: ModuleFile): ModuleCode | undefined => {
    const text = this.#project.snapshot.read(path);
    try {
      const outline = text === undefined ? undefined : this.#project.parser.parseOutline(text);
      return outline && { steps: stepsOf(outline.module), globals: globalsIn(outline, text!) };
    } catch (error) {
      // A module that nests too deep for this thread's stack is taken to define everything.
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  });

  /** Undefined for a module from outside the project. One without source still starts the packages around it. */
  resolve({ path }: ModuleFile, request: ImportListing): ModuleId | undefined {
    if (!this.#resolved.has(request)) this.#resolved.set(request, this.#find(path, request));
    return this.#resolved.get(request);
  }

  #find(path: string, request: ImportListing): ModuleId | undefined {
    const { imports } = this.#project;
    const found = imports.resolve(path, request);
    if (found.kind === 'first-party' || found.kind === 'external') return idOf(found);
    const parts = request.module.split('.');
    const top = idOf(imports.resolve(path, { level: request.level, module: request.level > 0 ? '' : parts.shift()! }));
    return top === undefined ? undefined : childOf(top, parts.join('/'));
  }

  /** The modules that an import may run, or take a name from. The packages around the importer have started already. */
  targetsOf(importer: ModuleFile, request: ImportListing): ModuleId[] {
    const target = this.resolve(importer, request);
    if (target === undefined) return [];
    const submodules = request.names.map((name) => childOf(target, name)).filter(this.file);
    const takesName = submodules.length < Math.max(1, request.names.length);
    const packages = [...ancestorsOf(target), target].filter(
      (id) => !isWithin(importer.id, id) || (id === target && takesName),
    );
    return [...packages, ...submodules].filter((id) => id !== importer.id && this.file(id));
  }

  /** The modules that lie on a cycle with this one, itself included. */
  componentOf(id: ModuleId): ReadonlySet<ModuleId> {
    this.#explore([id]);
    return this.#components.of(id);
  }

  /** The goals, and the modules on the ways to them from these starts. */
  between(starts: readonly ModuleId[], goals: ReadonlySet<ModuleId>): Set<ModuleId> {
    this.#explore(starts);
    const importers = new Map(starts.map((id): [ModuleId, ModuleId[]] => [id, []]));
    for (const id of importers.keys())
      for (const target of this.#edges.get(id) ?? []) if (!importers.get(target)?.push(id)) importers.set(target, [id]);
    const found = new Set(goals);
    for (const id of found) for (const importer of importers.get(id) ?? []) found.add(importer);
    return found;
  }

  /** Adds these modules and all that they reach. */
  #explore(ids: readonly ModuleId[]): void {
    const { snapshot, parser } = this.#project;
    const unexplored = (found: readonly ModuleId[]): ModuleFile[] =>
      [...new Set(found)].flatMap((id) => (this.#edges.has(id) ? [] : (this.file(id) ?? [])));
    for (let files = unexplored(ids); files.length > 0;) {
      for (const file of files) {
        const requests = parser.listImports(snapshot.read(file.path) ?? '');
        this.#edges.set(file.id, new Set(requests.flatMap((request) => this.targetsOf(file, request))));
      }
      files = unexplored(files.flatMap(({ id }) => [...this.#edges.get(id)!]));
    }
  }
}
