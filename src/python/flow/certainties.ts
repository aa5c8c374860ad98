// What the graph builder takes as settled about a test, a loop, a context manager or a handler.
import type { ExceptHandler, Expression, For, Node, With } from '../ast.ts';
import { lastName } from '../calls.ts';
import { ENDLESS_ITERATORS, SWALLOWING_MANAGERS } from '../knowledge/exits.ts';
import type { Model } from '../model/model.ts';
import { ANY_ERROR } from './caught.ts';

export function constantTruth(node: Expression): boolean | undefined {
  if (node.kind === 'Constant') return node.value === 'True' || node.value === '...';
  if (node.kind === 'Num' || node.kind === 'Str') return Boolean(node.value);
  const operand = node.kind === 'UnaryOp' && node.op === 'not' ? constantTruth(node.operand) : undefined;
  return operand === undefined ? undefined : !operand;
}

export function neverRunsOut({ iter }: For, model: Model): boolean {
  return iter.kind === 'Call' && ENDLESS_ITERATORS.has(model.qualifiedName(iter.func) ?? '');
}

export function swallowsExceptions(node: With): boolean {
  return node.items.some(
    ({ context }) => context.kind === 'Call' && SWALLOWING_MANAGERS.has(lastName(context.func) ?? ''),
  );
}

export function catchesAnyError({ type }: ExceptHandler): boolean {
  if (!type) return true;
  return (type.kind === 'Tuple' ? type.elts : [type]).some((each) => ANY_ERROR.includes(lastName(each) ?? ''));
}

/** The node itself can raise an exception, whatever its parts do. */
export function canRaise(node: Node): boolean {
  switch (node.kind) {
    case 'List':
    case 'Tuple':
      return node.parent?.kind === 'Assign' && node.parent.value !== node;
    case 'Compare':
      return node.operators.some(({ op }) => op !== 'is' && op !== 'is not');
    case 'UnaryOp':
      return node.op !== 'not' && node.operand.kind !== 'Num';
    case 'Dict':
    case 'Set':
    case 'Parameter':
    case 'Pass':
    case 'Global':
    case 'Nonlocal':
      return false;
    default:
      return true;
  }
}
