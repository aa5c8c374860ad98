import { sole } from '../../project/types/value.ts';
import type { Call, FunctionDef } from '../../python/ast.ts';
import { dottedName, isNone, lastName } from '../../python/calls.ts';
import { perModel } from '../../python/model/per-model.ts';
import { callOf } from '../../python/narrowing/assertions.ts';
import { functionEndedBy } from '../results/getters.ts';
import type { Context } from '../rule.ts';

function spellingOf({ func }: Call): string | undefined {
  return dottedName(func) ?? lastName(func);
}

/** What the file calls as a statement, where no `return` can be missing. */
const calledForEffect = perModel(({ nodes }): ReadonlySet<string | undefined> => {
  const spellings = nodes.flatMap((node) => {
    const call = node.kind === 'Expr' ? callOf(node.value) : undefined;
    return (call && node.kind === 'Expr' && !functionEndedBy(node) && spellingOf(call)) || [];
  });
  return new Set(spellings);
});

/** `return reply("no")` only leaves early, where `reply` is called for its effect or gives nothing. */
export function onlyLeavesEarly(definition: FunctionDef, { model, types }: Context): boolean {
  return model.bodyScope(definition).returns.every(({ value }) => {
    if (!value || isNone(value)) return true;
    const call = callOf(value);
    if (!call || model.definitionOf(call.func) === definition) return false;
    return calledForEffect(model).has(spellingOf(call)) || sole(types.of(value), 'none') !== undefined;
  });
}

export const EARLY_EXITS =
  'Unless the `None` does harm, so is a function that only leaves early with a call, as in `return reply("no")`.';
