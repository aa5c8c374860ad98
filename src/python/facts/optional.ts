// Whether a value may be None where it is read, after all the tests on the way there.
import type { Expression, Name, Parameter } from '../ast.ts';
import { isNone } from '../calls.ts';
import type { Model } from '../model/model.ts';
import type { Binding, Variable } from '../model/scope.ts';
import { foreignBases, isUndecorated } from './classes.ts';
import { allowsNone } from './declared-types.ts';
import { Guards } from './guards.ts';
import { type NoneCause, noneResult } from './none-results.ts';
import { proofOfValue, useOf, valuesProvenBy } from './none-tests.ts';

/** A decorator may fill it in, or the default is only there to fit a signature from elsewhere. */
function isNominalDefault({ parent: definition }: Parameter, model: Model): boolean {
  if (definition?.kind !== 'FunctionDef') return false;
  if (!isUndecorated(definition, model) || definition.name.id === '__get__') return true;
  const owner = definition.parent;
  if (owner?.kind !== 'ClassDef' || definition.name.id === '__init__') return false;
  return foreignBases(owner, model).some((name) => name !== 'builtins.object');
}

function causeOfParameter(parameter: Parameter, model: Model): NoneCause | undefined {
  const { annotation, default: fallback, role, name } = parameter;
  if (role === 'vararg' || role === 'kwarg') return undefined;
  const isAllowed = annotation !== null && allowsNone(annotation, model);
  if (!isAllowed && (!isNone(fallback) || isNominalDefault(parameter, model))) return undefined;
  const when = isNone(fallback)
    ? 'when the caller leaves it out'
    : 'when the caller passes None, as its annotation allows';
  return { kind: 'parameter', origin: undefined, when, site: name };
}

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
  return cause?.origin && VALUE_GUARDS.isChecked(cause.origin, read, model) ? undefined : cause;
}

export function mayBeNone(node: Expression, model: Model): NoneCause | undefined {
  switch (node.kind) {
    case 'Name':
      return causeOfName(node, model);
    case 'Call': {
      const cause = noneResult(node, model);
      return cause && !VALUE_GUARDS.isChecked(node, node, model) ? cause : undefined;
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
