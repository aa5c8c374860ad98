import type { Module, Node } from '../python/ast.ts';
import type { PythonParser } from '../python/syntax/parsed.ts';
import { buildModel } from '../python/model/build.ts';
import { neverReturns } from './types/never-returns.ts';
import type { Model } from '../python/model/model.ts';
import { FileTypes } from './file-types.ts';
import { type ModuleHome, PyModule } from './module.ts';
import { ModuleText } from './module-text.ts';
import { Outlines } from './outlines.ts';
import { externalModule } from './standard-modules.ts';
import { summarize, Summarizer } from './summary/summarize.ts';
import type { ModuleSummary } from './summary/summary.ts';
import { type Type, UNKNOWN } from './types/value.ts';
import type { Snapshot } from '../workspace/snapshot.ts';
import { ImportResolver, type ModuleLocation, type Resolution } from './imports/resolver.ts';

export interface ProjectInput {
  readonly snapshot: Snapshot;
  readonly parser: PythonParser;
  /** The `src` setting. */
  readonly src: readonly string[];
  /** The snapshot leaves files out, so the absence of a module or of a use proves nothing. */
  readonly isPartial?: boolean;
  /** The project before the change. Absent in a whole-file check, and on the old side itself. */
  readonly previous?: Project | undefined;
  /** Shared with other snapshots of the same files. */
  readonly outlines?: Outlines;
  /** That of an earlier project of the same snapshot and settings. */
  readonly imports?: ImportResolver | undefined;
}

const NAMESPACE_PACKAGE: ModuleSummary = { isPackage: true, isStub: false, definitions: [], starImports: [] };

/** What the files of one snapshot say about each other. Nothing is read until it is asked for. */
export class Project {
  readonly snapshot: Snapshot;
  readonly parser: PythonParser;
  readonly imports: ImportResolver;
  readonly isPartial: boolean;
  readonly previous: Project | undefined;
  readonly #outlines: Outlines;
  /** By the path of the file, or of a namespace package's folder. */
  readonly #modules = new Map<string, PyModule | undefined>();
  /** The module that is being analysed. It is kept only if it is asked for, or a large run would keep them all. */
  #opened: PyModule | undefined;

  constructor({
    snapshot,
    parser,
    src,
    isPartial = false,
    previous,
    outlines = new Outlines(),
    imports,
  }: ProjectInput) {
    this.#outlines = outlines;
    this.snapshot = snapshot;
    this.parser = parser;
    this.imports = imports ?? new ImportResolver(snapshot, src, isPartial);
    this.isPartial = isPartial;
    this.previous = previous;
  }

  /** The module in this file. Undefined if it is not there, cannot be read or does not parse. */
  moduleAt(path: string): PyModule | undefined {
    if (this.#opened?.path === path) this.#modules.set(path, this.#opened);
    if (!this.#modules.has(path)) {
      const content = this.snapshot.read(path);
      const outline = content === undefined ? undefined : this.#outlines.of(path, content, this.parser);
      const text = outline && new ModuleText(path, content!, this.parser, outline.parseFunction);
      this.#modules.set(path, text && this.#newModule(text, outline.summary));
    }
    return this.#modules.get(path);
  }

  /** The change has added the file or altered its text. */
  isEdited(path: string): boolean {
    return this.previous !== undefined && this.previous.snapshot.read(path) !== this.snapshot.read(path);
  }

  /** What an import gives: a module, a name outside the project, or nothing that is known. */
  typeOf(found: Resolution): Type {
    if (found.kind === 'external') return externalModule(found.name);
    if (found.kind !== 'first-party') return UNKNOWN;
    const module = found.path === undefined ? this.#namespacePackage(found) : this.moduleAt(found.path);
    return module ? [{ kind: 'module', module }] : UNKNOWN;
  }

  /** Lets `work` ask about a file whose whole tree is at hand. Its text need not be the snapshot's. */
  open<Result>(
    path: string,
    content: string,
    tree: { readonly module: Module; readonly nodes: readonly Node[] },
    work: (model: Model, types: FileTypes) => Result,
  ): Result {
    const model = buildModel({
      ...tree,
      isStub: /\.pyi$/i.test(path),
      parser: this.parser,
      neverReturns: (call) => neverReturns(call, types.of(call.func)),
    });
    const summarizer = new Summarizer(model);
    let module = this.#modules.get(path);
    if (module?.text?.content !== content) {
      module = this.#newModule(new ModuleText(path, content, this.parser), summarize(model, path, summarizer));
      if (this.snapshot.read(path) === content) this.#opened = module;
      // The search for dependants will ask for every edited module.
      if (this.#opened && this.isEdited(path)) this.#modules.set(path, module);
    }
    const types: FileTypes = new FileTypes(module, model, summarizer);
    try {
      return module.text!.whileOpen(summarizer, () => work(model, types));
    } finally {
      this.#opened = undefined;
    }
  }

  #newModule(text: ModuleText, summary: ModuleSummary): PyModule {
    const { path } = text;
    const folder = summary.isPackage ? path.slice(0, Math.max(0, path.lastIndexOf('/'))) : undefined;
    return new PyModule(summary, this.#homeOf(path, { kind: 'first-party', path, folder }), text);
  }

  #namespacePackage(location: ModuleLocation): PyModule | undefined {
    const key = `${location.folder}/`;
    if (!this.#modules.has(key))
      this.#modules.set(key, new PyModule(NAMESPACE_PACKAGE, this.#homeOf(`${key}__init__.py`, location), 'namespace'));
    return this.#modules.get(key);
  }

  #homeOf(path: string, location: ModuleLocation): ModuleHome {
    return {
      name: () => this.imports.moduleName(path),
      import: (request) => this.typeOf(this.imports.resolve(path, request)),
      submodule: (name) => {
        const found = this.imports.submodule(location, name);
        return found.kind === 'missing' ? undefined : this.typeOf(found);
      },
      previous: () => this.previous?.moduleAt(path),
      isEdited: () => this.isEdited(path),
    };
  }
}
