// How sure it is that a class lacks an attribute which nothing in its code defines.
import type { PyClass } from '../../project/class.ts';
import { isMeantForSubclassing, subclassesOf } from '../../project/subclasses.ts';
import { type ClassValue, type InstanceValue, sole, withoutNone } from '../../project/types/value.ts';
import type { Attribute } from '../../python/ast.ts';
import { callOf } from '../../python/narrowing/assertions.ts';
import { isVersionDependent } from '../../python/narrowing/version-tests.ts';
import { FOREIGN_METHODS } from '../../python/knowledge/foreign-methods.ts';
import { isTestFile } from '../../python/entry-points.ts';
import { standardClass } from '../../project/standard-modules.ts';
import { isOneSlip } from '../../suggest.ts';
import { type Mentions, mentionsOf } from './mentions.ts';
import type { Context } from '../rule.ts';
import { isProvidedByFramework } from './framework-attributes.ts';
import { cannotComputeMethod, hasAttribute, hasComputedAttributes, quoted } from './hidden-attributes.ts';
import { isFilledFromOutside, isReplacedFromOutside } from './outside-stores.ts';

export type Certainty = 'certain' | 'likely';

/** A read of an attribute that its object's class does not show. */
export interface FailedLookup {
  readonly node: Attribute;
  readonly receiver: InstanceValue | ClassValue;
  /** Under `super()`, the class after which the search starts. */
  readonly after: PyClass | undefined;
}

