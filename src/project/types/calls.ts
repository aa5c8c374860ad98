// What a call gives.
import { type Arguments, bindArguments } from '../../python/callables/bind.ts';
import type { PyFunction, TypedSlot } from '../function.ts';
import { standardClass } from '../standard-modules.ts';
import { instancesOf } from './annotations.ts';
import { allowsType } from './assignable.ts';
import { attributeType, classOfInstance } from './attributes.ts';
import { type Solution, solutionFor, solve, substitute, typeVariablesIn } from './generics.ts';
import { notANumber } from './special-forms.ts';
import {
  type ClassValue,
  type FunctionValue,
  instanceOf,
  mapType,
  sole,
  type Type,
  union,
  UNKNOWN,
  type Value,
} from './value.ts';

/** An argument's type is worked out only if the result depends on it. */
export type LazyArguments = Arguments<() => Type>;
type Pairs = readonly (readonly [() => Type, TypedSlot])[];

/** Classes whose call makes another class, or an object of any class. */
const MAKES_OTHER =
  /^(?:builtins\.(?:type|object|super|property|staticmethod|classmethod)|typing\.NamedTuple|weakref\..*Proxy\w*)$/;

function madeBy(definition: PyFunction, module: string, name: string, args: readonly Type[]): Type {
  const owner = standardClass(module, name);
  return owner ? [{ kind: 'instance', class: owner, args, isExact: false, madeBy: definition }] : UNKNOWN;
}

function solutionOf(callee: FunctionValue, definition: PyFunction, declared: Type, pairs: Pairs): Solution {
  const { receiver, isBound } = callee;
  const known: Solution = receiver ? solutionFor(receiver, definition.owner) : new Map();
  const open = typeVariablesIn([declared]).filter((name) => !known.has(name));
  if (open.length === 0) return known;
  const found: Solution = new Map();
  const first = isBound && receiver?.kind === 'instance' ? definition.slots[0]?.declared() : undefined;
  if (first) solve(first, [receiver!], found);
  for (const [passed, slot] of pairs) {
    const expected = slot.declared();
    if (expected && typeVariablesIn([expected]).some((name) => open.includes(name))) solve(expected, passed(), found);
  }
  return new Map([...found, ...known]);
}

/** What the `return` statements give. A subclass may give something else where the base gives only constants. */
function inferred({ receiver }: FunctionValue, definition: PyFunction): Type {
  const result = definition.inferredResult;
  if (!receiver) return substitute(result, new Map());
  const returnsSelf = definition.body?.returns.every(({ value }) => value.kind === 'receiver' && !value.isClass);
  if (returnsSelf && receiver.kind === 'instance' && sole(result, 'instance')) return [receiver];
  const isDefault = definition.body?.returns.every(({ value }) => value.kind === 'none' || value.kind === 'builtin');
  return substitute(isDefault && !receiver.isExact ? union([result, UNKNOWN]) : result, new Map());
}

/** What an unannotated context manager gives to `as`, where that is an object of the project's own. */
function ownInstancesYielded({ body, module }: PyFunction): Type {
  const type = substitute(union((body?.yields ?? []).map((term) => module.evaluate(term))), new Map());
  const isOwn = (value: Value): boolean => value.kind === 'instance' && value.isExact && !value.class.module.isStandard;
  return type.length > 0 && type.every(isOwn) ? type : UNKNOWN;
}

function resultOfDefinition(callee: FunctionValue, definition: PyFunction, pairs: Pairs): Type {
  const declared = definition.declaredResult;
  const { isAsync } = definition.summary;
  const annotated = declared && substitute(declared, solutionOf(callee, definition, declared, pairs));
  if (definition.isDecoratedAs('context-manager')) {
    const yielded = annotated ? (sole(annotated, 'instance')?.args[0] ?? UNKNOWN) : ownInstancesYielded(definition);
    return madeBy(definition, 'contextlib', isAsync ? '_AsyncGeneratorContextManager' : '_GeneratorContextManager', [
      yielded,
    ]);
  }
  if ((isAsync || !annotated) && callee.function.isGenerator)
    return annotated ?? madeBy(definition, 'types', isAsync ? 'AsyncGeneratorType' : 'GeneratorType', []);
  const result = annotated ?? (definition.module.summary.isStub ? UNKNOWN : inferred(callee, definition));
  return isAsync ? madeBy(definition, 'types', 'CoroutineType', [UNKNOWN, UNKNOWN, result]) : result;
}

