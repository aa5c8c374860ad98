import type { AugAssign, BinOp, Expression } from '../../python/ast.ts';
import { parameterOf } from '../../python/callables/arguments.ts';
import { isNumber, numberOf, operationOf } from '../../python/values/numbers.ts';
import { sourcesOf } from '../../python/values/sources.ts';
import type { Model } from '../../python/model/model.ts';
import type { Context, SyntaxRule } from '../rule.ts';

function isNegative(node: Expression, model: Model): boolean {
  return sourcesOf(node, model).every((source) => {
    if (source.kind !== 'BinOp' || source.op !== '-') return (numberOf(source, model) ?? 0) < 0;
    return (numberOf(source.left, model) ?? Infinity) < (numberOf(source.right, model) ?? -Infinity);
  });
}

function check(node: BinOp | AugAssign, { model, report }: Context): void {
  const { left, op, right } = operationOf(node);
  if (op !== '//' && op !== '%') return;
  const isCeiling = op === '//' && node.parent?.kind === 'UnaryOp' && node.parent.op === '-';
  if (isCeiling || !(isNegative(left, model) || isNegative(right, model))) return;
  // `template % -1` formats.
  if (op === '%' && !isNumber(left, model) && !isNegative(left, model) && !parameterOf(left, model)) return;
  report(
    op === '//'
      ? {
          at: node,
          message: '`//` rounds down, not towards zero: `-7 // 2` is -4',
          help: 'use `int(a / b)` to round towards zero',
        }
      : {
          at: node,
          message: '`%` takes the sign of the divisor: `-7 % 2` is 1',
          help: 'use `math.fmod(a, b)` to keep the sign of `a`',
        },
  );
}

export const negativeFloorDivision: SyntaxRule = {
  code: 'FG204',
  name: 'negative-floor-division',
  level: 'off',
  summary: '`//` or `%` has an operand that is known to be negative.',
  explanation: `Python rounds down where C, Java and JavaScript cut towards zero: \`-7 // 2\` is \`-4\`, and \`-7 % 2\` is \`1\`. Code that was ported from them is off by one for negative numbers. Use \`int(a / b)\` and \`math.fmod\` to get their results.

Rounding down is often what is meant, so the rule is off by default. It leaves alone the ceiling idiom \`-(-a // b)\`.`,
  bad: `balance = -7
print(balance // 2)
`,
  good: `balance = -7
print(int(balance / 2))
`,
  on: { BinOp: check, AugAssign: check },
};
