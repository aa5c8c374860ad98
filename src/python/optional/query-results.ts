// Whether `fetchone()` may find no row.
import type { Call, Expression, Node } from '../ast.ts';
import { lastName } from '../calls.ts';
import type { Model } from '../model/model.ts';
import { perModel } from '../model/per-model.ts';
import { blockOf, indexInBlock, statementOf, walkOwn } from '../tree.ts';

const STATEMENTS_TO_EXECUTE = 6;
const ONE_ROW_QUERY =
  /\b(?:count|sum|min|max|avg|exists)\s*\(|\b(?:returning|pragma|show|explain|from dual)\b|\bfrom \w+\(/i;

/** For a query that is built up with `+=`, its beginning. */
function firstText(query: Expression, model: Model): Expression {
  const [first, second] = (query.kind === 'Name' && model.referenceOf(query)?.variable?.bindings) || [];
  return (second?.kind === 'augmented' && first?.value) || model.resolve(query);
}

/** The text of the last query that was run just before this fetch. */
function precedingQuery(fetch: Call, model: Model): string | undefined {
  const statement = statementOf(fetch);
  if (!statement) return undefined;
  const index = indexInBlock(statement);
  const earlier = blockOf(statement).slice(Math.max(0, index - STATEMENTS_TO_EXECUTE), index);
  let query: Expression | undefined;
  const note = (node: Node): 'skip' | void => {
    if (node.kind === 'Call' && lastName(node.func) === 'execute') query = node.args[0];
    return 'headerEnd' in node ? 'skip' : undefined;
  };
  walkOwn(earlier, note);
  walkOwn(fetch, note);
  if (!query) return undefined;
  const pieces: string[] = [];
  walkOwn(firstText(query, model), (node) => {
    if (node.kind === 'Str') pieces.push(node.value);
    // SQLAlchemy's `func.count(…)`.
    if (node.kind === 'Attribute' && lastName(node.value) === 'func') pieces.push(`${node.attr.id}(`);
    if (node.kind === 'FString') pieces.push(node.parts.filter((part) => typeof part === 'string').join(' '));
  });
  return pieces.join(' ');
}

/** The words that the file's `INSERT` statements store, in their text or as arguments. */
const seededValues = perModel((model): ReadonlySet<string> => {
  const values = new Set<string>();
  for (const call of model.nodes) {
    if (call.kind !== 'Call' || lastName(call.func) !== 'execute') continue;
    const [query, row] = call.args;
    if (query?.kind !== 'Str' || !/^\s*insert\s/i.test(query.value)) continue;
    for (const [, word] of query.value.matchAll(/'(\w+)'/g)) values.add(word!);
    for (const item of row && 'elts' in row ? row.elts : []) if (item.kind === 'Str') values.add(item.value);
  }
  return values;
});

/** It asks by name for a row that the same file puts there. */
function readsSeededRow(query: string, model: Model): boolean {
  const wanted = /\bwhere \w+ ?= ?'(\w+)';?$/i.exec(query.trim())?.[1];
  return wanted !== undefined && seededValues(model).has(wanted);
}

export function canFindNoRow(fetch: Call, model: Model): boolean {
  const query = precedingQuery(fetch, model);
  if (!query) return true;
  if (!/\bfrom\b/i.test(query) || readsSeededRow(query, model)) return false;
  return !ONE_ROW_QUERY.test(query) || /\bgroup\s+by\b/i.test(query);
}
