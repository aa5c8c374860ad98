// What the rules on results ask about the function that a call or a name reaches.
import type { PyClass } from '../../project/class.ts';
import type { PyFunction } from '../../project/function.ts';
import { subclassesOf } from '../../project/subclasses.ts';
import type { FunctionValue } from '../../project/types/value.ts';
import type { Call } from '../../python/ast.ts';
import { type CallTarget, targetsOf } from '../calls/callees.ts';
import type { Context } from '../rule.ts';

/** The stubs leave `dict.update` and its like to the interfaces of `typing`. */
function isOfBuiltin({ receiver, function: { owner } }: FunctionValue): boolean {
  return receiver?.class.module.name === 'builtins' || owner?.name === 'NamedTuple';
}

/** The one function that the call reaches. The standard library may have one for each platform. */
export function calledFunction(call: Call, context: Context): FunctionValue | undefined {
  const [target, ...others] = targetsOf(call, context, isOfBuiltin) ?? [];
  if (target?.kind !== 'function') return undefined;
  const isVariant = (other: CallTarget): boolean =>
    other.kind === 'function' && other.function.module.isStandard && other.function.name === target.function.name;
  return others.every((other) => target.function.module.isStandard && isVariant(other)) ? target : undefined;
}

export function variantsOf({ function: definition, overloads }: FunctionValue): readonly PyFunction[] {
  return overloads.length > 0 ? overloads : [definition];
}

/** The receiver may belong to a subclass that binds the name anew, in a way that `matters`. It searches the project. */
export function mayBeOverridden(
  { receiver, function: { name } }: FunctionValue,
  { project, types }: Context,
  matters: (subclass: PyClass) => boolean = () => true,
): boolean {
  if (!receiver || receiver.isExact || receiver.class.module.isStandard) return false;
  const overrides = (each: PyClass): boolean =>
    (each.member(name)?.owner !== receiver.class.member(name)?.owner || each.ownStores(name).length > 0) &&
    matters(each);
  return subclassesOf(receiver.class, project, types)?.some(overrides) ?? true;
}

/** A cheap test of its text: a `return` in it, or in a function inside it, has a value. */
export function mayReturnValue(definition: PyFunction): boolean {
  return definition.mentions(/(?:^|[:;])[ \t]*return\b[ \t]*[^\s#;]/m);
}
