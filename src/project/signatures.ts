// What a call must pass.
import type { PyClass } from './class.ts';
import { fieldsOf, generatesInitializer } from './fields.ts';
import type { PyFunction, TypedSlot } from './function.ts';
import { type FunctionValue, sole, type Value } from './types/value.ts';

export interface Signature {
  /** Where the parameters or fields are written. */
  readonly definition: PyFunction | PyClass;
  /** Includes the one that Python fills, if `isBound`. */
  readonly slots: readonly TypedSlot[];
  readonly isBound: boolean;
}

/** Each call is checked against every slot, so this keeps time linear. */
const MAX_SLOTS = 255;
const SIGNATURE_ATTRIBUTES = ['__code__', '__defaults__', '__kwdefaults__'];

function ofFunction({ function: main, overloads }: FunctionValue, isBound: boolean): Signature[] | undefined {
  const { module, slots } = main;
  if (slots.length > MAX_SLOTS || SIGNATURE_ATTRIBUTES.some((name) => module.text?.mayStore(name))) return undefined;
  // Inside a class, Python renames such a parameter.
  if (slots.some(({ name }) => name.startsWith('__') && !module.isStandard)) return undefined;
  const variants = module.summary.isStub && overloads.length > 0 ? overloads : [main];
  return variants.map((definition) => ({ definition, slots: definition.slots, isBound }));
}

function ofMethod(owner: PyClass, name: string): Signature[] | undefined {
  const method = sole(owner.ownMember(name) ?? [], 'function');
  return method && ofFunction(method, true);
}

function ofFields(definition: PyClass): Signature[] | undefined {
  const slots = fieldsOf(definition);
  return slots && slots.length <= MAX_SLOTS ? [{ definition, slots, isBound: false }] : undefined;
}

function ofClass(owner: PyClass): Signature[] | undefined {
  if ((owner.isCustomized && !owner.isCustomizedOnlyByAttrs) || owner.isEnum || owner.isProtocol) return undefined;
  const mayReplaceConstructor = ({ module, definitions }: PyClass): boolean =>
    module.text !== undefined &&
    (module.text.mayStore('__init__') ||
      module.text.mayStore('__new__') ||
      SIGNATURE_ATTRIBUTES.some((name) => module.text!.mayStore(name)) ||
      (definitions.has('__init_subclass__') && /\b(?:dataclass|setattr)\b/.test(module.text.content)));
  if (owner.lineage.some(mayReplaceConstructor)) return undefined;

  // `__new__` runs first, and may give something on which `__init__` is never called.
  const creator = owner.member('__new__');
  if (creator && !creator.owner.module.isStandard)
    return creator.mayBeHidden ? undefined : ofMethod(creator.owner, '__new__');
  for (const each of owner.order) {
    if (typeof each === 'string') return undefined;
    if (each.qualifiedName === 'builtins.object') break;
    const isGenerated = generatesInitializer(each);
    const isWritten = each.definitions.has('__init__');
    if (isGenerated === undefined || (isGenerated && isWritten)) return undefined;
    if (
      isGenerated ||
      each.bases.some((base) => typeof base !== 'string' && base.class.qualifiedName === 'typing.NamedTuple')
    )
      return ofFields(each);
    if (each.module.isStandard && each.definitions.has('__new__') && isWritten) {
      const both = [ofMethod(each, '__new__'), ofMethod(each, '__init__')];
      return both.every((signatures) => signatures !== undefined) ? both.flat() : undefined;
    }
    if (isWritten || each.definitions.has('__new__')) return ofMethod(each, isWritten ? '__init__' : '__new__');
  }
  // The stub of a class that is written in C may leave its constructor out.
  const isBare = owner.lineage.every(({ module, name }) => !module.isStandard || name === 'object' || name === 'ABC');
  return isBare ? [{ definition: owner, slots: [], isBound: false }] : undefined;
}

const classSignatures = new WeakMap<PyClass, Signature[] | undefined>();

/** A call is right if it fits any of them. Undefined where something that cannot be read has a say. */
export function signaturesOf(callee: Value): readonly Signature[] | undefined {
  if (callee.kind === 'function') return ofFunction(callee, callee.isBound);
  if (callee.kind !== 'class') return undefined;
  const owner = callee.class;
  if (!classSignatures.has(owner)) classSignatures.set(owner, ofClass(owner));
  return classSignatures.get(owner);
}

/** The same callee before the change. A method is looked up again, since it may have moved to another class. */
export function previousCallee(callee: Value): Value | undefined {
  if (callee.kind === 'class') return callee.class.previous && { ...callee, class: callee.class.previous };
  if (callee.kind !== 'function') return undefined;
  const { receiver, function: current } = callee;
  const inherited = receiver?.class.previous?.member(current.name)?.owner.ownMember(current.name);
  const isOwn = receiver?.class.member(current.name)?.owner === current.owner;
  const previous = (isOwn && inherited && sole(inherited, 'function')?.function) || current.previous;
  if (!previous) return undefined;
  const { binding } = previous;
  const isBound =
    receiver !== undefined && (binding === 'class' || (binding === 'instance' && receiver.kind === 'instance'));
  return { kind: 'function', function: previous, overloads: [], isBound };
}
