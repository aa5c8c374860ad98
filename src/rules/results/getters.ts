// Functions that are there for their result, and the statements that end them.
import { allows, allowsType } from '../../project/types/assignable.ts';
import { isInstanceOf, sole } from '../../project/types/value.ts';
import type { Call, Expr, FunctionDef, Node } from '../../python/ast.ts';
import { isNone, lastName } from '../../python/calls.ts';
import { blockOf, enclosing, isStatement } from '../../python/tree.ts';
import type { Context } from '../rule.ts';
import { calledFunction, mayReturnValue } from './definitions.ts';

const RESULT_PROTOCOL =
  /^__(?:a?iter|bool|contains|copy|deepcopy|eq|float|format|getattr|getattribute|getitem|hash|index|int|len|[lg][et]|ne|new|next|r?(?:add|sub|mul|truediv)|repr|str)__$/;
const GETTER_NAME = /^_*(?:get|is|has|to|from|as|find)(?:_|$)/;

/** The function that ends when the statement does. */
export function functionEndedBy(statement: Expr): FunctionDef | undefined {
  for (let node: Node = statement; ;) {
    if (isStatement(node) && blockOf(node).at(-1) !== node) return undefined;
    const outer: Node = node.parent!;
    if (outer.kind === 'FunctionDef') return outer;
    if (
      outer.kind === 'Try' &&
      (outer.finalbody.at(-1) === node || (outer.orelse.length > 0 && outer.body.at(-1) === node))
    )
      return undefined;
    if (!/^(?:If|IfBranch|With|Try|ExceptHandler|Match|MatchCase)$/.test(outer.kind)) return undefined;
    node = outer;
  }
}

/** Undefined where the callee cannot be read. */
function givesValue(call: Call, context: Context): boolean | undefined {
  const made = sole(context.types.of(call.func), 'class');
  if (made) return !isInstanceOf(context.types.of(call), 'builtins.BaseException');
  const definition = calledFunction(call, context)?.function;
  if (!definition) return undefined;
  const declared = definition.declaredResult;
  return declared ? declared.some(({ kind }) => kind !== 'none') : mayReturnValue(definition);
}

/** The function has no `return` at all, and its last statement gives what its annotation promises. */
function isDeclaredToGive({ value }: Expr, definition: FunctionDef, { model, types }: Context): boolean {
  const { returns } = definition;
  if (!returns || isNone(returns) || model.bodyScope(definition).returns.length > 0) return false;
  if (!/^(?:BinOp|Call|FString|Subscript|\w+Comp)$/.test(value.kind)) return false;
  const declared = types.declared(returns);
  if (declared.length === 0 || allows(declared, { kind: 'none' }) !== false) return false;
  return value.kind !== 'Call' || allowsType(declared, types.of(value)) === true;
}

/** The statement computes the result that the function's kind or name promises. `certain` where Python itself wants one. */
export function promisedResult(
  statement: Expr,
  definition: FunctionDef,
  context: Context,
): 'certain' | 'likely' | undefined {
  const { model, types } = context;
  const name = definition.name.id;
  const isRequired =
    RESULT_PROTOCOL.test(name) ||
    isDeclaredToGive(statement, definition, context) ||
    (definition.decorators.length > 0 && types.functionOf(definition).isDecoratedAs('property'));
  if ((!isRequired && !GETTER_NAME.test(name)) || isNone(definition.returns)) return undefined;
  const { returns, isGenerator } = model.bodyScope(definition);
  const value = statement.value.kind === 'Await' ? statement.value.value : statement.value;
  // A comparison is another rule's finding, and a string may be a comment.
  if (isGenerator || /^(?:Compare|Constant|Str)$/.test(value.kind)) return undefined;
  // `get` alone is also what a web handler is called.
  const isHandler = name === 'get';
  if (value.kind !== 'Call' && (value !== statement.value || isHandler)) return undefined;
  if (value.kind !== 'Call') return returns.length > 0 && !isRequired ? undefined : isRequired ? 'certain' : 'likely';

  const called = lastName(value.func) ?? '';
  // A handler tidies up, and `to_screen(text)` converts nothing.
  const sendsTo = name.startsWith('to_') && value.args.length > 0 && called === name;
  if (sendsTo || (!GETTER_NAME.test(called) && enclosing(statement, 'ExceptHandler', 'FunctionDef') !== definition))
    return undefined;
  const isLookup = GETTER_NAME.test(called) || (called === name && isRequired);
  // Beside other results, the last call is usually one that raises or reports.
  if ((returns.length > 0 && !(isRequired && isLookup)) || model.neverReturns(value)) return undefined;
  const gives = givesValue(value, context);
  if (gives === false || (gives === undefined && !isLookup)) return undefined;
  const isOnlyStatement = definition.body.every(
    (each) => each === statement || (each.kind === 'Expr' && each.value.kind === 'Str'),
  );
  if (isRequired) return returns.length > 0 ? 'likely' : 'certain';
  return isOnlyStatement && !types.functionOf(definition).isWrapped && (isLookup || (gives && !isHandler))
    ? 'likely'
    : undefined;
}
