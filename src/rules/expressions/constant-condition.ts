import type { Assert, BoolOp, Call, Expression, If, IfBranch } from '../../python/ast.ts';
import { lastName } from '../../python/calls.ts';
import { isCaught } from '../../python/flow/caught.ts';
import { blockOf, indexInBlock } from '../../python/tree.ts';
import type { Span } from '../../text/span.ts';
import { replace } from '../edits/text.ts';
import type { Context, Fix, SyntaxRule } from '../rule.ts';
import { hasText, isString } from '../strings/literals.ts';
import { alternativeClasses, constantOperand, exclusiveComparisons } from './constant-operands.ts';
import { isRepeatable, structureOf } from './structure.ts';
import { Thresholds } from './thresholds.ts';

function isFilledTuple(node: Expression): boolean {
  return node.kind === 'Tuple' && node.elts.some(({ kind }) => kind !== 'Starred');
}

function checkOperands(node: BoolOp, context: Context): void {
  const found =
    constantOperand(node, context) ?? exclusiveComparisons(node, context) ?? alternativeClasses(node, context);
  if (found) context.report(found);
}

/** What was meant as the expected value stands where the message belongs. */
function checkMessage(at: Span, test: Expression, message: Expression, context: Context): void {
  const isVerdict =
    test.kind === 'Compare' ||
    test.kind === 'BoolOp' ||
    test.kind === 'UnaryOp' ||
    test.kind === 'Constant' ||
    test.kind === 'Num';
  const isExpected = message.kind === 'Num' && !isVerdict;
  if ((message.kind !== 'Compare' && !isExpected) || isCaught(test, [], context.model)) return;
  context.report({
    at,
    message: `what follows the comma is only the message, so ${isExpected ? 'nothing is compared with it' : 'that comparison is never checked'}`,
    help: isExpected ? 'compare the two values' : 'join the two with `and`, or put parentheses around a tuple',
    doubtful: isVerdict,
  });
}

function removeParentheses({ test, msg }: Assert, { source }: Context): Fix | undefined {
  if (msg || test.kind !== 'Tuple' || test.elts.length !== 2 || !isString(test.elts[1])) return undefined;
  const text = source.slice(test);
  if (/[\r\n]|,\s*\)$/.test(text)) return undefined;
  const gap = source.text[test.start - 1] === 't' ? ' ' : '';
  return { title: 'Remove the parentheses', safe: false, edits: [replace(test, gap + text.slice(1, -1))] };
}

function checkAssert(statement: Assert, context: Context): void {
  const { test, msg } = statement;
  if (isFilledTuple(test) || hasText(test)) {
    context.report({
      at: test,
      message: `a ${isString(test) ? 'string' : 'tuple'} that is not empty is always true, so this assertion cannot fail`,
      help: 'write `assert condition, "why"`, with no parentheses around the two',
      fix: removeParentheses(statement, context),
    });
  } else if (msg) checkMessage({ start: test.start, end: msg.end }, test, msg, context);
}

function checkAssertTrue(call: Call, context: Context): void {
  const [test, message] = call.args;
  if (test && message && lastName(call.func) === 'assertTrue') checkMessage(call, test, message, context);
}

/** The simplest tests of which one must hold for this one to hold. */
function alternativesOf(test: Expression, context: Context): string[] {
  const { source } = context;
  if (test.kind === 'BoolOp' && test.op === 'or') return test.values.flatMap((value) => alternativesOf(value, context));
  if (test.kind !== 'Compare' || test.operators.length > 1) return [structureOf(test, source)];
  const [subject, other] = test.operands;
  const { op } = test.operators[0]!;
  const values = op === '==' ? [other!] : op === 'in' && 'elts' in other! ? other.elts : [];
  const key = structureOf(subject!, source);
  return values.length > 0
    ? values.map((value) => `${key}==${structureOf(value, source)}`)
    : [structureOf(test, source)];
}

/** The branches of an `if` just above that always leaves, which makes this one an `elif` in all but name. */
function exitsAbove(choice: If): readonly IfBranch[] {
  const above = blockOf(choice)[indexInBlock(choice) - 1];
  if (above?.kind !== 'If' || above.orelse.length > 0) return [];
  const leaves = ({ test, body }: IfBranch): boolean =>
    /^(?:Return|Raise|Continue|Break)$/.test(body.at(-1)!.kind) && isRepeatable(test);
  return above.branches.every(leaves) ? above.branches : [];
}

function checkBranches(choice: If, context: Context): void {
  const { branches } = choice;
  const exits = exitsAbove(choice);
  const failed = new Map(exits.flatMap(({ test }) => alternativesOf(test, context).map((key) => [key, test] as const)));
  const thresholds = new Thresholds();
  for (const { test } of branches) {
    if (isFilledTuple(test))
      context.report({
        at: test,
        message: 'a tuple that is not empty is always true, so this branch always runs',
        help: 'remove the comma, or join the tests with `and` or `or`',
      });
    if (branches.length + exits.length === 1 || test.kind === 'Constant' || test.kind === 'Num') continue;
    if (!isRepeatable(test)) {
      failed.clear();
      thresholds.clear();
      continue;
    }
    const alternatives = alternativesOf(test, context);
    const conditions =
      test.kind === 'BoolOp' && test.op === 'and' ? test.values.map((value) => alternativesOf(value, context)) : [];
    const ruledOut = [alternatives, ...conditions].find((each) => each.every((key) => failed.has(key)));
    const earlier = ruledOut ? failed.get(ruledOut[0]!) : thresholds.add(test, context);
    if (earlier) {
      const { start, end } = earlier;
      context.report({
        at: test,
        message: 'an earlier branch takes every case that passes this test, so this branch never runs',
        help: 'correct the test, or move the branch up',
        related: [{ start, end, label: 'tested here first' }],
        doubtful: start < choice.start,
      });
    }
    for (const key of alternatives) if (!failed.has(key)) failed.set(key, test);
  }
}

export const constantCondition: SyntaxRule = {
  code: 'FG308',
  name: 'constant-condition',
  level: 'error',
  warns: 'where both an assertion and its message are comparisons, and where the earlier test is an `if` of its own',
  summary: 'A condition that looks like a test always comes out the same.',
  explanation: `\`day == "sat" or "sun"\` is always true, since \`"sun"\` is tested by itself. The rule also reports:

- \`"a" or "b"\` and \`"a" and "b" in text\`;
- \`x != "a" or x != "b"\`, and \`x == "a" and x == "b"\`;
- \`except KeyError or ValueError\`, and \`isinstance(x, int or float)\`;
- a tuple or a string as a test, as in \`assert (ok, "why")\`;
- a comparison or a number in the place of an assertion's message, as in \`assert key, value in pairs\`;
- an \`elif\` whose cases an earlier branch has taken, as \`size > 9\` takes those of \`size > 99\`.

It leaves alone a fallback such as \`name or "untitled"\`, a switch such as \`False and …\`, and tests that may have an effect.`,
  bad: 'day = "mon"\nif day == "sat" or "sun":\n    print("weekend")\n',
  good: 'day = "mon"\nif day in ("sat", "sun"):\n    print("weekend")\n',
  fix: 'Removes the parentheses around an assertion and its message. Unsafe, since it can then fail.',
  on: { BoolOp: checkOperands, Assert: checkAssert, Call: checkAssertTrue, If: checkBranches },
};
