import { nearest } from '../suggest.ts';
import { isKey, KEYS, type Options, type ValueShape } from './keys.ts';
import { isRuffSelector } from './ruff-codes.ts';
import { allSelectors, selectorRemedy } from './selection.ts';

export type Table = Readonly<Record<string, unknown>>;

/** Throws. `place` is the keys, and perhaps the item, that lead to the fault. */
export type Reject = (place: readonly string[], cause: string, remedy: string) => never;

export function isTable(value: unknown): value is Table {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

function typeName(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (value instanceof Date) return 'a date';
  return isTable(value) ? 'a table' : `a ${typeof value}`;
}

function checkValue(key: keyof Options, shape: ValueShape, value: unknown, place: string[], reject: Reject): void {
  const wrongType = (expected: string): never =>
    reject(
      place,
      `expected ${expected} in \`${key}\`, found ${typeName(value)}`,
      `For example: ${key} = ${KEYS[key].example}`,
    );
  switch (shape.kind) {
    case 'boolean':
      return typeof value === 'boolean' ? undefined : wrongType('true or false');
    case 'list':
      if (!Array.isArray(value)) return wrongType('a list');
      for (const item of value) checkValue(key, shape.items, item, [...place, String(item)], reject);
      return;
    case 'table':
      if (!isTable(value)) return wrongType('a table');
      for (const [name, entry] of Object.entries(value)) {
        if (isKey(name) && (shape.keys.kind === 'selector' || !Array.isArray(entry))) {
          reject([...place, name], `\`${name}\` is inside the \`${key}\` table`, "Move it above that table's header.");
        }
        checkValue(key, shape.keys, name, [...place, name], reject);
        checkValue(key, shape.values, entry, [...place, name], reject);
      }
      return;
  }
  if (typeof value !== 'string') return wrongType('a string');
  if (value === '') reject(place, `\`${key}\` holds an empty string`, 'Remove it.');
  if (shape.kind === 'selector' && !allSelectors().includes(value) && !isRuffSelector(value)) {
    reject(place, `unknown rule \`${value}\` in \`${key}\``, selectorRemedy(value));
  }
  if (shape.kind === 'choice' && !shape.choices.includes(value)) {
    const near = nearest(value, shape.choices) ?? shape.choices.find((choice) => choice.startsWith(value));
    const remedy = `${near ? `Did you mean \`${near}\`? ` : ''}The choices are ${shape.choices.join(', ')}.`;
    reject(place, `unknown value \`${value}\` in \`${key}\``, remedy);
  }
}

/** `home` says where the keys belong, for a table of them that is somewhere else. */
export function checkOptions(table: Table, home: string, reject: Reject): asserts table is Table & Options {
  for (const [name, value] of Object.entries(table)) {
    if (isKey(name)) {
      checkValue(name, KEYS[name].shape, value, [name], reject);
      continue;
    }
    const near = nearest(name, Object.keys(KEYS)) ?? Object.keys(KEYS).find((key) => name === `extend-${key}`);
    if (near) reject([name], `unknown key \`${name}\``, `Did you mean \`${near}\`?`);
    if (isTable(value)) reject([name], `Footgun has no \`${name}\` section`, `Put the keys ${home}.`);
    reject([name], `unknown key \`${name}\``, `The keys are ${Object.keys(KEYS).join(', ')}.`);
  }
}

/** The selectors in valid options that only Ruff knows. */
export function missingRules(options: Options): string[] {
  const { select = [], 'extend-select': added = [], ignore = [], fixable = [], unfixable = [] } = options;
  const perFile = Object.values(options['per-file-ignores'] ?? {}).flat();
  const named = [
    ...select,
    ...added,
    ...ignore,
    ...fixable,
    ...unfixable,
    ...perFile,
    ...Object.keys(options.severity ?? {}),
  ];
  const known = new Set(named.length > 0 ? allSelectors() : []);
  return [...new Set(named)].filter((selector) => !known.has(selector));
}
