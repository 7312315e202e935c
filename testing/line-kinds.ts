// Files with a header, with lines of a second kind, or with neither. Nothing here calls the product's readers.
import { Random } from "../graph/random.ts";

const upTo = (count) => Array.from({ length: count }, (_, i) => i);

/** A connected graph of 5 to 3,000 vertices, and one way to write its edges. */
export function drawFile(seed) {
  const random = new Random("line kinds", seed);
  const pick = (items) => items[random.below(items.length)];
  const n = 5 + random.below(seed % 20 === 7 ? 3000 : pick([6, 20, 90]));
  const near = upTo(n).map(() => new Set());
  const join = (u, v) => u !== v && near[u].add(v) && near[v].add(u);
  for (let v = 1; v < n; v++) join(v, random.below(v));
  for (let more = random.below(pick([1, 3, 2 * n])); more > 0; more--) join(random.below(n), random.below(n));
  const pairs = near.flatMap((own, u) => [...own].filter((v) => v > u).map((v) => [u, v]));
  const loops = random.chance(0.2) ? [1, n - 1].map((v) => [v, v]) : [];
  const sorted = [...pairs, ...(random.chance(0.25) ? pairs.map(([u, v]) => [v, u]) : []), ...loops].sort(
    (a, b) => a[0] - b[0] || a[1] - b[1],
  );
  const listed = random.chance(0.4) ? [...random.permutation(sorted.length)].map((i) => sorted[i]) : sorted;
  const [base, step] = pick([
    [0, 1],
    [1, 1],
    [1, 1],
    [3, 9],
    [1000, 40],
    [10 ** 9, 10 ** 4],
  ]);
  const ids = upTo(n).map((v) => base + step * v + random.below(step));
  const separator = pick([" ", " ", "\t", ",", ";", ", "]);
  const top = pick(["", "", "# a graph\n"]);
  const gap = pick([[], [[]], [["# next"]]]);
  const [lineEnd, fileEnd] = [pick(["\n", "\n", "\r\n", " \n"]), pick(["\n", "\n", "", "\n\n"])];
  const text = (...parts) => {
    const lines = parts.flat().map((row) => row.join(separator));
    return top + lines.join(lineEnd) + fileEnd;
  };
  const named = (names) => listed.map((edge) => edge.map((v) => names[v]));
  const words = upTo(n).map((v) => `w${v.toString(36)}x`);
  const decimal = () => (0.01 + 0.98 * random.fraction()).toFixed(3);
  const [rows, wordRows, m] = [named(ids), named(words), pick([listed.length, pairs.length])];
  return { n, m, near, ids, words, rows, wordRows, separator, gap, random, pick, text, decimal };
}

/** The other lines stand early, late or in the middle. Each file comes with the rows that are its edges. */
function mixed({ text, gap, pick }, edges, others) {
  const at = pick([0, edges.length >> 1, edges.length, edges.length]);
  const [above, below] = [edges.slice(0, at), edges.slice(at)];
  return [text(above, at > 0 ? gap : [], others, below.length > 0 ? gap : [], below), edges];
}
const orders = ({ n, random }, names, length) =>
  upTo(3 + random.below(40)).map(() => [...random.permutation(n).subarray(0, length)].map((v) => names[v]));
const alone = ({ text }, rows) => [text(rows), rows];

/** These must be read, apart from a rare doubt. */
export const READ_KINDS = {
  "n m above any ids": ({ n, m, rows, text, gap }) => [text([[n, m]], gap, rows), rows],
  "n m above words": ({ n, m, wordRows, text }) => [text([[n, m]], wordRows), wordRows],
  "n n m above any ids": ({ n, m, rows, text }) => [text([[n, n, m]], rows), rows],
  "n m above weights and times": ({ n, m, rows, text, decimal }) => [
    text(
      [[n, m]],
      rows.map((row, i) => [...row, decimal(), 1e9 + i]),
    ),
    rows,
  ],
  "n m with a blank, whatever the separator": ({ n, m, rows, text }) => [text([[`${n} ${m}`]], rows), rows],
  "n, then lists of neighbours": ({ n, near, text, pick, gap }) => {
    const [base, led] = pick([
      [0, false],
      [0, true],
      [1, false],
      [1, true],
    ]);
    const lists = near.map((own, v) => [...(led ? [v] : []), ...own].map((u) => u + base));
    return [text([[n]], gap, lists), lists.flatMap((own, v) => own.map((u) => [v + base, u]))];
  },
  "n, then lists led by any labels": ({ n, near, ids, words, text, pick }) => {
    const names = pick([ids, words]);
    const lists = near.map((own, v) => [v, ...own].map((u) => names[u]));
    return [text([[n]], lists), lists.flatMap(([v, ...own]) => own.map((u) => [v, u]))];
  },
  "a constant weight and a time": (file) => {
    const { n, random, pick } = file;
    const [weight, start] = [pick([1, 1, 5, 0.5]), pick([0, 700, 1.7e9])];
    const ends = pick([file.rows, upTo(n + 6).map((v) => [v, random.below(n + 6)])]);
    return alone(
      file,
      ends.map((row, i) => [...row, weight, start + i]),
    );
  },
  "plain edges": (file) => alone(file, file.rows),
  "labels that are numbers or words": (file) => {
    const names = new Map(file.ids.map((id, v) => [id, file.random.chance(0.4) ? file.words[v] : id]));
    return alone(
      file,
      file.rows.map((row) => row.map((id) => names.get(id))),
    );
  },
  "a weight here and there": (file) =>
    alone(
      file,
      file.rows.map((row) => (file.random.chance(0.5) ? [...row, 1 + file.random.below(9)] : row)),
    ),
  "edges in paragraphs": ({ rows, text, gap }) => [text(rows.slice(0, 3), gap, rows.slice(3)), rows],
  "titles above a header": ({ wordRows, text }) => [
    text([["Karate club"], ["Second edition"], ["source", "target"]], wordRows),
    wordRows,
  ],
};

