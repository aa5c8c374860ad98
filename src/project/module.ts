import { BUILTINS } from '../python/knowledge/builtins.ts';
import { PyClass } from './class.ts';
import { PyFunction } from './function.ts';
import type { ImportRequest } from './imports/resolver.ts';
import type { ModuleText } from './module-text.ts';
import { groupByName, typeOfDefinitions } from './namespace.ts';
import type { ClassSummary, Definition, FunctionSummary, ModuleSummary, Term } from './summary/summary.ts';
import { standardType } from './standard-modules.ts';
import { evaluate } from './types/evaluate.ts';
import { Memo } from './types/memo.ts';
import { specialForm } from './types/special-forms.ts';
import { sole, type Type, union, UNKNOWN } from './types/value.ts';

/** What a module needs of the project, or the standard library, that it belongs to. */
export interface ModuleHome {
  name(): string;
  import(request: ImportRequest): Type;
  /** Undefined if there is certainly none. */
  submodule(name: string): Type | undefined;
  previous(): PyModule | undefined;
  isEdited(): boolean;
}

/** A module whose names can be looked up: first-party code, or a stub of the standard library. */
export class PyModule {
  readonly summary: ModuleSummary;
  /** Absent for the standard library, and for a namespace package. */
  readonly text: ModuleText | undefined;
  readonly isStandard: boolean;
  readonly #home: ModuleHome;
  #isEdited: boolean | undefined;
  #name: string | undefined;
  #definitions: ReadonlyMap<string, readonly Definition[]> | undefined;
  #allClasses: readonly PyClass[] | undefined;
  #classesByName: Map<string, PyClass | undefined> | undefined;
  readonly #globals = new Memo<string, Type | undefined>(UNKNOWN);
  /** Held weakly: a term of the file under analysis leads to its whole tree. */
  readonly #terms = new Memo<Term, Type>(UNKNOWN, new WeakMap());
  readonly #classes = new Map<number, PyClass>();
  readonly #functions = new Map<number, PyFunction>();

  constructor(summary: ModuleSummary, home: ModuleHome, origin: ModuleText | 'standard' | 'namespace') {
    this.summary = summary;
    this.#home = home;
    this.text = typeof origin === 'string' ? undefined : origin;
    this.isStandard = origin === 'standard';
  }

  /** The dotted name by which it is imported. */
  get name(): string {
    return (this.#name ??= this.#home.name());
  }

  get path(): string | undefined {
    return this.text?.path;
  }

  /** The same module before the change. */
  get previous(): PyModule | undefined {
    return this.#home.previous();
  }

  /** The change has added it or altered its text. */
  get isEdited(): boolean {
    return (this.#isEdited ??= this.#home.isEdited());
  }

  /** The bindings that the module's own top-level code makes. */
  get definitions(): ReadonlyMap<string, readonly Definition[]> {
    return (this.#definitions ??= groupByName(this.summary.definitions));
  }

  /** What `module.name` is: a global, a submodule, or what `__getattr__` gives. Undefined if it is none of these. */
  attribute(name: string): Type | undefined {
    return (
      this.global(name) ?? this.#home.submodule(name) ?? (this.definitions.has('__getattr__') ? UNKNOWN : undefined)
    );
  }

  /** A name that the module binds, itself or by a star import. Unknown where an unreadable star import may bind it. */
  global(name: string): Type | undefined {
    return (
      (this.isStandard ? specialForm(this.name, name) : undefined) ??
      this.#globals.get(name, () => this.#findGlobal(name))
    );
  }

  /** What the name means in the module's own code. */
  lookUp(name: string): Type {
    const isBuiltin = BUILTINS.has(name) && !this.definitions.has(name);
    const own = this.global(name);
    // A star import that cannot be read seldom replaces a builtin.
    return isBuiltin && (!own || own === UNKNOWN) ? standardType('builtins', name) : (own ?? UNKNOWN);
  }

  import(request: ImportRequest, name?: string): Type {
    const source = this.#home.import(request);
    if (name === undefined) return source;
    const module = sole(source, 'module')?.module;
    // What a package imports from itself is a submodule.
    if (module) return (module === this ? this.#home.submodule(name) : module.attribute(name)) ?? UNKNOWN;
    const external = sole(source, 'external');
    return external ? [{ kind: 'external', name: `${external.name}.${name}` }] : UNKNOWN;
  }

  /** The type of one of this module's terms. */
  evaluate(term: Term): Type {
    return term.kind === 'deferred' ? term.type() : this.#terms.get(term, () => evaluate(term, this));
  }

  classOf(summary: ClassSummary): PyClass {
    const { start } = summary;
    return this.#classes.get(start) ?? this.#classes.set(start, new PyClass(summary, this)).get(start)!;
  }

  /** The class that starts at this offset, if it has been met. */
  classAt(start: number): PyClass | undefined {
    return this.#classes.get(start);
  }

  functionOf(summary: FunctionSummary): PyFunction {
    const { start } = summary;
    return this.#functions.get(start) ?? this.#functions.set(start, new PyFunction(summary, this)).get(start)!;
  }

  /** Every class that the module's top-level code and its class bodies define. */
  get classes(): readonly PyClass[] {
    const inside = (definitions: readonly Definition[]): PyClass[] =>
      definitions.flatMap(({ start, value }) =>
        // An alias of a class has it as its value too.
        value?.kind === 'class' && value.summary.nameStart === start
          ? [this.classOf(value.summary), ...inside(value.summary.definitions)]
          : [],
      );
    return (this.#allClasses ??= inside(this.summary.definitions));
  }

  /** The one class of this name, dotted within the module. */
  classNamed(localName: string): PyClass | undefined {
    if (!this.#classesByName) {
      this.#classesByName = new Map();
      for (const each of this.classes) {
        const name = each.summary.localName;
        this.#classesByName.set(name, this.#classesByName.has(name) ? undefined : each);
      }
    }
    return this.#classesByName.get(localName);
  }

  #findGlobal(name: string): Type | undefined {
    const definitions = this.definitions.get(name);
    const isRebound = this.text?.declaresGlobal(name) === true && !definitions?.some(({ annotation }) => annotation);
    const laterStars =
      definitions && this.summary.isStub ? undefined : this.#fromStars(name, definitions?.at(-1)!.start);
    const types = [definitions && typeOfDefinitions(definitions, this), laterStars, isRebound ? UNKNOWN : undefined];
    const found = types.filter((type) => type !== undefined);
    return found.length > 0 ? union(found) : undefined;
  }

  #fromStars(name: string, after = -1): Type | undefined {
    let mayBeBound = false;
    const found: Type[] = [];
    for (const request of this.summary.starImports) {
      if (request.start < after) continue;
      const source = sole(this.#home.import(request), 'module')?.module;
      const type = source && source !== this ? source.#exported(name) : undefined;
      if (type && type !== UNKNOWN) found.push(type);
      else mayBeBound ||= !source || type === UNKNOWN;
    }
    return found.length > 0 ? union(found) : mayBeBound ? UNKNOWN : undefined;
  }

  #exported(name: string): Type | undefined {
    const { exports } = this.summary;
    if (exports?.names.includes(name)) return this.attribute(name) ?? UNKNOWN;
    if (exports?.isComplete) return undefined;
    return name.startsWith('_') && !exports ? undefined : this.global(name);
  }
}
