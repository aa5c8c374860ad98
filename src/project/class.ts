import { linearize } from '../python/classes/linearize.ts';
import { PLAIN_CLASS_DECORATORS } from '../python/knowledge/decorators.ts';
import { ENUM_BASES } from '../python/knowledge/exits.ts';
import { INTERFACE_BASES } from '../python/knowledge/idioms.ts';
import { ATTRS_DECORATOR } from './fields.ts';
import { decoratorNamesOf, type PyFunction } from './function.ts';
import type { PyModule } from './module.ts';
import { groupByName, typeOfDefinitions } from './namespace.ts';
import { type Place, placeOf } from './place.ts';
import { standardClass } from './standard-modules.ts';
import type { ClassSummary, Definition } from './summary/summary.ts';
import { type Base, type Bases, basesOf } from './bases.ts';
import { Memo } from './types/memo.ts';
import { qualifiedNameOf, type Type, UNKNOWN } from './types/value.ts';

/** An ancestor that cannot be read: its dotted name, or `''` where even that is not known. */
export type UnreadableClass = string;

/** The bindings of a name in the first class that has any. */
export interface Member {
  readonly owner: PyClass;
  readonly definitions: readonly Definition[];
  /** A class that cannot be read comes earlier in the order, and may have the name too. */
  readonly mayBeHidden: boolean;
}

/** A store on `self` or `cls`. */
export interface AttributeStore {
  readonly method: PyFunction;
  readonly definition: Definition;
}

/** These metaclasses leave the attributes and the calls of their classes as they are written. */
const PLAIN_METACLASS = /^(?:builtins\.type|abc\.ABCMeta|enum\.Enum(?:Meta|Type)|typing\._ProtocolMeta)$/;

/** One `class` statement, with its ancestors in any module. */
export class PyClass {
  readonly summary: ClassSummary;
  readonly module: PyModule;
  #definitions: ReadonlyMap<string, readonly Definition[]> | undefined;
  #bases: Bases | undefined;
  #isResolving = false;
  #order: readonly (PyClass | UnreadableClass)[] | undefined;
  /** Kept with the order that it came from, which is provisional while a cycle of bases is resolved. */
  #lineage: { readonly order: unknown; readonly classes: readonly PyClass[] } | undefined;
  #qualifiedName: string | undefined;
  #isCustomized: boolean | undefined;
  #abstractMethods: readonly PyFunction[] | undefined;
  #methods: readonly PyFunction[] | undefined;
  readonly #members = new Memo<string, Type | undefined>(UNKNOWN);
  readonly #stores = new Map<string, readonly AttributeStore[]>();

  constructor(summary: ClassSummary, module: PyModule) {
    this.summary = summary;
    this.module = module;
  }

  get name(): string {
    return this.summary.name;
  }

