import type { PyClass } from '../class.ts';
import type { PyFunction } from '../function.ts';
import type { PyModule } from '../module.ts';
import type { LiteralValue } from '../summary/summary.ts';

export interface InstanceValue {
  readonly kind: 'instance';
  readonly class: PyClass;
  /** For the class's type parameters, as far as they are known. */
  readonly args: readonly Type[];
  /** It was made here by that very class. Otherwise it may belong to a subclass. */
  readonly isExact: boolean;
  /** Only one of the project's own annotations says so, and nothing checks those at run time. */
  readonly isDeclared?: boolean;
  readonly literal?: LiteralValue;
  /** Of a `Literal` with too many values for a union. */
  readonly choices?: readonly LiteralValue[];
  /** Of a tuple whose length is known, or a list where it is written out. */
  readonly items?: readonly Type[];
  /** Of a coroutine or a generator: the function whose call made it. */
  readonly madeBy?: PyFunction;
}

export interface ClassValue {
  readonly kind: 'class';
  readonly class: PyClass;
  readonly args: readonly Type[];
  /** It is named as such. `cls` and `type[C]` may stand for a subclass. */
  readonly isExact: boolean;
}

export interface FunctionValue {
  readonly kind: 'function';
  /** The one that runs. In a stub, the first of the overloads. */
  readonly function: PyFunction;
  /** Empty unless it has some. A stub's variants for each version and platform count as overloads. */
  readonly overloads: readonly PyFunction[];
  /** What a method was looked up on. */
  readonly receiver?: InstanceValue | ClassValue;
  /** Python passes the first argument. */
  readonly isBound: boolean;
}

/** One thing that an expression may be. */
export type Value =
  /** `wraps` is the function that a decorator has made it of. */
  | { readonly kind: 'unknown'; readonly wraps?: FunctionValue }
  | { readonly kind: 'none' }
  | InstanceValue
  | ClassValue
  | FunctionValue
  | { readonly kind: 'module'; readonly module: PyModule }
  /** A dotted name in a package that cannot be read, or a special form such as `typing.Optional`. */
  | { readonly kind: 'external'; readonly name: string }
  | { readonly kind: 'super'; readonly after: PyClass; readonly receiver: InstanceValue | ClassValue }
  /** A type as a value: `int | None`. */
  | { readonly kind: 'alias'; readonly type: Type }
  /** With `isClass`, it stands in `type[T]`. */
  | { readonly kind: 'type-variable'; readonly name: string; readonly isClass?: boolean };

/** All that an expression may be. It is empty for a call that never returns. */
export type Type = readonly Value[];

export const UNKNOWN: Type = [{ kind: 'unknown' }];
export const NONE: Type = [{ kind: 'none' }];

/** A union of more is not worth following, and the limit keeps each step constant in time. */
const MAX_MEMBERS = 16;

function isSameValue(first: Value, second: Value): boolean {
  if (first === second) return true;
  if (first.kind !== second.kind) return false;
  if (first.kind === 'instance' && second.kind === 'instance') {
    const isSimple = first.args === second.args || (first.args.length === 0 && second.args.length === 0);
    const isAlike =
      first.literal === second.literal &&
      first.choices === second.choices &&
      first.items === second.items &&
      first.madeBy === second.madeBy;
    return first.class === second.class && first.isExact === second.isExact && isSimple && isAlike;
  }
  if (first.kind === 'class' && second.kind === 'class')
    return first.class === second.class && first.isExact === second.isExact;
  if (first.kind === 'module' && second.kind === 'module') return first.module === second.module;
  if (first.kind === 'external' && second.kind === 'external') return first.name === second.name;
  if (first.kind === 'unknown' && second.kind === 'unknown') return first.wraps === second.wraps;
  return first.kind === 'none';
}

/** The values that it is limited to. Empty if it may be any of its class. */
export function literalsOf({ literal, choices }: InstanceValue): readonly LiteralValue[] {
  return choices ?? (literal === undefined ? [] : [literal]);
}

/** The value without what is known of its content. */
export function widened(value: Value): Value {
  if (value.kind !== 'instance' || (value.literal === undefined && !value.choices)) return value;
  return {
    kind: 'instance',
    class: value.class,
    args: value.args,
    isExact: value.isExact,
    ...(value.isDeclared && { isDeclared: true }),
  };
}

function distinct(values: readonly Value[]): Value[] | undefined {
  const kept: Value[] = [];
  for (const value of values) {
    if (!kept.some((each) => isSameValue(each, value)) && kept.push(value) > MAX_MEMBERS) return undefined;
  }
  return kept;
}

export function union(types: readonly Type[]): Type {
  if (types.length === 1) return types[0]!;
  const values = types.flat();
  return distinct(values) ?? distinct(values.map(widened)) ?? UNKNOWN;
}

/** The union of what `change` makes of each member. */
export function mapType(type: Type, change: (value: Value) => Type): Type {
  return type.length === 1 ? change(type[0]!) : union(type.map(change));
}

export function withoutNone(type: Type): Type {
  return mayBeNone(type) ? type.filter(({ kind }) => kind !== 'none') : type;
}

export function orUnknown(type: Type): Type {
  return type.length > 0 ? type : UNKNOWN;
}

export function mayBeNone(type: Type): boolean {
  return type.some(({ kind }) => kind === 'none');
}

export function isKnown(value: Value): boolean {
  return (
    value.kind !== 'unknown' && value.kind !== 'external' && value.kind !== 'type-variable' && value.kind !== 'alias'
  );
}

export function isFullyKnownType(type: Type): boolean {
  return type.length > 0 && type.every(isKnown);
}

/** The one thing that the type can be, if it is of this kind. */
export function sole<Kind extends Value['kind']>(type: Type, kind: Kind): Extract<Value, { kind: Kind }> | undefined {
  return type.length === 1 && type[0]!.kind === kind ? (type[0] as Extract<Value, { kind: Kind }>) : undefined;
}

export function instanceOf(owner: PyClass | undefined, args: readonly Type[] = [], isExact = false): Type {
  return owner && !owner.isInterface ? [{ kind: 'instance', class: owner, args, isExact }] : UNKNOWN;
}

/** The class of an instance, or one of its subclasses. */
export function classOf(value: Value): Type {
  return value.kind === 'instance'
    ? [{ kind: 'class', class: value.class, args: value.args, isExact: false }]
    : UNKNOWN;
}

/** The dotted name of a class, function, module or external name: `builtins.str`, `shop.cart.Cart.add`. */
export function qualifiedNameOf(type: Type): string | undefined {
  const names = type.map((value) => {
    if (value.kind === 'class') return value.class.qualifiedName;
    if (value.kind === 'function') return value.function.qualifiedName;
    return value.kind === 'module' ? value.module.name : value.kind === 'external' ? value.name : undefined;
  });
  return names.every((name) => name === names[0]) ? names[0] : undefined;
}

/** It is certainly an instance of one of these classes, or of a subclass. */
export function isInstanceOf(type: Type, ...qualifiedNames: string[]): boolean {
  const isOne = (value: Value): boolean =>
    value.kind === 'instance' && qualifiedNames.some((name) => value.class.inheritsFrom(name));
  return type.length > 0 && type.every(isOne);
}

/** The type as a message shows it: `str | None`. */
export function describeType(type: Type): string {
  const names = type.map((value) => {
    if (value.kind === 'instance') return value.class.name;
    return value.kind === 'class' ? `type[${value.class.name}]` : value.kind === 'none' ? 'None' : value.kind;
  });
  return [...new Set(names)].join(' | ');
}
