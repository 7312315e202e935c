/** Every choice of one value from each named list. The last list changes fastest. */
export function* combinations<T>(
  lists: readonly (readonly [string, readonly T[]])[],
  chosen: Readonly<Record<string, T>> = {},
): Generator<Readonly<Record<string, T>>> {
  if (lists.length === 0) yield chosen;
  else
    for (const value of lists[0][1]) yield* combinations(lists.slice(1), { ...chosen, [lists[0][0]]: value });
}
