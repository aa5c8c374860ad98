import { isFullyKnownType, isInstanceOf, sole } from '../../project/types/value.ts';
import type { Assert, Expr, Expression, FunctionDef, Return } from '../../python/ast.ts';
import { isNone, lastName, withoutCall } from '../../python/calls.ts';
import { isTestPath } from '../../python/entry-points.ts';
import { LIBRARY_EXCEPTION } from '../../python/knowledge/library-calls.ts';
import { perModel } from '../../python/model/per-model.ts';
import { enclosing } from '../../python/tree.ts';
import { insert, replace } from '../edits/text.ts';
import { MAX_READS } from '../expressions/value-uses.ts';
import { isDisplayed, mayBeProbe } from '../results/probes.ts';
import type { Context, Fix, SyntaxRule } from '../rule.ts';
import { isString } from '../strings/literals.ts';

const ERROR_NAME = /(?:Error|Exception)$/;
const MUST_BE_RAISED = /^fastapi\.(?:exceptions\.)?HTTPException$|^django\.http\.Http404$/;

/** Where the class of the exception comes from. A library's is known only by its name. */
function originOf(node: Expression, { types }: Context): 'standard' | 'project' | 'library' | undefined {
  const callee = withoutCall(node);
  if (!/^_*[A-Z]|^error$/.test(lastName(callee) ?? '')) return undefined;
  const type = types.of(callee);
  const owner = sole(type, 'class')?.class;
  if (owner?.inheritsFrom('builtins.BaseException')) return owner.module.isStandard ? 'standard' : 'project';
  const names = owner ? owner.order.filter((each) => typeof each === 'string') : [sole(type, 'external')?.name ?? ''];
  return names.some((name) => ERROR_NAME.test(name) || LIBRARY_EXCEPTION.test(name)) ? 'library' : undefined;
}

function checkStatement(statement: Expr, context: Context): void {
  const { value } = statement;
  const origin = originOf(value, context);
  if (!origin || isDisplayed(statement, context) || context.model.isStub) return;
  const isBuilt = value.kind === 'Call';
  const hasMessage = isBuilt && /^(?:Str|FString|BinOp|Call)$/.test(value.args[0]?.kind ?? '');
  // A bare name may show that it exists or is used, and a test may try a constructor.
  if (!isBuilt && (origin !== 'standard' || !enclosing(statement, 'FunctionDef'))) return;
  const mayTryConstructor = isTestPath(context.path) && (origin !== 'standard' || !hasMessage);
  if (mayTryConstructor || ((!hasMessage || isTestPath(context.path)) && mayBeProbe(statement, context))) return;
  const name = lastName(withoutCall(value))!;
  context.report({
    at: value,
    message: `\`${name}\` is not raised, so the code goes on as if all were well`,
    help: 'add `raise`',
    subject: name,
    doubtful: origin === 'library' && !hasMessage && isBuilt && value.keywords.length === 0,
    fix: { title: 'Add `raise`', safe: false, edits: [insert(statement.start, 'raise ')] },
  });
}

/** `assert ValueError("…")`: an exception is true, like any other object. */
function checkAssert(statement: Assert, context: Context): void {
  const { test, msg } = statement;
  if (test.kind !== 'Call' || msg || !isString(test.args[0]) || originOf(test, context) !== 'standard') return;
  const name = lastName(test.func)!;
  context.report({
    at: test,
    message: `\`${name}\` is asserted and not raised, and an exception is always true`,
    help: 'write `raise` for `assert`',
    subject: name,
    fix: raiseInstead(statement),
  });
}

function raiseInstead({ start, kind }: Assert | Return): Fix {
  return { title: 'Write `raise`', safe: false, edits: [replace({ start, end: start + kind.length }, 'raise')] };
}

function isOrdinaryResult({ value }: Return, { model, types }: Context): boolean {
  if (!value || isNone(value)) return false;
  if (/^(?:BinOp|Compare)$/.test(model.resolve(value).kind)) return true;
  const type = types.of(value);
  const isOrdinary = type.every(
    (each) =>
      each.kind === 'instance' && !each.class.hasUnreadableBase && !isInstanceOf([each], 'builtins.BaseException'),
  );
  return isFullyKnownType(type) && isOrdinary;
}

