import { STANDARD_MODULES } from '../../python/knowledge/standard-names.ts';
import type { Snapshot } from '../../workspace/snapshot.ts';
import { memoize } from '../memo.ts';
import { Manifests } from './manifests.ts';
import { baseNameOf, childOf, foldersAround, isWithin, parentOf } from '../../workspace/relative-paths.ts';
import { type Root, Roots } from './roots.ts';
import { mayBeBuilt, moduleMakerOf, otherFormsAmong } from './sourceless.ts';

/** The module that an import statement names. `level` counts the leading dots. */
export interface ImportRequest {
  readonly level: number;
  readonly module: string;
}

/** A first-party module. A namespace package has no `path`, and a plain module no `folder`. */
export interface ModuleLocation {
  readonly kind: 'first-party';
  readonly path: string | undefined;
  readonly folder: string | undefined;
  /** Its dotted name, where an installed package may have that name too: what the project lacks may be there. */
  readonly sharedName?: string;
  /** The further folders of a namespace package that spans several roots. */
  readonly portions?: readonly string[];
}

export type Resolution =
  | ModuleLocation
  /** Not the project's own: the standard library or an installed package. */
  | { readonly kind: 'external'; readonly name: string }
  /** It would be the project's own, and is certainly not there. */
  | { readonly kind: 'missing' }
  /** It is compiled or generated, or two modules could be meant. */
  | { readonly kind: 'unknown' };

const MISSING: Resolution = { kind: 'missing' };
const UNKNOWN: Resolution = { kind: 'unknown' };

/** Whether the text seems to import this top-level name. It only ever adds doubt, so a string may fool it. */
export function seemsToImport(text: string | undefined, name: string): boolean {
  return new RegExp(`^[ \\t]*(?:from|import)[ \\t]+${name.replace(/\W/g, '.')}\\b`, 'm').test(text ?? '');
}

/** Finds the module that an import means. */
export class ImportResolver {
  readonly manifests: Manifests;
  readonly #snapshot: Snapshot;
  readonly #roots: Roots;
  readonly #isPartial: boolean;

  constructor(snapshot: Snapshot, src: readonly string[], isPartial = false) {
    this.#snapshot = snapshot;
    this.#isPartial = isPartial;
    this.manifests = new Manifests(snapshot);
    this.#roots = new Roots(snapshot, this.manifests, src);
  }

  resolve(importer: string, { level, module }: ImportRequest): Resolution {
    const names = module.split('.').filter(Boolean);
    let found = level > 0 ? this.#packageAbove(importer, level) : this.#topLevel(importer)(names.shift() ?? '');
    for (const name of names) {
      if (found.kind !== 'first-party') break;
      const parent = found;
      found = this.submodule(parent, name);
      if (found.kind === 'missing' && this.#mayServeByHand(parent, name)) return UNKNOWN;
    }
    return found.kind === 'external' ? { kind: 'external', name: module } : found;
  }

  submodule({ path, folder, sharedName, portions = [] }: ModuleLocation, name: string): Resolution {
    const dotted = sharedName && `${sharedName}.${name}`;
    const external: Resolution | undefined = dotted ? { kind: 'external', name: dotted } : undefined;
    if (folder === undefined) return external ?? MISSING;
    const found = this.#choose([folder, ...portions].flatMap((each) => this.#entry(each, name) ?? []));
    if (found?.kind === 'first-party' && dotted && path === undefined && found.path === undefined)
      return { ...found, sharedName: dotted };
    if (found) return found;
    if (this.#isPartial || (path !== undefined && this.#makerAt(path)(name))) return UNKNOWN;
    return external ?? (this.#mayAppear(childOf(folder, name)) ? UNKNOWN : MISSING);
  }

  /** The dotted name by which the file is imported. */
  moduleName(path: string): string {
    const root = this.#roots.ownRoot(path);
    return path
      .slice(root ? root.length + 1 : 0)
      .replace(/(?:\/__init__)?\.py[iw]?$/, '')
      .replaceAll('/', '.');
  }

  /** The source file of the module or package at this path, which has no extension. */
  sourceAt(stem: string): string | undefined {
    const found = stem ? this.#entry(parentOf(stem), baseNameOf(stem)) : this.#packageAt('');
    return found?.kind === 'first-party' ? found.path : undefined;
  }

  /** The names of the modules and packages in a folder. */
  modulesIn(folder: string): string[] {
    return [...this.#snapshot.list(folder)].flatMap(
      ([name, kind]) => (kind === 'folder' ? /^(?!__)(\w+)$/ : /^(?!__)(\w+)\.py$/).exec(name)?.[1] ?? [],
    );
  }

  readonly #makerAt = memoize((path: string) => moduleMakerOf(this.#snapshot.read(path)));

  readonly #otherForms = memoize((folder: string) => otherFormsAmong(this.#snapshot.list(folder).keys()));

  /** A build may make the module, or a distribution that is named after it may install it into the same package. */
  readonly #mayAppear = memoize((stem: string): boolean => {
    const dotted = this.moduleName(`${stem}.py`);
    return (
      (dotted.includes('.') && this.manifests.declaresDependency(stem, dotted)) ||
      this.#roots.ofMembers().some((root) => {
        const twin = childOf(root, dotted.replaceAll('.', '/'));
        return dotted.includes('.') && this.#entry(parentOf(twin), baseNameOf(twin));
      }) ||
      mayBeBuilt(stem, this.#snapshot, this.manifests)
    );
  });

