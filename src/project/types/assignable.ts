import type { PyClass } from '../class.ts';
import { argumentsAs } from './generics.ts';
import { type InstanceValue, isKnown, literalsOf, type Type, type Value } from './value.ts';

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

/** Items that do not fit are left in doubt: an empty collection suits any annotation. */
function fitsArguments(value: InstanceValue, expected: InstanceValue): true | undefined {
  if (!expected.args.some((each) => each.every(isKnown))) return true;
  const given = argumentsAs(value, expected.class) ?? [];
  return (
    expected.args.every((each, index) => !each.every(isKnown) || allowsType(each, given[index] ?? [])) || undefined
  );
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
    const [allowed, possible] = [literalsOf(expected), literalsOf(value)];
    if (allowed.length === 0) return fitsArguments(value, expected);
    const fitting = possible.filter((each) => allowed.includes(each));
    return possible.length === 0 ? undefined : fitting.length === possible.length || (fitting.length > 0 && undefined);
  }
  if (PROMOTIONS.get(wanted.qualifiedName)?.some((name) => owner.inheritsFrom(name))) return true;
  // The builtin numbers are registered with these classes, which their stubs do not show.
  if (wanted.module.name === 'numbers' && owner.member('__abs__')) return undefined;
  if (owner.hasUnreadableBase || wanted.inheritsFrom('typing.TypedDict')) return undefined;
  // A metaclass or a base that cannot be read may let other classes count as this one.
  if (!owner.module.isStandard && !wanted.module.isStandard && (wanted.isCustomized || wanted.hasUnreadableBase))
    return undefined;
  if (!value.isExact && owner.qualifiedName === 'builtins.object') return undefined;
  if (wanted.isProtocol) return fitsProtocol(owner, wanted);
  return !value.isExact && wanted.inheritsFrom(owner) ? undefined : false;
}

/** Whether an annotation allows a value. */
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
