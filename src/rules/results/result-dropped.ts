import { isInstanceOf, isKnown, sole } from '../../project/types/value.ts';
import type { Call, Expr, Expression } from '../../python/ast.ts';
import { keywordArgument, lastName } from '../../python/calls.ts';
import { isTestPath } from '../../python/entry-points.ts';
import { PURE_LIBRARY_CALLS, QUERY_METHODS } from '../../python/knowledge/library-calls.ts';
import { DISTINCTIVE_TEXT_METHODS, FRAME_COPY_METHODS, isPureCall } from '../../python/knowledge/pure-calls.ts';
import type { Model } from '../../python/model/model.ts';
import { perModel } from '../../python/model/per-model.ts';
import { enclosing, indexInBlock } from '../../python/tree.ts';
import { pointTo } from '../calls/callees.ts';
import { insert } from '../edits/text.ts';
import { excerpt } from '../excerpt.ts';
import { MAX_READS } from '../expressions/value-uses.ts';
import type { Context, Fix, Report, SyntaxRule } from '../rule.ts';
import { calledFunction, mayBeOverridden } from './definitions.ts';
import { functionEndedBy, promisedResult } from './getters.ts';
import { isQuery } from './library-objects.ts';
import { isDisplayed, mayBeProbe } from './probes.ts';
import { onlyComputes } from './pure-functions.ts';

type Finding = Omit<Report, 'at'>;

const LAZY_CALL = /^builtins\.(?:map|filter)$/;
/** These also raise for a bad value. */
const MAY_BE_FOR_EFFECT = /\.(?:encode|decode|format|strftime|deepcopy)$/;
const PREDICATE = /^(?:is|exists|startswith|endswith|callable)/;
/** They give a changed value of the receiver's own class. */
const CHANGED_COPY =
  /^(?:[lr]?strip|_?replace|lower|upper|title|capitalize|casefold|remove(?:pre|suf)fix|zfill|format|union|difference|intersection|astimezone|quantize|with_\w+|expanduser)$/;

function prefixFix(statement: Expr, prefix: string, title: string): Fix {
  return { title, safe: false, edits: [insert(statement.start, prefix)] };
}

function fixOfPure(statement: Expr, { func }: Call, { model, source, path }: Context): Fix | undefined {
  const name = lastName(func) ?? '';
  if (PREDICATE.test(name)) return isTestPath(path) ? prefixFix(statement, 'assert ', 'Add `assert`') : undefined;
  const isCopy =
    CHANGED_COPY.test(name) || FRAME_COPY_METHODS.has(name) || (QUERY_METHODS.has(name) && name !== 'join');
  // At the end of a function, a `return` may be missing instead.
  if (!isCopy || func.kind !== 'Attribute' || func.value.kind !== 'Name' || functionEndedBy(statement))
    return undefined;
  // `dataclasses.replace(…)` is called on a module.
  if (model.qualifiedName(func.value)) return undefined;
  return prefixFix(statement, `${source.slice(func.value)} = `, 'Assign the result');
}

/** The variable is later returned, compared or looked up. A widget has a `lower` too, which sends it to the back. */
function isUsedAsValue(node: Expression, model: Model): boolean {
  const reads = (node.kind === 'Name' && model.referenceOf(node)?.variable?.references) || [];
  return reads
    .slice(0, MAX_READS)
    .some((read) => read.node.start > node.start && /^(?:Return|Compare|Subscript)$/.test(read.node.parent!.kind));
}

/** The receiver is not known, but the method's name and arguments are those of text or of a pandas frame. */
function looksPure(call: Call, { model, types }: Context): boolean {
  const { func, args } = call;
  if (func.kind !== 'Attribute') return false;
  const name = func.attr.id;
  const isOfText =
    DISTINCTIVE_TEXT_METHODS.has(name) ||
    (name === 'replace' && args.length === 2 && args.every(({ kind }) => kind === 'Str')) ||
    (name === 'split' && args.length === 1 && args[0]!.kind === 'Str') ||
    (name === 'lower' && args.length === 0 && isUsedAsValue(func.value, model));
  const namesColumns =
    /^(?:drop|rename)$/.test(name) && (keywordArgument(call, 'columns') ?? keywordArgument(call, 'axis'));
  const isOfFrame = (FRAME_COPY_METHODS.has(name) || !!namesColumns) && model.importedPackages.has('pandas');
  const mayBeInPlace = keywordArgument(call, 'inplace') || call.keywords.some((each) => !each.name);
  return (isOfText || isOfFrame) && !mayBeInPlace && !types.of(func).some(isKnown);
}

