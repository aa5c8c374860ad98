import type { PyClass } from '../../project/class.ts';
import { standardClass } from '../../project/standard-modules.ts';
import { allowsType } from '../../project/types/assignable.ts';
import { findAttribute } from '../../project/types/attributes.ts';
import { resultOfCall } from '../../project/types/calls.ts';
import {
  describeType,
  type FunctionValue,
  instanceOf,
  sole,
  type Type,
  type Value,
} from '../../project/types/value.ts';
import type { Attribute, Expression, Name } from '../../python/ast.ts';
import { dottedName } from '../../python/calls.ts';
import { attributeReads, isEverStored } from '../../python/classes/classes.ts';
import { isTestPath } from '../../python/entry-points.ts';
import { DECORATOR_EFFECTS } from '../../python/knowledge/decorators.ts';
import { PLAIN_METHODS, QUERY_ENDS } from '../../python/knowledge/library-calls.ts';
import { words } from '../../python/knowledge/words.ts';
import type { Model } from '../../python/model/model.ts';
import { enclosing, statementOf } from '../../python/tree.ts';
import { pointTo } from '../calls/callees.ts';
import { insert } from '../edits/text.ts';
import { excerpt } from '../excerpt.ts';
import { MAX_READS } from '../expressions/value-uses.ts';
import type { Context, SyntaxRule } from '../rule.ts';
import { mayBeOverridden, mayReturnValue, variantsOf } from './definitions.ts';
import { expectedType } from './expectations.ts';
import { isLibraryMethod, isQuery } from './library-objects.ts';
import { isDisplayed, isMisuseExpected, mayBeProbe } from './probes.ts';
import { isHandedOn, readsOf, type ValueUse, useOf } from './uses.ts';

type Reference = Name | Attribute;

const FUNCTION_CLASSES = ['FunctionType', 'MethodType', 'BuiltinFunctionType'];
const DATA_CLASS =
  /^(?:builtins\.(?:bool|int|float|str|bytes|list|tuple|dict|set|frozenset)$|(?:datetime|decimal|pathlib|uuid)\.)/;
const TEXT_METHODS = words(`
  lower upper casefold strip lstrip rstrip isalnum isalpha isdecimal isdigit islower isnumeric isspace isupper
`);
/** As a statement, such a name can only be meant as a call. */
const ACTIONS = words(
  'cancel clear close commit flush raise_for_status release rollback shutdown start stop terminate',
);
const PREDICATE = /^(?:(?:is|has|can)_\w+|exists)$/;
const MAX_ITEMS = 8;
const ALWAYS_TRUE = 'and a function is always true';
const NO_EFFECT = 'so this statement does nothing';
const AS_RESULT = 'and using a function as its result raises TypeError';
const COMPARED = 'so the function is compared in place of its result';
/** A log may well name a function on purpose. */
const SHOWN_IN_TEXT = 'so the text shows the function, not its result';

function isPlainMethod(owner: PyClass, name: string): boolean {
  if (!owner.member(name)?.definitions.every(({ kind }) => kind === 'function')) return false;
  const method = sole(owner.member(name)!.owner.ownMember(name) ?? [], 'function');
  // The stubs' decorators are all taken on trust, and one that is not known may make a descriptor.
  const isKnown = method?.function.decorators.every((each) => DECORATOR_EFFECTS.has(each));
  return isKnown === true && !method!.function.isDecoratedAs('property');
}

/** The function that a `def` binds to the name. One that is kept in a variable or an attribute is a callback. */
function functionNamedBy(node: Reference, { model, types }: Context): FunctionValue | undefined {
  if (node.kind === 'Name') {
    const bindings = model.referenceOf(node)?.variable?.bindings;
    const isDefined = bindings?.length === 1 && /^(?:function|import)$/.test(bindings[0]!.kind);
    if (!isDefined || !/^_*[a-z]/.test(node.id)) return undefined;
  } else {
    const name = node.attr.id;
    const mayHaveFunction = (value: Value): boolean =>
      value.kind === 'module' ||
      ((value.kind === 'instance' || value.kind === 'class') && isPlainMethod(value.class, name));
    if (isEverStored(name, model) || !types.of(node.value).some(mayHaveFunction)) return undefined;
  }
  const found = sole(types.of(node), 'function');
  const definition = found?.function;
  if (!definition || definition.module.text?.mayStore(definition.name)) return undefined;
  // A function that only some platforms or installations have is tested for being there.
  const isOptional =
    !definition.module.isStandard &&
    definition.module.definitions.get(definition.summary.localName)?.some((each) => each.isConditional);
  return isOptional ? undefined : found;
}

