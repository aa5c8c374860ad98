import type { Snapshot } from '../../workspace/snapshot.ts';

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
}

export type Resolution =
  | ModuleLocation
  /** Not the project's own: the standard library or an installed package. */
  | { readonly kind: 'external'; readonly name: string }
  /** It would be the project's own, and is certainly not there. */
  | { readonly kind: 'missing' }
  /** It is compiled or generated, or two modules could be meant. */
  | { readonly kind: 'unknown' };

/** Finds the module that an import means. */
export class ImportResolver {
  readonly #snapshot: Snapshot;
  readonly #src: readonly string[];

  constructor(snapshot: Snapshot, src: readonly string[]) {
    this.#snapshot = snapshot;
    this.#src = src;
  }

  resolve(importer: string, { level, module }: ImportRequest): Resolution {
    const names = module.split('.').filter(Boolean);
    const from = (folder: string): Resolution =>
      names.reduce<Resolution>(
        (found, name) => (found.kind === 'first-party' ? this.submodule(found, name) : found),
        this.#packageAt(folder),
      );
    if (level > 0) return from(importer.split('/').slice(0, -level).join('/'));
    const root = this.#src.find((folder) => this.submodule(this.#packageAt(folder), names[0]!).kind !== 'missing');
    return root === undefined ? { kind: 'external', name: module } : from(root);
  }

  submodule({ folder }: ModuleLocation, name: string): Resolution {
    if (folder === undefined) return { kind: 'missing' };
    const entries = this.#snapshot.list(folder);
    const stem = folder ? `${folder}/${name}` : name;
    if (entries.has(`${name}.py`)) return { kind: 'first-party', path: `${stem}.py`, folder: undefined };
    return entries.get(name) === 'folder' ? this.#packageAt(stem) : { kind: 'missing' };
  }

  /** The dotted name by which the file is imported. */
  moduleName(path: string): string {
    const root = this.#src.find((folder) => folder && path.startsWith(`${folder}/`));
    return path
      .slice(root ? root.length + 1 : 0)
      .replace(/(?:\/__init__)?\.py[iw]?$/, '')
      .replaceAll('/', '.');
  }

  #packageAt(folder: string): ModuleLocation {
    const path = this.#snapshot.list(folder).has('__init__.py') ? `${folder && `${folder}/`}__init__.py` : undefined;
    return { kind: 'first-party', path, folder };
  }
}
