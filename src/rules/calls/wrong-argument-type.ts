import type { PyClass } from '../../project/class.ts';
import { PyFunction, type TypedSlot } from '../../project/function.ts';
import { type Signature, signaturesOf } from '../../project/signatures.ts';
import { allows, allowsType } from '../../project/types/assignable.ts';
import {
  describeType,
  isInstanceOf,
  literalsOf,
  mayBeNone,
  NONE,
  sole,
  type Type,
  withoutNone,
} from '../../project/types/value.ts';
import type { Call, Expression } from '../../python/ast.ts';
import { argumentsOf, bindArguments, isVariadic } from '../../python/callables/bind.ts';
import { isTestFile } from '../../python/entry-points.ts';
import { isCaught } from '../../python/flow/caught.ts';
import { STRICTER_STUBS } from '../../python/knowledge/stub-faults.ts';
import { isVersionDependent } from '../../python/narrowing/version-tests.ts';
import { excerpt } from '../excerpt.ts';
import { mentionsOf } from '../attributes/mentions.ts';
import { causeOfNone } from '../none/optional.ts';
import type { Context, SyntaxRule } from '../rule.ts';
import { isNumber, isText, misusesParameter } from '../values/misuse.ts';
import { calleeName, pointTo, targetsOf } from './callees.ts';
import { maySuitSubclass } from './overrides.ts';
import { checkSwappedIsinstance } from './swapped-isinstance.ts';

const MAX_LISTED = 6;

interface Misfit {
  readonly passed: Expression;
  readonly slot: TypedSlot;
  readonly declared: Type;
  /** The part of the argument's type that the annotation excludes. */
  readonly excluded: Type;
  /** The rest of the type is allowed. */
  readonly isPartial: boolean;
}

/** Only a value that the function itself was told may be None counts. An attribute is often None only until start-up. */
function isDeclaredOptional(passed: Expression, { model, types }: Context): boolean {
  const value = model.resolve(passed);
  if (value.kind === 'Name') return model.reaching(value)?.every(({ kind }) => kind === 'parameter') === true;
  const call = value.kind === 'Await' ? value.value : value;
  const callee = call.kind === 'Call' ? sole(types.of(call.func), 'function')?.function : undefined;
  return callee !== undefined && !callee.module.isStandard && mayBeNone(callee.declaredResult ?? []);
}

/** A call of the standard library that may find nothing, and that no test has looked at. */
function isLookup(passed: Expression, context: Context): boolean {
  return context.model.resolve(passed).kind === 'Call' && causeOfNone(passed, context) !== undefined;
}

function misfitOf(passed: Expression, slot: TypedSlot, context: Context): Misfit | undefined {
  const declared = slot.declared();
  if (!declared || declared.some(({ kind }) => kind === 'unknown' || kind === 'type-variable')) return undefined;
  const type = context.types.of(passed);
  // A missing `await` has a rule of its own.
  if (isInstanceOf(type, 'types.CoroutineType')) return undefined;
  const excluded = type.filter((value) => allows(declared, value) === false);
  if (excluded.length === 0) return undefined;
  const present = withoutNone(type);
  if (present.every((value) => excluded.includes(value)))
    return { passed, slot, declared, excluded: present.length > 0 ? present : NONE, isPartial: false };
  const isOptional = mayBeNone(excluded) && (isDeclaredOptional(passed, context) || isLookup(passed, context));
  return isOptional ? { passed, slot, declared, excluded: NONE, isPartial: true } : undefined;
}

/** Undefined if the call does not fit at all, which is another rule's finding. */
function misfitsOf(call: Call, { slots, isBound }: Signature, context: Context): Misfit[] | undefined {
  const { pairs, mismatch } = bindArguments(argumentsOf(call), slots, isBound);
  return mismatch ? undefined : pairs.flatMap(([passed, slot]) => misfitOf(passed, slot, context) ?? []);
}

/** The function converts or tests the value, so it expects more than its annotation says. */
function isCoerced({ slot, excluded }: Misfit, { definition }: Signature): boolean {
  const name = slot.name.replace(/\W/g, '');
  const handlesNone = String.raw`\b${name} (?:is|or|and|==|!=)\b|\b(?:if|not|and|or|assert) ${name}\b(?![.[(])`;
  const handlesOthers = String.raw`\b(?:isinstance|type|hasattr|str|int|float|list|set|tuple|Path|Decimal)\(\s*(?:self\.)?${name}\b`;
  const pattern = new RegExp(mayBeNone(excluded) ? handlesNone : handlesOthers);
  return definition instanceof PyFunction
    ? definition.mentions(pattern)
    : definition.methods.some((each) => each.mentions(pattern));
}

