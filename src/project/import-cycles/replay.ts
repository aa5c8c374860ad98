// Replays `import module` in a fresh interpreter. Wherever it is unsure, it takes a name to be there, so that each
// name that it finds missing is missing for Python too.
import { baseNameOf, childOf, parentOf } from '../../workspace/relative-paths.ts';
import { ancestorsOf, type ImportGraph, type ModuleFile, type ModuleId } from './graph.ts';
import type { ImportStep, UseStep } from './steps.ts';

/** A module that is paused at one of its imports. */
export interface Link {
  readonly id: ModuleId;
  readonly step: ImportStep;
}

export interface Failure {
  /** The module that was imported first. */
  readonly entry: ModuleId;
  /** From the module that is not ready to the one that needs it. */
  readonly cycle: readonly Link[];
  /** The name that the first of them has not bound yet. Undefined where the module itself is asked of its package. */
  readonly name: string | undefined;
  /** Where the last of them uses the name, unless its import does. */
  readonly use: UseStep | undefined;
}

export interface Program {
  readonly graph: ImportGraph;
  /** Only these modules can bear on the cycles in question. Others are run only for a star import. */
  readonly relevant: ReadonlySet<ModuleId>;
}

interface Namespace {
  readonly id: ModuleId;
  state: 'skipped' | 'running' | 'done';
  /** Each name, with the module that it holds where it holds one. */
  readonly names: Map<string, ModuleId | undefined>;
  /** It may hold other names too. */
  isOpen: boolean;
  exports?: readonly string[] | undefined;
  /** The import that bound each name. */
  readonly origins: Map<string, ImportStep>;
  /** The cycle of a star import that copied from an unfinished module. */
  unfinishedStar?: readonly Link[] | undefined;
}

/** Python reaches its recursion limit at about this many nested imports. */
const MOST_NESTED = 200;
const PRESET_NAME = /^__(?:name|doc|file|path|package|spec|loader|dict)__$/;

export class Replay {
  readonly #program: Program;
  readonly #entry: ModuleId;
  readonly #modules = new Map<ModuleId, Namespace>();
  readonly #paused: Link[] = [];
  readonly #misses: Failure[] = [];

  /** `later` is imported once the entry has finished. */
  constructor(program: Program, entry: ModuleId, later: readonly ModuleId[] = []) {
    this.#program = program;
    this.#entry = entry;
    for (const id of [entry, ...later]) this.#load(id);
  }

  hasLoaded(id: ModuleId): boolean {
    return this.#modules.has(id);
  }

