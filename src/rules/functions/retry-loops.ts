import type { Expression, For, Node, While } from '../../python/ast.ts';
import { lastName } from '../../python/calls.ts';
import { someOwn } from '../../python/tree.ts';
import type { Context } from '../rule.ts';

/** `attempt == tries` in a loop over `range(tries)`, which stops one short of that. */
function isOffByOne(test: Node, loop: For | While, { source }: Context): boolean {
  const range = loop.kind === 'For' && loop.iter.kind === 'Call' && lastName(loop.iter.func) === 'range' && loop.iter;
  const stop = range && range.args.length < 3 && range.args.at(-1);
  if (!stop || test.kind !== 'Compare' || test.operands[0]!.kind !== 'Name') return false;
  return /^(?:==|>=|<|>|!=)$/.test(test.operators[0]!.op) && source.slice(test.operands[1]!) === source.slice(stop);
}

/** `for attempt in Retrying(): with attempt: …`, where the iterator raises once it gives up. */
function entersEachAttempt(loop: For | While): boolean {
  const [first] = loop.body;
  if (loop.kind !== 'For' || loop.iter.kind !== 'Call' || loop.target.kind !== 'Name' || first?.kind !== 'With')
    return false;
  const { context, target } = first.items[0]!;
  return !target && loop.body.length === 1 && lastName(context) === loop.target.id;
}

/** The loop looks at its own counter in order to leave for good on its last turn, so it never runs out. */
export function leavesOnLastTurn(loop: For | While, context: Context): boolean {
  const { model } = context;
  if (entersEachAttempt(loop)) return true;
  const counters = new Set<string>();
  const header: Expression = loop.kind === 'For' ? loop.target : loop.test;
  someOwn(header, (node) => node.kind === 'Name' && !counters.add(node.id));
  const readsCounter = (node: Node): boolean => node.kind === 'Name' && counters.has(node.id);
  const asksForLastTurn = (node: Node): boolean =>
    node.kind === 'Compare' &&
    !node.operators[0]!.op.endsWith('in') &&
    node.operands.some((operand) => readsCounter(operand.kind === 'BinOp' ? operand.left : operand)) &&
    !isOffByOne(node, loop, context);
  const counts =
    loop.kind === 'While' ||
    (loop.iter.kind === 'Call' && /^(?:range|enumerate|reversed)$/.test(lastName(loop.iter.func) ?? ''));
  const givesUp = (node: Node): boolean => node.kind === 'Raise' || (node.kind === 'Expr' && !model.canFinish(node));
  const isRetried = someOwn(loop.body, ({ kind }) => kind === 'Try') || someOwn(loop.body, givesUp);
  return counts && isRetried && someOwn(loop.body, asksForLastTurn);
}
