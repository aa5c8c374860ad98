import type { Comprehension, Expression, For, Node } from '../ast.ts';
import type { Model } from '../model/model.ts';
import { holderOf, inBlock } from '../tree.ts';

function isCallTo(node: Expression, name: string, model: Model): boolean {
  return node.kind === 'Call' && model.qualifiedName(node.func) === name;
}

/** `items`, for a loop over `range(len(items))` or `range(0, len(items))`. */
export function indexedSequence({ iter }: For | Comprehension, model: Model): Expression | undefined {
  if (iter.kind !== 'Call' || !isCallTo(iter, 'builtins.range', model)) return undefined;
  const [first, second, step] = iter.args;
  if (!first || (second && model.literalOf(first) !== 0) || (step && model.literalOf(step) !== 1)) return undefined;
  const length = model.resolve(second ?? first);
  return length.kind === 'Call' && isCallTo(length, 'builtins.len', model) ? length.args[0] : undefined;
}

/** It walks a literal with items, or `range` of a positive literal. */
export function runsAtLeastOnce({ iter }: For, model: Model): boolean {
  if ('elts' in iter) return iter.elts.some(({ kind }) => kind !== 'Starred');
  if (iter.kind !== 'Call' || !isCallTo(iter, 'builtins.range', model) || iter.args.length > 2) return false;
  const bounds = iter.args.map((bound) => Number(model.literalOf(bound)));
  return (bounds.at(-1) ?? 0) > (bounds.at(-2) ?? 0);
}

/** The `for` statements and comprehension clauses of the same function that repeat the node, innermost first. */
export function loopsAround(node: Node): (For | Comprehension)[] {
  const loops: (For | Comprehension)[] = [];
  for (let inner = node, outer = holderOf(node); outer; inner = outer, outer = holderOf(outer)) {
    if (outer.kind === 'FunctionDef' || outer.kind === 'Lambda') break;
    if (outer.kind === 'For' && inBlock(outer.body, node)) loops.push(outer);
    if ('generators' in outer && inner.kind !== 'Comprehension')
      for (const clause of outer.generators.toReversed()) loops.push(clause);
  }
  return loops;
}