const verdicts = new WeakMap<FunctionDef, boolean>();

function hasOrdinaryResults(definition: FunctionDef, context: Context): boolean {
  if (!verdicts.has(definition)) {
    const declared = definition.returns && context.types.declared(definition.returns);
    const allowsError = declared?.some(
      (each) =>
        each.kind !== 'none' &&
        (each.kind !== 'instance' || each.class.name === 'object' || each.class.inheritsFrom('builtins.BaseException')),
    );
    const { returns } = context.model.bodyScope(definition);
    verdicts.set(definition, declared ? !allowsError : returns.some((each) => isOrdinaryResult(each, context)));
  }
  return verdicts.get(definition)!;
}

/** Some code passes errors around as values, and then asks for their class. */
const testedClasses = perModel((model): ReadonlySet<string | undefined> => {
  const classes = model.nodes.flatMap((node) =>
    node.kind === 'Call' && lastName(node.func) === 'isinstance' ? node.args.slice(1) : [],
  );
  return new Set(classes.flatMap((each) => (each.kind === 'Tuple' ? each.elts : each)).map(lastName));
});

function checkReturn(statement: Return, context: Context): void {
  const { value } = statement;
  const origin = value && originOf(value, context);
  const definition = origin && enclosing(statement, 'FunctionDef');
  // Other web frameworks do take an exception for a response.
  const isOfRoute =
    !!definition &&
    MUST_BE_RAISED.test(context.model.qualifiedName(withoutCall(value)) ?? '') &&
    context.model
      .bodyScope(definition)
      .returns.slice(-MAX_READS)
      .some((each) => each.value && !originOf(each.value, context));
  if (!definition || (origin === 'library' && !isOfRoute) || isTestPath(context.path)) return;
  const name = lastName(withoutCall(value))!;
  const isPlaceholder = name === 'NotImplementedError' && context.model.bodyScope(definition).returns.length === 1;
  if (!isPlaceholder && (value.kind !== 'Call' || !(isOfRoute || hasOrdinaryResults(definition, context)))) return;
  // A class of the project's own may be made to be handed around, unless it gets a message or this file raises it.
  const hasMessage = value.kind === 'Call' && /^(?:Str|FString)$/.test(value.args[0]?.kind ?? '');
  if (origin === 'project' && !hasMessage && !raisedNames(context.model).has(name)) return;
  const tested = testedClasses(context.model);
  if (!isPlaceholder && [name, 'Exception', 'BaseException'].some((each) => tested.has(each))) return;
  context.report({
    at: value,
    message: `\`${name}\` is returned and not raised, so the caller takes it for a result`,
    help: 'write `raise` for `return`',
    subject: name,
    doubtful: true,
    fix: raiseInstead(statement),
  });
}

const raisedNames = perModel(
  ({ nodes }) =>
    new Set(nodes.flatMap((node) => (node.kind === 'Raise' && node.exc ? lastName(withoutCall(node.exc)) : []))),
);

export const unraisedException: SyntaxRule = {
  code: 'PLW0133',
  name: 'useless-exception-statement',
  level: 'error',
  summary: 'An exception is built and not raised.',
  explanation: `Without \`raise\` an exception is an object like any other. The check that built it stops nothing, and the code goes on with the bad value.

The rule knows the exceptions of the project and of the standard library, and those of other libraries by their names. It leaves alone a test that tries a constructor, and a factory, all of whose results are exceptions.`,
  warns: 'where a function of other results returns the exception',
  fix: 'Writes `raise`. Unsafe, since the exception is then raised.',
  bad: 'balance = -5\nif balance < 0:\n    ValueError("overdrawn")\nprint("paid")\n',
  good: 'balance = -5\nif balance < 0:\n    raise ValueError("overdrawn")\nprint("paid")\n',
  on: { Expr: checkStatement, Assert: checkAssert, Return: checkReturn },
};
