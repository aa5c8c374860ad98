import type { PyFunction } from '../../project/function.ts';
import { isMeantForSubclassing } from '../../project/subclasses.ts';
import { type FunctionValue, sole } from '../../project/types/value.ts';
import type { Await, Call, Expression } from '../../python/ast.ts';
import { dottedName, isNone, keywordArgument, lastName, withoutCall } from '../../python/calls.ts';
import { isTestPath } from '../../python/entry-points.ts';
import { CALLBACK_SLOT } from '../../python/knowledge/callbacks.ts';
import { IN_PLACE_FRAME_METHODS } from '../../python/knowledge/library-calls.ts';
import { IN_PLACE_METHODS } from '../../python/knowledge/none-results.ts';
import type { Model } from '../../python/model/model.ts';
import { enclosing } from '../../python/tree.ts';
import { pointTo } from '../calls/callees.ts';
import { replace } from '../edits/text.ts';
import { excerpt } from '../excerpt.ts';
import { uncheckedUse } from '../none/optional.ts';
import type { Context, Fix, SyntaxRule } from '../rule.ts';
import { calledFunction, mayBeOverridden, mayReturnValue, variantsOf } from './definitions.ts';
import { isMisuseExpected } from './probes.ts';
import { readsOf, type ValueUse, useOf } from './uses.ts';

/** Other classes of the standard library have subclasses that return more than the stubs say. */
const PLAIN_MODULE = /^(?:builtins|collections|array|random|typing|pathlib|threading)(?:$|\.)/;
/** Their frames, tensors and cursors return a result from `append` and `sort`. */
const CHAINING_PACKAGES = ['pandas', 'polars', 'torch', 'pymongo', 'xarray', 'pyspark'];

function returnsNothing(callee: FunctionValue): boolean {
  const definition = callee.function;
  if (definition.module.isStandard) {
    // The stubs of private modules are rough.
    if (/^_(?!io$|collections|heapq|bisect|random)/.test(definition.module.name)) return false;
    if (definition.owner && !callee.receiver?.isExact && !PLAIN_MODULE.test(definition.module.name)) return false;
    return (
      !definition.name.startsWith('__') && variantsOf(callee).every((each) => sole(each.declaredResult ?? [], 'none'))
    );
  }
  // An annotation that promises a value puts the fault in the function, not in its callers.
  const isPromised = definition.summary.returns && !sole(definition.declaredResult!, 'none');
  if (isPromised || mayReturnValue(definition) || definition.isDecoratedAs('abstract') || definition.isGenerator)
    return false;
  const { body } = definition;
  const onlyReturns = body?.endsInExit && definition.mentions(/:\s*(?:"""[^]*?"""\s*)?return\s*$/);
  return !!body && !body.isStub && !onlyReturns && (body.returns.length > 0 || definition.fallsOffEnd === true);
}

function isSplitText(node: Expression, model: Model): boolean {
  const origin = model.resolve(node);
  return origin.kind === 'Call' && /^(?:split|splitlines|readlines)$/.test(lastName(origin.func) ?? '');
}

/** It sorts or extends what may be a list, or changes a frame in place, and the result is kept. */
function looksInPlace(call: Call, use: ValueUse, { model, types }: Context): boolean {
  const { func, args, keywords } = call;
  if (func.kind !== 'Attribute') return false;
  if (IN_PLACE_METHODS.has(func.attr.id) && use.kind !== 'tested' && isSplitText(func.value, model)) return true;
  if (use.kind !== 'assigned') return false;
  if (IN_PLACE_FRAME_METHODS.has(func.attr.id) && model.importedPackages.has('pandas')) {
    const inPlace = keywordArgument(call, 'inplace');
    return inPlace?.kind === 'Constant' && inPlace.value === 'True';
  }
  const receiver = dottedName(func.value);
  if (!receiver || (func.value.kind === 'Attribute' && dottedName(use.target) !== receiver)) return false;
  const isSort =
    func.attr.id === 'sort' &&
    args.length === 0 &&
    keywords.every(({ name }) => /^(?:key|reverse)$/.test(name?.id ?? ''));
  const isAppend =
    /^(?:append|extend)$/.test(func.attr.id) &&
    args.length === 1 &&
    (func.attr.id === 'append' || args[0]!.kind !== 'Dict') &&
    keywords.length === 0 &&
    dottedName(use.target) === receiver;
  if ((!isSort && !isAppend) || CHAINING_PACKAGES.some((name) => model.importedPackages.has(name))) return false;
  return types.of(func.value).some(({ kind }) => kind === 'unknown');
}