/** These may be refused. */
export const DOUBTED_KINDS = {
  "m n above any ids": ({ n, m, rows, text }) => [text([[m, n]], rows), rows],
  "m n above words": ({ n, m, wordRows, text }) => [text([[m, n]], wordRows), wordRows],
  "n m above a whole weight": ({ n, m, rows, text, random }) => [
    text(
      [[n, m]],
      rows.map((row) => [...row, 1 + random.below(9)]),
    ),
    rows,
  ],
  "n and m on lines of their own": ({ n, m, rows, text }) => [text([[n], [m]], rows), rows],
  "n m under a title": ({ n, m, rows, text }) => [text([["Roads of the town"], [n, m]], rows), rows],
  "n m above column names": ({ n, m, rows, text }) => [
    text(
      [
        [n, m],
        ["source", "target"],
      ],
      rows,
    ),
    rows,
  ],
  "n m, edges and decimals": ({ n, m, rows, ids, text, decimal }) => [
    text(
      [[n, m]],
      rows,
      ids.map((id) => [id, decimal()]),
    ),
    rows,
  ],
  "n m, edges and classes": ({ n, rows, ids, text }) => [
    text(
      [[n, rows.length]],
      rows,
      ids.map((id, v) => [id, 1 + (v % 3)]),
    ),
    rows,
  ],
  "weights, and a decimal for each vertex": (file) =>
    mixed(
      file,
      file.rows.map((row) => [...row, file.decimal()]),
      file.ids.map((id) => [id, file.decimal()]),
    ),
  "a decimal for a few vertices": (file) =>
    mixed(
      file,
      file.rows,
      file.ids.slice(0, 2).map((id) => [id, file.decimal()]),
    ),
  "a decimal before each vertex": (file) =>
    mixed(
      file,
      file.rows,
      file.ids.map((id) => [file.decimal(), id]),
    ),
  "a decimal for each vertex": (file) =>
    mixed(
      file,
      file.rows,
      file.ids.map((id) => [id, file.decimal()]),
    ),
  "a score for each vertex, whole at times": (file) =>
    mixed(
      file,
      file.rows,
      file.ids.map((id, v) => [id, v % 3 ? file.decimal() : v % 2]),
    ),
  "a decimal for each word": (file) =>
    mixed(
      file,
      file.wordRows,
      file.words.map((word) => [word, file.decimal()]),
    ),
  "a whole number for each word": (file) =>
    mixed(
      file,
      file.wordRows,
      file.words.map((word, v) => [word, v % 4]),
    ),
  "a name for each vertex": (file) =>
    mixed(
      file,
      file.rows,
      file.ids.map((id, v) => [id, file.words[v]]),
    ),
  "a colour for each vertex": (file) =>
    mixed(
      file,
      file.rows,
      file.ids.map((id, v) => [id, v % 2 ? "red" : "blue"]),
    ),
  "a place for each vertex": (file) =>
    mixed(
      file,
      file.rows,
      file.ids.map((id) => [id, file.random.below(500), file.random.below(500)]),
    ),
  "coordinates alone": (file) =>
    mixed(
      file,
      file.rows,
      file.ids.map(() => [file.decimal(), file.decimal()]),
    ),
  "weights, and a class for each vertex": (file) =>
    mixed(
      file,
      file.rows.map((row) => [...row, file.decimal()]),
      file.ids.map((id, v) => [id, v % 3]),
    ),
  "orders of vertices": (file) => mixed(file, file.rows, orders(file, file.ids, file.pick([3, 4, 5]))),
  "orders of words": (file) => mixed(file, file.wordRows, orders(file, file.words, file.pick([3, 4, 5]))),
  "orders with another separator": (file) => {
    const [rows, names] = file.pick([
      [file.rows, file.ids],
      [file.wordRows, file.words],
    ]);
    const joint = file.separator.includes(",") ? " " : file.pick([", ", ","]);
    return mixed(
      file,
      rows,
      orders(file, names, file.pick([3, 5])).map((order) => [order.join(joint)]),
    );
  },
  "orders after counted edges": (file) => [
    file.text([[`n=${file.n} m=${file.rows.length}`]], file.rows, file.gap, orders(file, file.ids, 3)),
    file.rows,
  ],
  "two separators": ({ rows, text, pick, random }) => {
    const [at, joint] = [1 + random.below(rows.length - 1), pick([" ", ",", "\t"])];
    return [
      text(
        rows.slice(0, at).map((row) => [row.join(joint)]),
        rows.slice(at),
      ),
      rows,
    ];
  },
};
