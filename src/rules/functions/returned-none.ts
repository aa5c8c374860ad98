// How much harm a None does that a function gives its callers without saying so.
import type { PyFunction } from '../../project/function.ts';
import { allows } from '../../project/types/assignable.ts';
import { mayBeNone } from '../../project/types/value.ts';
import type { FunctionDef, Node } from '../../python/ast.ts';
import { perModel } from '../../python/model/per-model.ts';
import { allowsNone, excludes } from '../../python/values/declared-types.ts';
import type { Span } from '../../text/span.ts';
import { uncheckedUse } from '../none/optional.ts';
import type { Context, Related } from '../rule.ts';
import { memoize } from '../../project/memo.ts';
import { lastName } from '../../python/calls.ts';
import { walk } from '../../python/tree.ts';

export function isDeclaredOptional({ returns }: FunctionDef, { model, types }: Context): boolean {
  return returns !== null && (allowsNone(returns, model) || mayBeNone(types.declared(returns)));
}

/** For each name, the outermost functions that read it. Where it is read outside them, the module. */
const readersOf = perModel((model): ReadonlyMap<string, ReadonlySet<Node>> => {
  const readers = new Map<string, Set<Node>>();
  let outermost: Node = model.module;
  for (const node of model.nodes) {
    if (node.start >= outermost.end) outermost = model.module;
    if (node.kind === 'FunctionDef' && outermost === model.module) outermost = node;
    const name = node.kind === 'Name' || node.kind === 'Attribute' ? lastName(node) : undefined;
    if (name) readers.set(name, (readers.get(name) ?? new Set()).add(outermost));
  }
  return readers;
});

/** The first unchecked use in some code of each function's result, by where the function's name starts. */
const uncheckedResults = perModel((_model, context: Context) =>
  memoize((code: Node): ReadonlyMap<number, Span> => {
    const uses = new Map<number, Span>();
    walk(code, (node) => {
      if (node.kind !== 'Name' && node.kind !== 'Call' && node.kind !== 'Await') return;
      const cause = uncheckedUse(node, context)?.cause;
      const isHere = cause && (cause.definedIn?.path ?? context.path) === context.path;
      if (isHere && !uses.has(cause.site.start)) uses.set(cause.site.start, node);
    });
    return uses;
  }),
);

/** Many methods may share a name, so past this many readers the whole file is searched, once. */
const MAX_READERS = 20;

function uncheckedUseOf({ name }: FunctionDef, context: Context): Span | undefined {
  const { model } = context;
  const readers = readersOf(model).get(name.id) ?? new Set();
  const isWidespread = readers.has(model.module) || readers.size > MAX_READERS || name.id.startsWith('__');
  for (const code of isWidespread ? [model.module] : readers) {
    const use = uncheckedResults(model, context)(code).get(name.start);
    if (use) return use;
  }
  return undefined;
}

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
  const { returns } = definition;
  if (returns && (excludes(returns, 'None', model) || allows(types.declared(returns), { kind: 'none' }) === false))
    return [{ start: returns.start, end: returns.end, label: 'this does not allow None' }];
  const use = uncheckedUseOf(definition, context);
  if (use) return [{ start: use.start, end: use.end, label: 'the result is used here without a check' }];
  return lostReturn(definition, context) ? [] : undefined;
}

export const WITHOUT_EVIDENCE =
  'where `None` may be meant: no annotation excludes it, no caller in the file uses the result unchecked, and the change took no `return` away';
