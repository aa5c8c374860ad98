import type { BinOp, BoolOp, Call, Compare, Expression, IfExp, NamedExpr } from '../../python/ast.ts';
import { enclosing, inBlock, someOwn } from '../../python/tree.ts';
import { isParenthesized, parenthesize } from '../edits/parentheses.ts';
import type { Context, Fix, SyntaxRule } from '../rule.ts';
import { knownText } from '../strings/known-text.ts';
import { hasText, isString } from '../strings/literals.ts';
import { parsePercentTemplate } from '../strings/percent-template.ts';
import { isCondition } from './constant-operands.ts';
import { isUsedAsCollection, soleReadsOf } from './value-uses.ts';

/** Groups the code from `first` to `last`, unless parentheses of theirs would be cut in two. */
function group(first: Expression, last: Expression, context: Context): Fix | undefined {
  if (isParenthesized(first, context) || isParenthesized(last, context)) return undefined;
  return { title: 'Add parentheses', safe: false, edits: parenthesize(first.start, last.end) };
}

function needsMoreThanTruth(read: Expression): boolean {
  const parent = read.parent!;
  if (parent.kind === 'Compare')
    return parent.operands.some(({ kind }) => kind === 'Num' || kind === 'Str') || isUsedAsCollection(read);
  if (parent.kind === 'BinOp') return !'&|^*%'.includes(parent.op);
  return (
    parent.kind === 'Attribute' || (parent.kind === 'Subscript' && parent.value === read) || isUsedAsCollection(read)
  );
}

/** `if user := find() and user.active`, where the later operand already counts on the name. */
function checkWalrusOfAnd(node: NamedExpr, value: BoolOp, context: Context): void {
  const { id } = node.target;
  const [first, ...later] = value.values;
  const reads = (operand: Expression): boolean => someOwn(operand, (each) => each.kind === 'Name' && each.id === id);
  if (value.op !== 'and' || isParenthesized(value, context) || reads(first!)) return;
  const endsInVerdict = /^(?:Compare|UnaryOp)$/.test(later.at(-1)!.kind);
  if (!later.some(reads) && !(endsInVerdict && soleReadsOf(node.target, context.model).some(needsMoreThanTruth)))
    return;
  context.report({
    at: node,
    message: `\`:=\` binds last, so \`${id}\` gets the result of the whole \`and\`, and only after it`,
    help: `write \`(${id} := …)\` in parentheses before the \`and\``,
    fix: group(node.target, first!, context),
  });
}

function checkWalrus(node: NamedExpr, context: Context): void {
  const { target, value } = node;
  if (value.kind === 'BoolOp') return checkWalrusOfAnd(node, value, context);
  if (value.kind !== 'Compare' || isParenthesized(value, context)) return;
  const branch = enclosing(node, 'IfBranch', 'While');
  const test = node.parent?.kind === 'BoolOp' && node.parent.op === 'and' ? node.parent : node;
  // In the body the name can only be True, so there is no point in reading it.
  const isKnownTrue = (read: Expression): boolean => branch?.test === test && inBlock(branch.body, read);
  if (!soleReadsOf(target, context.model).some((read) => needsMoreThanTruth(read) || isKnownTrue(read))) return;
  const [left] = value.operands;
  context.report({
    at: node,
    message: `\`:=\` binds last, so \`${target.id}\` gets True or False and not the value that is compared`,
    help: `write \`(${target.id} := …)\` in parentheses before the comparison`,
    fix: isParenthesized(left!, context)
      ? undefined
      : { title: 'Add parentheses', safe: false, edits: parenthesize(node.start, left!.end) },
  });
}

function isEmpty(node: Expression): boolean {
  return node.kind === 'Str'
    ? node.value === ''
    : node.kind === 'Num'
      ? node.value === 0
      : 'elts' in node && node.elts.length === 0;
}

/** `… or 0 + n`, `… else "" + text`: nobody computes with a constant nothing. */
function checkFallback(whole: Expression, fallback: Expression, context: Context): void {
  let first = fallback.kind === 'Compare' && fallback.operands[1]!.kind === 'Num' ? fallback.operands[0]! : fallback;
  for (let steps = 0; first.kind === 'BinOp' && first.op === '+' && steps < 16; steps++) first = first.left;
  if (first === fallback || !isEmpty(first) || isParenthesized(fallback, context) || isParenthesized(first, context))
    return;
  context.report({
    at: whole,
    message: 'the operator after the fallback belongs to the fallback alone, so it is skipped for any other value',
    help: 'put parentheses around the choice, up to and with its fallback',
    fix: { title: 'Add parentheses', safe: false, edits: parenthesize(whole.start, first.end) },
  });
}

/** `"… %s" % value` or `"…" + value`, with no parentheses around it. */
function isOpenText(node: Expression, context: Context): node is BinOp {
  if (node.kind !== 'BinOp' || (node.op !== '%' && node.op !== '+') || isParenthesized(node, context)) return false;
  return /[^\uFFFC]/.test(knownText(node, context)?.text ?? '');
}

/** The two tests differ only in the name that they ask about, or in the function that they ask. */
function areParallel(first: Expression, second: Expression, { source }: Context): boolean {
  if (first.kind === 'UnaryOp' && second.kind === 'UnaryOp') return first.operand.kind === second.operand.kind;
  if (first.kind !== 'Call' || second.kind !== 'Call' || first.args.length !== 1 || second.args.length !== 1)
    return false;
  return source.slice(first.args[0]!) === source.slice(second.args[0]!);
}

