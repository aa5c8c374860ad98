// Pairs the arguments of a call with the parameters that receive them.
import type { Call, Expression, FunctionDef, Identifier, Parameter } from '../ast.ts';
import { argument, hasUnpacking, keywordArgument } from '../calls.ts';
import type { Model } from '../model/model.ts';
import { calleeOf } from './callees.ts';
import type { Signature, Slot } from './signatures.ts';

/** Why Python refuses a call. */
export type Mismatch =
  | { readonly kind: 'unknown' | 'repeated' | 'positional-only'; readonly keyword: Identifier }
  | { readonly kind: 'surplus' }
  | { readonly kind: 'missing'; readonly slots: readonly Slot[] };

/** A function with more callers than this is not followed back to them. */
const MAX_CALLS = 16;

export function isPositional({ role }: Slot | Parameter): boolean {
  return role === 'positional' || role === 'positional-only';
}

/** The first fault that Python would find in a call with no `*` or `**`. */
export function mismatchOf({ args, keywords }: Call, { slots, isBound }: Signature): Mismatch | undefined {
  const positional = slots.filter(isPositional);
  const count = args.length + Number(isBound);
  const filled = new Set(positional.slice(0, count));
  const byName = new Map(keywords.length > 0 ? slots.map((slot) => [slot.name, slot]) : []);
  const takesAnyKeyword = slots.at(-1)?.role === 'kwarg';
  for (const keyword of keywords.flatMap(({ name }) => name ?? [])) {
    const slot = byName.get(keyword.id);
    if (slot?.role === 'positional' || slot?.role === 'keyword-only') {
      if (filled.has(slot)) return { kind: 'repeated', keyword };
      filled.add(slot);
    } else if (!takesAnyKeyword) return { kind: slot?.role === 'positional-only' ? slot.role : 'unknown', keyword };
  }
  if (count > positional.length && !slots.some(({ role }) => role === 'vararg')) return { kind: 'surplus' };
  const missing = slots.filter((slot) => slot.isRequired && !filled.has(slot));
  return missing.length > 0 ? { kind: 'missing', slots: missing } : undefined;
}

/** What a call of an unbound function gives the parameter: an argument, or else its default. */
function valueFor(parameter: Parameter, definition: FunctionDef, call: Call): Expression | undefined {
  if (hasUnpacking(call) || parameter.role === 'vararg' || parameter.role === 'kwarg') return undefined;
  const passed = isPositional(parameter)
    ? argument(call, definition.parameters.indexOf(parameter), parameter.name.id)
    : keywordArgument(call, parameter.name.id);
  return passed ?? parameter.default ?? undefined;
}

/** The calls of a plain function. Undefined if the file also hands it on, and so may call it out of sight. */
export function callsOf(definition: FunctionDef, model: Model): Call[] | undefined {
  const references = model.bindingOf(definition)?.variable.references;
  if (!references || references.length > MAX_CALLS || definition.parent?.kind === 'ClassDef') return undefined;
  const calls = references.flatMap(({ node }) => {
    const call = node.parent;
    return call?.kind === 'Call' && call.func === node && calleeOf(call, model)?.definition === definition ? call : [];
  });
  return calls.length === references.length ? calls : undefined;
}

/** The parameter whose value this name certainly still has. */
export function parameterOf(node: Expression, model: Model): Parameter | undefined {
  const [binding, other] = (node.kind === 'Name' && model.reaching(node)) || [];
  return binding?.node.kind === 'Parameter' && !other ? binding.node : undefined;
}

/** All that this file passes for the parameter. Empty where some of it is unknown. */
export function valuesPassedFor(parameter: Parameter, model: Model): Expression[] {
  const definition = parameter.parent;
  if (definition?.kind !== 'FunctionDef') return [];
  const calls = callsOf(definition, model) ?? [];
  const values = calls.flatMap((call) => valueFor(parameter, definition, call) ?? []);
  return values.length === calls.length ? values : [];
}

/** The parameter of a plain function of this file that receives the argument. */
export function receivingParameter(passed: Expression, call: Call, model: Model): Parameter | undefined {
  const callee = calleeOf(call, model);
  if (callee?.definition.kind !== 'FunctionDef' || callee.owner) return undefined;
  const { definition } = callee;
  return definition.parameters.find((parameter) => valueFor(parameter, definition, call) === passed);
}
