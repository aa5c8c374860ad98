import { STANDARD_MODULES } from '../../../python/knowledge/standard-names.ts';
import type { ImportEntry, ImportedMember } from './entries.ts';

const SECTIONS = ['future', 'standard', 'third-party', 'first-party', 'relative'] as const;

type Key = readonly (string | number)[];

/** Pads numbers, so that `v2` comes before `v10`. One with a leading zero is compared digit by digit. */
function natural(text: string): string {
  return text.replace(/\d+/g, (digits) => (digits.startsWith('0') ? `0 ${digits}` : `0${digits.padStart(20, '0')}`));
}

function sortedBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => Key): Item[] {
  const compare = (left: Key, right: Key): number => {
    const index = left.findIndex((part, position) => part !== right[position]);
    return index < 0 ? 0 : left[index]! < right[index]! ? -1 : 1;
  };
  return [...items]
    .map((item) => ({ item, key: keyOf(item) }))
    .sort((left, right) => compare(left.key, right.key))
    .map(({ item }) => item);
}

/** The star, then constants, classes and the rest. */
function memberKey({ name, text }: ImportedMember): Key {
  const isConstant = name.length > 1 && /\p{Lu}/u.test(name) && !/\p{Ll}/u.test(name);
  const rank = name === '*' ? 0 : isConstant ? 1 : /^\p{Lu}/u.test(name) ? 2 : 3;
  return [rank, natural(name.toLowerCase()), natural(name), natural(text)];
}

export function sortedMembers({ members }: ImportEntry): ImportedMember[] {
  return sortedBy(members.values(), memberKey);
}

function moduleOf({ module, members }: ImportEntry): string {
  return module ?? [...members.values()][0]!.name;
}

function sectionOf(entry: ImportEntry, firstParty: readonly string[]): (typeof SECTIONS)[number] {
  const top = moduleOf(entry).split('.')[0]!;
  if (top === '') return 'relative';
  if (top === '__future__') return 'future';
  if (top === '__main__') return 'first-party';
  if (STANDARD_MODULES.has(top)) return 'standard';
  return firstParty.includes(top) ? 'first-party' : 'third-party';
}

/** Lazy imports last, `import` before `from`, the furthest relative import first, and then by name. */
function entryKey(entry: ImportEntry): Key {
  const module = moduleOf(entry);
  const name = module.replace(/^\.+/, '');
  const style = entry.module === undefined ? 0 : 1;
  const place = [Number(entry.isLazy), style, name.length - module.length, natural(name.toLowerCase()), natural(name)];
  return [...place, ...memberKey(sortedMembers(entry)[0]!)];
}

/** The sections that have an entry, each in order. */
export function sortedSections(entries: readonly ImportEntry[], firstParty: readonly string[]): ImportEntry[][] {
  const sorted = sortedBy(entries, entryKey);
  return SECTIONS.map((section) => sorted.filter((entry) => sectionOf(entry, firstParty) === section)).filter(
    (section) => section.length > 0,
  );
}