const STORE_ON_SELF = /\bself\.(\w+)\s*(?::[^=\n]+)?=(?!=)/g;
/** A method says that `self` is of some other class, in an annotation or a type comment. */
const TYPED_SELF = /^[^(]*\(\s*self\s*(?::|,?[ \t]*#\s*type:)/;
/** Among more names, one is near by chance. The limit also keeps time linear. */
const MAX_NAMES = 1000;
/** Ancestors that add no attribute of their own, private ones included. */
const BARE_CLASS = /^(?:builtins\.|abc\.ABC$|typing\.)/;
/** Classes of the standard library that are mostly met as one of their many subclasses, or that take any attribute. */
const OPEN_STANDARD_CLASS =
  /^(?:typing\.|_typeshed\.|numbers\.|_?io\.|_?ast\.|builtins\.(?:object|type|function)$|logging\.LogRecord$|types\.(?:Module|Function)Type$)/;

const knownNames = new WeakMap<PyClass, readonly string[]>();

/** The names of the class, as far as it can be read. They serve as suggestions, so its bodies are not parsed for them. */
export function namesOf(owner: PyClass): readonly string[] {
  const stored = ({ module, summary }: PyClass): string[] =>
    Array.from(module.text?.slice(summary).matchAll(STORE_ON_SELF) ?? [], ([, name]) => name!);
  if (!knownNames.has(owner))
    knownNames.set(owner, [...new Set(owner.lineage.flatMap((each) => [...each.definitions.keys(), ...stored(each)]))]);
  return knownNames.get(owner)!;
}

function isNearName({ node, receiver }: FailedLookup, isWanted: (name: string) => boolean = () => true): boolean {
  const names = namesOf(receiver.class);
  return names.length <= MAX_NAMES && names.some((each) => isOneSlip(node.attr.id, each) && isWanted(each));
}

/** The class as it was before the change. For one that is new or stands in a function, its only base does. */
export function counterpartOf(owner: PyClass): PyClass | undefined {
  const known = owner.lineage.findIndex(({ previous }) => previous);
  const isSoleLine = known >= 0 && owner.lineage.slice(0, known).every(({ bases }) => bases.length === 1);
  return isSoleLine ? owner.lineage[known]!.previous : undefined;
}

/** The class of the same name that had the attribute before the change, if this one has lost it. */
export function previousOwner({ node, receiver, after }: FailedLookup): PyClass | undefined {
  // A class that has lost a base has been edited itself.
  const before = receiver.class.lineage.some(({ module }) => module.isEdited)
    ? counterpartOf(receiver.class)
    : undefined;
  const name = node.attr.id;
  // What the class has, and this read cannot reach, is not lost.
  if (!before || (after && !after.previous) || hasAttribute(receiver.class, name, after)) return undefined;
  const owner =
    before.member(name, after?.previous)?.owner ?? (after ? undefined : before.stores(name)[0]?.method.owner);
  return owner?.module.isStandard ? undefined : owner;
}

/** Some part of the class cannot be read. The stubs of the standard library leave private names out. */
function isPartlyUnknown(owner: PyClass, name: string): boolean {
  if (owner.hasUnreadableBase || owner.isCustomized || owner.inheritsFrom('builtins.type')) return true;
  return (
    name.startsWith('_') && owner.lineage.some((each) => each.module.isStandard && !BARE_CLASS.test(each.qualifiedName))
  );
}

/** The attribute is gone from the code, and the question is whether a base that cannot be read still has it. */
function whenRemovedAboveUnknown(
  { node, receiver }: FailedLookup,
  lost: PyClass,
  mentions: Mentions,
): Certainty | undefined {
  const name = node.attr.id;
  const unreadable = (owner: PyClass): string => owner.order.filter((each) => typeof each === 'string').join();
  const owner = receiver.class;
  const before = counterpartOf(owner)!;
  // It may have moved to a base that is new.
  if (unreadable(owner) !== unreadable(before) || owner.isCustomized !== before.isCustomized) return undefined;
  const isQuotedIn = ({ module, summary }: PyClass): boolean => quoted(name).test(module.text?.slice(summary) ?? '');
  // The base may be asked to make it, as by `register_buffer("name", …)`.
  if (isProvidedByFramework(owner, name) || (isQuotedIn(owner) && !isQuotedIn(before))) return undefined;
  const callsInherited = new RegExp(String.raw`super\([^()]*\)\.${name}\b|\.${name}\(\s*self\s*[,)]`);
  const method = lost.methods.find((each) => each.name === name);
  // A metaclass or a decorator is no base, whose method this one could have overridden.
  if (method && receiver.kind === 'instance' && !owner.hasUnreadableBase && !name.startsWith('_')) return 'certain';
  if (
    method?.decorators.includes('typing.override') ||
    callsInherited.test(lost.module.text!.content) ||
    mentions.match(callsInherited.source)
  )
    return undefined;
  const isRenamed = namesOf(owner).some((each) => !hasAttribute(before, each));
  const isField = lost.definitions.get(name)?.some(({ annotation, value }) => annotation || value?.kind === 'call');
  if (mentions.isDefined && !name.startsWith('_')) return isRenamed ? 'likely' : undefined;
  return method || isField || isRenamed || name.startsWith('_') ? 'certain' : 'likely';
}

function whenRemoved(lookup: FailedLookup, lost: PyClass, context: Context): Certainty | undefined {
  const { node, receiver, after } = lookup;
  const name = node.attr.id;
  const subclasses = receiver.isExact ? [] : (subclassesOf(receiver.class, context.project, context.types) ?? []);
  const holders = subclasses.filter((each) => hasAttribute(each, name, after));
  const gained = holders.some((each) => !each.previous || each.previous.member(name)?.owner === lost);
  // It was moved down to the subclasses that need it.
  if (holders.length > 0 && (gained || holders.length === subclasses.length)) return undefined;
  const mentions = mentionsOf(name, context.project);
  const wasMethod = lost.methods.some((each) => each.name === name);
  const certainty = isPartlyUnknown(receiver.class, name) ? whenRemovedAboveUnknown(lookup, lost, mentions) : 'certain';
  const isDoubted = holders.length > 0 || (!wasMethod && mentions.isStoredOnOthers);
  return certainty && isDoubted ? 'likely' : certainty;
}

/** A name that stands nowhere else in the project, and is one slip from a name that the class has. */
function isMisspelt(lookup: FailedLookup, context: Context): boolean {
  const { node, receiver } = lookup;
  const name = node.attr.id;
  if (!isNearName(lookup, (each) => !receiver.class.member(each)?.owner.module.isStandard)) return false;
  const mentions = mentionsOf(name, context.project);
  return mentions.paths.length <= 1 && !mentions.isDefined && !mentions.isStoredOnOthers;
}

/** The value is the result of a function that makes just what its annotation says. */
function isConfirmedByBody({ node, receiver }: FailedLookup, { model, types }: Context): boolean {
  const call = callOf(model.resolve(node.value));
  const callee = call && sole(types.of(call.func), 'function');
  if (!callee || callee.receiver?.isExact === false) return false;
  const result = withoutNone(callee.function.inferredResult);
  return (
    result.length > 0 &&
    result.every((each) => each.kind === 'instance' && each.isExact && each.class === receiver.class)
  );
}

function inStandardClass(lookup: FailedLookup, context: Context): Certainty | undefined {
  const { node, receiver } = lookup;
  const owner = receiver.class;
  const name = node.attr.id;
  const isOpen = OPEN_STANDARD_CLASS.test(owner.qualifiedName) || owner.isProtocol || owner.inheritsFrom('ast.AST');
  if (isOpen || isPartlyUnknown(owner, name) || isVersionDependent(node)) return undefined;
  // What the stubs call a tuple is often a named one.
  const isBuiltinData =
    owner.module.name === 'builtins' &&
    !owner.inheritsFrom('builtins.BaseException') &&
    (receiver.isExact || owner.name !== 'tuple');
  const isSlip = FOREIGN_METHODS.has(name) || isNearName(lookup);
  const isDeclared = receiver.kind === 'instance' && receiver.isDeclared;
  if (isBuiltinData && isDeclared && isConfirmedByBody(lookup, context)) return 'certain';
  if (isBuiltinData && receiver.isExact && !isDeclared) return 'certain';
  if (!isSlip && !isBuiltinData && !receiver.isExact) return undefined;
  const mentions = mentionsOf(name, context.project);
  if (!isBuiltinData && mentions.isStoredOnOthers) return undefined;
  const mayBeOwnClass = mentions.isDefined;
  if (isSlip && !(mayBeOwnClass && isDeclared)) return 'certain';
  return isBuiltinData && !isDeclared && !mayBeOwnClass ? 'certain' : mayBeOwnClass ? undefined : 'likely';
}

/** One or two names that a class lacks may be slips. More show that it counts on whoever completes it. */
const MAX_SLIPS = 2;

const unfinishedClasses = new WeakMap<PyClass, number>();

/** How many names the class reads on `self` and does not have. */
function namesLeftOpen(owner: PyClass): number {
  if (!unfinishedClasses.has(owner)) {
    const read = new Set(
      Array.from(owner.module.text?.slice(owner.summary).matchAll(/\bself\.(?!__)(\w+)/g) ?? [], ([, name]) => name!),
    );
    const known = new Set(namesOf(owner));
    unfinishedClasses.set(owner, [...read].filter((name) => !known.has(name) && !hasAttribute(owner, name)).length);
  }
  return unfinishedClasses.get(owner)!;
}

/** The class is passed as a value and never called, so other code may combine it with more bases. */
function isOnlyHandedOn({ name, lineage }: PyClass, { project }: Context): boolean {
  if (/\W/.test(name) || lineage.some(({ module, definitions }) => !module.isStandard && definitions.has('__init__')))
    return false;
  const mentions = mentionsOf(name, project);
  const asValue = String.raw`(?:(?<!class \w+)\(|(?<!import .*|class .*|isinstance.*|issubclass.*),|["']:)\s*${name}\s*[,)]`;
  return mentions.match(asValue) && !mentions.match(String.raw`(?<!class )\b${name}\(`);
}

function inOwnClass(lookup: FailedLookup, context: Context): Certainty | undefined {
  const { node, receiver, after } = lookup;
  const owner = receiver.class;
  const name = node.attr.id;
  if (isPartlyUnknown(owner, name)) return isMisspelt(lookup, context) ? 'likely' : undefined;
  // An instance of an empty class is made to be given another class.
  if (owner.definitions.size === 0 && /\.__class__\s*=(?!=)/.test(context.source.text)) return undefined;
  if (!receiver.isExact && isMeantForSubclassing(owner) && namesLeftOpen(owner) > MAX_SLIPS && !isNearName(lookup))
    return undefined;
  const subclasses = receiver.isExact ? [] : subclassesOf(owner, context.project, context.types);
  if (!subclasses || subclasses.some((each) => hasAttribute(each, name, after) || hasComputedAttributes(each)))
    return undefined;
  const mentions = (): Mentions => mentionsOf(name, context.project);
  const isDeclared = receiver.kind === 'instance' && receiver.isDeclared;
  if (receiver.isExact && !isDeclared) return mentions().isStoredOnOthers ? undefined : 'certain';

  const setsUpNothing = owner.member('__init__')?.owner.module.isStandard !== false;
  const isMixin =
    /Mix[iI]n/.test(owner.name) ||
    owner.methods.some((method) => method.mentions(TYPED_SELF)) ||
    (setsUpNothing && (namesLeftOpen(owner) > 1 || isOnlyHandedOn(owner, context)));
  const hasNoBase = after !== undefined && after.lineage.length <= 2;
  const isUnfinished =
    hasNoBase ||
    (subclasses.length === 0
      ? isMixin || isMeantForSubclassing(owner)
      : subclasses.some((each) => isPartlyUnknown(each, name) || isOnlyHandedOn(each, context)));
  if (isUnfinished || context.project.isPartial)
    return isMisspelt(lookup, context) ? (isUnfinished ? 'likely' : 'certain') : undefined;
  if (mentions().isStoredOnOthers) return undefined;
  // The annotation may be what is wrong.
  return isDeclared && mentions().isDefined ? 'likely' : 'certain';
}

/** A test may have put a mock or a fake where the code says that this class is. */
function mayBeMock(lookup: FailedLookup, { path, model }: Context): boolean {
  const { node, receiver } = lookup;
  if (!isTestFile(path, model)) return false;
  const name = node.attr.id;
  if (name.startsWith('assert_') || standardClass('unittest.mock', 'AsyncMock')?.member(name)) return true;
  return receiver.kind === 'instance' && receiver.isDeclared === true && !isNearName(lookup);
}

/** A quick test that rules out most reads, above all those of what a library's base class provides. */
export function mayBeMissing(lookup: FailedLookup): boolean {
  const owner = lookup.receiver.class;
  if (isPartlyUnknown(owner, lookup.node.attr.id) && !isNearName(lookup) && !previousOwner(lookup)) return false;
  const name = lookup.node.attr.id;
  const isLostMethod = (): boolean =>
    previousOwner(lookup)?.methods.some((each) => each.name === name) === true && cannotComputeMethod(owner, name);
  return (!hasComputedAttributes(owner) || isLostMethod()) && !owner.inheritsFrom('typing.TypedDict');
}

/** Undefined where the attribute may well be there. */
export function certaintyOf(lookup: FailedLookup, context: Context): Certainty | undefined {
  const owner = lookup.receiver.class;
  if (owner.module.isStandard) return mayBeMock(lookup, context) ? undefined : inStandardClass(lookup, context);
  const lost = previousOwner(lookup);
  if (!lost && mayBeMock(lookup, context)) return undefined;
  if (lost) return whenRemoved(lookup, lost, context);
  const certainty = inOwnClass(lookup, context);
  if (!certainty || isNearName(lookup)) return certainty;
  return isFilledFromOutside(owner, context.project) || isReplacedFromOutside(lookup.node, context)
    ? undefined
    : certainty;
}
