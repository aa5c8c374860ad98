// Calls that do the work of an `assert`, or that may end the program although nothing says so.
import type { Block, Call, Expression } from '../ast.ts';
import { lastName } from '../calls.ts';
import type { Model } from '../model/model.ts';
import { someOwn } from '../tree.ts';

const CHECKING_NAME = /assert|check|valid|ensure|require|verify|expect|raise|must|guard|abort|skip|fail(?:If|Unless)/i;
const RETURNING_NAME = /^(?:print|debug|info|warn|warning|exception|log|append|add|extend|update|write|sleep)$/;
const FAILING_NAME = /^_?(?:error|fail|abort|fatal|die|raise)/;
const LOGGER_NAME = /log/i;

const raisingFunctions = new WeakMap<Block, boolean>();

/** Undefined where the function is not in this file. */
export function canStop(call: Call, model: Model): boolean | undefined {
  const definition = model.definitionOf(call.func);
  if (definition?.kind !== 'FunctionDef') return undefined;
  let stops = raisingFunctions.get(definition.body);
  if (stops === undefined) {
    stops = someOwn(
      definition.body,
      (node) =>
        node.kind === 'Raise' || node.kind === 'Assert' || (node.kind === 'Call' && model.lexical.neverReturns(node)),
    );
    raisingFunctions.set(definition.body, stops);
  }
  return stops;
}

export function callOf(node: Expression): Call | undefined {
  const called = node.kind === 'Await' ? node.value : node;
  return called.kind === 'Call' ? called : undefined;
}

/** A call such as `self.assertIsNotNone(row)` or `require(token)`, which returns only if its arguments are sound. */
export function checksArguments(call: Call, model: Model): boolean {
  return CHECKING_NAME.test(lastName(call.func) ?? '') || canStop(call, model) === true;
}

function isOnLogger(func: Expression): boolean {
  return func.kind === 'Attribute' && LOGGER_NAME.test(lastName(func.value) ?? '');
}

/** A call whose name says that it gives up, such as `parser.error(…)` or `abort(404)`. */
export function reportsFailure(node: Expression): boolean {
  const func = callOf(node)?.func;
  return func !== undefined && !isOnLogger(func) && FAILING_NAME.test(lastName(func) ?? '');
}

/** The call is not known to return: it may be one like `parser.error(…)` or `abort(404)`. */
export function mayStop({ func }: Call): boolean {
  if (isOnLogger(func)) return lastName(func) === 'fatal';
  return !RETURNING_NAME.test(lastName(func) ?? '');
}
