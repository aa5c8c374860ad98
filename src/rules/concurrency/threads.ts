// Calls that hand a function to another thread.
import type { Call, Expression, FunctionNode } from '../../python/ast.ts';
import { argument } from '../../python/calls.ts';
import type { Model } from '../../python/model/model.ts';
import { calleeOf } from '../../python/callables/callees.ts';
import { creationOf, makersOf } from '../../python/values/effects.ts';
import { typeName } from '../../python/values/lookups.ts';
import { originsInCallers, sourcesOf } from '../../python/values/sources.ts';

/** The function that a `Thread(…)` or `Timer(…)` is to run. */
export function threadTarget(call: Call, model: Model): Expression | undefined {
  const name = model.qualifiedName(call.func);
  if (name === 'threading.Thread') return argument(call, 1, 'target');
  return name === 'threading.Timer' ? argument(call, 1, 'function') : undefined;
}

/** The same-file function behind a name, a method, a lambda or a `partial`. */
export function handedFunction(node: Expression, model: Model): FunctionNode | undefined {
  const value = model.resolve(node);
  const isPartial = value.kind === 'Call' && model.qualifiedName(value.func) === 'functools.partial';
  const func = isPartial ? value.args[0] : node;
  const definition = func && calleeOf({ func }, model)?.definition;
  if (!definition || definition.kind === 'ClassDef' || model.bodyScope(definition).isGenerator) return undefined;
  return definition.kind === 'FunctionDef' && definition.isAsync ? undefined : definition;
}

/** The library classes that the object is made from, or is declared to be. */
export function classesOf(node: Expression, model: Model): string[] {
  const annotation = model.annotationOf(node);
  const declared = annotation ? model.typeMembers(annotation).flatMap((member) => typeName(member, model) ?? []) : [];
  const makers = originsInCallers(node, model).flatMap((origin) => {
    const creation = creationOf(origin, model);
    return creation ? sourcesOf(creation, model).flatMap((source) => makersOf(source, model)) : [];
  });
  return [...makers, ...declared];
}