  get qualifiedName(): string {
    return (this.#qualifiedName ??= `${this.module.name}.${this.summary.localName}`);
  }

  /** Where its name is written. Undefined in the standard library. */
  get place(): Place | undefined {
    return placeOf(this.summary, this.module);
  }

  /** The class of the same name in the same module, before the change. */
  get previous(): PyClass | undefined {
    return this.module.previous?.classNamed(this.summary.localName);
  }

  /** The bindings of the class's own body. */
  get definitions(): ReadonlyMap<string, readonly Definition[]> {
    return (this.#definitions ??= groupByName(this.summary.definitions));
  }

  /** Every `def` of the class's own body. */
  get methods(): readonly PyFunction[] {
    return (this.#methods ??= this.summary.definitions.flatMap(({ kind, value }) =>
      kind === 'function' && value?.kind === 'function' ? this.module.functionOf(value.summary) : [],
    ));
  }

  get decorators(): readonly string[] {
    return decoratorNamesOf(this.summary.decorators, this.module);
  }

  get bases(): readonly Base[] {
    return this.#resolved.bases;
  }

  get typeParameters(): readonly string[] {
    return this.#resolved.typeParameters;
  }

  get isProtocol(): boolean {
    return this.#resolved.isProtocol;
  }

  /** The method resolution order, from the class itself to `object`. */
  get order(): readonly (PyClass | UnreadableClass)[] {
    if (this.#order) return this.#order;
    if (this.#isResolving) return [this, ''];
    const { bases } = this;
    // A class that derives from itself is left with an ancestor that cannot be read.
    this.#order = [this, ''];
    const root = standardClass('builtins', 'object');
    const tail = root && root !== this ? [root] : [];
    const orders = bases.map((base) => (typeof base === 'string' ? [base, ...tail] : base.class.order));
    const order = linearize<PyClass | UnreadableClass>(this, orders.length > 0 || !tail[0] ? orders : [tail]);
    // Stubs list bases that the real class lacks, in an order that Python might refuse.
    const fallback = [...new Set(orders.flat().filter((each) => each !== root)), ...tail].slice(0, 50);
    return (this.#order = order ?? [this, ...(this.module.isStandard ? [] : ['']), ...fallback]);
  }

  /** The classes of `order` that can be read. */
  get lineage(): readonly PyClass[] {
    const { order } = this;
    if (this.#lineage?.order !== order)
      this.#lineage = { order, classes: order.filter((each) => typeof each !== 'string') };
    return this.#lineage.classes;
  }

  get hasUnreadableBase(): boolean {
    return this.order.some((each) => typeof each === 'string');
  }

  /** A metaclass or a decorator, of this class or an ancestor, may have changed it in ways that are not followed. */
  get isCustomized(): boolean {
    return (this.#isCustomized ??= this.#isCustomizedBeyond((name) => PLAIN_CLASS_DECORATORS.has(name)));
  }

  /** Nothing but attrs has had a say in it, so its fields make its constructor. */
  get isCustomizedOnlyByAttrs(): boolean {
    return !this.#isCustomizedBeyond((name) => PLAIN_CLASS_DECORATORS.has(name) || ATTRS_DECORATOR.test(name));
  }

  #isCustomizedBeyond(isKnownDecorator: (name: string) => boolean): boolean {
    return this.lineage.some(
      ({ module, summary, decorators }) =>
        summary.keywords.some(({ name, value }) => {
          const isMetaclass = name === 'metaclass' || name === '**';
          return isMetaclass && !PLAIN_METACLASS.test(qualifiedNameOf(module.evaluate(value)) ?? '');
        }) ||
        (!module.isStandard && !decorators.every(isKnownDecorator)),
    );
  }

  /** The class is this one, or has it as an ancestor. An unreadable ancestor counts by its name. */
  inheritsFrom(ancestor: PyClass | string): boolean {
    if (typeof ancestor !== 'string') return this.order.includes(ancestor);
    return this.order.some((each) => (typeof each === 'string' ? each : each.qualifiedName) === ancestor);
  }

  /** The project's own abstract methods that nothing implements, so that Python refuses to make an instance. */
  get abstractMethods(): readonly PyFunction[] {
    return (this.#abstractMethods ??= this.#findAbstractMethods());
  }

  #findAbstractMethods(): PyFunction[] {
    const own = this.lineage.filter(({ module }) => !module.isStandard);
    const isEnforced =
      this.inheritsFrom('abc.ABC') ||
      own.some(({ module, summary }) =>
        summary.keywords.some(({ value }) => qualifiedNameOf(module.evaluate(value)) === 'abc.ABCMeta'),
      );
    const mayFillIn = ({ definitions }: PyClass): boolean =>
      definitions.has('__new__') || definitions.has('__init_subclass__');
    if (!isEnforced || this.hasUnreadableBase || this.isCustomized || own.some(mayFillIn)) return [];
    // These bases make the instance without asking.
    if (
      this.lineage.some(
        ({ module, name }) => module.isStandard && name !== 'object' && !/^(?:abc|typing)$/.test(module.name),
      )
    )
      return [];
    return own
      .flatMap(({ methods }) => methods)
      .filter((method) => {
        if (!method.isDecoratedAs('abstract') || method.isWrapped) return false;
        const { owner, definitions } = this.member(method.name)!;
        return owner === method.owner && definitions.length === 1;
      });
  }

  get isInterface(): boolean {
    return !this.module.isStandard && INTERFACE_BASES.some((name) => this.order.includes(name));
  }

  get isEnum(): boolean {
    return this.order.some((each) => ENUM_BASES.has(typeof each === 'string' ? each : each.qualifiedName));
  }

  /** The members of an enum, without their aliases. */
  get enumMembers(): readonly string[] | undefined {
    if (!this.isEnum) return undefined;
    const values = new Set<unknown>();
    return this.summary.definitions.flatMap(({ name, kind, value }) => {
      if (name.startsWith('_') || (kind !== 'assignment' && kind !== 'unpacked')) return [];
      const identity = value?.kind === 'builtin' && value.value !== undefined ? value.value : value;
      return values.has(identity) ? [] : (values.add(identity), name);
    });
  }

  /** Looks a name up in the class bodies, in Python's order. With `after`, as `super()` does. */
  member(name: string, after?: PyClass): Member | undefined {
    const { order } = this;
    let mayBeHidden = false;
    for (let index = after ? order.indexOf(after) + 1 : 0; index < order.length; index++) {
      const owner = order[index]!;
      const definitions = typeof owner === 'string' ? undefined : owner.definitions.get(name);
      if (definitions) return { owner: owner as PyClass, definitions, mayBeHidden };
      mayBeHidden ||= typeof owner === 'string';
    }
    return undefined;
  }

  /** What the class's own body binds to the name, before any descriptor has its say. */
  ownMember(name: string): Type | undefined {
    return this.#members.get(name, () => {
      const definitions = this.definitions.get(name);
      return definitions && typeOfDefinitions(definitions, this.module);
    });
  }

  /** What the methods of this class and its ancestors store under the name. Only those that may do so are parsed. */
  stores(name: string): readonly AttributeStore[] {
    return this.lineage.flatMap((each) => each.ownStores(name));
  }

  ownStores(name: string): readonly AttributeStore[] {
    const { text } = this.module;
    if (!text?.mayStore(name, this.summary)) return [];
    if (!this.#stores.has(name)) {
      const methods = this.methods.filter(({ summary }) => text.mayStore(name, summary));
      const stores = methods.flatMap((method) =>
        (method.body?.attributes ?? []).flatMap((definition) =>
          definition.name === name ? { method, definition } : [],
        ),
      );
      this.#stores.set(name, stores);
    }
    return this.#stores.get(name)!;
  }

  get #resolved(): Bases {
    if (this.#bases) return this.#bases;
    if (this.#isResolving) return { bases: [''], typeParameters: [], isProtocol: false };
    this.#isResolving = true;
    try {
      return (this.#bases = basesOf(this));
    } finally {
      this.#isResolving = false;
    }
  }
}