/** `is_int(x) or is_float(x) and x < limit`, where the last test reads as if it held for both. */
function checkMixedLogic(node: BoolOp, context: Context): void {
  const [first, last] = [node.values.at(-2)!, node.values.at(-1)!];
  if (last.kind !== 'BoolOp' || isParenthesized(last, context)) return;
  const [second, condition] = last.values;
  if (!areParallel(first, second!, context) || areParallel(second!, condition!, context)) return;
  // A line that starts or ends at the `or` shows the grouping.
  if (context.source.lineAt(first.end) !== context.source.lineAt(last.start)) return;
  context.report({
    at: node,
    message: '`and` binds before `or`, so what follows it is required of the last alternative alone',
    help: 'put parentheses around the alternatives, or around the `and` if that is meant',
  });
}

function checkOr(node: BoolOp, context: Context): void {
  if (node.op !== 'or') return;
  const [first, last] = [node.values[0]!, node.values.at(-1)!];
  checkMixedLogic(node, context);
  if (!isOpenText(first, context)) return checkFallback(node, last, context);
  context.report({
    at: node,
    message: `\`${first.op}\` binds before \`or\`, and its text is never empty, so the fallback is never used`,
    help: 'put parentheses around the value and its fallback',
    fix: isString(first.right) ? undefined : group(first.right, last, context),
  });
}

function checkConditional(node: IfExp, context: Context): void {
  const { body, orelse } = node;
  checkFallback(node, orelse, context);
  if (body.kind !== 'BinOp' || !isString(orelse) || body.right.kind !== 'Str' || isParenthesized(body, context)) return;
  // A literal would have been written into the text, had it not been one of two choices.
  if (!(body.op === '%' || body.op === '+') || !hasText(body.left)) return;
  if (body.left.kind === 'Str' && body.left.value.trim() === '') return;
  context.report({
    at: node,
    message: `\`${body.op}\` binds before \`if\`, so the text before it is lost when the condition is false`,
    help: 'put parentheses around the conditional expression',
    fix: group(body.right, orelse, context),
  });
}

/** `"%d" % n + 1`, `"%.1f" % share * 100`. */
function checkArithmetic(node: BinOp, context: Context): void {
  const { left, op, right } = node;
  if (left.kind !== 'BinOp' || left.op !== '%' || left.left.kind !== 'Str' || left.right.kind === 'Tuple') return;
  if (isParenthesized(left, context)) return;
  const conversion = parsePercentTemplate(left.left.value)?.placeholders[0]?.conversion ?? 's';
  const isSlip =
    op === '*'
      ? right.kind === 'Num' && 'dif'.includes(conversion)
      : op === '+'
        ? right.kind === 'Num'
        : op === '-' || (op.startsWith('/') && right.kind === 'Num');
  if (!isSlip) return;
  context.report({
    at: node,
    message: `\`%\` is applied first, so \`${op}\` ${op === '*' ? 'repeats the finished text' : 'gets the finished text and raises TypeError'}`,
    help: 'put parentheses around the arithmetic',
    fix: group(left.right, right, context),
  });
}

/** `a == 1 & b == 2`. */
function checkChain(node: Compare, context: Context): void {
  const [first, middle, last] = node.operands;
  if (!last || middle?.kind !== 'BinOp' || (middle.op !== '&' && middle.op !== '|') || isParenthesized(middle, context))
    return;
  const isLiteral = ({ kind }: Expression): boolean => kind === 'Num' || kind === 'Str' || kind === 'Constant';
  if (isLiteral(first!) || !isLiteral(middle.left) || isLiteral(middle.right)) return;
  context.report({
    at: node,
    message: `\`${middle.op}\` binds before the comparisons, so it joins their inner operands and not their results`,
    help: 'put parentheses around each comparison',
  });
}

/** `len(rows > 0)`, `type(value == str)`. */
function checkCall(call: Call, { model, report }: Context): void {
  const [argument, other] = call.args;
  if (argument?.kind !== 'Compare' || other || !isCondition(call)) return;
  const name = /^builtins\.(len|type)$/.exec(model.qualifiedName(call.func) ?? '')?.[1];
  if (!name) return;
  report({
    at: call,
    message: `the comparison is inside \`${name}(…)\`, so the condition does not depend on how it comes out`,
    help: 'close the parenthesis before the comparison',
  });
}

export const misgroupedOperators: SyntaxRule = {
  code: 'FG209',
  name: 'misgrouped-operators',
  level: 'warning',
  summary: 'Operators group in another way than the code around them expects.',
  explanation: `In \`if count := len(items) > 2\`, the name gets the result of the comparison. The rule reports that where the name is then used as the value. It also reports:

- \`"to %s" % name or "all"\`, where the fallback is never used;
- \`"Debug is " + "on" if debug else "off"\`, where one branch loses the text;
- \`is_int(x) or is_float(x) and x < 9\`, where the limit holds for one of two like tests;
- \`count or 0 + 1\`, where only the fallback is added to;
- \`"%d" % index + 1\`, \`a == 1 & b == 2\` and \`if len(rows > 0)\`.

Parentheses that spell the grouping out silence it.`,
  bad: 'items = "abcde"\nif count := len(items) > 2:\n    print(count)\n',
  good: 'items = "abcde"\nif (count := len(items)) > 2:\n    print(count)\n',
  fix: 'Adds the parentheses. Unsafe, since the value changes.',
  on: {
    NamedExpr: checkWalrus,
    BoolOp: checkOr,
    IfExp: checkConditional,
    BinOp: checkArithmetic,
    Compare: checkChain,
    Call: checkCall,
  },
};
