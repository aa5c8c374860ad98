/** Calls `compute` once for each key. */
export function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key)!;
  };
}

/** Like `memoize`, with other answers for each owner, such as a project. They are dropped with it. */
export function memoizePer<Owner extends object, Key, Value>(
  compute: (key: Key, owner: Owner) => Value,
): (key: Key, owner: Owner) => Value {
  const known = new WeakMap<Owner, (key: Key) => Value>();
  return (key, owner) => {
    if (!known.has(owner))
      known.set(
        owner,
        memoize((each) => compute(each, owner)),
      );
    return known.get(owner)!(key);
  };
}
