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
import { noneResult } from '../../python/optional/none-results.ts';
import { proofOfValue, type Use, useOf, valuesProvenBy } from '../../python/narrowing/none-tests.ts';
import { keysOf, memberKey } from '../../python/narrowing/value-keys.ts';
import { ANY_ERROR, isCaught } from '../../python/flow/caught.ts';
import { perModel } from '../../python/model/per-model.ts';
import type { Context } from '../rule.ts';
import { foundNone, isTestedForNone } from './doubting-tests.ts';
import { type LocatedCause, noneFromAttribute, noneFromCallee } from './none-across-files.ts';

const MAX_NAMESAKES = 8;

const passedOn = new WeakMap<Variable, boolean>();

/** Some read uses the value in a way that None would fail, or hands it to another variable. */
function mayMeetUse(variable: Variable): boolean {
  const leadsOn = ({ node }: Reference): boolean =>
    useOf(node) !== undefined ||
    /^(?:Assign|AnnAssign|NamedExpr|IfExp|BoolOp|Tuple|Await)$/.test(node.parent?.kind ?? '');
  return passedOn.get(variable) ?? passedOn.set(variable, variable.references.some(leadsOn)).get(variable)!;
}

function causeOfBinding({ node, value, variable }: Binding, context: Context): LocatedCause | undefined {
  // What a call gives may take other modules to work out.
  if (value?.kind === 'Call' && !mayMeetUse(variable))
    return noneResult(value, context.model) && causeOfNone(value, context);
  return node.kind === 'Parameter' ? causeOfParameter(node, context.model) : value && causeOfNone(value, context);
}

const guardsOfFile = perModel(
  (_model, context: Context) =>
    new Guards<LocatedCause>({
      causeOf: (binding) => causeOfBinding(binding, context),
      isConditional: (cause) => cause.isConditional === true,
      proofOf: proofOfValue,
      refutedBy: (test, truth) => foundNone(test, truth, context),
      provenBy: valuesProvenBy,
    }),
);

/** Also answers whether a key has been shown to be in a dict. */
export function valueGuards(context: Context): Guards<LocatedCause> {
  return guardsOfFile(context.model, context);
}

function causeOfResult(call: Call, context: Context): LocatedCause | undefined {
  return noneResult(call, context.model) ?? noneFromCallee(call, context);
}

