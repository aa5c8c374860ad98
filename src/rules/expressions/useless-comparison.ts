import type { Compare, Expr, Expression, Node, WithItem } from '../../python/ast.ts';
import { lastName, withoutCall } from '../../python/calls.ts';
import { isTestPath } from '../../python/entry-points.ts';
import { isCaught } from '../../python/flow/caught.ts';
import type { Model } from '../../python/model/model.ts';
import { isTestProp } from '../../python/test-code.ts';
import { blockOf, enclosing, inBlock } from '../../python/tree.ts';
import { commentsIn, insert, replace } from '../edits/text.ts';
import type { Context, Fix, SyntaxRule } from '../rule.ts';

const MAX_ITEMS = 8;

/** It holds an instance of a class that the test defines, whose comparison is run for its effect. */
function holdsTestObject(operand: Expression, model: Model): boolean {
  const origin = model.resolve(operand);
  const items = 'elts' in origin ? origin.elts.slice(0, MAX_ITEMS) : [origin];
  const isOwnClass = (node: Expression): boolean =>
    model.definitionOf(node)?.kind === 'ClassDef' ||
    (model.qualifiedName(withoutCall(model.resolve(node))) === 'builtins.type' && model.resolve(node).kind === 'Call');
  return items.some((item) => item.kind === 'Call' && isOwnClass(item.func));
}

function comparisonIn(value: Expression): Compare | undefined {
  if (value.kind === 'Compare') return value;
  if (value.kind === 'BoolOp')
    return value.values.every(({ kind }) => kind === 'Compare') ? comparisonIn(value.values[0]!) : undefined;
  // What is left of `assert a == b, "why"`, or of an item of a dict or a call.
  const first = value.kind === 'Tuple' ? value.elts[0] : value.kind === 'UnaryOp' ? value.operand : undefined;
  return first?.kind === 'Compare' ? first : undefined;
}

/** The code around it waits for an error or a warning. */
function isProbe(statement: Expr): boolean {
  const awaitsEffect = ({ context }: WithItem): boolean =>
    // What a name alone stands for is not known, but it can only be there for this one statement.
    context.kind === 'Call' ? /warn|suppress/i.test(lastName(context.func) ?? '') : blockOf(statement).length === 1;
  for (let outer: Node | null = statement.parent; outer && outer.kind !== 'FunctionDef'; outer = outer.parent) {
    if (outer.kind === 'Try' && outer.handlers.length > 0 && inBlock(outer.body, statement)) return true;
    if (outer.kind === 'With' && outer.items.some(awaitsEffect)) return true;
  }
  return false;
}

function fixOf(statement: Expr, { operands: [left], operators }: Compare, { path }: Context): Fix | undefined {
  const { value } = statement;
  if (isTestPath(path) && enclosing(statement, 'FunctionDef')) {
    if (value.kind === 'Tuple') return undefined;
    return { title: 'Add `assert`', safe: false, edits: [insert(statement.start, 'assert ')] };
  }
  const isTarget = left!.kind === 'Name' || left!.kind === 'Attribute' || left!.kind === 'Subscript';
  if (
    !isTarget ||
    value.kind !== 'Compare' ||
    value.start !== statement.start ||
    operators.length > 1 ||
    operators[0]!.op !== '=='
  )
    return undefined;
  const definition = statement.parent;
  // As the last statement of a function, it may as well lack a `return`.
  if (definition?.kind === 'FunctionDef' && definition.body.at(-1) === statement) return undefined;
  return { title: 'Write `=`', safe: false, edits: [replace(operators[0]!, '=')] };
}

function check(statement: Expr, context: Context): void {
  const comparison = comparisonIn(statement.value);
  const { model, path, source, layout, report, notebook } = context;
  if (!comparison || isProbe(statement) || isCaught(statement, [], model) || isTestProp(statement, path)) return;
  const { operands, operators } = comparison;
  if (notebook?.displays(statement)) return;
  // In a cell it may be left over from a look at its value.
  const isLeftOver = notebook !== undefined && statement.parent?.kind === 'Module';
  const { op } = operators[0]!;
  if (isTestPath(path) && !op.startsWith('is') && operands.some((operand) => holdsTestObject(operand, model))) return;
  // A search may be there to fill a cache or to move an iterator on, and a comment would say so.
  const maySearchForEffect = op.endsWith('in') && !['str', 'bytes'].includes(model.typeOf(operands[0]!) ?? '');
  const restOfLine = { start: statement.end, end: source.lineEnd(source.lineAt(statement.end)) };
  if (maySearchForEffect && commentsIn(restOfLine, layout).length > 0) return;
  report({
    at: comparison,
    message: `the result of this comparison is dropped, so ${isTestPath(path) ? 'it cannot fail the test' : 'it neither checks nor changes anything'}`,
    help: 'add `assert` or `return`, or write `=` to assign',
    doubtful: maySearchForEffect || isLeftOver,
    fix: fixOf(statement, comparison, context),
  });
}

export const uselessComparison: SyntaxRule = {
  code: 'B015',
  name: 'useless-comparison',
  level: 'error',
  warns: 'about a search with `in` for anything but text, and at the top level of a notebook',
  summary: 'A comparison stands alone as a statement.',
  explanation: `Its result is dropped. In a test an \`assert\` is missing, so the test cannot fail. Elsewhere \`==\` was usually typed for \`=\`, or a \`return\` is missing.

The rule leaves alone a comparison that is there to raise or to warn: inside \`try\`, \`pytest.raises\` and their like. It also leaves alone a test that compares objects of its own classes.`,
  bad: 'state = "open"\nstate == "closed"\nprint(state)\n',
  good: 'state = "open"\nstate = "closed"\nprint(state)\n',
  fix: 'Adds `assert` in a test, and writes `=` elsewhere. Unsafe, since the statement then has an effect.',
  on: { Expr: check },
};