  #mayServeByHand({ path, folder }: ModuleLocation, name: string): boolean {
    const packages = foldersAround(path ?? folder!).filter((each) => this.#roots.isPackage(each));
    const paths = [...(path === undefined ? [] : [path]), ...packages.map((each) => childOf(each, '__init__.py'))];
    return paths.some((each) => this.#makerAt(each)(name));
  }

  #packageAt(folder: string): Resolution {
    const init = this.#snapshot.list(folder).get('__init__.py');
    if (init === 'other' || (!init && this.#otherForms(folder).has('__init__'))) return UNKNOWN;
    return { kind: 'first-party', path: init && childOf(folder, '__init__.py'), folder };
  }

  #packageAbove(importer: string, level: number): Resolution {
    const folder = foldersAround(importer)[level - 1];
    if (folder !== undefined) return this.#packageAt(folder);
    // The repository may itself be a package within another.
    return this.#isPartial || this.#roots.isPackage('') ? UNKNOWN : MISSING;
  }

  /** What one folder holds under a name. A package hides a module, and a module hides a folder that is no package. */
  #entry(folder: string, name: string): Resolution | undefined {
    const entries = this.#snapshot.list(folder);
    const [asFolder, asFile] = [entries.get(name), entries.get(`${name}.py`)];
    if (asFolder === 'other' || asFile === 'other') return UNKNOWN;
    if (asFolder === 'folder' && this.#isAbsentSubmodule(childOf(folder, name))) return UNKNOWN;
    const inner = asFolder === 'folder' ? this.#packageAt(childOf(folder, name)) : undefined;
    if (inner?.kind === 'first-party' && inner.path !== undefined) return inner;
    if (asFile === 'file') return { kind: 'first-party', path: childOf(folder, `${name}.py`), folder: undefined };
    return this.#otherForms(folder).has(name) ? UNKNOWN : inner;
  }

  /** On disk, a git submodule that is not checked out is an empty folder. */
  #isAbsentSubmodule(folder: string): boolean {
    return this.#snapshot.list(folder).size === 0 && this.#snapshot.list('').has('.gitmodules');
  }

