import { isVariadic, type Slot } from '../python/callables/bind.ts';
import { DECORATOR_EFFECTS, type DecoratorEffect } from '../python/knowledge/decorators.ts';
import type { PyClass } from './class.ts';
import type { PyModule } from './module.ts';
import { type Place, placeOf } from './place.ts';
import type { BodySummary, FunctionSummary, NoneExitSummary, Term } from './summary/summary.ts';
import { declaredType } from './types/annotations.ts';
import { Memo } from './types/memo.ts';
import { NONE, qualifiedNameOf, sole, type Type, union, UNKNOWN } from './types/value.ts';

/** A parameter, or a field that stands for one. */
export interface TypedSlot extends Slot {
  /** What its annotation allows; for `*args` and `**kwargs`, of each item. Undefined where it has none. */
  declared(): Type | undefined;
}

const IMPLICIT_CLASS_METHOD = /^__(?:init_subclass|class_getitem)__$/;

/** The dotted names of a definition's decorators. One that cannot be told is `''`. */
export function decoratorNamesOf(decorators: readonly Term[], module: PyModule): string[] {
  return decorators.map((term) => {
    const type = module.evaluate(term.kind === 'call' ? term.callee : term);
    // A stub may name a decorator for each version, to the same effect.
    return qualifiedNameOf(module.isStandard ? type.slice(-1) : type) ?? '';
  });
}

/** One `def`. */
export class PyFunction {
  readonly summary: FunctionSummary;
  readonly module: PyModule;
  #decorators: readonly string[] | undefined;
  #noneExit: Memo<undefined, NoneExitSummary | undefined> | undefined;
  #ending: Memo<undefined, boolean | undefined> | undefined;
  #slots: readonly TypedSlot[] | undefined;
  #mentions: Map<string, boolean> | undefined;
  #body: BodySummary | null | undefined;

  constructor(summary: FunctionSummary, module: PyModule) {
    this.summary = summary;
    this.module = module;
  }

  get name(): string {
    return this.summary.name;
  }

  get qualifiedName(): string {
    return `${this.module.name}.${this.summary.localName}`;
  }

  /** Where its name is written. Undefined in the standard library. */
  get place(): Place | undefined {
    return placeOf(this.summary, this.module);
  }

  get owner(): PyClass | undefined {
    return this.summary.owner === undefined ? undefined : this.module.classAt(this.summary.owner);
  }

  /** The function of the same name in the same module or class, before the change. */
  get previous(): PyFunction | undefined {
    const { owner, name, module, summary } = this;
    const type = owner
      ? owner.previous?.ownMember(name)
      : summary.localName === name
        ? module.previous?.global(name)
        : undefined;
    return type && sole(type, 'function')?.function;
  }

  get decorators(): readonly string[] {
    return (this.#decorators ??= decoratorNamesOf(this.summary.decorators, this.module));
  }

  isDecoratedAs(effect: DecoratorEffect): boolean {
    return this.decorators.some((name) => DECORATOR_EFFECTS.get(name)?.includes(effect));
  }

  /** A decorator that is not understood may have put anything in its place. */
  get isWrapped(): boolean {
    return !this.module.isStandard && this.decorators.some((name) => !DECORATOR_EFFECTS.has(name));
  }

  /** What Python passes for its first parameter, where it is found on a class. */
  get binding(): 'instance' | 'class' | 'static' {
    if (this.isDecoratedAs('static') || this.name === '__new__') return 'static';
    return this.isDecoratedAs('class') || IMPLICIT_CLASS_METHOD.test(this.name) ? 'class' : 'instance';
  }

  get slots(): readonly TypedSlot[] {
    return (this.#slots ??= this.summary.parameters.map(({ name, role, annotation, default: fallback }) => ({
      name,
      role,
      isRequired: !fallback && !isVariadic({ role }),
      declared: () =>
        annotation && union([declaredType(annotation, this.module), fallback?.kind === 'none' ? NONE : []]),
    })));
  }

  /** What its return annotation allows. Undefined where it has none. */
  get declaredResult(): Type | undefined {
    return this.summary.returns && declaredType(this.summary.returns, this.module);
  }

  /** Parses the body. Undefined for a stub, and where that fails. */
  get body(): BodySummary | undefined {
    const { text, summary } = this.module;
    if (summary.isStub) return undefined;
    if (this.#body === undefined) this.#body = text?.summarizeBody(this) ?? null;
    return this.#body ?? undefined;
  }

  /** A call can reach the end of its body. Undefined where that cannot be told. */
  get fallsOffEnd(): boolean | undefined {
    if (!this.body || this.body.endsInExit) return this.body && false;
    return (this.#ending ??= new Memo(undefined)).get(undefined, () => this.module.text!.fallsOffEnd(this));
  }

  /** Undefined where the body shows that its callers do not get None. */
  get noneExit(): NoneExitSummary | undefined {
    return (this.#noneExit ??= new Memo(undefined)).get(undefined, () => this.module.text?.noneExit(this));
  }

  /** A cheap test, before the body is parsed. */
  mentions(pattern: RegExp): boolean {
    const known = (this.#mentions ??= new Map());
    if (!known.has(pattern.source))
      known.set(pattern.source, pattern.test(this.module.text?.slice(this.summary) ?? ''));
    return known.get(pattern.source)!;
  }

  /** Its body only raises `NotImplementedError`, so it is there to be replaced. */
  get isPlaceholder(): boolean {
    return this.mentions(/\braise NotImplemented/) && this.body?.isStub === true;
  }

  get isGenerator(): boolean {
    return this.mentions(/\byield\b/) && this.body?.isGenerator === true;
  }

  /** What its `return` statements and its end give, whatever the annotation says. */
  get inferredResult(): Type {
    const { body, module } = this;
    if (!body || body.isStub || body.isGenerator || this.isDecoratedAs('abstract')) return UNKNOWN;
    const returned = body.returns.map(({ value }) => module.evaluate(value));
    const { fallsOffEnd } = this;
    return union([...returned, fallsOffEnd ? NONE : fallsOffEnd === undefined ? UNKNOWN : []]);
  }
}

/** What the name of a function holds, once its decorators have run. */
export function functionType(definition: PyFunction, overloads: readonly PyFunction[] = []): Type {
  const value = { kind: 'function', function: definition, overloads, isBound: false } as const;
  return [definition.isWrapped ? { kind: 'unknown', wraps: value } : value];
}
