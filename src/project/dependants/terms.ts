import type { Term } from '../summary/summary.ts';

const POSITIONS = new Set(['start', 'end', 'nameStart', 'owner']);

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** Two parts of summaries say the same, wherever in their files they stand. */
export function saySame(first: unknown, second: unknown, alike = new Map<unknown, unknown>()): boolean {
  if (!isObject(first) || !isObject(second)) return first === second;
  // Terms share their parts, so each pair is compared once.
  if (alike.get(first) === second) return true;
  alike.set(first, second);
  const keys = new Set([...Object.keys(first), ...Object.keys(second)]);
  return [...keys].every((key) => POSITIONS.has(key) || saySame(first[key], second[key], alike));
}

/** The last name of a dotted name or an import, with or without type arguments. */
export function lastNameOf(term: Term | undefined): string | undefined {
  if (term?.kind === 'subscript') return lastNameOf(term.of);
  return term?.kind === 'name' || term?.kind === 'attribute' || term?.kind === 'import' ? term.name : undefined;
}

/** The term's value may come from something of one of these names. What is only passed to a known call counts too. */
export function drawsOn(term: unknown, names: ReadonlySet<string>, seen = new Set<unknown>()): boolean {
  if (!isObject(term) || seen.has(term) || term['kind'] === 'function') return false;
  seen.add(term);
  if (typeof term['name'] === 'string' && 'kind' in term && names.has(term['name'])) return true;
  return term['kind'] !== 'class' && Object.values(term).some((part) => drawsOn(part, names, seen));
}
