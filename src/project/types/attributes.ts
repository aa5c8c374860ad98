// What `value.name` is.
import type { Member, PyClass } from '../class.ts';
import { annotatedType } from '../namespace.ts';
import { resultOfCall } from './calls.ts';
import { solutionFor, substitute } from './generics.ts';
import {
  type ClassValue,
  type FunctionValue,
  type InstanceValue,
  instanceOf,
  mapType,
  sole,
  type Type,
  union,
  UNKNOWN,
  type Value,
} from './value.ts';

type Receiver = InstanceValue | ClassValue;

/** No library's dotted name is longer, and the limit keeps a long chain of attributes linear. */
const MAX_NAME_LENGTH = 200;

function bind(method: FunctionValue, receiver: Receiver): Type {
  const definition = method.function;
  if (method.isBound) return [method];
  // A function of the standard library that is kept on a class may be a builtin one, which does not bind.
  if (definition.module.isStandard && definition.summary.owner === undefined) return UNKNOWN;
  // One that is taken from another class binds again, to an object that its own class does not describe.
  if (method.receiver) return UNKNOWN;
  const { binding } = definition;
  const bound = {
    ...method,
    receiver,
    isBound: binding === 'class' || (binding === 'instance' && receiver.kind === 'instance'),
  };
  if (!definition.isDecoratedAs('property')) return [bound];
  return receiver.kind === 'instance' ? resultOfCall(bound, { args: [], keywords: [] }) : UNKNOWN;
}

function bindWrapped(method: FunctionValue, receiver: Receiver): Type {
  const wraps = method.function.isDecoratedAs('property') ? undefined : sole(bind(method, receiver), 'function');
  return wraps ? [{ kind: 'unknown', wraps }] : UNKNOWN;
}

function isDescriptor(value: Value): boolean {
  return value.kind === 'instance' && (value.class.member('__get__') !== undefined || value.class.hasUnreadableBase);
}

/** Only a declared result is trusted: the body of `__get__` serves reads through the class as well. */
function readDescriptor(descriptor: Value, receiver: Receiver): Type {
  const getter = sole(attributeType([descriptor], '__get__'), 'function');
  if (!getter?.function.summary.returns || receiver.kind !== 'instance') return UNKNOWN;
  const result = resultOfCall(getter, { args: [() => [receiver], () => classOfInstance(receiver)], keywords: [] });
  return result.some((each) => each.kind === 'instance' && isDescriptor(each)) ? UNKNOWN : result;
}

/** What a class attribute gives when it is read through the receiver. */
function readMember({ owner, definitions }: Member, name: string, receiver: Receiver): Type {
  const isAssigned = definitions.every(({ kind }) => kind === 'assignment' || kind === 'unpacked');
  if (isAssigned && owner.isEnum && !name.startsWith('_')) return instanceOf(owner, [], true);
  const isDeclared = definitions.some(({ annotation }) => annotation);
  // Frameworks turn the values in a class body into fields, and the class itself holds no field's value.
  const mayBeField = isDeclared ? receiver.kind === 'class' : isAssigned;
  if (mayBeField && (receiver.class.hasUnreadableBase || receiver.class.isCustomized)) return UNKNOWN;
  const own = owner.ownMember(name) ?? UNKNOWN;
  const type = mapType(isDeclared ? substitute(own, solutionFor(receiver, owner)) : own, (value) => {
    if (value.kind === 'function') return bind(value, receiver);
    if (value.kind === 'unknown' && value.wraps) return bindWrapped(value.wraps, receiver);
    return isDescriptor(value) ? readDescriptor(value, receiver) : [value];
  });
  // A plain value in a class body is often a default, for a subclass to replace with something else.
  const isDefault = isAssigned && !isDeclared && definitions.some(({ value }) => value?.kind !== 'call');
  return isDefault && !receiver.isExact && !owner.module.isStandard ? union([type, UNKNOWN]) : type;
}

function isProperty({ owner }: Member, name: string): boolean {
  return (
    owner.ownMember(name)?.some((value) => value.kind === 'function' && value.function.isDecoratedAs('property')) ===
    true
  );
}

function ofReceiver(receiver: Receiver, name: string): Type | undefined {
  const member = receiver.class.member(name);
  if (member?.mayBeHidden) return UNKNOWN;
  const stores = receiver.class.stores(name);
  const inClass = member && readMember(member, name, receiver);
  if (stores.length === 0 || (member && isProperty(member, name))) return inClass;

  // The nearest class that declares the attribute speaks for it.
  for (const owner of receiver.class.lineage) {
    if (owner === member?.owner && member.definitions.some(({ annotation }) => annotation)) return inClass;
    const declared = annotatedType(
      owner.ownStores(name).map(({ definition }) => definition),
      owner.module,
    );
    if (declared) return substitute(declared, solutionFor(receiver, owner));
  }
  const stored = stores.map(({ method, definition: { value } }) =>
    value ? substitute(method.module.evaluate(value), solutionFor(receiver, method.owner)) : UNKNOWN,
  );
  const type = union(inClass ? [inClass, ...stored] : stored);
  // An attribute that only starts as None is there for other code to set.
  return type.every(({ kind }) => kind === 'none') ? union([type, UNKNOWN]) : type;
}

function ofSuper(after: PyClass, receiver: Receiver, name: string): Type | undefined {
  const member = receiver.class.member(name, after);
  return member && (member.mayBeHidden ? UNKNOWN : readMember(member, name, receiver));
}

/** Undefined where nothing that can be read has the attribute. That alone does not prove that it is missing. */
export function findAttribute(value: Value, name: string): Type | undefined {
  switch (value.kind) {
    case 'module':
      return value.module.attribute(name);
    case 'external':
      return value.name.length < MAX_NAME_LENGTH ? [{ kind: 'external', name: `${value.name}.${name}` }] : UNKNOWN;
    case 'instance':
      return name === '__class__' ? classOfInstance(value) : ofReceiver(value, name);
    case 'class':
      return ofReceiver(value, name);
    case 'super':
      return ofSuper(value.after, value.receiver, name);
    default:
      return undefined;
  }
}

export function classOfInstance({ class: owner, args, isExact }: InstanceValue): Type {
  return [{ kind: 'class', class: owner, args, isExact }];
}

/** The read succeeded, so the value was not None. */
export function attributeType(type: Type, name: string): Type {
  const found = mapType(type, (value) => (value.kind === 'none' ? [] : (findAttribute(value, name) ?? UNKNOWN)));
  return found.length > 0 ? found : UNKNOWN;
}
