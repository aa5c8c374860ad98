// Finds the import cycles that fail, among those that pass through one file.
import type { Node } from '../../python/ast.ts';
import { isTestPath } from '../../python/entry-points.ts';
import type { ImportListing } from '../../python/syntax/parsed.ts';
import { enclosing } from '../../python/tree.ts';
import { baseNameOf, childOf, foldersAround } from '../../workspace/relative-paths.ts';
import { wordPattern } from '../dependants/importers.ts';
import { memoize } from '../memo.ts';
import type { ImportResolver } from '../imports/resolver.ts';
import type { Start } from './edits.ts';
import { ancestorsOf, ImportGraph, type ModuleFile, moduleFileAt, type ModuleId, type ProjectFiles } from './graph.ts';
import { type Failure, type Link, type Program, Replay } from './replay.ts';
import { truthOnImport } from './steps.ts';

type Component = ReadonlySet<ModuleId>;

/** A module that more files lead to is taken to run. */
const MAX_IMPORTERS = 50;
/** Annotations run on import up to this minor version of Python. */
const LAST_EAGER_ANNOTATIONS = 13;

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

function listingsOf(node: Node): ImportListing[] {
  if (node.kind === 'Import') return node.names.map(({ name }) => ({ level: 0, module: name.id, names: [] }));
  if (node.kind !== 'ImportFrom') return [];
  return [{ level: node.level, module: node.module, names: node.names.map(({ name }) => name.id) }];
}

function isForTypeChecker(node: Node): boolean {
  const branch = enclosing(node, 'IfBranch');
  return branch !== undefined && branch.test.kind !== 'Compare' && truthOnImport(branch.test) === false;
}

export class ImportCycles {
  readonly graph: ImportGraph;
  readonly #project: ProjectFiles;

  constructor(project: ProjectFiles) {
    this.#project = project;
    this.graph = new ImportGraph(project);
  }

  /** The failures of the cycles through the file, if one of these imports leads back to it. */
  failuresThrough(file: ModuleFile, starts: readonly Start[]): Failure[] {
    const { graph } = this;
    const targets = starts.flatMap(({ request, isUse }) => {
      const found = graph.targetsOf(file, request);
      // An attribute of a class or an instance is no concern of the import system.
      return isUse && !found.includes(graph.resolve(file, request) ?? file.id) ? [] : found;
    });
    const component = targets.map((id) => graph.componentOf(id)).find((each) => each.has(file.id));
    return component ? this.#failuresIn(component).filter(({ cycle }) => cycle.some(({ id }) => id === file.id)) : [];
  }

  /**
   * An import of the project's own leads into the cycle in an order that fails. Where nothing imports its modules, they
   * are the entry points themselves, and it is enough that every order fails.
   */
  readonly isEntered = memoize(({ entry, cycle }: Failure): boolean => {
    const members = new Set(cycle.map(({ id }) => id));
    const isPackage = (id: ModuleId): boolean => [...members].some((member) => ancestorsOf(member).includes(id));
    if (isPackage(entry)) return true;
    const failuresOf = (order: readonly ModuleId[]): Failure[] =>
      this.#onProjectsPython(
        new Replay(this.#programFor([...order, ...members], members), order[0]!, order.slice(1)).failures(),
      );
    const isMember = ({ id }: Link): boolean => members.has(id);
    let isImported = false;
    for (const path of this.#project.snapshot.search([...members].map(baseNameOf))) {
      const importer = moduleFileAt(path);
      if (members.has(importer.id)) continue;
      const imports = this.#importsIn(path).flatMap(({ isRun, targets }) =>
        targets.flatMap((id) => (members.has(id) ? { isRun, id } : [])),
      );
      isImported ||= imports.length > 0;
      const run = imports.flatMap(({ isRun, id }) => (isRun ? id : []));
      const failures = run.length > 0 ? failuresOf([...this.#conftestsOf(path), importer.id, ...run]) : [];
      // Another cycle that shares a module with this one is judged by itself.
      if (failures.some((failure) => failure.cycle.every(isMember)) && this.#mayRun(path)) return true;
    }
    return !isImported && [...members].every((id) => failuresOf([id]).some((failure) => failure.cycle.some(isMember)));
  });

  /** pytest imports these before the test file, the outermost first. */
  #conftestsOf(path: string): ModuleId[] {
    return (isTestPath(path) ? foldersAround(path).toReversed() : []).flatMap((folder) =>
      this.#project.snapshot.list(folder).has('conftest.py') ? moduleFileAt(childOf(folder, 'conftest.py')).id : [],
    );
  }

  /** Some chain of real imports leads to the file from one that nothing imports, and which may be an entry point. */
  #mayRun(path: string): boolean {
    const reached = new Set([path]);
    for (const each of reached) {
      const { id } = moduleFileAt(each);
      const { snapshot } = this.#project;
      const name = baseNameOf(id);
      const mayImport = wordPattern(
        [name.replace(/\W/g, '.')],
        String.raw`\b(?:from [\w.]*|import (?:[\w., ]*|\([^)]*))`,
      );
      const importers = snapshot
        .search([name])
        .filter((other) => other !== each && mayImport.test(snapshot.read(other) ?? ''));
      if (reached.size > MAX_IMPORTERS || importers.length > MAX_IMPORTERS) return true;
      const imports = importers.flatMap((importer) =>
        this.#importsIn(importer).flatMap(({ isRun, targets }) => (targets.includes(id) ? { isRun, importer } : [])),
      );
      if (imports.length === 0 || each.endsWith('__init__.py')) return true;
      for (const { isRun, importer } of imports) if (isRun) reached.add(importer);
    }
    return false;
  }

  readonly #importsIn = memoize((path: string): { isRun: boolean; targets: ModuleId[] }[] => {
    const parsed = this.#project.parser.parse(this.#project.snapshot.read(path) ?? '');
    return (parsed.module ? parsed.nodes : []).flatMap((node) =>
      listingsOf(node).map((request) => ({
        isRun: !isForTypeChecker(node),
        targets: this.graph.targetsOf(moduleFileAt(path), request),
      })),
    );
  });

  readonly #failuresIn = memoize((component: Component): readonly Failure[] => {
    const entries = [...component].sort();
    return this.#onProjectsPython(replayEach(entries, this.#programFor(entries, component)));
  });

  /** A package may import its modules in an order that works. */
  #programFor(entries: readonly ModuleId[], goals: Component): Program {
    const packages = entries.flatMap(ancestorsOf);
    return {
      graph: this.graph,
      relevant: new Set([...this.graph.between([...entries, ...packages], goals), ...packages]),
    };
  }

  #onProjectsPython(failures: readonly Failure[]): Failure[] {
    const { manifests } = this.#project.imports;
    return failures.filter(
      ({ use, cycle }) =>
        !use?.isAnnotation || (manifests.oldestPythonMinor(`${cycle.at(-1)!.id}.py`) ?? 0) <= LAST_EAGER_ANNOTATIONS,
    );
  }
}

const known = new WeakMap<ImportResolver, ImportCycles>();

export function importCyclesOf({ snapshot, parser, imports }: ProjectFiles): ImportCycles {
  return known.get(imports) ?? known.set(imports, new ImportCycles({ snapshot, parser, imports })).get(imports)!;
}