/** A class that has some of the methods of the wanted one is written to stand in for it. */
function isStandIn({ excluded, declared }: Misfit): boolean {
  const actsAs = (own: PyClass, wanted: PyClass): boolean =>
    own.qualifiedName === 'types.SimpleNamespace' ||
    (!own.module.isStandard &&
      [
        ...wanted.lineage.slice(0, -1).flatMap(({ definitions }) => [...definitions.keys()]),
        '__getattr__',
        '__str__',
      ].some(
        (name) =>
          !/^__(?:init|new|repr|slots|eq|hash)__$/.test(name) && own.member(name)?.owner.module.isStandard === false,
      ));
  return excluded.some(
    (value) =>
      value.kind === 'instance' && declared.some((each) => each.kind === 'instance' && actsAs(value.class, each.class)),
  );
}

/** A constructor that only keeps the None does no harm with it. */
function isOnlyKept({ slot, excluded }: Misfit, { definition }: Signature): boolean {
  if (!mayBeNone(excluded) || definition.module.isStandard) return false;
  if (!(definition instanceof PyFunction)) return true;
  return (
    definition.name === '__init__' &&
    !definition.mentions(new RegExp(String.raw`(?<!\.)\b${slot.name.replace(/\W/g, '')}[.[(]`))
  );
}

/** The value is plainly of a builtin class. Another class may be a stand-in that acts alike, or be declared wrongly. */
function isCertain({ excluded, declared }: Misfit): boolean {
  const isPlain = excluded.every(
    (value) => value.kind === 'instance' && !value.isDeclared && value.class.module.name === 'builtins',
  );
  const isNumberForNumber =
    isInstanceOf(excluded, 'builtins.int', 'builtins.float') &&
    declared.some((each) => isInstanceOf([each], 'builtins.int', 'builtins.float', 'decimal.Decimal'));
  // A member of a `str` or `int` enum equals its plain value.
  const isForSubclass = declared.some(
    (each) =>
      each.kind === 'instance' &&
      each.class.isEnum &&
      excluded.some((value) => value.kind === 'instance' && each.class.inheritsFrom(value.class)),
  );
  // A dict often does duty for a class that can be indexed.
  const isForLookalike =
    isInstanceOf(excluded, 'builtins.dict') &&
    declared.some(
      (each) => each.kind === 'instance' && each.class.module.name !== 'builtins' && each.class.member('keys'),
    );
  const isFrozenTwin =
    isInstanceOf(excluded, 'builtins.frozenset') && declared.some((each) => isInstanceOf([each], 'builtins.set'));
  return isPlain && !isFrozenTwin && !isNumberForNumber && !isForSubclass && !isForLookalike;
}

/** Classes may be registered as instances of an abstract class without deriving from it. */
function mayBeRegistered({ declared }: Misfit, { project }: Context): boolean {
  return declared.some(
    (each) =>
      each.kind === 'instance' &&
      !each.class.module.isStandard &&
      (each.class.definitions.has('__subclasshook__') ||
        mentionsOf(each.class.name, project).match(String.raw`\b${each.class.name}\.register\b`)),
  );
}

/** The value is mistaken for a near relative, or is none of the listed choices. */
function isCommonSlip({ passed, excluded, declared }: Misfit, { model }: Context): boolean {
  const wanted = withoutNone(declared);
  // An empty text is a placeholder, and a conversion is made on purpose.
  const source = passed.kind === 'IfExp' ? passed.body : passed;
  const isMeant =
    model.literalOf(source) === '' || (source.kind === 'Call' && model.qualifiedName(source.func) === 'builtins.str');
  return (
    (isText(excluded) && isNumber(wanted) && !isMeant) ||
    (source.kind === 'Tuple' && isInstanceOf(wanted, 'builtins.list')) ||
    wanted.some((each) => each.kind === 'instance' && literalsOf(each).length > 0)
  );
}

/** More than the annotation, which may itself be wrong, says that the value does harm. */
function isHarmful(misfit: Misfit, { definition }: Signature, context: Context): boolean {
  const { slot, excluded, isPartial } = misfit;
  if (isPartial || !(mayBeNone(excluded) || isCertain(misfit))) return false;
  // A constructor that is written in Python keeps a test's placeholders without looking at them.
  if (definition.module.isStandard)
    return isCertain(misfit) && !(definition.name === '__init__' && isTestFile(context.path, context.model));
  if (isCommonSlip(misfit, context) && isCertain(misfit)) return true;
  if (!(definition instanceof PyFunction) || isVariadic(slot)) return false;
  const old = definition.previous?.slots.find(({ name }) => name === slot.name)?.declared();
  const wasAllowed = old !== undefined && allowsType(old, excluded) === true;
  return wasAllowed || misusesParameter(definition, slot.name, excluded);
}

