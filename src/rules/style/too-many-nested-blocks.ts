import type { Node } from '../../python/ast.ts';
import { forEachChild, isKind, isStatement } from '../../python/tree.ts';
import type { SyntaxRule } from '../rule.ts';

const MAX_DEPTH = 5;

function depthOf(node: Node): number {
  let deepest = 0;
  forEachChild(node, (child) => {
    const holdsBlocks = isStatement(child) || isKind(child, ['IfBranch', 'ExceptHandler', 'MatchCase']);
    if (holdsBlocks && !('decorators' in child)) deepest = Math.max(deepest, depthOf(child));
  });
  return deepest + Number(isKind(node, ['If', 'For', 'While', 'With', 'Try', 'Match']));
}

export const tooManyNestedBlocks: SyntaxRule = {
  code: 'PLR1702',
  name: 'too-many-nested-blocks',
  level: 'off',
  summary: `More than ${MAX_DEPTH} blocks inside one another in a function.`,
  explanation: `Each level is one more condition to keep in mind, and one more path that no test takes.

Return early, or move the inner part into a function. The finding stands at the outermost block.`,
  bad: `def show(orders):
    for order in orders:
        if order.paid:
            for item in order.items:
                if item.in_stock:
                    for part in item.parts:
                        if part.fragile:
                            print(part)
`,
  good: `def show(orders):
    items = (item for order in orders if order.paid for item in order.items if item.in_stock)
    for item in items:
        for part in item.parts:
            if part.fragile:
                print(part)
`,
  on: {
    FunctionDef({ body }, { report }) {
      for (const statement of body) {
        const depth = 'decorators' in statement ? 0 : depthOf(statement);
        if (depth <= MAX_DEPTH) continue;
        const header = statement.kind === 'If' ? statement.branches[0]! : statement;
        report({
          at: { start: statement.start, end: 'headerEnd' in header ? header.headerEnd : header.end },
          message: `blocks nest ${depth} deep here, and more than ${MAX_DEPTH} are hard to follow`,
          help: 'return early, or move the inner part into a function',
        });
      }
    },
  },
};
