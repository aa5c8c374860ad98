// Compares code by what it says, whatever its quotes, spacing and parentheses.
import type { Block, Node } from '../../python/ast.ts';
import { lastName } from '../../python/calls.ts';
import { words } from '../../python/knowledge/words.ts';
import { forEachChild, someOwn, walk } from '../../python/tree.ts';
import type { SourceText } from '../../text/source-text.ts';

/** Functions and methods that only look at their arguments. */
const QUERIES = words(`
  len isinstance issubclass hasattr callable type str int bool abs
  startswith endswith lower upper strip isdigit isalpha isspace
`);

/** What tells the node from another of its kind with the same children. */
function labelOf(node: Node, source: SourceText): unknown {
  switch (node.kind) {
    case 'Name':
      return node.id;
    case 'Attribute':
      return node.attr.id;
    case 'Keyword':
      return node.name?.id;
    case 'Str':
      return [node.isBytes, node.value];
    case 'BinOp':
    case 'BoolOp':
    case 'UnaryOp':
    case 'AugAssign':
      return node.op;
    case 'Compare':
      return node.operators.map(({ op }) => op);
    case 'Dict':
      return node.entries.map(({ key }) => key === null);
    case 'Call':
    case 'Subscript':
    case 'Starred':
    case 'List':
    case 'Tuple':
    case 'Set':
    case 'IfExp':
    case 'Await':
    case 'Expr':
    case 'Assign':
    case 'Return':
      return undefined;
    default:
      return source.slice(node);
  }
}

/** Equal for two pieces of code only if they mean the same. */
export function structureOf(code: Node | Block, source: SourceText): string {
  const parts: unknown[] = [];
  walk(code, (node) => {
    let children = 0;
    forEachChild(node, () => children++);
    parts.push(node.kind, children, labelOf(node, source));
  });
  return JSON.stringify(parts);
}

/** To evaluate it again gives the same value. */
export function isRepeatable(code: Node): boolean {
  return !someOwn(code, (node) =>
    node.kind === 'Call'
      ? !QUERIES.has(lastName(node.func) ?? '')
      : node.kind === 'Await' || node.kind === 'Yield' || node.kind === 'NamedExpr',
  );
}
