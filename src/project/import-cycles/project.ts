// The first-party modules that have been looked for so far, and what an import among them means.
import { STANDARD_MODULES } from '../../python/knowledge/standard-names.ts';
import { ancestorsOf, baseNameOf, childOf, idOfPath, isWithin, type ModuleId, parentOf } from './module-ids.ts';
import { type Request, requestsOf, TopLevelCode } from './top-level.ts';

export class ModuleFile {
  readonly id: ModuleId;
  readonly path: string;
  readonly isPackage: boolean;
  readonly requests: readonly Request[];
  readonly #text: string;
  #code: TopLevelCode | undefined;

  constructor(path: string, text: string) {
    this.id = idOfPath(path);
    this.path = path;
    this.isPackage = path !== `${this.id}.py`;
    this.requests = requestsOf(text);
    this.#text = text;
  }

  /** Only a changed module, or one on a cycle, needs it. */
  get code(): TopLevelCode {
    return (this.#code ??= new TopLevelCode(this.#text));
  }
}

/** Gives the text of those paths that exist. A call is slow, however few they are. */
export type ReadTexts = (paths: readonly string[]) => Promise<Map<string, string>>;

export class Project {
  readonly #sourceFolders: readonly string[];
  readonly #read: ReadTexts;
  /** Undefined for a module that was looked for in vain. */
  readonly #files = new Map<ModuleId, ModuleFile | undefined>();
  readonly #roots = new Map<ModuleFile, readonly ModuleId[]>();
  readonly #resolved = new Map<Request, ModuleId | undefined>();

  constructor(sourceFolders: readonly string[], read: ReadTexts) {
    this.#sourceFolders = sourceFolders;
    this.#read = read;
  }

  file(id: ModuleId): ModuleFile | undefined {
    return this.#files.get(id);
  }

  add(path: string, text: string): void {
    const file = new ModuleFile(path, text);
    // A package hides a module of the same name.
    if (!this.file(file.id)?.isPackage) this.#files.set(file.id, file);
  }

  /** Looks for these modules and the packages around them, in one read. */
  async find(ids: Iterable<ModuleId>): Promise<void> {
    const paths: string[] = [];
    for (const id of new Set(ids)) {
      for (const each of [...ancestorsOf(id), id]) {
        if (this.file(each)?.isPackage === false) break;
        if (this.#files.has(each)) continue;
        this.#files.set(each, undefined);
        paths.push(`${each}.py`, each ? `${each}/__init__.py` : '__init__.py');
      }
    }
    if (paths.length > 0) for (const [path, text] of await this.#read(paths)) this.add(path, text);
  }

  /** Every module that must have been looked for before `resolve` can answer. */
  candidates(importer: ModuleFile, requests: readonly Request[]): ModuleId[] {
    const unsettled = ancestorsOf(importer.id).some((folder) => !this.#files.has(folder));
    const roots = unsettled ? ['', ...ancestorsOf(importer.id), ...this.#sourceFolders] : this.#rootsOf(importer);
    const ids: ModuleId[] = [];
    for (const request of requests) {
      for (const target of this.#targets(importer, request, roots)) {
        ids.push(target);
        if (this.file(target)?.isPackage !== false)
          for (const name of request.names) if (name !== '*') ids.push(childOf(target, name));
        // The first root that has the package hides the others.
        if (!unsettled && this.#isFound(target, request)) break;
      }
    }
    return ids.length > 0 ? [importer.id, ...ids] : [];
  }

  /** Undefined for a module from outside the project. A namespace package or a compiled module has an id but no file. */
  resolve(importer: ModuleFile, request: Request): ModuleId | undefined {
    if (!this.#resolved.has(request)) this.#resolved.set(request, this.#search(importer, request));
    return this.#resolved.get(request);
  }

  #search(importer: ModuleFile, request: Request): ModuleId | undefined {
    const targets = this.#targets(importer, request, request.level > 0 ? [] : this.#rootsOf(importer));
    return request.level > 0 ? targets[0] : targets.find((target) => this.#isFound(target, request));
  }

  /** Some part of what the request names has a file at this place. */
  #isFound(target: ModuleId, { module, names }: Request): boolean {
    let id = target;
    for (let depth = module.split('.').length; depth > 0; depth--, id = parentOf(id)) if (this.file(id)) return true;
    return names.some((name) => this.file(childOf(target, name)));
  }

  /** The name by which the module is imported. */
  nameOf(id: ModuleId): string {
    const file = this.file(id);
    const root = (file && this.#rootsOf(file).find((folder) => isWithin(id, folder))) ?? '';
    return id.slice(root ? root.length + 1 : 0).replaceAll('/', '.') || '__init__';
  }

  #targets(importer: ModuleFile, { level, module }: Request, roots: readonly ModuleId[]): ModuleId[] {
    if (level === 0)
      return STANDARD_MODULES.has(module.split('.', 1)[0]!) ? [] : roots.map((root) => childOf(root, module));
    const folders = ['', ...ancestorsOf(importer.id), ...(importer.isPackage && importer.id ? [importer.id] : [])];
    const base = folders.at(-level);
    return base === undefined ? [] : [childOf(base, module)];
  }

  /** Python also searches the folder of the script that it runs: the one that holds the file's outermost package. */
  #rootsOf(file: ModuleFile): readonly ModuleId[] {
    let roots = this.#roots.get(file);
    if (!roots) {
      let own = parentOf(file.id);
      while (own && this.file(own)?.isPackage) own = parentOf(own);
      const topNames = new Set(file.requests.map(({ level, module }) => (level > 0 ? '.' : module.split('.', 1)[0]!)));
      // A folder without `__init__.py` is a package all the same where the file imports it, by name or with dots.
      const namedPackage = [...ancestorsOf(own), own].findLast((folder) => topNames.has(baseNameOf(folder)));
      const isLoose = !file.isPackage && own === parentOf(file.id);
      if (namedPackage !== undefined) own = parentOf(namedPackage);
      else if (isLoose && topNames.has('.')) own = parentOf(own);
      roots = [...new Set([own, ...this.#sourceFolders])];
      this.#roots.set(file, roots);
    }
    return roots;
  }
}