/** `seen.add(x) or x` and `assert save() is None` count on the None. */
function needsValue(use: ValueUse, isStandard: boolean): boolean {
  if (use.kind === 'compared') return !isNone(use.other);
  if (use.kind === 'tested')
    return !isStandard && use.node.parent!.kind !== 'BoolOp' && use.node.parent!.kind !== 'Comprehension';
  return /^(?:computed|iterated|indexed|formatted|entered|awaited|called|attribute)$/.test(use.kind);
}

function isKeptAsValue(target: Expression, isStandard: boolean, { model, path }: Context): boolean {
  if (target.kind !== 'Name') return isStandard || !isTestPath(path);
  if (/^_+$/.test(target.id)) return false;
  const { certain, all = certain } = readsOf(target, model);
  if (all.some((use) => use.kind === 'compared' && isNone(use.other)) && isTestPath(path)) return false;
  if (isStandard || certain.some((use) => use.kind !== 'tested' && needsValue(use, false))) return true;
  // A variable that nothing reads is another rule's finding, and a test may check that the result is None.
  return (
    !isTestPath(path) && certain.some((use) => use.kind !== 'passed' || !/exit/i.test(lastName(use.call.func) ?? ''))
  );
}

/** Nothing here fails on the None, and the function did not return a value before the change either. */
function isOnlyKept(use: ValueUse, definition: PyFunction, { model }: Context): boolean {
  if (use.kind !== 'assigned' || (definition.previous && mayReturnValue(definition.previous))) return false;
  return !readsOf(use.target, model).certain.some((read) => read.kind !== 'tested' && needsValue(read, false));
}

/** A wrapper hands on whatever the method that it wraps may return one day. */
function isPassedThrough(call: Call, isStandard: boolean): boolean {
  const { func } = call;
  const isOnSuper = func.kind === 'Attribute' && lastName(withoutCall(func.value)) === 'super';
  return (!isStandard || isOnSuper) && lastName(func) === enclosing(call, 'FunctionDef')?.name.id;
}

/** `return rows.sort()`, where the list is the function's own, so nobody ever sees the new order. */
function returnsReordered({ func }: Call, use: ValueUse, { model }: Context): boolean {
  if (use.kind !== 'returned' || func.kind !== 'Attribute' || !/^(?:sort|reverse)$/.test(func.attr.id)) return false;
  return model.origins(func.value).every(({ kind }) => /^(?:Call|List|ListComp)$/.test(kind));
}

/** `Thread(target=work())` runs `work` at once, and leaves nothing to run later. */
function isPassedAsCallback({ parent }: Call): boolean {
  return parent?.kind === 'Keyword' && CALLBACK_SLOT.test(parent.name?.id ?? '');
}

function fixOf(call: Call, use: ValueUse, { source }: Context): Fix | undefined {
  const statement = call.parent!;
  if (use.kind !== 'assigned' || statement.kind !== 'Assign' || statement.end !== call.end) return undefined;
  const changed = call.func.kind === 'Attribute' ? [call.func.value, call.args[0]] : [call.args[0]];
  if (!changed.some((each) => each && source.slice(each) === source.slice(use.target))) return undefined;
  return {
    title: 'Remove the assignment',
    safe: false,
    edits: [replace({ start: statement.start, end: call.start }, '')],
  };
}

