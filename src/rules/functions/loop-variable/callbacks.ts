// What a call does with a function that it is given.
import type { Call, Expression, FunctionDef, Node, Parameter } from '../../../python/ast.ts';
import { argument, keywordArgument, lastName } from '../../../python/calls.ts';
import * as known from '../../../python/knowledge/callbacks.ts';
import type { Model } from '../../../python/model/model.ts';
import { contains } from '../../../text/span.ts';
import { enclosing, isKind, walkOwn } from '../../../python/tree.ts';
import { isPositional } from '../../../python/callables/bind.ts';
import { calleeOf } from '../../../python/callables/callees.ts';

export type Treatment =
  /** Runs it alongside the caller. */
  | 'starts'
  /** Holds it, in the place of the one that it held. */
  | 'replaces'
  /** Adds it to the receiver. */
  | 'adds'
  /** Adds its items to the receiver. */
  | 'adds-items'
  | 'registers'
  /** Returns a collection of its items. */
  | 'copies'
  /** Returns a function that calls it. */
  | 'wraps'
  /** Returns a lazy iterator that calls it. */
  | 'iterates'
  /** Returns an object that holds it. */
  | 'builds';

function calleeName({ func }: Call): string {
  return (lastName(func) ?? '').replace(/(?<=[a-z])(?=[A-Z])/g, '_').toLowerCase();
}

/** Goes by the names of the callee and of the keyword. Undefined where they suggest that nothing is kept. */
export function treatmentBy(call: Call, keyword: string, model: Model): Treatment | undefined {
  const name = calleeName(call);
  if ((keyword === 'key' && name !== 'groupby') || name.includes('retry')) return undefined;
  if (call.func.kind === 'Call') return known.WRAPS_FUNCTION.has(calleeName(call.func)) ? 'wraps' : undefined;
  if (known.STARTS_WORK.has(name)) return 'starts';
  if (call.func.kind === 'Name' || model.qualifiedName(call.func)) {
    if (known.COPIES_ITEMS.has(name)) return 'copies';
    if (known.WRAPS_FUNCTION.has(name)) return 'wraps';
    if (known.ITERATES_LAZILY.has(name)) return 'iterates';
    if (known.BUILDS_HOLDER.has(name)) return 'builds';
  }
  if (known.CALLBACK_SLOT.test(keyword)) return 'registers';
  if (name === 'extend' || name === 'update') return 'adds-items';
  if (known.REPLACES_CALLBACK.test(name)) return 'replaces';
  if (known.KEEPS_CALLBACK.test(name)) return call.func.kind === 'Attribute' ? 'adds' : 'registers';
  return known.MAKER_NAME.test(lastName(call.func) ?? '') ? 'builds' : undefined;
}

/** The function or method of this file that gets the argument, and the parameter that it arrives in. */
export function receiverOf(passed: Expression, call: Call, model: Model): [FunctionDef, Parameter] | undefined {
  const callee = calleeOf(call, model);
  if (callee?.definition.kind !== 'FunctionDef') return undefined;
  const parameter = callee.definition.parameters.slice(callee.isBound ? 1 : 0).find((each, index) => {
    const name = each.name.id;
    return passed === (isPositional(each) ? argument(call, index, name) : keywordArgument(call, name));
  });
  return parameter && [callee.definition, parameter];
}

function waits(node: Node): boolean {
  if (node.kind !== 'Call') return node.kind === 'Await' && node.value.kind === 'Name';
  const name = calleeName(node);
  // With an argument, `join` is most often that of a string or a path.
  return known.WAITS_FOR_WORK.has(name) && !(name === 'join' && node.args.length > 0);
}

const lastWaits = new WeakMap<Node, number>();

function lastWaitIn(region: Node): number {
  let last = lastWaits.get(region) ?? -1;
  if (lastWaits.has(region)) return last;
  walkOwn(isKind(region, ['FunctionDef', 'Lambda']) ? region.body : region, (node) => {
    if (waits(node)) last = Math.max(last, node.end);
  });
  lastWaits.set(region, last);
  return last;
}

/** The loop or function waits for a thread, a future or a task after this call has started one. */
export function isWaitedFor(call: Call, region: Node): boolean {
  if (call.parent?.kind === 'Await' || lastWaitIn(region) >= call.end) return true;
  for (let block = enclosing(call, 'With'); block && contains(region, block); block = enclosing(block, 'With')) {
    const managers = block.items.map(({ context }) => (context.kind === 'Call' && lastName(context.func)) || '');
    if (managers.some((name) => known.WAITING_MANAGER.test(name))) return true;
  }
  return false;
}
