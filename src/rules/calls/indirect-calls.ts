// Calls that reach a function by another way than its name.
import { keepsParameters } from '../../project/transparent-decorators.ts';
import { signaturesOf } from '../../project/signatures.ts';
import { findAttribute } from '../../project/types/attributes.ts';
import { type FunctionValue, sole, withoutNone } from '../../project/types/value.ts';
import type { Call } from '../../python/ast.ts';
import { argumentsOf, bindArguments } from '../../python/callables/bind.ts';
import { lastName } from '../../python/calls.ts';
import { isEverStored } from '../../python/classes/classes.ts';
import type { Context } from '../rule.ts';

/** These call their first argument with the others. `partial` may be given more later. */
const FORWARDERS = /^(?:functools\.partial|asyncio\.to_thread)$/;

/** The call that a function of the standard library will make. */
export function forwardedCall(call: Call, { model }: Context): { call: Call; isComplete: boolean } | undefined {
  const [func, ...args] = call.args;
  if (!func || !/^(?:partial|to_thread)$/.test(lastName(call.func) ?? '')) return undefined;
  const name = model.qualifiedName(call.func) ?? '';
  if (!FORWARDERS.test(name) || (func.kind !== 'Name' && func.kind !== 'Attribute')) return undefined;
  return { call: { ...call, func, args }, isComplete: name !== 'functools.partial' };
}

/**
 * The function behind a decorator that passes the arguments on, or the `__call__` of an instance. Decorators are read
 * only for a call that does not fit.
 */
export function indirectTargetOf(call: Call, { types, model }: Context): FunctionValue | undefined {
  const type = withoutNone(types.of(call.func));
  const instance = sole(type, 'instance');
  if (instance && !instance.class.module.isStandard) return sole(findAttribute(instance, '__call__') ?? [], 'function');
  const target = sole(type, 'unknown')?.wraps;
  if (!target) return undefined;
  const { name, module } = target.function;
  const misfits = signaturesOf(target)?.every(
    ({ slots, isBound }) => bindArguments(argumentsOf(call), slots, isBound).mismatch,
  );
  const isReplaced = (): boolean => module.text?.mayStore(name) === true || isEverStored(name, model);
  return misfits && !isReplaced() && keepsParameters(target.function) ? target : undefined;
}
