// Follows a value back through variables and the functions of the same file.
import type { Expression } from '../ast.ts';
import type { Model } from '../model/model.ts';
import { parameterOf, valuesPassedFor } from '../callables/arguments.ts';
import { callOf } from '../narrowing/assertions.ts';
import { calledFunction } from '../callables/callees.ts';

const MAX_STEPS = 64;

function returnedBy(node: Expression, model: Model): Expression[] {
  const call = callOf(node);
  const definition = call && calledFunction(call, model);
  if (!definition || definition.isAsync !== (node.kind === 'Await')) return [];
  const { returns, isGenerator } = model.bodyScope(definition);
  if (isGenerator || returns.length > MAX_STEPS || model.fallsOffEnd(definition)) return [];
  const values = returns.flatMap(({ value }) => value ?? []);
  return values.length === returns.length ? values : [];
}

function expand(node: Expression, model: Model, stepBack: (origin: Expression) => Expression[]): Expression[] {
  const sources = new Set<Expression>();
  const pending = new Set([node]);
  for (const next of pending) {
    for (const origin of model.origins(next)) {
      const earlier = stepBack(origin);
      if (earlier.length === 0) sources.add(origin);
      for (const value of earlier) pending.add(value);
      if (pending.size > MAX_STEPS) return [node];
    }
  }
  return sources.size > 0 ? [...sources] : [node];
}

/** Like `model.origins`, and on into the `return` statements of this file's functions. Never empty. */
export function sourcesOf(node: Expression, model: Model): Expression[] {
  return expand(node, model, (origin) => returnedBy(origin, model));
}

/** Like `model.origins`, and on from a parameter to what this file's calls pass for it. Never empty. */
export function originsInCallers(node: Expression, model: Model): Expression[] {
  return expand(node, model, (origin) => {
    const parameter = parameterOf(origin, model);
    return parameter ? valuesPassedFor(parameter, model) : [];
  });
}

/** The collection that a name takes its items from, as the target of a loop or of unpacking. */
export function collectionBehind(node: Expression, model: Model): Expression | undefined {
  const [binding, other] = (node.kind === 'Name' && model.reaching(node)) || [];
  const holder = other ? undefined : binding?.node.parent;
  if (holder?.kind === 'For' || holder?.kind === 'Comprehension') return holder.iter;
  const statement = holder?.kind === 'Tuple' || holder?.kind === 'List' ? holder.parent : undefined;
  return statement?.kind === 'Assign' ? statement.value : undefined;
}