function check(call: Call, context: Context): void {
  const isAwaited = call.parent?.kind === 'Await';
  const use = useOf(isAwaited ? (call.parent as Expression) : call);
  const isHandedOver = use.kind === 'passed' || call.parent?.kind === 'Dict';
  if (use.kind !== 'assigned' && !isHandedOver && !needsValue(use, false) && !returnsReordered(call, use, context))
    return;
  const callee = calledFunction(call, context);
  const definition = callee?.function;
  if (
    callee
      ? definition!.summary.isAsync !== isAwaited || !returnsNothing(callee)
      : isAwaited || !looksInPlace(call, use, context)
  )
    return;
  const isStandard = definition?.module.isStandard ?? true;
  // One arm of a conditional may stand for "no value".
  if (use.node !== call && use.node !== call.parent) return;
  // `sys.exit(main())` passes None on purpose, but nobody means to pass on the result of `rows.sort()`.
  const isUsed = isHandedOver
    ? (isStandard && (!definition || !!definition.owner) && !isTestPath(context.path)) || isPassedAsCallback(call)
    : needsValue(use, isStandard) || (isStandard && use.kind === 'returned');
  if (use.kind === 'assigned' ? !isKeptAsValue(use.target, isStandard, context) : !isUsed) return;
  if (use.kind === 'tested' && isTestPath(context.path) && use.node.parent?.kind !== 'Assert') return;
  if (isPassedThrough(call, isStandard) || isMisuseExpected(call, context) || !context.model.isReachable(call)) return;
  // A method that clears the attribute itself shows that None is what it should hold.
  const cleared = use.kind === 'assigned' && use.target.kind === 'Attribute' ? use.target.attr.id : undefined;
  if (definition?.body?.attributes.some((each) => each.name === cleared && each.value?.kind === 'none')) return;
  const receiver = callee?.receiver;
  const isHook = receiver && !receiver.isExact && !isStandard && isMeantForSubclassing(receiver.class);
  if (callee && (isHook || mayBeOverridden(callee, context))) return;

  // A direct use that raises is already the finding of the rule on optional values.
  if (use.kind !== 'assigned' && !isTestPath(context.path) && uncheckedUse(use.node as Call | Await, context)?.cause)
    return;

  const name = excerpt(call.func, context.source, lastName(call.func));
  const effect =
    use.kind === 'assigned'
      ? `\`${excerpt(use.target, context.source, 'the target')}\` is None`
      : 'the value used here is None';
  context.report({
    at: call,
    message: `${effect}, since nothing is returned by \`${name}\``,
    help: isPassedAsCallback(call)
      ? 'pass the function itself, or a `lambda` that calls it'
      : isStandard
        ? 'call it as a statement of its own'
        : 'return the value from it, or call it as a statement of its own',
    subject: name,
    doubtful: !callee || (!isStandard && isOnlyKept(use, callee.function, context)),
    fix: isStandard ? fixOf(call, use, context) : undefined,
    ...(definition && pointTo({ definition }, context)),
  });
}

export const noneResultUsed: SyntaxRule = {
  code: 'FG107',
  name: 'none-result-used',
  level: 'error',
  summary: 'The result of a function that returns nothing is kept or used.',
  explanation: `\`sort\`, \`append\`, \`update\` and \`random.shuffle\` change their object in place and return None, so \`rows = rows.sort()\` loses the rows. A function of the project with no \`return\` gives None in the same way.

The rule leaves alone \`return f()\`, \`seen.add(x) or x\`, a test that the result is None, a wrapper that hands the result on, and a method that a subclass overrides.`,
  warns:
    'where the result of a first-party function is only kept, unless the change took its `return` away, and about `sort`, `append`, `extend` and `inplace=True` on an object whose class is not known',
  fix: 'Removes the assignment, where the call changes the target in place. Unsafe, since the target then keeps its value.',
  bad: 'scores = [3, 1, 2]\nscores = scores.sort()\nprint(scores)\n',
  good: 'scores = [3, 1, 2]\nscores.sort()\nprint(scores)\n',
  on: { Call: check },
};
