// The tests on which it depends whether a node runs.
import type { Expression, Node } from '../ast.ts';
import { contains, type Span } from '../../text/span.ts';
import { holderOf, inBlock } from '../tree.ts';

/** The branches of a longer chain are not all looked at, so that time stays linear. */
const MOST_BRANCHES = 32;

function conditionsOf(outer: Node, inner: Node): readonly Expression[] {
  switch (outer.kind) {
    case 'IfBranch':
    case 'While':
    case 'IfExp':
    case 'Assert':
      return contains(outer.test, inner) ? [] : [outer.test];
    case 'If':
      return outer.branches.slice(0, MOST_BRANCHES).flatMap(({ test, end }) => (end <= inner.start ? test : []));
    case 'BoolOp':
      return outer.values.slice(0, MOST_BRANCHES).filter(({ end }) => end <= inner.start);
    case 'Match':
      return contains(outer.subject, inner) ? [] : [outer.subject];
    case 'MatchCase':
      return outer.guard && inBlock(outer.body, inner) ? [outer.guard] : [];
    case 'For':
      return inBlock(outer.body, inner) ? [outer.iter] : [];
    default:
      if (!('generators' in outer) || contains(outer.generators[0]!.iter, inner)) return [];
      return outer.generators.flatMap(({ iter, ifs }) => [iter, ...ifs]).filter((each) => !contains(each, inner));
  }
}

/** The tests, subjects and iterables of the code around the node in its function, short of what also holds `other`. */
export function conditionsAround(node: Node, other?: Span): Expression[] {
  const conditions: Expression[] = [];
  for (let outer = holderOf(node); outer; outer = holderOf(outer)) {
    if (outer.kind === 'FunctionDef' && node.start >= outer.headerEnd) break;
    if (other && contains(outer, other)) break;
    conditions.push(...conditionsOf(outer, node));
  }
  return conditions;
}
