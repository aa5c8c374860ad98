// Pairs the arguments of a call with the parameters that receive them, as Python does.
import type { Call, Expression, FunctionNode, Parameter } from '../ast.ts';
import { hasUnpacking } from '../calls.ts';

export interface Slot {
  readonly name: string;
  readonly role: Parameter['role'];
  readonly isRequired: boolean;
}

export interface Arguments<Argument> {
  /** Those before any `*`. */
  readonly args: readonly Argument[];
  readonly keywords: readonly { readonly name: string; readonly value: Argument }[];
  /** A `*` or `**` may pass more. */
  readonly unpacks?: boolean;
}

/** Why Python refuses a call. */
export type Mismatch =
  | { readonly kind: 'unknown' | 'repeated' | 'positional-only'; readonly keyword: string }
  | { readonly kind: 'surplus' }
  | { readonly kind: 'missing'; readonly names: readonly string[] };

export interface BoundArguments<Argument, Receiver extends Slot> {
  /** Each argument that has a parameter. Several may go to `*args` or `**kwargs`. */
  readonly pairs: readonly (readonly [Argument, Receiver])[];
  /** The first fault that Python would find. */
  readonly mismatch: Mismatch | undefined;
}

export function isPositional({ role }: Pick<Slot, 'role'>): boolean {
  return role === 'positional' || role === 'positional-only';
}

export function isVariadic({ role }: Pick<Slot, 'role'>): boolean {
  return role === 'vararg' || role === 'kwarg';
}

export function slotsOf({ parameters }: FunctionNode): Slot[] {
  return parameters.map(({ name, role, default: fallback }) => ({
    name: name.id,
    role,
    isRequired: !fallback && !isVariadic({ role }),
  }));
}

/** The argument that a call passes for a named parameter. */
export function argumentFor(
  parameter: Parameter,
  call: Call,
  definition: FunctionNode,
  isBound: boolean,
): Expression | undefined {
  if (isVariadic(parameter)) return undefined;
  const { pairs } = bindArguments(argumentsOf(call), slotsOf(definition), isBound);
  return pairs.find(([, { name }]) => name === parameter.name.id)?.[0];
}

export function argumentsOf(call: Call): Arguments<Expression> {
  const star = call.args.findIndex(({ kind }) => kind === 'Starred');
  return {
    args: star < 0 ? call.args : call.args.slice(0, star),
    keywords: call.keywords.flatMap(({ name, value }) => (name ? { name: name.id, value } : [])),
    unpacks: hasUnpacking(call),
  };
}

/** With `isBound`, Python passes the first argument itself. */
export function bindArguments<Argument, Receiver extends Slot>(
  { args, keywords, unpacks }: Arguments<Argument>,
  slots: readonly Receiver[],
  isBound: boolean,
): BoundArguments<Argument, Receiver> {
  const positional = slots.filter(isPositional);
  const vararg = slots.find(({ role }) => role === 'vararg');
  const kwarg = slots.find(({ role }) => role === 'kwarg');
  const count = args.length + Number(isBound);
  const filled = new Set(positional.slice(0, count));
  const pairs: [Argument, Receiver][] = [];
  for (const [index, passed] of args.entries()) {
    const slot = positional[index + Number(isBound)] ?? vararg;
    if (slot) pairs.push([passed, slot]);
  }

  let mismatch: Mismatch | undefined;
  const byName = new Map(keywords.length > 0 ? slots.map((slot) => [slot.name, slot]) : []);
  for (const { name, value } of keywords) {
    const slot = byName.get(name);
    if (slot?.role === 'positional' || slot?.role === 'keyword-only') {
      if (filled.has(slot)) mismatch ??= { kind: 'repeated', keyword: name };
      filled.add(slot);
      pairs.push([value, slot]);
    } else if (kwarg) pairs.push([value, kwarg]);
    else mismatch ??= { kind: slot?.role === 'positional-only' ? slot.role : 'unknown', keyword: name };
  }
  if (count > positional.length && !vararg) mismatch ??= { kind: 'surplus' };
  const missing = unpacks ? [] : slots.filter((slot) => slot.isRequired && !filled.has(slot));
  if (missing.length > 0) mismatch ??= { kind: 'missing', names: missing.map(({ name }) => name) };
  return { pairs, mismatch };
}
