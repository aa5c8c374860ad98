import type { Expression } from '../../python/ast.ts';
import { lastName } from '../../python/calls.ts';
import type { Model } from '../../python/model/model.ts';
import { excerpt } from '../excerpt.ts';
import type { SyntaxRule } from '../rule.ts';

const ARITHMETIC: ReadonlySet<string> = new Set(['+', '-', '*', '/', '//', '%', '**']);
/** Values that bring their own tolerance, or have no rounding. `x == int(x)` asks whether a number is whole. */
const TOLERANT = /^(?:approx|Approx\w*|ANY|Decimal|Fraction|int|inf|infty)$/;
const MAX_DEPTH = 8;

function unsigned(node: Expression): Expression {
  return node.kind === 'UnaryOp' && node.op !== 'not' ? node.operand : node;
}

function isConversion(node: Expression, model: Model): boolean {
  return node.kind === 'Call' && /^builtins\.(?:float|complex)$/.test(model.qualifiedName(node.func) ?? '');
}

/** An instance such as `Timedelta(...)` has arithmetic of its own. */
function isObject(node: Expression, model: Model): boolean {
  const origin = model.resolve(node);
  return origin.kind === 'Call' && /^[A-Z]|^timedelta$/.test(lastName(origin.func) ?? '');
}

/** The expression is a float, as far as its own text and the variables in it show. */
function isFloat(expression: Expression, model: Model, depth = 0): boolean {
  const node = unsigned(depth > 0 ? model.resolve(expression) : expression);
  if (node.kind === 'Num') return node.type !== 'int';
  if (node.kind !== 'BinOp') return isConversion(node, model);
  if (depth >= MAX_DEPTH || !ARITHMETIC.has(node.op)) return false;
  if (node.op === '%' && (node.left.kind === 'Str' || model.typeOf(node.left) === 'str')) return false;
  if ([node.left, node.right].some((operand) => isObject(operand, model))) return false;
  if (node.op === '/' && model.typeOf(node) === 'float') return true;
  return isFloat(node.left, model, depth + 1) || isFloat(node.right, model, depth + 1);
}

function isTolerant(node: Expression, model: Model): boolean {
  const value = unsigned(model.resolve(node));
  if (value.kind !== 'Call') return TOLERANT.test(lastName(value) ?? '');
  const [text] = value.args;
  if (text?.kind === 'Str' && /inf|nan/i.test(text.value)) return isConversion(value, model);
  return TOLERANT.test(model.qualifiedName(value.func)?.split('.').at(-1) ?? lastName(value.func) ?? '');
}

/** Some value that it may hold is the result of arithmetic. */
function isComputed(node: Expression, model: Model): boolean {
  if (node.kind === 'Name' && model.reaching(node)?.some(({ kind }) => kind === 'augmented')) return true;
  return model
    .origins(node)
    .some((origin) => origin.kind === 'BinOp' || (origin.kind === 'Call' && lastName(origin.func) === 'sum'));
}

function isZero(node: Expression): boolean {
  const literal = unsigned(node);
  return literal.kind === 'Num' && literal.value === 0;
}

function risksRounding(left: Expression, right: Expression, model: Model): boolean {
  const sides = [left, right];
  const hasFloat = sides.some((side) => {
    if (side.kind !== 'Name') return isFloat(side, model);
    const origin = model.resolve(side);
    return origin.kind === 'BinOp' && isFloat(origin, model) && !sides.some((each) => isObject(each, model));
  });
  if (!hasFloat || sides.some((side) => isTolerant(side, model))) return false;
  // `timeout == 0.0` and `divisor != 0.0` look for exactly zero.
  return !sides.some(isZero) || sides.some((side) => isComputed(side, model));
}

export const floatEqualityComparison: SyntaxRule = {
  code: 'RUF069',
  name: 'float-equality-comparison',
  level: 'warning',
  summary: 'An exact comparison of floating-point numbers.',
  explanation: `Floats are rounded at every step, so \`0.1 + 0.2 == 0.3\` is false.

Compare with \`math.isclose\` or \`pytest.approx\`, or count money in \`Decimal\`. Infinity is left alone, and so is \`0.0\` when the other side shows no arithmetic.`,
  bad: 'def is_paid(first, second):\n    return first + second == 0.3\n',
  good: 'import math\n\n\ndef is_paid(first, second):\n    return math.isclose(first + second, 0.3)\n',
  on: {
    Compare(compare, { model, source, report }) {
      compare.operators.forEach(({ op }, index) => {
        if (op !== '==' && op !== '!=') return;
        const left = compare.operands[index]!;
        const right = compare.operands[index + 1]!;
        if (!risksRounding(left, right, model)) return;
        const operands = `${excerpt(left, source, 'a')}, ${excerpt(right, source, 'b')}`;
        report({
          at: compare.operators.length === 1 ? compare : { start: left.start, end: right.end },
          message: `\`${op}\` on floats turns on rounding: \`0.1 + 0.2\` is not \`0.3\``,
          help: `write \`${op === '!=' ? 'not ' : ''}math.isclose(${operands})\``,
        });
      });
    },
  },
};
