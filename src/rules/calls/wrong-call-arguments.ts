import { PyClass } from '../../project/class.ts';
import { isMappedImperatively } from '../../project/mapped-classes.ts';
import { previousCallee, type Signature, signaturesOf } from '../../project/signatures.ts';
import type { Call, Node } from '../../python/ast.ts';
import {
  argumentsOf,
  bindArguments,
  isPositional,
  isVariadic,
  type Mismatch,
  type Slot,
  slotsOf,
} from '../../python/callables/bind.ts';
import { dottedName, lastName } from '../../python/calls.ts';
import { isCaught } from '../../python/flow/caught.ts';
import { STRICTER_STUBS } from '../../python/knowledge/stub-faults.ts';
import { isVersionDependent } from '../../python/narrowing/version-tests.ts';
import { isInDisabledTest } from '../../python/test-code.ts';
import { enclosing, someOwn } from '../../python/tree.ts';
import { nearest } from '../../suggest.ts';
import type { Context, Report, SyntaxRule } from '../rule.ts';
import { checkAbstractClass } from './abstract-class.ts';
import { calleeName, type CallTarget, pointTo, targetsOf } from './callees.ts';
import { forwardedCall, indirectTargetOf } from './indirect-calls.ts';
import { checkSelf } from './missing-self.ts';
import { checkCallable } from './not-callable.ts';
import { maySuitSubclass } from './overrides.ts';

const MAX_LISTED = 6;

/** `message` follows the callee's name. */
type Wording = Pick<Report, 'message' | 'help'>;
type Parameters = { readonly slots: readonly Slot[]; readonly isBound: boolean };

function listed(names: readonly string[]): string {
  const shown = names.slice(0, MAX_LISTED).map((name) => `\`${name}\``);
  return shown.join(', ') + (names.length > MAX_LISTED ? ', …' : '');
}

function unknownKeyword(
  keyword: string,
  { keywords }: Call,
  { slots, isBound }: Parameters,
  old: Parameters | undefined,
): Wording {
  const given = new Set(keywords.map(({ name }) => name?.id));
  const free = slots
    .slice(Number(isBound))
    .filter(({ name, role }) => (role === 'positional' || role === 'keyword-only') && !given.has(name))
    .map(({ name }) => name);
  const added = old ? free.filter((name) => !old.slots.some((slot) => slot.name === name)) : [];
  const near =
    nearest(keyword, free) ??
    free.find((name) => name.startsWith(keyword) || keyword.startsWith(`${name}_`)) ??
    (added.length === 1 ? added[0] : undefined);
  const remedy = free.length > 0 ? `remove it, or use one of ${listed(free)}` : 'remove it';
  return {
    message: old ? `no longer takes \`${keyword}\`` : `has no parameter \`${keyword}\``,
    help: near ? `did you mean \`${near}\`?` : remedy,
  };
}

function surplus({ args }: Call, { slots, isBound }: Parameters): Wording {
  const most = slots.filter(isPositional).length - Number(isBound);
  if (most < 0) return { message: 'has no parameter for `self`', help: 'add `self`, or make it a `@staticmethod`' };
  const keywordOnly = slots.filter(({ role }) => role === 'keyword-only').map(({ name }) => name);
  const lacksSelf = isBound && args.length === most + 1 && !/self|cls/.test(slots[0]!.name);
  const remedy = keywordOnly.length > 0 ? `pass ${listed(keywordOnly)} by name` : 'remove the extra arguments';
  return {
    message: `takes at most ${most} positional argument${most === 1 ? '' : 's'} and is given ${args.length}`,
    help: lacksSelf ? 'add `self` as its first parameter' : remedy,
  };
}

/** `old` is what the call fitted before the change, if it did. */
function describe(mismatch: Mismatch, call: Call, parameters: Parameters, old?: Parameters): Wording {
  switch (mismatch.kind) {
    case 'unknown':
      return unknownKeyword(mismatch.keyword, call, parameters, old);
    case 'repeated':
      return { message: `is given \`${mismatch.keyword}\` both by position and by name`, help: 'pass it once' };
    case 'positional-only':
      return { message: `takes \`${mismatch.keyword}\` by position only`, help: `remove \`${mismatch.keyword}=\`` };
    case 'surplus':
      return surplus(call, parameters);
    case 'missing':
      return { message: `is called without ${listed(mismatch.names)}`, help: `pass ${listed(mismatch.names)}` };
  }
}

