// V8 gives a list room for 17 items at its first `push`. Most lists of a tree hold one or two.

/** The same items, in no more room than they need. */
export function trimmed<Item>(list: Item[]): Item[] {
  return list.length === 0 ? list : list.slice();
}

/** Adds an item, to a short list by making another. */
export function appended<Item>(list: Item[], item: Item): Item[] {
  switch (list.length) {
    case 0:
      return [item];
    case 1:
      return [list[0]!, item];
    case 2:
      return [list[0]!, list[1]!, item];
    default:
      list.push(item);
      return list;
  }
}