  /** Of the finds in several folders, one module wins over all namespace packages, and those merge. */
  #choose(finds: readonly Resolution[]): Resolution | undefined {
    const modules = finds.filter((each) => each.kind !== 'first-party' || each.path !== undefined);
    if (modules.length > 0) return modules.length === 1 ? modules[0] : UNKNOWN;
    const [folder, ...portions] = finds.flatMap((each) => (each.kind === 'first-party' ? each.folder! : []));
    return portions.length > 0 ? { kind: 'first-party', path: undefined, folder, portions } : finds[0];
  }

  readonly #topLevel = memoize((importer: string) => memoize((name: string) => this.#findTopLevel(importer, name)));

  #findTopLevel(importer: string, name: string): Resolution {
    const external: Resolution = { kind: 'external', name };
    const roots = this.#roots.around(parentOf(importer));
    const finds = roots.flatMap((root) => {
      const found = this.#entry(root.folder, name);
      return found && !this.#isNamesake(found, root, importer, name) ? { root, found } : [];
    });
    const modules = finds.filter(({ found }) => found.kind !== 'first-party' || found.path !== undefined);
    // Which of the two wins depends on how the program is started.
    if (STANDARD_MODULES.has(name)) return modules.length > 0 ? UNKNOWN : external;

    const declared = modules.filter(({ root }) => !root.isGuessed);
    const own = declared.find(({ root }) => isWithin(importer, childOf(root.folder, name)));
    const [first, rival] = own ? [own] : this.#roots.areConfigured && declared.length > 0 ? [declared[0]] : modules;
    if (rival) return UNKNOWN;
    if (first) {
      const { root, found } = first;
      if (found.kind !== 'first-party') return found;
      if (found.folder === undefined) return this.manifests.declaresDependency(importer, name) ? UNKNOWN : found;
      return root.isGuessed ? { ...found, sharedName: name } : found;
    }

    const others = this.#roots.ofMembers().filter((folder) => !roots.some((root) => root.folder === folder));
    const members = others.flatMap((folder) => this.#memberEntry(folder, name) ?? []);
    const found = this.#choose([...finds.map((each) => each.found), ...members]);
    if (found?.kind !== 'first-party') return found ?? external;
    // An installed package hides a namespace package, wherever that lies.
    const isHidden = found.path === undefined && this.manifests.declaresDependency(importer, name);
    if (isHidden) return external;
    return found.path !== undefined && this.manifests.isNamedAfterProject(found.path, name)
      ? found
      : { ...found, sharedName: name };
  }

  /** Of another project in the repository, only the packages are installed, not its scripts. */
  #memberEntry(root: string, name: string): Resolution | undefined {
    const found = this.#entry(root, name);
    if (found?.kind !== 'first-party') return undefined;
    return found.folder !== undefined || baseNameOf(root) === 'src' ? found : undefined;
  }

  /** The find only shares its name with the installed package that is meant, as `backends/redis.py` does. */
  #isNamesake(found: Resolution, { folder, isGuessed }: Root, importer: string, name: string): boolean {
    if (found.kind !== 'first-party') return isGuessed && STANDARD_MODULES.has(name);
    if (found.folder === undefined && found.path === importer) return true;
    if (!isGuessed || found.path === undefined) return false;
    if (this.manifests.declaresDependency(importer, name)) return true;
    if (found.folder === undefined && seemsToImport(this.#snapshot.read(found.path), name)) return true;
    // The folder is a package itself, and no root, where it lies in one or where the importer treats it as one.
    const text = this.#snapshot.read(importer);
    const folders = [folder, ...foldersAround(folder)].filter(Boolean);
    const isInPackage = folders.slice(1).some((each) => this.#roots.isPackage(each));
    return (
      (isInPackage && (found.folder !== undefined || STANDARD_MODULES.has(name))) ||
      (folder === parentOf(importer) && /^from \./m.test(text ?? '')) ||
      folders.some(
        (each) => baseNameOf(each) !== name && !this.#hasModule(each) && seemsToImport(text, baseNameOf(each)),
      )
    );
  }

  /** The folder holds a module of its own name, which an import of that name may mean instead. */
  #hasModule(folder: string): boolean {
    return this.#entry(folder, baseNameOf(folder)) !== undefined;
  }
}