/** What all the overloads that may be meant agree on. */
function agreed(results: readonly Type[]): Type {
  const [first = UNKNOWN] = results;
  if (results.length === 1) return first;
  const classOf = (value: Value | undefined): unknown => (value?.kind === 'instance' ? value.class : value?.kind);
  const isAlike = (type: Type): boolean =>
    type.length === first.length && type.every((value, index) => classOf(value) === classOf(first[index]));
  if (!results.every(isAlike)) return UNKNOWN;
  return first.map((value) => {
    if (value.kind !== 'instance') return value;
    return {
      kind: 'instance',
      class: value.class,
      args: [],
      isExact: false,
      ...(value.madeBy && { madeBy: value.madeBy }),
    };
  });
}

function resultOfFunction(callee: FunctionValue, call: LazyArguments): Type {
  const { overloads, isBound } = callee;
  // `__new__` makes an object of the class that it is passed.
  if (callee.function.name === '__new__' || callee.function.qualifiedName === 'collections.namedtuple') return UNKNOWN;
  if (overloads.length === 0)
    return resultOfDefinition(callee, callee.function, bindArguments(call, callee.function.slots, isBound).pairs);
  const results: Type[] = [];
  for (const overload of overloads) {
    const { pairs, mismatch } = bindArguments(call, overload.slots, isBound);
    const verdicts = mismatch
      ? [false]
      : pairs.map(([passed, slot]) => allowsType(slot.declared() ?? UNKNOWN, passed()));
    if (verdicts.includes(false)) continue;
    results.push(resultOfDefinition(callee, overload, pairs));
    const hasTypedSelf = isBound && overload.slots[0]?.declared() !== undefined;
    if (!verdicts.includes(undefined) && !call.unpacks && !hasTypedSelf) break;
  }
  return agreed(results);
}

function construct({ class: owner, args, isExact }: ClassValue, call: LazyArguments): Type {
  const [first, second] = call.args;
  if (owner.qualifiedName === 'builtins.type' && first && !second)
    return mapType(first(), (value) => (value.kind === 'instance' ? classOfInstance(value) : UNKNOWN));
  if (owner.qualifiedName === 'builtins.super' && first && second) {
    const after = sole(first(), 'class');
    const receiver = sole(second(), 'instance') ?? sole(second(), 'class');
    return after?.isExact && receiver?.class.inheritsFrom(after.class)
      ? [{ kind: 'super', after: after.class, receiver }]
      : UNKNOWN;
  }
  if (
    owner.qualifiedName === 'builtins.float' &&
    first &&
    /^[+-]?nan$/i.test(String(sole(first(), 'instance')?.literal))
  )
    return notANumber();
  if (MAKES_OTHER.test(owner.qualifiedName) || owner.inheritsFrom('builtins.type')) return UNKNOWN;
  // `Enum("Colour", "red green")` makes a class.
  if (owner.isEnum && (second || call.keywords.length > 0)) return UNKNOWN;
  const creator = owner.member('__new__')?.owner;
  if (creator && !creator.module.isStandard && !owner.isEnum) return UNKNOWN;
  return instanceOf(owner, args, isExact);
}

function resultOfForm(form: string, { args: [first] }: LazyArguments): Type {
  if (form === 'typing.cast' && first) return mapType(first(), instancesOf);
  const name = form === 'typing.TypeVar' && first ? sole(first(), 'instance')?.literal : undefined;
  return typeof name === 'string' ? [{ kind: 'type-variable', name }] : UNKNOWN;
}

export function resultOfCall(callee: Value, call: LazyArguments): Type {
  switch (callee.kind) {
    case 'function':
      return resultOfFunction(callee, call);
    case 'class':
      return construct(callee, call);
    case 'instance':
      return callee.class.module.isStandard ? UNKNOWN : resultOfMethod([callee], '__call__', call);
    case 'external':
      return resultOfForm(callee.name, call);
    default:
      return UNKNOWN;
  }
}

/** What the method of that name gives, on each instance that the type may be. */
export function resultOfMethod(type: Type, name: string, call: LazyArguments = { args: [], keywords: [] }): Type {
  const method = attributeType(
    type.map((value) => (value.kind === 'instance' || value.kind === 'none' ? value : UNKNOWN[0]!)),
    name,
  );
  return mapType(method, (value) => (value.kind === 'function' ? resultOfFunction(value, call) : UNKNOWN));
}