  /** A miss is the cycle's fault only if the name turns up later, and not as a submodule that has no source. */
  failures(): Failure[] {
    return this.#misses.filter(({ cycle, name }) => {
      const { id } = cycle[0]!;
      return name === undefined || (this.#modules.get(id)!.names.has(name) && !this.hasLoaded(childOf(id, name)));
    });
  }

  #load(target: ModuleId): Namespace {
    for (const id of this.hasLoaded(target) ? [] : [...ancestorsOf(target), target]) {
      if (this.hasLoaded(id)) continue;
      const isOpen = this.#program.graph.file(id) !== undefined;
      const namespace: Namespace = { id, state: 'skipped', names: new Map(), isOpen, origins: new Map() };
      this.#modules.set(id, namespace);
      if (this.#program.relevant.has(id)) this.#run(namespace);
      this.#modules.get(parentOf(id))?.names.set(baseNameOf(id), id);
    }
    return this.#modules.get(target)!;
  }

  #run(namespace: Namespace): void {
    const file = this.#program.graph.file(namespace.id);
    const code = file && this.#paused.length < MOST_NESTED ? this.#program.graph.codeOf(file) : undefined;
    if (!file || !code) return;
    namespace.state = 'running';
    namespace.isOpen = false;
    for (const name of code.globals) namespace.names.set(name, undefined);
    for (const step of code.steps) {
      if (step.kind === 'import') this.#import(step, file, namespace);
      else if (step.kind === 'use') this.#use(step, namespace);
      else if (step.kind === 'open') namespace.isOpen = true;
      else {
        if (step.name === '__all__') namespace.exports = namespace.names.has('__all__') ? undefined : step.strings;
        namespace.names.set(step.name, undefined);
      }
    }
    namespace.state = 'done';
  }

  /** The links from an unfinished module to the running one, if each import on the way there is certain. */
  #cycleFrom(id: ModuleId, last: Link): Link[] | undefined {
    const links = [...this.#paused, last];
    const first = links.findIndex((link) => link.id === id);
    return id !== last.id && links.every(({ step }) => step.isCertain) ? links.slice(first) : undefined;
  }

  #miss(cycle: readonly Link[] | undefined, name: string | undefined, use?: UseStep): void {
    if (cycle) this.#misses.push({ entry: this.#entry, cycle, name, use });
  }

  #lacks({ state, names, isOpen }: Namespace, name: string): boolean {
    return state === 'running' && !isOpen && !names.has(name) && !PRESET_NAME.test(name);
  }

  #import(step: ImportStep, file: ModuleFile, importer: Namespace): void {
    const link = { id: importer.id, step };
    const whilePaused = <Result>(run: () => Result): Result => {
      this.#paused.push(link);
      const result = run();
      this.#paused.pop();
      return result;
    };
    const bind = (index: number, value: ModuleId | undefined): void => {
      importer.names.set(step.bound[index]!, step.isCertain ? value : undefined);
      importer.origins.set(step.bound[index]!, step);
    };
    const target = this.#program.graph.resolve(file, step);
    const source = target === undefined ? undefined : whilePaused(() => this.#load(target));

    if (step.names[0] === '*') {
      if (source?.state === 'skipped') whilePaused(() => this.#run(source));
      return this.#importAll(source, importer, link);
    }
    if (!source) return step.bound.forEach((_, index) => bind(index, undefined));
    if (step.names.length === 0) {
      const depth = step.bindsTopPackage ? step.module.split('.').length : 1;
      return bind(0, [...ancestorsOf(source.id), source.id].at(-depth));
    }
    for (const [index, name] of step.names.entries()) {
      const child = childOf(source.id, name);
      // What a package imports from itself is a submodule, whether or not it has a source file.
      const isSubmodule = !source.names.has(name) && (source === importer || this.#program.graph.file(child));
      if (isSubmodule) whilePaused(() => this.#load(child));
      else if (this.#lacks(source, name)) this.#miss(this.#cycleFrom(source.id, link), name);
      bind(index, isSubmodule ? child : source.names.get(name));
    }
  }

  #importAll(source: Namespace | undefined, importer: Namespace, link: Link): void {
    if (!source || source.state === 'skipped' || source.isOpen) importer.isOpen = true;
    if (!source) return;
    const cycle = source.state === 'running' ? this.#cycleFrom(source.id, link) : undefined;
    importer.unfinishedStar ??= cycle;
    for (const name of source.exports ?? [...source.names.keys()]) {
      if (this.#lacks(source, name)) this.#miss(cycle, name);
      if (name !== '__all__') importer.names.set(name, undefined);
    }
  }

  #use(use: UseStep, user: Namespace): void {
    const [root, ...attributes] = use.path;
    if (this.#lacks(user, root!)) return this.#miss(user.unfinishedStar, root, use);
    const step = user.origins.get(root!);
    let held = user.names.get(root!);
    for (const [index, name] of attributes.entries()) {
      const owner = held === undefined ? undefined : this.#modules.get(held);
      if (!owner || !step) return;
      if (use.stores && index === attributes.length - 1) return void owner.names.set(name, undefined);
      const child = childOf(owner.id, name);
      const link = { id: user.id, step };
      // A package gets a submodule as its attribute only when that has finished.
      if (!owner.isOpen && !owner.names.has(name) && this.#modules.get(child)?.state === 'running')
        return this.#miss(this.#cycleFrom(child, link), undefined, use);
      if (this.#lacks(owner, name)) return this.#miss(this.#cycleFrom(owner.id, link), name, use);
      held = owner.names.get(name);
    }
  }
}