function takesNoArguments(value: FunctionValue): boolean {
  return variantsOf(value).some(({ slots }) => !slots.slice(Number(value.isBound)).some((each) => each.isRequired));
}

function resultOf(value: FunctionValue): Type {
  return resultOfCall(value, { args: [], keywords: [] });
}

function givesValue(value: FunctionValue): boolean {
  const definition = value.function;
  return definition.module.isStandard ? !sole(resultOf(value), 'none') : mayReturnValue(definition);
}

/** It is a number, text or the like, which no function equals. */
function isData(node: Expression, { types }: Context): boolean {
  const type = types.of(node);
  return type.length > 0 && type.every((each) => each.kind === 'instance' && DATA_CLASS.test(each.class.qualifiedName));
}

function isComparedWithData({ op, other }: Extract<ValueUse, { kind: 'compared' }>, context: Context): boolean {
  if (!op.endsWith('in')) return isData(other, context);
  const items = context.model.resolve(other);
  if (!('elts' in items)) return context.model.typeOf(other) === 'str';
  return items.elts.length > 0 && items.elts.slice(0, MAX_ITEMS).every((item) => isData(item, context));
}

/** The other reads of the same spelling. */
function twinsOf(node: Reference, model: Model): Expression[] {
  const reads =
    node.kind === 'Name'
      ? (model.referenceOf(node)?.variable?.references ?? []).slice(0, MAX_READS).map((each) => each.node)
      : attributeReads(node.attr.id, model).slice(0, MAX_READS);
  const spelling = dottedName(node);
  return spelling ? reads.filter((each) => each !== node && dottedName(each) === spelling) : [];
}

/** As in `if self.hook: self.hook()`, or with `if not self.hook: return` before the call. */
function isOptionalCallback(node: Reference, use: ValueUse, context: Context): boolean {
  const { model } = context;
  const outer = use.node.parent!;
  if (outer.kind === 'BoolOp' && useOf(outer).kind !== 'tested' && !isData(outer.values.at(-1)!, context)) return true;
  const statement = statementOf(node)!;
  const isGuard = outer.kind === 'UnaryOp' || statement.kind === 'Assert';
  const end = isGuard ? model.scopeOf(node).frame.node.end : statement.end;
  const isUsedAsFunction = (twin: Expression): boolean => {
    const next = useOf(twin);
    if (isHandedOn(next)) return true;
    // A second test of its result shows that the first was meant to be one too.
    return next.kind === 'called' && (!isGuard || useOf(twin.parent as Expression).kind !== 'tested');
  };
  return twinsOf(node, model).some(
    (twin) => twin.start >= statement.start && twin.end <= end && isUsedAsFunction(twin),
  );
}

function isExcluded(expected: Type): boolean {
  return FUNCTION_CLASSES.every(
    (name) => allowsType(expected, instanceOf(standardClass('types', name), [], true)) === false,
  );
}

function doesNothing({ node: { parent } }: ValueUse, context: Context): boolean {
  return parent?.kind === 'Expr' && !mayBeProbe(parent, context) && !isDisplayed(parent, context);
}

