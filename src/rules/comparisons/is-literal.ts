import type { Expression } from '../../python/ast.ts';
import { commentsIn, replace } from '../edits/text.ts';
import { excerpt } from '../excerpt.ts';
import type { SyntaxRule } from '../rule.ts';

const FRESH_KINDS: ReadonlySet<string> = new Set(['FString', 'List', 'Set', 'Dict', 'ListComp', 'SetComp', 'DictComp']);

function isLiteralValue(node: Expression): boolean {
  if (node.kind === 'UnaryOp') return node.op !== 'not' && node.operand.kind === 'Num';
  return node.kind === 'Num' || node.kind === 'Str' || node.kind === 'Tuple' || FRESH_KINDS.has(node.kind);
}

export const isLiteral: SyntaxRule = {
  code: 'F632',
  name: 'is-literal',
  level: 'error',
  summary: 'A comparison with a literal by `is` or `is not`.',
  explanation: `\`is\` asks whether two values are one object. CPython happens to share small integers and some strings, so \`code is 200\` passes a quick test while \`code is 404\` fails in production. A list, set or dict display is a new object each time, so nothing is ever identical to it.

Compare with \`==\`. \`None\`, \`True\`, \`False\` and \`...\` are singletons and are left alone.`,
  bad: 'def is_missing(code):\n    return code is 404\n',
  good: 'def is_missing(code):\n    return code == 404\n',
  fix: 'Writes `==` or `!=`. Safe.',
  on: {
    Compare(compare, { source, layout, report }) {
      compare.operators.forEach((operator, index) => {
        if (operator.op !== 'is' && operator.op !== 'is not') return;
        const right = compare.operands[index + 1]!;
        const literal = [right, compare.operands[index]!].find(isLiteralValue);
        if (!literal) return;
        const equality = operator.op === 'is' ? '==' : '!=';
        const text = excerpt(literal, source, '...');
        const edits = [replace(operator, equality)];
        report({
          at: { start: compare.start, end: index === compare.operators.length - 1 ? compare.end : right.end },
          message: `\`${operator.op} ${text}\` compares identity, and an equal value can be another object`,
          help: `write \`${equality} ${text}\``,
          fix:
            commentsIn(operator, layout).length > 0 ? undefined : { title: `Use \`${equality}\``, safe: true, edits },
        });
      });
    },
  },
};
