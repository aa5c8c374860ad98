import type { Node, NodeOf } from '../../python/ast.ts';
import { enclosing, forEachChild, isKind, isStatement } from '../../python/tree.ts';
import type { Context, SyntaxRule } from '../rule.ts';

const MAX_DEPTH = 5;

const BLOCKS = ['If', 'For', 'While', 'With', 'Try'] as const;

/** How deep the blocks nest that end in a function. Those around the function count too, and `match` does not. */
function depthOf(node: Node, inFunction: boolean): number {
  const isBlock = isKind(node, BLOCKS);
  let deepest = isBlock && inFunction ? 0 : -Infinity;
  forEachChild(node, (child) => {
    if (!isStatement(child) && !isKind(child, ['IfBranch', 'ExceptHandler', 'MatchCase'])) return;
    deepest = Math.max(deepest, depthOf(child, 'decorators' in node ? node.kind === 'FunctionDef' : inFunction));
  });
  return deepest + Number(isBlock);
}

function checkBlock(block: NodeOf<(typeof BLOCKS)[number]>, { model, report }: Context): void {
  if (enclosing(block, ...BLOCKS)) return;
  const depth = depthOf(block, model.scopeOf(block).kind === 'function');
  if (depth <= MAX_DEPTH) return;
  report({
    at: { start: block.start, end: (block.kind === 'If' ? block.branches[0]! : block).headerEnd },
    message: `blocks nest ${depth} deep here, and more than ${MAX_DEPTH} are hard to follow`,
    help: 'return early, or move the inner part into a function',
  });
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
  on: Object.fromEntries(BLOCKS.map((kind) => [kind, checkBlock])),
};