function mismatchOf(call: Call, { slots, isBound }: Parameters): Mismatch | undefined {
  return bindArguments(argumentsOf(call), slots, isBound).mismatch;
}

function reportOf(name: string, mismatch: Mismatch, call: Call, parameters: Parameters, old?: Parameters): Report {
  const { message, help } = describe(mismatch, call, parameters, old);
  const subject = 'keyword' in mismatch ? mismatch.keyword : mismatch.kind;
  // The edit that took the parameter away is named right after it.
  const isTakenAway = old !== undefined && mismatch.kind === 'unknown';
  const sentence = isTakenAway
    ? `this raises \`TypeError\`: \`${name}\` ${message}`
    : `\`${name}\` ${message}, so the call raises TypeError`;
  return { at: call.func, message: sentence, help, subject };
}

function checkLambda(call: Call, { model, report }: Context): void {
  const lambda = call.func.kind === 'Attribute' ? undefined : model.definitionOf(call.func);
  if (lambda?.kind !== 'Lambda') return;
  const parameters = { slots: slotsOf(lambda), isBound: false };
  const mismatch = mismatchOf(call, parameters);
  if (!mismatch || isCaught(call, ['TypeError'], model)) return;
  const related = [{ start: lambda.start, end: lambda.end, label: 'defined here' }];
  report({ ...reportOf(lastName(call.func) ?? 'lambda', mismatch, call, parameters), related });
}

/** The stubs leave out what only older Pythons take, and call a parameter positional-only where one version has it so. */
function mayStubBeStricter(
  mismatch: Mismatch,
  call: Call,
  target: CallTarget,
  { definition }: Signature,
  context: Context,
): boolean {
  if (!definition.module.summary.isStub) return false;
  if (isVersionDependent(call) || STRICTER_STUBS.has(definition.qualifiedName)) return true;
  if (mismatch.kind === 'unknown' && (mismatch.keyword === 'loop' || mismatch.keyword.startsWith('_'))) return true;
  if (mismatch.kind === 'repeated' && mismatch.keyword === 'self') return true;
  const receiver = target.kind === 'function' ? target.receiver : undefined;
  // The real method may hand `**kwargs` on to one that the subclass overrides.
  if (mismatch.kind === 'unknown' && receiver?.class.module.isStandard === false && definition.name !== '__init__')
    return true;
  // A value that is only declared to be a `dict` or a `str` may be something that acts like one.
  const isDeclared = receiver?.kind === 'instance' && receiver.isDeclared && receiver.class.module.isStandard;
  return isDeclared === true || context.model.isStub;
}

/** A class method that calls `cls` may be meant for subclasses alone, unless this change is what broke it. */
function isLeftToSubclasses(target: CallTarget, { definition }: Signature, { types }: Context): boolean {
  if (target.kind !== 'class' || target.isExact) return false;
  const isBare = definition === target.class && !target.class.summary.definitions.some(({ annotation }) => annotation);
  return isBare || types.classes.some((each) => each !== target.class && each.inheritsFrom(target.class));
}

/** An annotation says `type[C]`, which is often written where an instance is meant. */
function mayBeInstance({ func }: Call, target: CallTarget, { model }: Context): boolean {
  if (target.kind !== 'function' || target.isBound || target.function.binding !== 'instance') return false;
  return target.receiver?.isExact === false && func.kind === 'Attribute' && !model.receiverClass(func.value);
}

