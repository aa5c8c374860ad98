import type { Node } from '../../python/ast.ts';

/** Python asks for the truth of the result, which neither a query nor an array can give. */
export function isTruthTested(node: Node): boolean {
  const { parent } = node;
  if (!parent) return false;
  if (parent.kind === 'Comprehension') return parent.iter !== node;
  if (parent.kind === 'BoolOp') return true;
  return parent.kind === 'UnaryOp' ? parent.op === 'not' : 'test' in parent && parent.test === node;
}
