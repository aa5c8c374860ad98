import type { PyFunction } from '../../project/function.ts';
import { standardClass } from '../../project/standard-modules.ts';
import { allowsType } from '../../project/types/assignable.ts';
import { describeType, instanceOf, isInstanceOf, sole, type Type } from '../../project/types/value.ts';
import type { Attribute, Call, Expression, Node } from '../../python/ast.ts';
import { dottedName, isNone, lastName, withoutCall } from '../../python/calls.ts';
import { isEverStored } from '../../python/classes/classes.ts';
import { isTestPath } from '../../python/entry-points.ts';
import { COROUTINE_METHODS } from '../../python/knowledge/library-calls.ts';
import type { Model } from '../../python/model/model.ts';
import { perModel } from '../../python/model/per-model.ts';
import { isTestProp } from '../../python/test-code.ts';
import { enclosing } from '../../python/tree.ts';
import { pointTo, targetsOf } from '../calls/callees.ts';
import { isParenthesized, parenthesize } from '../edits/parentheses.ts';
import { insert } from '../edits/text.ts';
import { excerpt } from '../excerpt.ts';
import type { Context, Fix, SyntaxRule } from '../rule.ts';
import { calledFunction, variantsOf } from './definitions.ts';
import { expectedType } from './expectations.ts';
import { isLibraryMethod } from './library-objects.ts';
import { isDisplayed, isMisuseExpected } from './probes.ts';
import { failureOf, isHandedOn, readsOf, type ValueUse, useOf } from './uses.ts';

const COROUTINE_ATTRIBUTE = /^(?:close|send|throw|cr_\w+|__\w+__)$/;
const MAX_NAME_LENGTH = 100;

function coroutineType(): Type {
  return instanceOf(standardClass('types', 'CoroutineType'), [], true);
}