function describe(
  { passed, slot, declared, excluded, isPartial }: Misfit,
  callee: string,
  { source }: Context,
): { message: string; help: string } {
  const choices = declared.map((each) => (each.kind === 'instance' ? literalsOf(each) : []));
  const literals = choices.flat().map((each) => JSON.stringify(each));
  const isListed = literals.length <= MAX_LISTED && choices.every(({ length }) => length > 0);
  const wanted = isListed
    ? literals.join(' | ')
    : choices.every(({ length }) => length > 0)
      ? 'Literal[…]'
      : describeType(declared);
  const takes = `\`${callee}\` takes \`${wanted}\` for \`${slot.name}\``;
  if (isPartial)
    return {
      message: `${takes}, and \`${excerpt(passed, source)}\` may be None`,
      help: 'handle None before the call, or allow it in the annotation',
    };
  const given = literals.length > 0 && 'literals' in passed ? excerpt(passed, source) : describeType(excluded);
  return {
    message: `${takes}, and is given \`${given}\``,
    help: 'convert the value, or widen the annotation if it is meant',
  };
}

function check(call: Call, context: Context): void {
  const { model, path, report } = context;
  // An operator's method answers a foreign value with `NotImplemented`.
  if (call.func.kind === 'Attribute' && /^__(?!init__)/.test(call.func.attr.id)) return;
  if (call.args.length + call.keywords.length === 0 || model.isStub || checkSwappedIsinstance(call, context)) return;
  const [target, other] = targetsOf(call, context) ?? [];
  const signatures = target && !other ? signaturesOf(target) : undefined;
  if (!signatures) return;
  let worst: { signature: Signature; misfits: Misfit[] } | undefined;
  for (const signature of signatures) {
    const misfits = misfitsOf(call, signature, context);
    if (misfits?.length === 0) return;
    if (misfits && (!worst || misfits.length < worst.misfits.length)) worst = { signature, misfits };
  }
  if (!worst || isCaught(call, ['TypeError', 'ValueError', 'AttributeError'], model) || !model.isReachable(call))
    return;

  const { signature } = worst;
  const { isStandard } = signature.definition.module;
  // Tests pass stand-ins, and placeholders for what they do not use.
  const isInTest = isTestFile(path, model);
  if (isStandard ? isVersionDependent(call) || STRICTER_STUBS.has(signature.definition.qualifiedName) : isInTest)
    return;
  const { definition } = signature;
  // What a lookup gives is seldom None, so the function must be seen to fail on it.
  const failsOnNone = ({ passed, slot }: Misfit): boolean =>
    isDeclaredOptional(passed, context) ||
    (definition instanceof PyFunction && misusesParameter(definition, slot.name, NONE));
  const isWorthSaying = (misfit: Misfit): boolean =>
    isCertain(misfit) || (!isInTest && signatures.length === 1 && (!misfit.isPartial || failsOnNone(misfit)));
  const misfits = worst.misfits.filter(
    (misfit) =>
      isWorthSaying(misfit) &&
      !isCoerced(misfit, signature) &&
      !isStandIn(misfit) &&
      !isOnlyKept(misfit, signature) &&
      !mayBeRegistered(misfit, context),
  );
  const isRight = (each: Signature): boolean => misfitsOf(call, each, context)?.length === 0;
  if (misfits.length === 0 || maySuitSubclass(call, target!, isRight, context)) return;
  for (const misfit of misfits) {
    report({
      at: misfit.passed,
      ...describe(misfit, calleeName(call, signature), context),
      subject: misfit.slot.name,
      doubtful: !isHarmful(misfit, signature, context),
      ...pointTo(signature, context, misfit.slot.name),
    });
  }
}

export const wrongArgumentType: SyntaxRule = {
  code: 'FG207',
  name: 'wrong-argument-type',
  level: 'error',
  summary: "An argument's type is known, and the parameter's annotation excludes it.",
  explanation: `Python does not check annotations, so text that is passed for a number travels on until something fails far away, or gives a wrong result without an error.

The rule checks calls of first-party code and of the standard library, where the class of the argument is known. It allows an \`int\` for a \`float\` and whatever may satisfy a protocol, and does not compare the items of collections. It leaves alone models that convert their fields, a class that is written to stand in for another, a function that tests or converts the value itself, what tests pass to first-party code, and a call whose error is expected.`,
  warns:
    'where the value may be None, is a number of another kind or is no plain value of a builtin class, and where the annotation may be what is wrong: the function does nothing that the value cannot do, and it is not text for a number or a tuple that is written for a list',
  fix: 'Swaps the arguments of `isinstance`. It is unsafe, since it changes what the code does.',
  bad: `def total(each: int, count: int) -> int:
    return each * count


print(total(3, "4"))
`,
  good: `def total(each: int, count: int) -> int:
    return each * count


print(total(3, 4))
`,
  on: { Call: check },
};
