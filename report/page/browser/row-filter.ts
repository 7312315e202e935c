/**
 * Finds the rows of a table that match all terms of a query. A term is a graph's name as prose writes it, such as
 * "thick-spider (δ = 11, r = 22)", a setting such as "n = 2,400" or "repeat 2", or any other word.
 */

/** Each parameter that prose writes as a symbol, and that symbol. */
export type Symbols = readonly (readonly [name: string, symbol: string])[];

/** A test of a row, which is given as its normalised cells with tabs between them. */
type Test = (row: string) => boolean;

/** One spelling for queries and rows: "N = 2,400, repeat 2" becomes "n=2400, repeat=2". A list keeps its commas. */
export function normalised(text: string): string {
  return text
    .toLowerCase()
    .replace(/\[[^\]\t]*\]|\b\d{1,3}(?:,\d{3})+\b/g, (part) =>
      part.replaceAll(part[0] === "[" ? " " : ",", ""),
    )
    .replace(/\s*=\s*/g, (sign) => sign.replace(/[^=\t]/g, ""))
    .replace(/\brepeat (?=\d)/g, "repeat=");
}

export function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** Matches "name=value", where the value may be a list. */
export function settingPattern(): RegExp {
  return /([^\s(),=]+)=(\[[^\]]*\]|[^\s(),]*)/g;
}

/** The pattern of a parameter under its name or its symbol. */
export function namePattern(name: string, symbols: Symbols): string {
  const spellings = symbols.find((pair) => pair.includes(name)) ?? [name];
  return `(?:${spellings.map(escaped).join("|")})`;
}

/** The pattern of a setting in an id such as "thick-spider_delta11_r22_r1", whose last part is the repeat. */
export function idPattern(name: string, value: string, symbols: Symbols): string {
  const inId = escaped(value.replace(/[[\]]/g, "").replaceAll(",", "-"));
  return name === "repeat" ? `_r${inId}(?![\\w.])` : `_${namePattern(name, symbols)}${inId}_`;
}

/** A row has a setting in a graph's id, in the column of that title, or written out in a cell. */
export function settingTest(name: string, value: string, titles: readonly string[], symbols: Symbols): Test {
  // The reader has yet to type the value.
  if (value === "") return () => true;
  const anyName = namePattern(name, symbols);
  const written = `(?<![\\w-])${anyName}=${escaped(value)}(?!\\w|\\.\\d)`;
  const inColumns = titles.flatMap((title, column) =>
    new RegExp(`^${anyName}$`).test(title) ? [`^(?:[^\\t]*\\t){${column}}${escaped(value)}(?:\\t|$)`] : [],
  );
  const pattern = new RegExp([idPattern(name, value, symbols), written, ...inColumns].join("|"));
  return (row) => pattern.test(row);
}

/** A row names a graph by its id or in prose. A name that gives no repeat means the first. */
export function nameTest(family: string, list: string, symbols: Symbols): Test {
  const given = [...list.matchAll(settingPattern())].map(([, name, value]): [string, string] => [
    name,
    value,
  ]);
  const settings = new Map([["repeat", "1"], ...given]);
  const parts = [...settings].map(([name, value]) => `(?=\\S*${idPattern(name, value, symbols)})`);
  const pattern = new RegExp(
    `(?<![\\w-])${escaped(family)}(?:(?=_)${parts.join("")}| \\(${escaped(list)}\\))`,
  );
  return (row) => pattern.test(row);
}

/** Takes the names out of the query, then the settings, and leaves the words. */
export function testsOf(query: string, titles: readonly string[], symbols: Symbols): Test[] {
  const tests: Test[] = [];
  const take = (test: Test): string => {
    tests.push(test);
    return " ";
  };
  const words = normalised(query)
    .replace(/([^\s(),=]+)\s*\(([^()]*=[^()]*)\)/g, (_, family, list) =>
      take(nameTest(family, list, symbols)),
    )
    .replace(settingPattern(), (_, name, value) => take(settingTest(name, value, titles, symbols)))
    .split(/\s+/)
    .map((word) => word.replace(/^\(|[),.]+$/g, ""));
  return [...tests, ...words.map((word) => (row: string) => row.includes(word))];
}

/** For a table with these titles, gives the test of a row's cells that a query stands for. */
export function rowFilter(
  titles: readonly string[],
  symbols: Symbols,
): (query: string) => (cells: readonly string[]) => boolean {
  const known = new WeakMap<readonly string[], string>();
  const rowOf = (cells: readonly string[]): string => {
    const row = known.get(cells) ?? normalised(cells.join("\t"));
    known.set(cells, row);
    return row;
  };
  return (query) => {
    if (query.trim() === "") return () => true;
    const tests = testsOf(query, titles.map(normalised), symbols);
    return (cells) => tests.every((test) => test(rowOf(cells)));
  };
}