/** A plain function may hand on the coroutine of another. */
function returnsCoroutine(definition: PyFunction): boolean {
  if (definition.module.isStandard || definition.isDecoratedAs('context-manager')) return false;
  // A subclass of `Coroutine` may serve in other ways too, such as in `async with`.
  if (definition.summary.returns)
    return sole(definition.declaredResult!, 'instance')?.class.qualifiedName === 'typing.Coroutine';
  const mayForward = definition.mentions(/^[^\n]*\n(?:\s*"""[^]*?""")?\s*return [\w.]+\(/);
  return mayForward && isInstanceOf(definition.inferredResult, 'types.CoroutineType');
}

function makesCoroutine(definition: PyFunction, mayForward: boolean): boolean {
  if (!definition.summary.isAsync) return mayForward && returnsCoroutine(definition);
  // An abstract asynchronous generator has no `yield`, and only its annotation tells.
  const isIterator = (): boolean =>
    (definition.body?.isStub ?? true) && isInstanceOf(definition.declaredResult ?? [], 'typing.AsyncIterable');
  return !definition.isDecoratedAs('context-manager') && !definition.isGenerator && !isIterator();
}

const hasAsyncCode = perModel((model): boolean =>
  model.scopes.some(({ node }) => node.kind === 'FunctionDef' && node.isAsync),
);

/** The coroutine function that the call reaches, or the first of them. */
function coroutineFunctionOf(call: Call, context: Context): PyFunction | undefined {
  const definitions = targetsOf(call, context)?.flatMap((target) =>
    target.kind === 'function' ? (target.function.module.isStandard ? variantsOf(target) : target.function) : undefined,
  );
  const mayForward = hasAsyncCode(context.model);
  return definitions?.every((each) => each && makesCoroutine(each, mayForward)) ? definitions[0] : undefined;
}

/** Reading an asynchronous property calls it. */
function asyncPropertyOf({ value, attr, ctx }: Attribute, { model, types }: Context): PyFunction | undefined {
  if (ctx !== 'load' || !hasAsyncCode(model)) return undefined;
  const member = sole(types.of(value), 'instance')?.class.member(attr.id);
  const term = member?.definitions[0]!.value;
  if (term?.kind !== 'function' || !term.summary.isAsync || member!.mayBeHidden) return undefined;
  const getter = member!.owner.module.functionOf(term.summary);
  return getter.isDecoratedAs('property') && !getter.isWrapped && makesCoroutine(getter, false) ? getter : undefined;
}

/** Completes "… gives a coroutine, ". Undefined where a coroutine suits the use. */
function harmOf(use: ValueUse, definition: PyFunction | undefined, context: Context): string | undefined {
  switch (use.kind) {
    case 'dropped':
      return isDisplayed(use.node, context) ? undefined : 'which is dropped and never runs';
    case 'tested':
      return 'which is always true';
    case 'formatted':
      return 'which shows in the text as `<coroutine object …>`';
    case 'compared':
      if (/^[<>]/.test(use.op)) return 'and comparing it raises TypeError';
      return use.op.startsWith('is') && use.other.kind !== 'Constant'
        ? undefined
        : 'which is compared in place of its result';
    case 'attribute':
      return COROUTINE_ATTRIBUTE.test(use.name) ? undefined : `so reading \`.${use.name}\` raises AttributeError`;
    case 'iterated':
    case 'entered':
      // An override may be an asynchronous generator, or a context manager.
      if (definition?.body?.isStub) return undefined;
      return `and using it as its result raises ${failureOf(use)}`;
    case 'computed':
    case 'indexed':
    case 'called':
      return `and using it as its result raises ${failureOf(use)}`;
    default: {
      const expected = expectedType(use, context);
      // A plain function that forwards a coroutine is often annotated with what the coroutine gives.
      const isForwarded = use.kind === 'returned' && !use.from.isAsync;
      // What takes a task or a future can nearly always wait for a coroutine too.
      const isAwaitable = expected?.some((each) => each.kind === 'instance' && each.class.member('__await__'));
      if (!expected || isForwarded || (isAwaitable && use.kind === 'passed' && !isStandardCall(use.call, context)))
        return undefined;
      if (allowsType(expected, coroutineType()) !== false) return undefined;
      return `where \`${describeType(expected)}\` is expected`;
    }
  }
}

function isStandardCall(call: Call, context: Context): boolean {
  return calledFunction(call, context)?.function.module.isStandard === true;
}

interface Misuse {
  readonly harm: string;
  /** The read of the variable that holds the coroutine. */
  readonly read?: Expression;
}

function misuseOfStored(target: Expression, definition: PyFunction | undefined, context: Context): Misuse | undefined {
  const { model, path } = context;
  const { certain, all } = readsOf(target, model);
  if ((all ?? certain).some(({ kind }) => kind === 'awaited')) return undefined;
  if (all?.length === 0) return isTestProp(target, path) ? undefined : { harm: 'which is never awaited' };
  // One that may be awaited later can rightly be tested or logged before.
  const mayRun = (use: ValueUse): boolean =>
    (isHandedOn(use) || use.kind === 'attribute') && !harmOf(use, definition, context);
  const mayBeAwaited = (all ?? certain).some(mayRun) || (!all && target.kind !== 'Name');
  // Where the variable can hold nothing else, a test of it can only be meant for the result.
  const isPlain = target.kind === 'Name' && all && model.bindingOf(target)?.value?.kind === 'Call' && !isTestPath(path);
  for (const use of certain) {
    const isTest = use.kind === 'tested' || use.kind === 'compared';
    if (use.kind === 'dropped' || (mayBeAwaited && (use.kind === 'formatted' || (isTest && !isPlain)))) continue;
    const harm = harmOf(use, definition, context);
    if (harm && !isMisuseExpected(use.node, context)) return { harm, read: use.node };
  }
  return undefined;
}

function fixOf(call: Call | Attribute, context: Context): Fix | undefined {
  const frame = enclosing(call, 'FunctionDef', 'Lambda', 'GeneratorExp', 'ClassDef', 'Parameter');
  if (frame ? frame.kind !== 'FunctionDef' || !frame.isAsync : !context.notebook) return undefined;
  // In `await load()[0]`, the `await` is there already, and applies too late.
  let top: Node = call;
  while (top.start === call.start && /^(?:Attribute|Call|Subscript)$/.test(top.kind)) top = top.parent!;
  if (top.kind === 'Await' && top.value.start === call.start && !isParenthesized(top.value, context))
    return { title: 'Await it first', safe: false, edits: parenthesize(top.start, call.end) };
  const isHead = /^(?:attribute|indexed|called)$/.test(useOf(call).kind) && useOf(call).node === call;
  const edits = isHead ? [insert(call.start, '(await '), insert(call.end, ')')] : [insert(call.start, 'await ')];
  return { title: 'Add `await`', safe: false, edits };
}

function calleeKey({ func }: Call): string | undefined {
  return func.end - func.start > MAX_NAME_LENGTH ? undefined : dottedName(func);
}

/** For each callee as it is spelled, how many of its calls are awaited and how many are not. */
const callCounts = perModel((model: Model): ReadonlyMap<string, { awaited: number; other: number }> => {
  const counts = new Map<string, { awaited: number; other: number }>();
  for (const node of model.nodes) {
    const key = node.kind === 'Call' ? calleeKey(node) : undefined;
    if (!key) continue;
    const count = counts.get(key) ?? counts.set(key, { awaited: 0, other: 0 }).get(key)!;
    count[node.parent?.kind === 'Await' ? 'awaited' : 'other']++;
  }
  return counts;
});

/** The callee cannot be read, but the file awaits every other call of it. */
function isAwaitedElsewhere(call: Call, use: ValueUse, { model, types }: Context): boolean {
  if ((use.kind !== 'dropped' && use.kind !== 'tested') || !enclosing(call, 'FunctionDef')?.isAsync) return false;
  const count = callCounts(model).get(calleeKey(call) ?? '');
  // A callback in an attribute may be of either kind.
  if (!count || count.other > 1 || count.awaited < 2 || isEverStored(lastName(call.func)!, model)) return false;
  return types.of(call.func).every(({ kind }) => kind === 'unknown' || kind === 'external');
}

/** A method of a library's asynchronous class, or a callback that is declared `Callable[…, Awaitable[…]]`. */
function isDeclaredCoroutine({ func }: Call, use: ValueUse, context: Context): boolean {
  const { model } = context;
  if (isLibraryMethod(func, COROUTINE_METHODS, context)) return true;
  // An awaitable may serve in other ways too, such as in `async with`.
  const annotation = use.kind === 'dropped' || use.kind === 'tested' ? model.annotationOf(func) : undefined;
  const [callable, other] = annotation ? model.typeMembers(annotation).filter((each) => !isNone(each)) : [];
  if (other || callable?.kind !== 'Subscript' || callable.slice.kind !== 'Tuple') return false;
  const result = callable.slice.elts[1];
  return result?.kind === 'Subscript' && /^(?:Awaitable|Coroutine)$/.test(lastName(result.value) ?? '');
}

/** `gather` starts its work by itself, so only the waiting is lost. True if it reports. */
function checkGather(call: Call, context: Context): boolean {
  const fix = context.model.qualifiedName(call.func) === 'asyncio.gather' && fixOf(call, context);
  if (!fix || isDisplayed(call, context)) return false;
  context.report({
    at: call,
    message: 'without `await`, the code goes on before this work is done, and nothing sees its exceptions',
    help: 'add `await`',
    subject: 'gather',
    doubtful: true,
    fix,
  });
  return true;
}

function isLocal(call: Call | Attribute, model: Model): boolean {
  return model.definitionOf(withoutCall(call))?.parent?.kind === 'FunctionDef';
}

function check(call: Call | Attribute, context: Context): void {
  const use = useOf(call);
  const { model, source, report } = context;
  if (use.kind === 'awaited' || use.kind === 'other' || (use.kind === 'returned' && !use.from.isAsync)) return;
  const definition = call.kind === 'Call' ? coroutineFunctionOf(call, context) : asyncPropertyOf(call, context);
  const mayBeForeign = !definition && call.kind === 'Call' && hasAsyncCode(model);
  if (mayBeForeign && use.kind === 'dropped' && checkGather(call, context)) return;
  const isKnown = definition !== undefined || (mayBeForeign && isDeclaredCoroutine(call, use, context));
  if (!isKnown && !(mayBeForeign && isAwaitedElsewhere(call, use, context))) return;
  const harm = harmOf(use, definition, context);
  const isStored = !harm && isKnown && use.kind === 'assigned';
  const misuse = isStored ? misuseOfStored(use.target, definition, context) : harm && { harm };
  if (!misuse || isMisuseExpected(call, context) || !model.isReachable(call)) return;

  const name = excerpt(withoutCall(call), source, definition?.name ?? 'this call');
  const { related = [], dependsOn } = definition ? pointTo({ definition }, context) : {};
  const { read } = misuse as Misuse;
  const fix = fixOf(call, context);
  report({
    at: call,
    message: isKnown
      ? `without \`await\`, \`${name}\` gives a coroutine, ${misuse.harm}`
      : `every other call of \`${name}\` is awaited, so this one likely gives a coroutine, ${misuse.harm}`,
    help: fix ? 'add `await`' : 'await it in an `async def`, or run it with `asyncio.run`',
    subject: name,
    related: [...related, ...(read ? [{ start: read.start, end: read.end, label: 'used here' }] : [])],
    dependsOn,
    // A test that makes a coroutine of its own may be about coroutines.
    doubtful: !isKnown || (read !== undefined && isTestPath(context.path) && isLocal(call, model)),
    fix,
  });
}

export const missingAwait: SyntaxRule = {
  code: 'FG604',
  name: 'missing-await',
  level: 'error',
  summary: 'A coroutine is dropped, tested or used as its result, without `await`.',
  explanation: `Calling an \`async def\` runs none of its body: it only makes a coroutine. Dropped, the work is never done. Tested, it is always true. Used as the result, it fails or shows up in text.

The rule knows the coroutine functions of the project, of the standard library and of the main asynchronous classes of SQLAlchemy, HTTPX and FastAPI, and follows the coroutine through a variable. It leaves alone one that is stored, returned or handed on, unless an annotation there excludes it, and a function with a decorator that it does not know.`,
  warns:
    'where the function cannot be read, and the file awaits every other call of it, and about a dropped `asyncio.gather`',
  fix: 'Adds `await`, inside an `async def`. Unsafe, since the coroutine then runs.',
  bad: `import asyncio


async def is_open():
    return False


async def main():
    print("come in" if is_open() else "closed")


asyncio.run(main())
`,
  good: `import asyncio


async def is_open():
    return False


async def main():
    print("come in" if await is_open() else "closed")


asyncio.run(main())
`,
  on: { Call: check, Attribute: check },
};
