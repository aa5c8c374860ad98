import type { PyClass } from '../../project/class.ts';
import { signaturesOf } from '../../project/signatures.ts';
import { isMeantForSubclassing, subclassesOf } from '../../project/subclasses.ts';
import { findAttribute } from '../../project/types/attributes.ts';
import { sole, type Type, UNKNOWN } from '../../project/types/value.ts';
import type { Call } from '../../python/ast.ts';
import type { Signature } from '../../project/signatures.ts';
import type { Context } from '../rule.ts';
import type { CallTarget } from './callees.ts';

/**
 * The call is wrong for `target`, but on an instance of a subclass it may reach something else, for which it is right.
 * `isRight` judges one signature.
 */
export function maySuitSubclass(
  call: Call,
  target: CallTarget,
  isRight: (signature: Signature) => boolean,
  context: Context,
): boolean {
  const receiver = target.kind === 'class' ? target : target.receiver;
  if (!receiver || receiver.isExact) return false;
  const owner = receiver.class;
  if (owner.module.isStandard) return target.kind === 'class';
  const subclasses = subclassesOf(owner, context.project, context.types);
  if (!subclasses) return true;
  const suits = (type: Type): boolean => type.some((value) => signaturesOf(value)?.some(isRight) ?? true);
  if (target.kind === 'class') {
    if (subclasses.length === 0) return isMeantForSubclassing(owner);
    return subclasses.some((each) => suits([{ ...target, class: each }]));
  }

  const { name } = target.function;
  const parent = call.func.kind === 'Attribute' ? sole(context.types.of(call.func.value), 'super') : undefined;
  const reached = (each: PyClass): Type => {
    const self = { ...receiver, class: each, isExact: true };
    return findAttribute(parent ? { ...parent, receiver: self } : self, name) ?? UNKNOWN;
  };
  const others = subclasses.map(reached).filter((type) => sole(type, 'function')?.function !== target.function);
  if (others.length > 0) return others.some(suits);
  // A mixin passes its arguments on to a class that it does not know, and a placeholder is there to be replaced.
  return parent
    ? target.function.owner?.name === 'object' || /Mix[iI]n/.test(owner.name)
    : target.function.isPlaceholder;
}
