// Whether None can really arrive in a parameter whose signature allows it.
import type { Expression, FunctionDef, Name, Node, Parameter } from '../ast.ts';
import { hasUnpacking, isNone, lastName } from '../calls.ts';
import type { Model } from '../model/model.ts';
import { perModel } from '../model/per-model.ts';
import { enclosing, inBlock } from '../tree.ts';
import { parameterOf } from '../callables/arguments.ts';
import { calleeOf, isInternal, passedFor } from '../callables/callees.ts';
import { attributeReads, foreignBases, isOverridden, isUndecorated, lineageOf } from '../classes/classes.ts';
import { allowsNone } from '../values/declared-types.ts';
import type { NoneCause } from './none-results.ts';

/** A function with more callers, or a use below more branches, is not looked into. */
const MAX_LOOKS = 32;

function mentionsOf(definition: FunctionDef, model: Model): readonly Expression[] {
  if (definition.parent?.kind === 'ClassDef') return attributeReads(definition.name.id, model).slice(0, MAX_LOOKS);
  return (model.bindingOf(definition)?.variable.references ?? []).slice(0, MAX_LOOKS).map(({ node }) => node);
}

/** The file shows all the callers, or hands the function over as a callback, and none of them relies on the default. */
function isAlwaysPassed(parameter: Parameter, definition: FunctionDef, model: Model): boolean {
  const mentions = mentionsOf(definition, model);
  const calls = mentions.flatMap((node) =>
    node.parent?.kind === 'Call' && node.parent.func === node ? node.parent : [],
  );
  if (mentions.length === 0 || (calls.length > 0 && !isInternal(definition))) return false;
  const callee = { definition, isBound: definition.parent?.kind === 'ClassDef' };
  return calls.every((call) => {
    const passed = passedFor(parameter, call, calleeOf(call, model) ?? callee);
    return passed ? !model.origins(passed).some(isNone) : hasUnpacking(call);
  });
}

function isPassedToSuper(parameter: Parameter, model: Model): boolean {
  return (model.bindingOf(parameter)?.variable.references ?? []).some(({ node: { parent } }) => {
    const call = parent?.kind === 'Keyword' ? parent.parent : parent;
    const receiver = call?.kind === 'Call' && call.func.kind === 'Attribute' ? call.func.value : undefined;
    return receiver?.kind === 'Call' && lastName(receiver.func) === 'super';
  });
}

/** The default is only there to fit the signature of a base class or a subclass. */
function sharesSignature(parameter: Parameter, { name, parent: owner }: FunctionDef, model: Model): boolean {
  if (owner?.kind !== 'ClassDef') return false;
  if (name.id === '__init__') return isPassedToSuper(parameter, model);
  const ancestors = lineageOf(owner, model).slice(1);
  return (
    name.id === '__get__' ||
    isOverridden(owner, name.id, model) ||
    ancestors.some((ancestor) => model.bodyScope(ancestor).variables.has(name.id)) ||
    foreignBases(owner, model).some((base) => base !== 'builtins.object')
  );
}

/** `if height is None: width, height, depth = width`: it is left out only together with another, and then filled in. */
function isFilledWithAnother(parameter: Parameter, model: Model): boolean {
  const filling = model.bindingOf(parameter)?.variable.bindings[1];
  const branch = filling && enclosing(filling.node, 'IfBranch', 'FunctionDef');
  if (branch?.kind !== 'IfBranch' || branch.test.kind !== 'Compare' || !isNone(branch.test.operands[1])) return false;
  const other = parameterOf(branch.test.operands[0]!, model);
  return branch.test.operators[0]!.op === 'is' && other !== parameter && isNone(other?.default);
}

/** The None-default parameters that decorated functions use with no test, as `session` under `@with_session`. */
const injectedNames = perModel((model): ReadonlySet<string> => {
  const isInjected = (parameter: Parameter): boolean => {
    const read = isNone(parameter.default) ? model.bindingOf(parameter)?.variable.references[0] : undefined;
    return read?.node.parent?.kind === 'Attribute';
  };
  const parameters = model.scopes.flatMap(({ kind, node }) =>
    kind === 'function' && node.kind === 'FunctionDef' && !isUndecorated(node, model) ? node.parameters : [],
  );
  return new Set(parameters.filter(isInjected).map(({ name }) => name.id));
});

function isNominalDefault(parameter: Parameter, model: Model): boolean {
  const definition = parameter.parent;
  if (definition?.kind !== 'FunctionDef') return false;
  // A decorator may fill it in, and the function's helpers then copy its signature.
  if (!isUndecorated(definition, model) || injectedNames(model).has(parameter.name.id)) return true;
  if (isFilledWithAnother(parameter, model)) return true;
  return sharesSignature(parameter, definition, model) || isAlwaysPassed(parameter, definition, model);
}

function findCause(parameter: Parameter, model: Model): NoneCause | undefined {
  const { annotation, default: fallback, role, name } = parameter;
  if (role === 'vararg' || role === 'kwarg') return undefined;
  const isAllowed = annotation !== null && allowsNone(annotation, model);
  if (!isAllowed && (!isNone(fallback) || isNominalDefault(parameter, model))) return undefined;
  const when = isNone(fallback)
    ? 'when the caller leaves it out'
    : 'when the caller passes None, as its annotation allows';
  return { kind: 'parameter', origin: undefined, when, site: name };
}

const causes = new WeakMap<Parameter, NoneCause | undefined>();

export function causeOfParameter(parameter: Parameter, model: Model): NoneCause | undefined {
  if (!causes.has(parameter)) causes.set(parameter, findCause(parameter, model));
  return causes.get(parameter);
}

/** It asks which mode the caller chose: `kind == "file"`, `isinstance(source, str)`, or a flag that is off by default. */
function asksForMode(test: Expression, own: Parameter, model: Model): boolean {
  const isOther = (node: Expression | undefined): boolean => {
    const parameter = node && parameterOf(node.kind === 'Attribute' ? node.value : node, model);
    return parameter !== undefined && parameter !== own;
  };
  if (test.kind === 'Call') return /^(?:isinstance|callable)$/.test(lastName(test.func) ?? '') && isOther(test.args[0]);
  if (test.kind === 'Compare') {
    const [subject, mode] = test.operands;
    return /^(?:==|in)$/.test(test.operators[0]!.op) && !isNone(mode) && isOther(subject);
  }
  const fallback = parameterOf(test, model)?.default;
  return fallback?.kind === 'Constant' && fallback.value === 'False';
}

/** Only one mode of the function reads the optional parameter, so the callers that choose that mode pass it. */
export function belongsToMode(read: Name, model: Model): boolean {
  const parameter = parameterOf(read, model);
  if (!parameter || !isNone(parameter.default)) return false;
  let node: Node = read;
  for (let looks = 0; looks < MAX_LOOKS; looks++) {
    const branch: Node | undefined = enclosing(node, 'IfBranch', 'FunctionDef');
    if (branch?.kind !== 'IfBranch') break;
    if (inBlock(branch.body, read) && asksForMode(branch.test, parameter, model)) return true;
    node = branch;
  }
  return false;
}
