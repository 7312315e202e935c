/** Numbers and lists, as they stand in the report's sentences. */

export function whole(value: number): string {
  return value.toLocaleString("en");
}

export function counted(count: number, noun: string, many = `${noun}s`): string {
  return `${whole(count)} ${count === 1 ? noun : many}`;
}

export function ratio(value: number): string {
  return value.toFixed(2);
}

/** Rounded down, so that only everything is 100%. */
export function percent(part: number, total: number): string {
  return `${Math.floor((100 * part) / total)}%`;
}

export function listed(items: readonly string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}
