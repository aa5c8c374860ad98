// Whether a value may be None where it is read, after all the tests on the way there.
import type { Attribute, Call, Expression, Name } from '../../python/ast.ts';
import { isNone } from '../../python/calls.ts';
import type { Model } from '../../python/model/model.ts';
import type { Binding, Reference, Variable } from '../../python/model/scope.ts';
import { enclosing } from '../../python/tree.ts';
import { parameterOf } from '../../python/callables/arguments.ts';
import { calledFunction } from '../../python/callables/callees.ts';
import { attributeReads, soleValue, storedValues } from '../../python/classes/classes.ts';
import { SIZE_GUARDS } from '../../python/narrowing/emptiness.ts';
import { Guards } from '../../python/narrowing/guards.ts';
import { openingQuestion } from '../../python/optional/none-exits.ts';
import { belongsToMode, causeOfParameter } from '../../python/optional/none-parameters.ts';
import { type NoneCause, noneResult } from '../../python/optional/none-results.ts';
import { proofOfValue, useOf, valuesProvenBy } from '../../python/narrowing/none-tests.ts';
import { keysOf, memberKey } from '../../python/narrowing/value-keys.ts';

const MAX_NAMESAKES = 8;

function causeOfBinding({ node, value }: Binding, model: Model): NoneCause | undefined {
  return node.kind === 'Parameter' ? causeOfParameter(node, model) : value && mayBeNone(value, model);
}

/** Also answers whether a key has been shown to be in a dict. */
export const VALUE_GUARDS = new Guards<NoneCause>({
  causeOf: causeOfBinding,
  isConditional: (cause) => cause.isConditional === true,
  proofOf: proofOfValue,
  provenBy: valuesProvenBy,
});

/** A quick test, which spares most functions a walk. */
function looksOptional({ node, value }: Binding, model: Model): boolean {
  if (node.kind === 'Parameter') return causeOfParameter(node, model) !== undefined;
  if (value?.kind === 'Await') value = value.value;
  if (value?.kind === 'Call') return noneResult(value, model) !== undefined;
  return isNone(value) || /^(?:Name|NamedExpr|IfExp|BoolOp)$/.test(value?.kind ?? '');
}

interface Profile {
  readonly looksOptional: boolean;
  /** It has one value for good, which nothing could be testing. */
  readonly isNeverTested: boolean;
  /** A loop builds it up, and None only marks the first turn. */
  readonly isAccumulator: boolean;
}

/** A loop tests the variable. One over a parameter does not count, since a caller may pass it nothing. */
function isTestedInOwnLoop({ node }: Reference, model: Model): boolean {
  const isTest = /^(?:Compare|UnaryOp|IfBranch)$/.test(node.parent?.kind ?? '') && !useOf(node);
  const loop = isTest ? enclosing(node, 'For', 'FunctionDef') : undefined;
  return loop?.kind === 'For' && !parameterOf(loop.iter, model);
}

const profiles = new WeakMap<Variable, Profile>();

function profileOf(variable: Variable, model: Model): Profile {
  let profile = profiles.get(variable);
  if (!profile) {
    const { bindings, references, scope } = variable;
    profile = {
      looksOptional:
        bindings.every((each) => each.scope.frame === scope.frame) &&
        bindings.some((each) => looksOptional(each, model)),
      isNeverTested:
        bindings.length === 1 && references.every(({ node }) => useOf(node) || node.parent?.kind === 'FormattedValue'),
      isAccumulator: isNone(bindings[0]?.value) && references.some((each) => isTestedInOwnLoop(each, model)),
    };
    profiles.set(variable, profile);
  }
  return profile;
}

function causeOfName(read: Name, model: Model): NoneCause | undefined {
  const reference = model.referenceOf(read);
  const variable = reference?.variable;
  if (!variable || reference.postponed || !profileOf(variable, model).looksOptional) return undefined;
  if (variable.scope.frame !== reference.scope.frame) {
    const binding = variable.bindings[0]!;
    const isDirect = binding.kind === 'parameter' || binding.value?.kind === 'Call';
    return isDirect && profileOf(variable, model).isNeverTested ? causeOfBinding(binding, model) : undefined;
  }
  const cause = VALUE_GUARDS.causeAt(read, model);
  if (cause?.kind === 'literal' && profileOf(variable, model).isAccumulator) return undefined;
  if (cause?.kind === 'parameter' && belongsToMode(read, model)) return undefined;
  return cause?.origin && VALUE_GUARDS.isChecked(cause.origin, read, model) ? undefined : cause;
}

/** A `self.attribute` with one value for good, which nothing in the file tests. It counts at its first use. */
function causeOfAttribute(read: Attribute, model: Model): NoneCause | undefined {
  const [value] = storedValues(read.attr.id, model);
  if (!value || !(isNone(value) || value.kind === 'Call')) return undefined;
  const reads = attributeReads(read.attr.id, model);
  // A module's function of the same name, such as `re.match`, may come before it.
  const first = reads.slice(0, MAX_NAMESAKES).find((each) => !model.qualifiedName(each));
  if (first !== read || soleValue(read, model) !== value || !reads.every(useOf)) return undefined;
  if (value.kind === 'Call') return mayBeNone(value, model);
  return { kind: 'literal', origin: undefined, when: 'unless another file sets it', site: value };
}

/** Before calling a function of this file, the caller has vetted an argument, or asked what the function will ask. */
function isVetted(call: Call, { kind, emptyArgument }: NoneCause, model: Model): boolean {
  if (kind !== 'function' && kind !== 'falls-off') return false;
  if (emptyArgument && SIZE_GUARDS.isChecked(emptyArgument, call, model)) return true;
  const definition = calledFunction(call, model);
  const question = definition && openingQuestion(call, definition, model);
  if (question && VALUE_GUARDS.isProven(question, call, model)) return true;
  return keysOf(...call.args).some((key) => VALUE_GUARDS.isProven(memberKey(key), call, model));
}

export function mayBeNone(node: Expression, model: Model): NoneCause | undefined {
  switch (node.kind) {
    case 'Name':
      return causeOfName(node, model);
    case 'Attribute':
      return causeOfAttribute(node, model);
    case 'Call': {
      const cause = noneResult(node, model);
      if (!cause || VALUE_GUARDS.isChecked(node, node, model)) return undefined;
      return isVetted(node, cause, model) ? undefined : cause;
    }
    case 'Constant':
      return isNone(node)
        ? { kind: 'literal', origin: undefined, when: 'when nothing has replaced its first value', site: node }
        : undefined;
    case 'Await':
      return node.value.kind === 'Call' ? mayBeNone(node.value, model) : undefined;
    case 'NamedExpr':
      return mayBeNone(node.value, model);
    case 'BoolOp':
    case 'IfExp': {
      const arms = node.kind === 'IfExp' ? [node.body, node.orelse] : node.values.slice(-1);
      const cause = arms.map((arm) => mayBeNone(arm, model)).find(Boolean);
      return cause && { ...cause, isConditional: true };
    }
    default:
      return undefined;
  }
}
