// How much harm a None does that a function gives its callers without saying so.
import type { PyFunction } from '../../project/function.ts';
import { allows } from '../../project/types/assignable.ts';
import { mayBeNone } from '../../project/types/value.ts';
import type { FunctionDef } from '../../python/ast.ts';
import { perModel } from '../../python/model/per-model.ts';
import { allowsNone, excludes } from '../../python/values/declared-types.ts';
import type { Span } from '../../text/span.ts';
import { uncheckedUse } from '../none/optional.ts';
import type { Context, Related } from '../rule.ts';

export function isDeclaredOptional({ returns }: FunctionDef, { model, types }: Context): boolean {
  return returns !== null && (allowsNone(returns, model) || mayBeNone(types.declared(returns)));
}

/** The first unchecked use in the file of each function's result, by where the function's name starts. */
const uncheckedResults = perModel((model, context: Context): ReadonlyMap<number, Span> => {
  const uses = new Map<number, Span>();
  for (const node of model.nodes) {
    if (node.kind !== 'Name' && node.kind !== 'Call' && node.kind !== 'Await') continue;
    const cause = uncheckedUse(node, context)?.cause;
    const isHere = cause && (cause.definedIn?.path ?? context.path) === context.path;
    if (isHere && !uses.has(cause.site.start)) uses.set(cause.site.start, node);
  }
  return uses;
});

function countExits({ body, fallsOffEnd }: PyFunction): { values: number; nones: number } {
  const returns = body?.returns ?? [];
  const nones = returns.filter(({ value }) => value.kind === 'none').length;
  return { values: returns.length - nones, nones: nones + (fallsOffEnd ? 1 : 0) };
}

/** Before the change, the function had more ways to give a value and fewer to give None. */
function lostReturn(definition: FunctionDef, { types, project }: Context): boolean {
  const current = project.previous && types.functionOf(definition);
  const [before, after] = [current?.previous, current].map((version) => version && countExits(version));
  return before !== undefined && after !== undefined && before.values > after.values && before.nones < after.nones;
}

/** The places that show the None to do harm. Undefined where nothing does, and None may be meant. */
export function evidenceOfHarm(definition: FunctionDef, context: Context): Related[] | undefined {
  const { model, types } = context;
  const { returns, name } = definition;
  if (returns && (excludes(returns, 'None', model) || allows(types.declared(returns), { kind: 'none' }) === false))
    return [{ start: returns.start, end: returns.end, label: 'this does not allow None' }];
  const use = uncheckedResults(model, context).get(name.start);
  if (use) return [{ start: use.start, end: use.end, label: 'the result is used here without a check' }];
  return lostReturn(definition, context) ? [] : undefined;
}

export const WITHOUT_EVIDENCE =
  'where `None` may be meant: no annotation excludes it, no caller in the file uses the result unchecked, and the change took no `return` away';
