import type { PyClass } from '../class.ts';
import type { Type, Value } from './value.ts';

/** Undefined is "cannot tell". */
export type Verdict = boolean | undefined;

/** The classes that type checkers take in place of another. */
const PROMOTIONS: ReadonlyMap<string, readonly string[]> = new Map([
  ['builtins.float', ['builtins.int']],
  ['builtins.complex', ['builtins.int', 'builtins.float']],
  ['builtins.bytes', ['builtins.bytearray', 'builtins.memoryview']],
]);

function fitsProtocol(owner: PyClass, protocol: PyClass): Verdict {
  if (!owner.module.isStandard) return undefined;
  const isMissing = ({ name }: { name: string }): boolean =>
    !/^__(?:slots|class_getitem|init)__$/.test(name) && !owner.member(name);
  return protocol.lineage.some((each) => each.isProtocol && each.methods.some(isMissing)) ? false : undefined;
}

function fitsMember(value: Value, expected: Value): Verdict {
  if (expected.kind === 'none') return value.kind === 'none';
  if (expected.kind !== 'instance') return expected.kind === 'class' && value.kind === 'none' ? false : undefined;
  const wanted = expected.class;
  if (wanted.qualifiedName === 'builtins.object') return true;
  if (value.kind === 'none') return wanted.qualifiedName === 'typing.Hashable';
  if (value.kind !== 'instance') return undefined;
  const owner = value.class;
  if (owner.inheritsFrom(wanted)) {
    if (expected.literal === undefined) return true;
    return value.literal === undefined ? undefined : value.literal === expected.literal;
  }
  if (PROMOTIONS.get(wanted.qualifiedName)?.some((name) => owner.inheritsFrom(name))) return true;
  if (owner.hasUnreadableBase || wanted.inheritsFrom('typing.TypedDict')) return undefined;
  if (wanted.isProtocol) return fitsProtocol(owner, wanted);
  return !value.isExact && wanted.inheritsFrom(owner) ? undefined : false;
}

/** Whether an annotation allows a value. Type arguments are not compared. */
export function allows(declared: Type, value: Value): Verdict {
  if (value.kind === 'unknown' || value.kind === 'external' || value.kind === 'type-variable' || value.kind === 'alias')
    return undefined;
  const verdicts = declared.map((expected) => fitsMember(value, expected));
  return verdicts.includes(true) ? true : verdicts.includes(undefined) || verdicts.length === 0 ? undefined : false;
}

/** True if it allows all that the type may be, and false if it allows none of it. */
export function allowsType(declared: Type, type: Type): Verdict {
  const verdicts = type.map((value) => allows(declared, value));
  return verdicts.every((verdict) => verdict === verdicts[0]) ? verdicts[0] : undefined;
}
