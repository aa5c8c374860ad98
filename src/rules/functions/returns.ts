import type { Expression, FunctionDef, Return } from '../../python/ast.ts';
import { isNone } from '../../python/calls.ts';
import type { Model } from '../../python/model/model.ts';
import type { Related } from '../rule.ts';

/** `return print(...)` and `return self.reset()` only leave early, when the callee returns nothing. */
function isNothing(value: Expression, model: Model): boolean {
  const call = value.kind === 'Await' ? value.value : value;
  if (call.kind !== 'Call') return isNone(value);
  if (model.qualifiedName(call.func) === 'builtins.print' || model.neverReturns(call)) return true;
  const callee = model.definitionOf(call.func);
  if (callee?.kind !== 'FunctionDef' || callee.decorators.length > 0 || callee.isAsync !== (call !== value))
    return false;
  if (callee.returns) return isNone(callee.returns);
  return (
    model.fallsOffEnd(callee) && model.bodyScope(callee).returns.every((exit) => !exit.value || isNone(exit.value))
  );
}

/** The first `return` that gives callers a value. Generators and functions declared `-> None` have none. */
export function firstValueReturn(definition: FunctionDef, model: Model): Return | undefined {
  const scope = model.bodyScope(definition);
  if (scope.isGenerator || isNone(definition.returns)) return undefined;
  return scope.returns.find(({ value }) => value && !isNothing(value, model));
}

export function relatedReturn({ start }: Return): Related {
  return { start, end: start + 'return'.length, label: 'a value is returned here' };
}
