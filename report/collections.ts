/** Grouping, choosing among and remembering the report's rows. */

/** The same function, worked out once for each object. */
export function remembered<Key extends object, T>(compute: (key: Key) => T): (key: Key) => T {
  const known = new WeakMap<Key, T>();
  return (key) => known.get(key) ?? (known.set(key, compute(key)).get(key) as T);
}

export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** The first item of the highest score. Needs at least one item. */
export function highest<T>(items: readonly T[], score: (item: T) => number): T {
  const scores = items.map((item) => score(item));
  return items[scores.reduce((best, each, i) => (each > scores[best] ? i : best), 0)];
}
