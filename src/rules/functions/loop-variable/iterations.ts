import type { ComprehensionExpression, For, FunctionNode, Node, While } from '../../../python/ast.ts';
import type { Scope, Variable } from '../../../python/model/scope.ts';
import { contains } from '../../../text/span.ts';
import { blockOf, enclosing, inBlock, holderOf, isKind, isStatement } from '../../../python/tree.ts';

export type Loop = For | While | ComprehensionExpression;

/** Whether the loop evaluates the node in each iteration. */
export function repeats(loop: Loop, node: Node): boolean {
  const once = loop.kind === 'While' ? undefined : loop.kind === 'For' ? loop.iter : loop.generators[0]!.iter;
  if (once && contains(once, node)) return false;
  return contains(loop, node) && !('orelse' in loop && inBlock(loop.orelse, node));
}

/** The loops of the same function that repeat the node, innermost first. */
export function repeatingLoops(node: Node): Loop[] {
  const loops: Loop[] = [];
  for (let outer = holderOf(node); outer && !isKind(outer, ['FunctionDef', 'Lambda']); outer = holderOf(outer))
    if ((isKind(outer, ['For', 'While']) || 'generators' in outer) && repeats(outer, node)) loops.push(outer);
  return loops;
}

const loopsByVariable = new WeakMap<Variable, ReadonlyMap<Loop, Node>>();

/** The loops that give the variable a new value in each iteration, each with the first name that does so. */
export function rebindingLoops(variable: Variable): ReadonlyMap<Loop, Node> {
  const known = loopsByVariable.get(variable);
  if (known) return known;
  const loops = new Map<Loop, Node>();
  for (const { kind, node, scope } of variable.bindings) {
    if (scope.frame !== variable.scope.frame || /^(?:function|class|import|annotation|del)$/.test(kind)) continue;
    for (const loop of repeatingLoops(node)) {
      if (!loops.has(loop)) loops.set(loop, node);
      // A comprehension has fresh variables each time that it runs.
      if (loop === variable.scope.node) break;
    }
  }
  loopsByVariable.set(variable, loops);
  return loops;
}

/** The node lies in a block that ends by leaving the loop, so no other iteration follows. */
export function isInLastIteration(node: Node, loop: Loop): boolean {
  for (let inner: Node | null = node; inner && inner !== loop; inner = inner.parent) {
    const last = isStatement(inner) ? blockOf(inner).at(-1) : undefined;
    if (last?.kind === 'Return' || last?.kind === 'Raise') return true;
    if (last?.kind === 'Break' && enclosing(last, 'For', 'While') === loop) return true;
  }
  return false;
}

/** The statement stands under an `if` with no `else`, so a later iteration may pass it by. */
export function isSkippable(statement: Node, loop: Loop): boolean {
  const choice = statement.parent?.parent;
  if (choice?.kind !== 'If' || choice.orelse.length > 0) return false;
  return contains(loop, choice) && !isInLastIteration(statement, loop);
}

/** The functions around the inner scope that lie within the outer one, innermost first. */
export function closuresBetween(inner: Scope, outer: Scope): FunctionNode[] {
  const closures: FunctionNode[] = [];
  for (let { frame } = inner; frame !== outer.frame && frame.parent; { frame } = frame.parent)
    if (isKind(frame.node, ['FunctionDef', 'Lambda'])) closures.push(frame.node);
  return closures;
}
