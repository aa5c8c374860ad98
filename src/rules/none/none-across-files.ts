// Which calls and attributes may give None, by what other modules and the standard library declare.
import type { Term } from '../../project/summary/summary.ts';
import type { PyClass } from '../../project/class.ts';
import type { PyFunction } from '../../project/function.ts';
import { type FunctionValue, isInstanceOf, mayBeNone, sole, withoutNone } from '../../project/types/value.ts';
import type { Attribute, Call, Expression } from '../../python/ast.ts';
import { argumentsOf, bindArguments } from '../../python/callables/bind.ts';
import { calleeOf, callsOwnMethod } from '../../python/callables/callees.ts';
import { attributeReads } from '../../python/classes/classes.ts';
import type { Model } from '../../python/model/model.ts';
import { useOf } from '../../python/narrowing/none-tests.ts';
import { isNone } from '../../python/calls.ts';
import { RARELY_NONE, REGEX_SEARCHES } from '../../python/knowledge/none-results.ts';
import type { NoneCause } from '../../python/optional/none-results.ts';
import { isLaterField } from '../../python/optional/records.ts';
import { isKnownMapping, lookupOf } from '../../python/values/lookups.ts';
import type { Context, Dependency } from '../rule.ts';

export interface LocatedCause extends NoneCause {
  /** The definition that gives None. `site` lies in its file. */
  readonly definedIn?: Dependency;
}

const HABIT = 3;
const MOST_READS = 32;
const RECORD_BASE = /\.(?:NamedTuple|BaseModel|BaseSettings|Struct)$/;
const RECORD_DECORATOR = /^(?:dataclasses|attrs?|pydantic)\./;

/** Why a first-party function may give None, unless its body or this call shows that it does not. */
function ofFunction(
  callee: FunctionValue,
  node: Call | Attribute,
  { model, types }: Context,
): LocatedCause | undefined {
  const definition = callee.function;
  const { place, body, declaredResult, name, summary } = definition;
  if (!place) return undefined;
  const cause = { origin: node, site: place, definedIn: { path: place.path, name: summary.localName } };
  if (!body || body.isStub || callee.overloads.length > 0)
    return declaredResult && { ...cause, kind: 'function', when: `when \`${name}\` returns None` };
  if (node.kind === 'Attribute' && !declaredResult) return undefined;
  const exit = definition.noneExit;
  const isOwn = node.kind === 'Call' ? callsOwnMethod(node, model) : model.receiverClass(node.value) !== undefined;
  if (!exit || (isOwn && (exit.dependsOnSelf || node.kind === 'Attribute'))) return undefined;
  const pairs = node.kind === 'Call' ? bindArguments(argumentsOf(node), definition.slots, callee.isBound).pairs : [];
  const passedFor = (parameter: string | undefined): Expression | undefined =>
    pairs.find(([, slot]) => slot.name === parameter)?.[0];
  const echoed = passedFor(exit.echoes);
  if (echoed && !mayBeNone(types.of(echoed))) return undefined;
  return { ...cause, kind: exit.kind, when: exit.when, emptyArgument: passedFor(exit.needs) };
}

/** What the file itself can tell of a lookup, a pattern or a query has been weighed already. */
function ofLibrary(definition: PyFunction, call: Call, { model, types }: Context): LocatedCause | undefined {
  const { func } = call;
  const cause = (when: string, kind: LocatedCause['kind'] = 'library'): LocatedCause => ({
    kind,
    origin: call,
    when,
    site: func,
  });
  const { name, qualifiedName } = definition;
  const lookup = lookupOf(call, model);
  if (lookup) {
    const { mapping, fallback } = lookup;
    if (!mapping || (fallback && !isNone(fallback)) || isKnownMapping(mapping, model)) return undefined;
    // The author knows the keys of a module's table, of a dict that is written out, and of the object itself.
    const type = types.of(mapping);
    if (model.qualifiedName(mapping) || model.receiverClass(mapping) || sole(type, 'instance')?.isExact)
      return undefined;
    return isInstanceOf(type, 'typing.Mapping') && !isLaterField(call, mapping, model)
      ? cause('when the key is missing', 'lookup')
      : undefined;
  }
  if (REGEX_SEARCHES.has(name)) {
    const isImported = func.kind === 'Attribute' && definition.owner && model.qualifiedName(func.value);
    return isImported ? cause('when the pattern does not match') : undefined;
  }
  if (definition.module.name === 'builtins' || RARELY_NONE.has(qualifiedName) || callsOwnMethod(call, model))
    return undefined;
  return cause(`when \`${name}\` has no result to give`);
}

