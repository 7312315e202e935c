/** Grouping, choosing among and remembering items of any kind. */

/** The same function, worked out once for each object. */
export function remembered<Key extends object, T>(compute: (key: Key) => T): (key: Key) => T {
  const known = new WeakMap<Key, T>();
  return (key) => known.get(key) ?? (known.set(key, compute(key)).get(key) as T);
}

function addTo<T, Key>(groups: Map<Key, T[]>, key: Key, item: T): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

/** An item is listed under each of its keys, and under none if it has none. */
export function indexBy<T, Key>(items: Iterable<T>, keysOf: (item: T) => Iterable<Key>): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) for (const key of keysOf(item)) addTo(groups, key, item);
  return groups;
}

/** The first item of the highest score. Needs at least one item. */
export function highest<T>(items: readonly T[], score: (item: T) => number): T {
  const scores = items.map((item) => score(item));
  return items[scores.reduce((best, each, i) => (each > scores[best] ? i : best), 0)];
}
