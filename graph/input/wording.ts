/** 1234567 as "1,234,567". `toLocaleString` would add a third to the start-up time. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function plural(count: number, noun: string, many = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : many}`;
}

/** Names the first `most` items, and ends in an ellipsis if there are more. */
export function firstFew<T>(items: readonly T[], most: number, nameOf: (item: T) => string = String): string {
  const names = items.slice(0, most).map((item) => nameOf(item));
  return names.join(", ") + (items.length > most ? ", …" : "");
}

/** One word of a shell command, whatever it holds. */
export function shellWord(text: string): string {
  return /^[\w./][\w./=+-]*$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}