/** Why the result of a call that leaves the file, or of awaiting it, may be None. */
export function noneFromCallee(call: Call, context: Context): LocatedCause | undefined {
  const { model, types } = context;
  const callee = calleeOf(call, model) ? undefined : sole(types.of(call.func), 'function');
  const isAwaited = call.parent?.kind === 'Await';
  if (!callee || callee.function.summary.isAsync !== isAwaited) return undefined;
  // Following what it returns may lead through many modules, and is of no use unless it has a way to give None.
  if (!callee.function.summary.returns && !callee.function.noneExit) return undefined;
  const type = types.of(isAwaited ? (call.parent as Expression) : call);
  // A function that never gives anything else is FG107's.
  if (!mayBeNone(type) || sole(type, 'none')) return undefined;
  return callee.function.module.isStandard
    ? ofLibrary(callee.function, call, context)
    : ofFunction(callee, call, context);
}

/** Its annotated names are the parameters of its constructor. */
function isRecord({ order, decorators }: PyClass): boolean {
  const isRecordBase = (base: PyClass | string): boolean =>
    RECORD_BASE.test(typeof base === 'string' ? base : base.qualifiedName);
  return decorators.some((name) => RECORD_DECORATOR.test(name)) || order.some(isRecordBase);
}

/** An attribute that the constructor's caller may leave None, and that no method fills in later. */
function ofField(owner: PyClass, read: Attribute): LocatedCause | undefined {
  const name = read.attr.id;
  const member = owner.member(name);
  const stores = owner.stores(name);
  const [store, other] = stores;
  if (other || (store && store.method.name !== '__init__')) return undefined;
  const isPassedIn = store ? store.definition.value?.kind !== 'none' : member !== undefined && isRecord(member.owner);
  const home = store?.method.owner ?? member?.owner;
  const path = home?.module.path;
  const definition = store?.definition ?? member?.definitions[0];
  if (!isPassedIn || !definition || path === undefined) return undefined;
  if (store && !definition.annotation && !isDeclaredOptional(definition.value, store.method)) return undefined;
  // A subclass may always pass a value on.
  if (home !== owner && (store || owner.member('__init__')?.owner === owner)) return undefined;
  return {
    kind: 'field',
    origin: read,
    when: `when the \`${owner.name}\` was made without it`,
    site: definition,
    definedIn: { path, name: `${home!.summary.localName}.${name}` },
  };
}

/** The value is a parameter whose own annotation allows None, and not only its default. */
function isDeclaredOptional(value: Term | undefined, { module }: PyFunction): boolean {
  const declared = value?.kind === 'union' ? value.options[0] : value;
  return declared?.kind === 'declared' && mayBeNone(module.evaluate(declared));
}

/** The file uses the attribute again and again and never tests it, so its objects have a value there. */
function isTakenForGranted(name: string, model: Model): boolean {
  const reads = attributeReads(name, model).slice(0, MOST_READS);
  const isTest = ({ parent }: Expression): boolean =>
    /^(?:Compare|IfBranch|IfExp|BoolOp|UnaryOp|Assert)$/.test(parent!.kind);
  return reads.filter(useOf).length >= HABIT && !reads.some((each) => !useOf(each) && isTest(each));
}

/** Why a field or a property of a first-party class may be None. */
export function noneFromAttribute(read: Attribute, context: Context): LocatedCause | undefined {
  const { types } = context;
  const receiver = sole(withoutNone(types.of(read.value)), 'instance');
  if (!receiver || receiver.class.module.isStandard) return undefined;
  const type = types.of(read);
  if (!mayBeNone(type) || sole(type, 'none')) return undefined;
  const member = receiver.class.member(read.attr.id);
  const getter = member?.owner.ownMember(read.attr.id)?.find((value) => value.kind === 'function');
  const cause = getter ? ofFunction(getter, read, context) : ofField(receiver.class, read);
  return cause && isTakenForGranted(read.attr.id, context.model) ? undefined : cause;
}