/** A quick test, which spares most functions an analysis. */
function looksOptional({ node, value }: Binding, context: Context): boolean {
  if (node.kind === 'Parameter') return causeOfParameter(node, context.model) !== undefined;
  if (value?.kind === 'Await') value = value.value;
  if (value?.kind === 'Call') return causeOfResult(value, context) !== undefined;
  if (value?.kind === 'Attribute') return noneFromAttribute(value, context) !== undefined;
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

/** Nothing else is asked about such a variable. */
const NOT_OPTIONAL: Profile = { looksOptional: false, isNeverTested: false, isAccumulator: false };

const profiles = new WeakMap<Variable, Profile>();

function profileOf(variable: Variable, context: Context): Profile {
  const { model } = context;
  let profile = profiles.get(variable);
  if (!profile) {
    const { bindings, references, scope } = variable;
    const isOptional =
      bindings.every((each) => each.scope.frame === scope.frame) &&
      bindings.some((each) => looksOptional(each, context));
    profile = !isOptional
      ? NOT_OPTIONAL
      : {
          looksOptional: true,
          isNeverTested:
            bindings.length === 1 &&
            references.every(({ node }) => useOf(node) || node.parent?.kind === 'FormattedValue'),
          isAccumulator: isNone(bindings[0]?.value) && references.some((each) => isTestedInOwnLoop(each, model)),
        };
    profiles.set(variable, profile);
  }
  return profile;
}

function causeShownByTest(read: Name | Attribute, context: Context): LocatedCause | undefined {
  const cause = isTestedForNone(read, context) ? valueGuards(context).causeAt(read, context.model) : undefined;
  return cause?.kind === 'tested' ? cause : undefined;
}

function causeOfName(read: Name, context: Context): LocatedCause | undefined {
  const { model } = context;
  const reference = model.referenceOf(read);
  const variable = reference?.variable;
  if (!variable || reference.postponed) return undefined;
  if (!profileOf(variable, context).looksOptional) {
    const isOwn = variable.scope === reference.scope && variable.scope.kind === 'function' && !variable.isNonlocal;
    return isOwn ? causeShownByTest(read, context) : undefined;
  }
  if (variable.scope.frame !== reference.scope.frame) {
    const binding = variable.bindings[0]!;
    const isDirect = binding.kind === 'parameter' || binding.value?.kind === 'Call';
    return isDirect && profileOf(variable, context).isNeverTested ? causeOfBinding(binding, context) : undefined;
  }
  const cause = valueGuards(context).causeAt(read, model);
  if (cause?.kind === 'literal' && profileOf(variable, context).isAccumulator) return undefined;
  if (cause?.kind === 'parameter' && belongsToMode(read, model)) return undefined;
  return cause?.origin && valueGuards(context).isChecked(cause.origin, read, model) ? undefined : cause;
}

/** A `self.attribute` with one value for good, which nothing in the file tests. It counts at its first use. */
function causeOfSoleValue(read: Attribute, context: Context): LocatedCause | undefined {
  const { model } = context;
  const [value] = storedValues(read.attr.id, model);
  if (!value || !(isNone(value) || value.kind === 'Call')) return undefined;
  const reads = attributeReads(read.attr.id, model);
  // A module's function of the same name, such as `re.match`, may come before it.
  const first = reads.slice(0, MAX_NAMESAKES).find((each) => !model.qualifiedName(each));
  if (first !== read || soleValue(read, model) !== value || !reads.every(useOf)) return undefined;
  if (value.kind === 'Call') return causeOfNone(value, context);
  return { kind: 'literal', origin: undefined, when: 'unless another file sets it', site: value };
}

/** A test has looked at the object, and another of its fields or methods may have told that the value is there. */
function isOwnerTested({ value }: Attribute, { model }: Context): boolean {
  return SIZE_GUARDS.isChecked(value, value, model);
}

function causeOfAttribute(read: Attribute, context: Context): LocatedCause | undefined {
  const cause = causeOfSoleValue(read, context) ?? causeShownByTest(read, context);
  if (cause) return cause;
  const declared = noneFromAttribute(read, context);
  if (!declared || valueGuards(context).isChecked(read, read, context.model)) return undefined;
  return isOwnerTested(read, context) ? undefined : declared;
}

/** Before calling a function of the project, the caller has vetted an argument, or asked what the function will ask. */
function isVetted(call: Call, { kind, emptyArgument, definedIn }: LocatedCause, context: Context): boolean {
  const { model } = context;
  if (kind !== 'function' && kind !== 'falls-off') return false;
  if (emptyArgument && SIZE_GUARDS.isChecked(emptyArgument, call, model)) return true;
  if (
    definedIn &&
    call.func.kind === 'Attribute' &&
    !model.qualifiedName(call.func) &&
    isOwnerTested(call.func, context)
  )
    return true;
  const definition = calledFunction(call, model);
  const question = definition && openingQuestion(call, definition, model);
  if (question && valueGuards(context).isProven(question, call, model)) return true;
  return keysOf(...call.args).some((key) => valueGuards(context).isProven(memberKey(key), call, model));
}

export function causeOfNone(node: Expression, context: Context): LocatedCause | undefined {
  switch (node.kind) {
    case 'Name':
      return causeOfName(node, context);
    case 'Attribute':
      return causeOfAttribute(node, context);
    case 'Call': {
      const cause = causeOfResult(node, context);
      if (!cause || valueGuards(context).isChecked(node, node, context.model)) return undefined;
      return isVetted(node, cause, context) ? undefined : cause;
    }
    case 'Constant':
      return isNone(node)
        ? { kind: 'literal', origin: undefined, when: 'when nothing has replaced its first value', site: node }
        : undefined;
    case 'Await':
      return node.value.kind === 'Call' ? causeOfNone(node.value, context) : undefined;
    case 'NamedExpr':
      return causeOfNone(node.value, context);
    case 'BoolOp':
    case 'IfExp': {
      const arms = node.kind === 'IfExp' ? [node.body, node.orelse] : node.values.slice(-1);
      const cause = arms.map((arm) => causeOfNone(arm, context)).find(Boolean);
      return cause && { ...cause, isConditional: true };
    }
    default:
      return undefined;
  }
}

/** The code does with the value what None does not support, and nothing catches the error. */
export function uncheckedUse(node: Expression, context: Context): { use: Use; cause: LocatedCause } | undefined {
  const use = useOf(node);
  const cause = use && causeOfNone(node, context);
  if (!cause) return undefined;
  const errors = [use === 'attribute' ? 'AttributeError' : 'TypeError', ...ANY_ERROR];
  return isCaught(node, errors, context.model) ? undefined : { use, cause };
}
