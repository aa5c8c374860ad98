// Questions about spelling and shape, which the kinds share.
import type { Kind as NodeKind, Node, NodeOf } from '../../../src/python/ast.ts';
import { lastName } from '../../../src/python/calls.ts';
import { enclosing, isKind } from '../../../src/python/tree.ts';
import type { Place } from '../kind.ts';

/** The node itself or its nearest ancestor of one of these kinds. */
export function nearest<K extends NodeKind>(node: Node, ...kinds: K[]): NodeOf<K> | undefined {
  return isKind(node, kinds) ? node : enclosing(node, ...kinds);
}

/** The outermost expression that starts where the finding does, is of one of these kinds, and lies in one statement. */
export function outermost<K extends NodeKind>({ node }: Place, ...kinds: K[]): NodeOf<K> | undefined {
  let found = nearest(node, ...kinds);
  for (let outer = found?.parent; outer && outer.start === found?.start; outer = outer.parent)
    if (isKind(outer, kinds)) found = outer;
  return found;
}

/** The last word of what a call calls, or else the empty string. */
export function calleeOf(node: Node | null | undefined): string {
  const call = node?.kind === 'Await' ? node.value : node;
  return (call?.kind === 'Call' && lastName(call.func)) || '';
}

/** All that the file assigns to this name, in any scope. */
export function assignedTo(name: string | undefined, { nodes }: Place): Node[] {
  return nodes.flatMap((node) => {
    if (node.kind !== 'Assign' && node.kind !== 'AnnAssign') return [];
    const targets = node.kind === 'Assign' ? node.targets : [node.target];
    return node.value && targets.some((target) => target.kind === 'Name' && target.id === name) ? node.value : [];
  });
}

export function functionsNamed(name: string, { nodes }: Place): NodeOf<'FunctionDef'>[] {
  return nodes.flatMap((node) => (node.kind === 'FunctionDef' && node.name.id === name ? node : []));
}
