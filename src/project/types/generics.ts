import type { PyClass } from '../class.ts';
import { standardClass } from '../standard-modules.ts';
import { SELF } from './annotations.ts';
import {
  type ClassValue,
  type InstanceValue,
  classOf,
  instanceOf,
  mapType,
  type Type,
  union,
  UNKNOWN,
  type Value,
  widened,
  withoutNone,
} from './value.ts';

/** The types of type variables, by name. */
export type Solution = Map<string, Type>;

/** Types nest no deeper than this, whatever the code does to them. */
const MAX_NESTING = 5;

export function typeVariablesIn(types: readonly Type[]): string[] {
  const inValue = (value: Value): string[] =>
    value.kind === 'type-variable' ? [value.name] : 'args' in value ? typeVariablesIn(value.args) : [];
  return [...new Set(types.flat().flatMap(inValue))];
}

/** A type variable that has no solution becomes unknown. */
export function substitute(type: Type, solution: ReadonlyMap<string, Type>, depth = 0): Type {
  if (depth > MAX_NESTING) return UNKNOWN;
  const inner = (types: readonly Type[]): Type[] => types.map((each) => substitute(each, solution, depth + 1));
  return mapType(type, (value) => {
    if (value.kind === 'type-variable') {
      const solved = solution.get(value.name) ?? UNKNOWN;
      return value.isClass ? mapType(solved, classOf) : solved;
    }
    if (!('args' in value) || value.args.length === 0) return [value];
    const items = value.kind === 'instance' && value.items && inner(value.items);
    return [{ ...value, args: inner(value.args), ...(items && { items }) }];
  });
}

function ownSolution({ class: owner, args }: InstanceValue | ClassValue): Solution {
  return new Map(owner.typeParameters.map((name, index) => [name, args[index] ?? UNKNOWN]));
}

/** The type arguments that a value has for one of its ancestors. Undefined if that is none. */
export function argumentsAs(value: InstanceValue | ClassValue, ancestor: PyClass): readonly Type[] | undefined {
  let current = value;
  for (let steps = value.class.order.length; current.class !== ancestor; steps--) {
    const base = current.class.bases.find((each) => typeof each !== 'string' && each.class.inheritsFrom(ancestor));
    if (typeof base !== 'object' || steps === 0) return undefined;
    const solution = ownSolution(current);
    current = { ...base, args: base.args.map((each) => substitute(each, solution)) };
  }
  return current.args;
}

/** What `Self` and the type parameters of `owner` mean for this receiver. */
export function solutionFor(receiver: InstanceValue | ClassValue, owner: PyClass | undefined): Solution {
  const isGeneric = owner !== undefined && owner.typeParameters.length > 0;
  const solution: Solution = isGeneric
    ? ownSolution({ ...receiver, class: owner, args: argumentsAs(receiver, owner) ?? [] })
    : new Map();
  return solution.set(SELF, [
    { kind: 'instance', class: receiver.class, args: receiver.args, isExact: receiver.isExact },
  ]);
}

/** `next` asks for a protocol of its own, and what it is given derives from `Iterator`. */
function nominalTwin(protocol: PyClass): PyClass {
  return (protocol.qualifiedName === '_typeshed.SupportsNext' && standardClass('typing', 'Iterator')) || protocol;
}

/** Learns what it can of the type variables in `declared` from the value that is passed for it. */
export function solve(declared: Type, passed: Type, solution: Solution): void {
  const [expected, other] = withoutNone(declared);
  if (!expected || other) return;
  if (expected.kind === 'type-variable') {
    const given = declared.length > 1 ? withoutNone(passed) : passed;
    const instances = (value: Value): Type => (value.kind === 'class' ? instanceOf(value.class, value.args) : UNKNOWN);
    const found = expected.isClass ? mapType(given, instances) : given.map(widened);
    solution.set(expected.name, union([solution.get(expected.name) ?? [], found]));
    return;
  }
  if (expected.kind !== 'instance' || expected.args.length === 0) return;
  for (const value of passed) {
    const args = value.kind === 'instance' ? argumentsAs(value, nominalTwin(expected.class)) : undefined;
    expected.args.forEach((each, index) => solve(each, args?.[index] ?? UNKNOWN, solution));
  }
}