/** It builds a response or an array, or narrows a query that a variable holds. */
function isPureInLibrary(call: Call, { model }: Context): boolean {
  const { func } = call;
  if (PURE_LIBRARY_CALLS.has(model.qualifiedName(func) ?? '')) return !keywordArgument(call, 'out');
  return func.kind === 'Attribute' && QUERY_METHODS.has(func.attr.id) && isQuery(func.value, model);
}

/** The function calls itself with what it was given, as a retry does, and then goes on with the failed attempt. */
function isDroppedRetry(call: Call, { model }: Context): boolean {
  const definition = enclosing(call, 'FunctionDef', 'For', 'While');
  if (definition?.kind !== 'FunctionDef' || lastName(call.func) !== definition.name.id) return false;
  const isParameter = (node: Expression): boolean =>
    node.kind === 'Name' && model.reaching(node)?.every(({ kind }) => kind === 'parameter') === true;
  const passed = [...call.args, ...call.keywords.map(({ value }) => value)];
  const hasResult = model
    .bodyScope(definition)
    .returns.some(({ value }) => value && value.kind !== 'Constant' && !isParameter(value));
  return hasResult && passed.every(isParameter) && model.definitionOf(call.func) === definition;
}

/** `re.sub` runs a function for each match, which may be its purpose. */
function takesCallback(call: Call, name: string, { types }: Context): boolean {
  return (
    name === 'sub' && call.args.slice(0, 2).some((each) => each.kind === 'Lambda' || sole(types.of(each), 'function'))
  );
}

/** The names of the calls whose result the file uses somewhere, which shows that they are called for it. */
const usedResults = perModel(
  ({ nodes }) =>
    new Set(nodes.flatMap((node) => (node.kind === 'Call' && node.parent?.kind !== 'Expr' ? lastName(node.func) : []))),
);

function droppedCall(statement: Expr, call: Call, context: Context): Finding | undefined {
  const name = excerpt(call.func, context.source, lastName(call.func) ?? 'this call');
  const unchanged = {
    message: `\`${name}\` changes nothing, and its result is dropped`,
    help: 'assign, return or assert the result',
    subject: name,
  };
  // A test may only see that a call does not raise, unless the call asks a question.
  const isSmokeTest = isTestPath(context.path) && !PREDICATE.test(name.split('.').at(-1)!);
  const callee = calledFunction(call, context);
  if (!callee) {
    const made = sole(context.types.of(call.func), 'class')?.class.qualifiedName ?? '';
    if (LAZY_CALL.test(made))
      return {
        message: `\`${name}\` is lazy, so its function is never called`,
        help: 'write a `for` loop',
        subject: name,
      };
    const isPure = isPureCall(made) || (!isSmokeTest && isPureInLibrary(call, context));
    return isPure || (!isSmokeTest && looksPure(call, context))
      ? { ...unchanged, doubtful: !isPure, fix: fixOfPure(statement, call, context) }
      : undefined;
  }
  const definition = callee.function;
  const isTest = isTestPath(context.path);
  if (definition.module.isStandard) {
    if (!isPureCall(definition.qualifiedName) || takesCallback(call, definition.name, context)) return undefined;
    const doubtful = MAY_BE_FOR_EFFECT.test(definition.qualifiedName);
    // A subclass of the project's own may count its lookups, and a test may only see that a call does not raise.
    const isSubclass =
      callee.receiver !== undefined && !callee.receiver.class.module.isStandard && definition.name !== '_replace';
    // On a literal, such a call is there to load a codec.
    const isOnLiteral =
      call.func.kind === 'Attribute' && call.func.value.kind === 'Str' && call.args[0]?.kind === 'Str';
    // A test tries a call on values that are written out, to see that it does not crash.
    const subject = call.func.kind === 'Attribute' ? call.func.value : call.args[0];
    if (isSmokeTest && /^(?:Str|List)$/.test(subject?.kind ?? '')) return undefined;
    if (isSubclass || (doubtful && (isTest || isOnLiteral))) return undefined;
    return { ...unchanged, doubtful: doubtful || isTest, fix: fixOfPure(statement, call, context) };
  }
  const place = pointTo({ definition }, context);
  if (definition.isGenerator) {
    if (mayBeOverridden(callee, context)) return undefined;
    const isManager = definition.isDecoratedAs('context-manager');
    return {
      message: `none of its body runs, since nothing ${isManager ? 'enters the context manager' : 'iterates over the generator'} \`${name}\``,
      help: isManager ? 'use it in a `with` statement' : 'loop over it, or write `yield from`',
      subject: name,
      doubtful: isTest,
      ...place,
    };
  }
  if (isDroppedRetry(call, context)) {
    return {
      message: `the result of this second attempt is dropped, and \`${definition.name}\` goes on with the first`,
      help: 'add `return`',
      subject: name,
      doubtful: true,
      fix: prefixFix(statement, 'return ', 'Add `return`'),
    };
  }
  // A test may call the code under test only to see that it does not raise.
  const isUnderTest = isTest && !isTestPath(definition.module.path ?? '');
  // A script may try a function out, and a method may fill a place in an interface whose other classes do act.
  const needsEvidence = !isTest && (definition.owner !== undefined || !enclosing(statement, 'FunctionDef'));
  if (isUnderTest || (needsEvidence && !usedResults(context.model).has(definition.name))) return undefined;
  if (!onlyComputes(definition) || mayBeOverridden(callee, context)) return undefined;
  return { ...unchanged, doubtful: true, ...place };
}