/** After a `TypeError`, the method is tried in another form, as for subclasses that were written against an older one. */
function isRetryInOtherForm(call: Call): boolean {
  const handler = enclosing(call, 'ExceptHandler');
  if (call.func.kind !== 'Attribute' || !handler?.type || lastName(handler.type) !== 'TypeError') return false;
  const name = dottedName(call.func);
  const isFirstTry = (node: Node): boolean => node.kind === 'Call' && dottedName(node.func) === name;
  return name !== undefined && handler.parent?.kind === 'Try' && someOwn(handler.parent.body, isFirstTry);
}

/** Unless the call `isComplete`, more arguments may follow. */
function checkArguments(call: Call, targets: readonly CallTarget[], isComplete: boolean, context: Context): void {
  const { model, report } = context;
  const fits = (signature: Signature): boolean => {
    const mismatch = mismatchOf(call, signature);
    return !mismatch || (!isComplete && mismatch.kind === 'missing');
  };
  if (targets.some((each) => signaturesOf(each)?.some(fits) ?? true)) return;
  if (isCaught(call.func, ['TypeError'], model) || !model.isReachable(call.func)) return;

  const target = targets[0]!;
  const signatures = signaturesOf(target)!;
  // Of several overloads, the one with the most room says best what is wrong.
  const signature = signatures.reduce((best, each) =>
    each.slots.length > best.slots.length || each.slots.some(isVariadic) ? each : best,
  );
  const mismatch = mismatchOf(call, signature)!;
  if (mayStubBeStricter(mismatch, call, target, signature, context)) return;
  if (mayBeInstance(call, target, context) || isRetryInOtherForm(call)) return;
  const before = previousCallee(target);
  const old = before && signaturesOf(before)?.find(fits);
  if (!old && isLeftToSubclasses(target, signature, context)) return;
  if (targets.some((each) => maySuitSubclass(call, each, fits, context))) return;
  const isBare = signature.definition instanceof PyClass && signature.slots.length === 0;
  if (isBare && target.kind === 'class' && isMappedImperatively(target.class, context.project)) return;
  const parameter =
    'keyword' in mismatch ? mismatch.keyword : mismatch.kind === 'missing' ? mismatch.names[0] : undefined;
  report({
    ...reportOf(calleeName(call, signature), mismatch, call, signature, old),
    ...pointTo(signature, context, parameter),
    doubtful: isInDisabledTest(call.func, context.path),
  });
}

function check(call: Call, context: Context): void {
  const forwarded = forwardedCall(call, context);
  const later = forwarded && targetsOf(forwarded.call, context);
  if (later) return checkArguments(forwarded.call, later, forwarded.isComplete, context);
  const targets = targetsOf(call, context);
  if (targets)
    return checkAbstractClass(call, targets, context) ? undefined : checkArguments(call, targets, true, context);
  const indirect = indirectTargetOf(call, context);
  if (indirect) return checkArguments(call, [indirect], true, context);
  checkLambda(call, context);
  checkCallable(call, context);
}

export const wrongCallArguments: SyntaxRule = {
  code: 'FG205',
  name: 'wrong-call-arguments',
  level: 'error',
  summary: 'A call does not fit the parameters of its function, method or class.',
  explanation: `Python checks arguments only when the call runs, so a misspelt keyword, or a caller that was missed when a parameter changed, waits in a rare branch and then raises \`TypeError\`.

The rule follows imports and re-exports, inherited methods, \`super()\`, and values whose class is known, into the project's other modules and the standard library. It knows dataclasses, attrs classes, named tuples, \`functools.partial\` and decorators that only pass the arguments on. It also reports a method that has no \`self\`, and the call of a property or of a class that still has an abstract method. It is silent where it cannot see the signature: behind a decorator or a metaclass that it does not know, and where a subclass's override or an assignment may take the call. It also leaves alone a call whose \`TypeError\` is expected.`,
  warns:
    'about a method whose first parameter is not named `self` and is not used as an object, and in a test that is marked as skipped or failing',
  bad: `def connect(host, *, timeout=10):
    return f"{host} within {timeout} s"


print(connect("db", timout=5))
`,
  good: `def connect(host, *, timeout=10):
    return f"{host} within {timeout} s"


print(connect("db", timeout=5))
`,
  on: { Call: check, FunctionDef: checkSelf },
};