/** Completes "… is not called, ". Undefined where a function suits the use. */
function harmOf(use: ValueUse, value: FunctionValue, context: Context): string | undefined {
  switch (use.kind) {
    case 'tested':
      return ALWAYS_TRUE;
    case 'dropped':
      return doesNothing(use, context) ? NO_EFFECT : undefined;
    case 'compared':
      if (/^[<>]/.test(use.op)) return 'and comparing a function raises TypeError';
      return isComparedWithData(use, context) ? COMPARED : undefined;
    case 'formatted':
      // A test builds the text that it expects of a function's `repr`.
      if (isTestPath(context.path)) return undefined;
      return takesNoArguments(value) && givesValue(value) && !value.function.name.startsWith('__')
        ? SHOWN_IN_TEXT
        : undefined;
    case 'attribute': {
      // Anything else may have been put on the function, or on a mock in its place.
      const isOfResult =
        !use.name.startsWith('_') &&
        !value.function.isDecoratedAs('cached') &&
        !value.function.module.text?.content.includes(`${value.function.name}.${use.name} =`) &&
        takesNoArguments(value) &&
        resultOf(value).some((each) => each.kind === 'instance' && findAttribute(each, use.name));
      return isOfResult ? `so reading \`.${use.name}\` raises AttributeError` : undefined;
    }
    case 'computed': {
      // The other operand may take a function, as a pipeline or a list of handlers does.
      const outer = use.node.parent!;
      const other = outer.kind === 'BinOp' ? (outer.left === use.node ? outer.right : outer.left) : undefined;
      const isArithmetic =
        outer.kind === 'BinOp' && /^[-/]/.test(outer.op) && takesNoArguments(value) && givesValue(value);
      const isWrong = outer.kind === 'UnaryOp' || isArithmetic || (other && isData(other, context));
      return isWrong ? 'and computing with a function raises TypeError' : undefined;
    }
    case 'iterated':
    case 'indexed':
    case 'entered':
    case 'awaited':
      return AS_RESULT;
    default: {
      const expected = takesNoArguments(value) ? expectedType(use, context) : undefined;
      if (!expected || !isExcluded(expected) || !givesValue(value)) return undefined;
      const isResultWanted = value.function.summary.isAsync || allowsType(expected, resultOf(value)) !== false;
      return isResultWanted ? `so a function arrives where \`${describeType(expected)}\` is expected` : undefined;
    }
  }
}

/** The harm at a read of the variable that holds the function, if nothing calls that or hands it on. */
function harmOfStored(target: Expression, value: FunctionValue, context: Context): string | undefined {
  const { certain, all } = readsOf(target, context.model);
  const mayCall = (use: ValueUse): boolean =>
    use.kind === 'called' || (isHandedOn(use) && !harmOf(use, value, context));
  if (!all || all.some(mayCall)) return undefined;
  return certain.map((use) => use.kind !== 'dropped' && harmOf(use, value, context)).find(Boolean) || undefined;
}

/** The statement only shows that the name exists, as tests of imports do. */
function showsExistence(node: Reference, use: ValueUse, value: FunctionValue, { path }: Context): boolean {
  const isImported = !value.isBound && value.function.module.path !== path;
  if (use.kind === 'dropped')
    return node.kind === 'Name' ? isImported || isTestPath(path) : isTestPath(path) && !value.isBound;
  return node.parent?.kind === 'Assert' && (!value.isBound || !takesNoArguments(value) || !givesValue(value));
}

function checkKnown(node: Reference, use: ValueUse, value: FunctionValue, context: Context): void {
  const isStored = use.kind === 'assigned' && !use.annotation;
  const harm = isStored ? harmOfStored(use.target, value, context) : harmOf(use, value, context);
  if (!harm || showsExistence(node, use, value, context) || isMisuseExpected(node, context)) return;
  if (use.kind === 'tested' && isOptionalCallback(node, use, context)) return;
  const definition = value.function;
  const isNoMethod = (owner: PyClass): boolean =>
    !isPlainMethod(owner, definition.name) || owner.ownStores(definition.name).length > 0;
  if (!context.model.isReachable(node) || mayBeOverridden(value, context, isNoMethod)) return;
  const name = excerpt(node, context.source, definition.name);
  const needsAwait = definition.summary.isAsync && use.kind !== 'awaited';
  const canFix = takesNoArguments(value) && !needsAwait;
  context.report({
    at: node,
    message: `\`${name}\` is not called, ${harm}`,
    help: `write \`${needsAwait ? 'await ' : ''}${name}(${takesNoArguments(value) ? '' : '…'})\``,
    subject: name,
    doubtful: harm === SHOWN_IN_TEXT,
    fix: canFix ? { title: 'Call it', safe: false, edits: [insert(node.end, '()')] } : undefined,
    ...pointTo({ definition }, context),
  });
}

/** `for key, value in table.items`, `super().__init__`, or a method of a well-known library. */
function harmOfForeign(node: Attribute, use: ValueUse, context: Context): string | undefined {
  const { parent, value, attr } = node;
  if (use.kind === 'dropped' && value.kind === 'Call' && dottedName(value.func) === 'super')
    return attr.id === '__init__' ? NO_EFFECT : undefined;
  if (use.kind === 'iterated' && attr.id === 'items') {
    const isPairs = (parent?.kind === 'For' || parent?.kind === 'Comprehension') && parent.target.kind === 'Tuple';
    const isUnknown = isPairs && sole(context.types.of(value), 'unknown') && !isEverStored('items', context.model);
    return isUnknown && !context.model.receiverClass(value) ? AS_RESULT : undefined;
  }
  const harm = use.kind === 'tested' ? ALWAYS_TRUE : use.kind === 'dropped' ? NO_EFFECT : AS_RESULT;
  const isMisuse = /^(?:tested|dropped|indexed|iterated)$/.test(use.kind);
  const isOfQuery = (): boolean => QUERY_ENDS.has(attr.id) && isQuery(value, context.model);
  return isMisuse && (isLibraryMethod(node, PLAIN_METHODS, context) || isOfQuery()) ? harm : undefined;
}