function opensDefinition(statement: Expr): boolean {
  return /^(?:Function|Class)Def$/.test(statement.parent!.kind) && indexInBlock(statement) === 0;
}

function droppedValue(statement: Expr, { model, types, source, path }: Context): Finding | undefined {
  const { value } = statement;
  const text = excerpt(value, source, 'this value');
  if (!enclosing(statement, 'FunctionDef') || isTestPath(path)) return undefined;
  if (value.kind === 'Constant' && (value.value === 'True' || value.value === 'False'))
    return {
      message: `\`${text}\` alone does nothing, so the function goes on without that result`,
      help: 'add `return`',
      fix: prefixFix(statement, 'return ', 'Add `return`'),
    };
  // First in a body it stands for a docstring, and Streamlit displays it.
  if (value.kind === 'FString' && !model.importedPackages.has('streamlit') && !opensDefinition(statement))
    return {
      message: 'this text is built and dropped',
      help: 'raise, log or return it, or join it to the text above with parentheses',
      doubtful: true,
    };
  if (value.kind !== 'BinOp' || (value.op !== '+' && value.op !== '-')) return undefined;
  const isPlain = (operand: Expression): boolean =>
    isInstanceOf(types.of(operand), 'builtins.int', 'builtins.float', 'builtins.str', 'builtins.list', 'datetime.date');
  const isCounted = value.right.kind === 'Num' || isPlain(value.left);
  return isCounted
    ? {
        message: `\`${value.op}\` changes neither operand, and its result is dropped`,
        help: `write \`${value.op}=\`, or add \`return\``,
      }
    : undefined;
}

function droppedByGetter(statement: Expr, context: Context): Finding | undefined {
  const definition = functionEndedBy(statement);
  const promise = definition && promisedResult(statement, definition, context);
  if (!promise) return undefined;
  return {
    message: `this value is dropped, so \`${definition.name.id}\` returns None`,
    help: 'add `return`',
    subject: definition.name.id,
    // A test's class may be broken on purpose.
    doubtful: promise === 'likely' || isTestPath(context.path),
    fix: prefixFix(statement, 'return ', 'Add `return`'),
  };
}

function check(statement: Expr, context: Context): void {
  const { value } = statement;
  if (value.kind === 'Str' || context.model.isStub) return;
  const own = value.kind === 'Call' ? droppedCall(statement, value, context) : droppedValue(statement, context);
  // Dividing by zero is a way to raise.
  if (value.kind === 'BinOp' && value.right.kind === 'Num' && value.right.value === 0) return;
  const ofGetter = droppedByGetter(statement, context);
  const finding = ofGetter ? { ...ofGetter, doubtful: ofGetter.doubtful! && (!own || own.doubtful === true) } : own;
  if (!finding || isDisplayed(statement, context) || mayBeProbe(statement, context)) return;
  // In a cell it may be left over from a look at its value.
  const isLeftOver = context.notebook !== undefined && statement.parent?.kind === 'Module';
  if (context.model.isReachable(statement))
    context.report({ at: value, ...finding, ...(isLeftOver && { doubtful: true }) });
}

export const resultDropped: SyntaxRule = {
  code: 'FG106',
  name: 'result-dropped',
  level: 'error',
  summary: 'A value is worked out and dropped, by a statement that has no other effect.',
  explanation: `Text, dates, paths and tuples never change in place: \`text.strip()\` gives a new string, and as a statement it does nothing. Nor does a call of a generator function or of \`map\`, a \`filter\` on a query of Django's or SQLAlchemy's, or a \`redirect\`. A property or a method such as \`__len__\` that ends in a value without \`return\` gives None.

The rule leaves alone a statement that may be there to raise, inside \`try\` or \`pytest.raises\`, conversions such as \`int(text)\`, which also validate, and the value that a notebook's cell displays.`,
  warns:
    'where only a name shows that the call has no effect or that the function is a getter, and about a first-party function that only computes',
  fix: 'Adds `return` or `assert`, or assigns the result. Unsafe, since the value is then used.',
  bad: 'name = " Ada "\nname.strip()\nprint(f"<{name}>")\n',
  good: 'name = " Ada "\nname = name.strip()\nprint(f"<{name}>")\n',
  on: { Expr: check },
};
