// What the file's own calls pass to its functions.
import type { Call, Expression, FunctionDef, Parameter } from '../ast.ts';
import { hasUnpacking } from '../calls.ts';
import type { Model } from '../model/model.ts';
import { calleeOf } from './callees.ts';
import { argumentFor } from './bind.ts';

/** A function with more callers than this is not followed back to them. */
const MAX_CALLS = 16;

/** What a call of an unbound function gives the parameter: an argument, or else its default. */
function valueFor(parameter: Parameter, definition: FunctionDef, call: Call): Expression | undefined {
  return hasUnpacking(call)
    ? undefined
    : (argumentFor(parameter, call, definition, false) ?? parameter.default ?? undefined);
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