function reportUnread(node: Attribute, harm: string, doubtful: boolean, { source, report }: Context): void {
  const written = excerpt(node, source, node.attr.id);
  report({
    at: node,
    message: `\`${written}\` is not called, ${harm}`,
    help: `write \`${written}()\``,
    subject: written,
    doubtful,
    fix: { title: 'Call it', safe: false, edits: [insert(node.end, '()')] },
  });
}

/** The receiver is not known, but the method's name and a call of it nearby show what it is. */
function checkUnknown(node: Attribute, use: ValueUse, context: Context): void {
  const { model, types } = context;
  const name = node.attr.id;
  const harm = harmOfForeign(node, use, context);
  if (harm) return isMisuseExpected(node, context) ? undefined : reportUnread(node, harm, name === 'items', context);
  const isText = TEXT_METHODS.has(name);
  const isTestedPredicate = use.kind === 'tested' && (isText ? name.startsWith('is') : PREDICATE.test(name));
  const isCompared = isText && use.kind === 'compared' && !use.op.startsWith('is');
  if (!isTestedPredicate && !isCompared && use.kind !== 'dropped') return;
  const { frame } = model.scopeOf(node);
  const isCalledNearby = twinsOf(node, model).some(
    (twin) => useOf(twin).kind === 'called' && model.scopeOf(twin).frame === frame,
  );
  const isPlainMethodName = isText ? use.kind !== 'compared' || use.other.kind === 'Str' : ACTIONS.has(name);
  if ((!isCalledNearby && !isPlainMethodName) || isEverStored(name, model)) return;
  const isUnknown = types.of(node.value).some(({ kind }) => kind === 'unknown');
  if (!isUnknown || (use.kind === 'dropped' && !doesNothing(use, context))) return;
  if (use.kind === 'tested' && isOptionalCallback(node, use, context)) return;
  reportUnread(
    node,
    use.kind === 'tested' ? ALWAYS_TRUE : use.kind === 'dropped' ? NO_EFFECT : COMPARED,
    true,
    context,
  );
}

/** An annotation may never be evaluated. */
function isInAnnotation(node: Reference): boolean {
  const holder = enclosing(node, 'AnnAssign', 'Parameter', 'FunctionDef');
  const annotation = holder?.kind === 'FunctionDef' ? holder.returns : holder?.annotation;
  return !!annotation && annotation.start <= node.start && node.end <= annotation.end;
}

function check(node: Reference, context: Context): void {
  if (node.ctx !== 'load' || context.model.isStub) return;
  const use = useOf(node);
  if (use.kind === 'called' || use.kind === 'other' || (use.kind === 'returned' && !use.from.returns)) return;
  const value = functionNamedBy(node, context);
  if (value && isInAnnotation(node)) return;
  if (value) checkKnown(node, use, value, context);
  else if (node.kind === 'Attribute') checkUnknown(node, use, context);
}

export const functionNotCalled: SyntaxRule = {
  code: 'FG208',
  name: 'function-not-called',
  level: 'error',
  summary: 'A function or method is tested, compared or used as its result, without a call.',
  explanation: `Without \`()\` the name means the function itself. That is always true and equals no result, so a test of it takes the same branch every time. As a statement, such as \`file.close\`, it does nothing.

The rule also reports a function that is passed, returned or assigned where the annotation takes nothing callable, and a property that a change has turned into a method. It leaves alone properties, a callback that is tested before it is called, a method that a subclass replaces with a value, and a function with a decorator that it does not know.`,
  warns: 'where the function is put into text, or the class of the object is not known',
  fix: 'Adds `()`, where the function needs no arguments. Unsafe, since the function then runs.',
  bad: 'def is_raining():\n    return False\n\n\nprint("coat" if is_raining else "no coat")\n',
  good: 'def is_raining():\n    return False\n\n\nprint("coat" if is_raining() else "no coat")\n',
  on: { Name: check, Attribute: check },
};
