// What the rules on calls share: whom a call reaches, and where that is not for sure.
import type { Signature } from '../../project/signatures.ts';
import { type ClassValue, type FunctionValue, withoutNone } from '../../project/types/value.ts';
import type { Call } from '../../python/ast.ts';
import { lastName } from '../../python/calls.ts';
import { isEverStored } from '../../python/classes/classes.ts';
import type { Context, Report } from '../rule.ts';

export type CallTarget = FunctionValue | ClassValue;

/** The stubs of these modules describe what many classes have in common, not what one of them takes. */
const INTERFACE_MODULE = /^(?:typing|_typeshed|collections\.abc|_collections_abc|importlib\._?abc|numbers)\b/;

/** A named tuple has a `__new__` of its own, which takes its fields. */
function isGenerated({ function: { name, module }, receiver }: FunctionValue): boolean {
  return name === '__new__' && module.isStandard && receiver?.class.inheritsFrom('typing.NamedTuple') === true;
}

/** The functions and classes that the call may reach. Undefined unless all of them are known.
 * A method that only an interface describes counts where it `isConcrete`. */
export function targetsOf(
  { func }: Call,
  { types, model }: Context,
  isConcrete: (method: FunctionValue) => boolean = () => false,
): readonly CallTarget[] | undefined {
  const type = withoutNone(types.of(func));
  const targets = type.filter((value) => value.kind === 'function' || value.kind === 'class');
  if (targets.length === 0 || targets.length < type.length) return undefined;
  const isReplaced = (target: CallTarget): boolean =>
    target.kind === 'class'
      ? INTERFACE_MODULE.test(target.class.module.name) || isEverStored('__init__', model)
      : (INTERFACE_MODULE.test(target.function.module.name) && !isConcrete(target)) ||
        target.function.module.text?.mayStore(target.function.name) === true ||
        isGenerated(target);
  return targets.some(isReplaced) || (func.kind === 'Attribute' && isEverStored(func.attr.id, model))
    ? undefined
    : targets;
}

export function calleeName({ func }: Call, { definition }: Signature): string {
  const written = lastName(func);
  return written === undefined || written === 'cls' || written === '__class__' ? definition.name : written;
}

/** Points to the definition, or to one of its parameters. */
export function pointTo(
  { definition }: Pick<Signature, 'definition'>,
  { path }: Context,
  parameter?: string,
): Pick<Report, 'related' | 'dependsOn'> {
  const { place, summary } = definition;
  if (!place) return {};
  const { start, end } = place;
  return {
    related: [{ start, end, label: 'defined here', ...(place.path !== path && { path: place.path }) }],
    dependsOn: { path: place.path, name: parameter ? `${summary.localName}.${parameter}` : summary.localName },
  };
}
