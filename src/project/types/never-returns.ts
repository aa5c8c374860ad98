import type { Call } from '../../python/ast.ts';
import { NEVER_RETURNING_FUNCTIONS } from '../../python/knowledge/exits.ts';
import type { PyFunction } from '../function.ts';
import type { Type, Value } from './value.ts';

/** Only a body with one of these words is worth parsing. */
const MAY_END_ABRUPTLY = /\b(?:raise|while)\b|exit|abort|fail/;

function neverFinishes(definition: PyFunction): boolean {
  const declared = definition.declaredResult;
  if (declared?.length === 0) return true;
  // An annotation alone proves nothing: a helper that raises is often declared to return its exception.
  const mayReturn = definition.mentions(/^\s*return\b/m);
  if (mayReturn || definition.isDecoratedAs('abstract') || !definition.mentions(MAY_END_ABRUPTLY)) return false;
  const { body } = definition;
  return (
    body !== undefined &&
    body.returns.length === 0 &&
    !body.isGenerator &&
    !body.isStub &&
    definition.fallsOffEnd === false
  );
}

/** True where every function that `callee` may be raises or exits. Otherwise the file's own model decides. */
export function neverReturns(call: Call, callee: Type): true | undefined {
  const stops = (value: Value): boolean => {
    if (value.kind === 'external') return NEVER_RETURNING_FUNCTIONS.has(value.name);
    if (value.kind !== 'function' || value.function.summary.isAsync !== (call.parent?.kind === 'Await')) return false;
    return (value.overloads.length > 0 ? value.overloads : [value.function]).every(neverFinishes);
  };
  return (callee.length > 0 && callee.every(stops)) || undefined;
}
