/** Whether the lines above the first edge, and that edge itself, are what they were taken for. */
import { findVertices } from "../../labels.ts";
import type { Found, Row, Rule } from "../format.ts";
import { agree, countsOf, endsWithVertexTable } from "../table/counts.ts";
import { isNumber } from "../table/layout.ts";

/** The ends of a row that would be an edge with another separator: two numbers or two words, and then only numbers. */
function endsOf({ cells }: Row): string[] | undefined {
  const [u, v, ...rest] = cells.join(" ").match(/[^\s,;|]+/g) ?? [];
  return u && v && isNumber(u) === isNumber(v) && rest.every(isNumber) ? [u, v] : undefined;
}

/** Lines that read as edges are no titles. Two words do so if they name a vertex, or a word of another such line. */
export const edgesAsTitles: Rule = (found) => {
  const { titles = [], header, certain, rows, graph } = found;
  if (titles.length === 0) return undefined;
  const skipped = header && !certain ? [...titles, header] : titles;
  const pairs = skipped.map(endsOf).filter((ends) => ends !== undefined);
  const words = pairs.flat();
  const vertices = findVertices(graph, words);
  const known = words.filter(
    (word, at) => vertices[at] >= 0 || words.indexOf(word) !== words.lastIndexOf(word),
  );
  const edges = pairs.filter((ends) => isNumber(ends[0]) || ends.some((word) => known.includes(word)));
  if (edges.length === 0) return undefined;
  const [[first, second], counts] = [edges[0].map(Number), countsOf(found)];
  // One line above the table may give its counts, or be a title that mentions a vertex.
  const mentions = header && edges[0].some((word) => !isNumber(word) && !known.includes(word));
  if (edges.length === 1 && (mentions || agree(counts, first, second) || agree(counts, second, first)))
    return undefined;
  const sign = "the lines change in kind here, and those above read as edges, not as titles";
  const remedy = "keep only the edges, with one separator, and put # before any title";
  return { line: (header ?? rows[0]).number, sign, remedy };
};

const wholeNumbers = ({ cells }: Row): number[] =>
  cells.map((cell) => (/^\d+$/.test(cell) ? Number(cell) : Number.NaN));

/** Whether each row is the one above it less 1, as in a path listed backwards. */
function countsDown(rows: readonly Row[]): boolean {
  const [u, v] = wholeNumbers(rows[0]);
  return rows.map(wholeNumbers).every((row, i) => row[0] === u - i && row[1] === v - i);
}

/** Whether the first row, as an edge, names just the vertices that are missing among ids too high to number n. */
function fillsTheGaps({ labels, edges, n: all }: Found, n: number): boolean {
  if (typeof labels !== "number" || labels > 1) return false;
  const others = edges.ends.view().subarray(2);
  const base = labels === 0 && others.includes(0) ? 0 : 1;
  return n < all && others.some((v) => v + labels >= n + base);
}

/** Above so many edges, two right counts are no chance. */
const TELLING_EDGES = 30;

/** A first row that counts the labels and the edges below it is a header, whatever the range of the ids. */
export const exactCounts: Rule = (found) => {
  const { rows, header, certain, ends, graph, edges } = found;
  const numbers = wholeNumbers(rows[0]);
  const [first, second, third] = numbers;
  // The first row adds at most two vertices.
  const near = [first, second].some((n) => n <= graph.n && n >= graph.n - 2);
  if ((header && certain) || ends[0] > 0 || edges.count < 3 || !near || countsDown(rows)) return undefined;
  const counts = countsOf(found, 1);
  const rival = { format: "counted" };
  const sign = "this may be a header, since it counts the labels and the edges below it, or an edge";
  const fills = fillsTheGaps(found, counts.n);
  // What passed for column names may be a title, but seldom is.
  if (header && (fills || !agree(counts, first, second))) return undefined;
  if (first === second && agree(counts, first, third)) return { sign, doubt: true, sure: !fills, rival };
  const edgesFirst = !agree(counts, first, second);
  // A triangle that opens with "2 3" would pass for two edges under their counts.
  if (edgesFirst && (edges.count === 3 || !agree(counts, second, first))) return undefined;
  // An edge that comes again gives the same graph either way.
  const [u, v] = edges.ends.data;
  if (edges.ends.view().some((w, i, all) => i > 1 && w === u && all[i ^ 1] === v)) return undefined;
  // A header seldom has m first, or a third number just as the edges do.
  const weighted = numbers.length > 2 && numbers.length === rows[1].cells.length;
  if (fills ? edgesFirst || weighted : weighted && edges.count < 8) return undefined;
  const sure = !fills && !edgesFirst && (!weighted || edges.count >= TELLING_EDGES);
  return { sign, doubt: true, sure, rival };
};

/** A first row n m, above m edges and then a row for each of their n vertices, heads two tables. */
export const countsOfTwoTables: Rule = ({ rows, bare, ends, edges }) => {
  const [n, m] = wholeNumbers(rows[0]);
  const sign = `this looks like a header, and the lines change in kind after its ${m} edges`;
  const remedy = "keep only the header and the edges";
  return !!bare && ends[0] === 0 && endsWithVertexTable(edges, { n, m }, 1) && { sign, remedy };
};

/** "10 9" above fewer than 9 rows, or "9 10" above 9: counts that the file keeps only in part. */
export const countsInFirstRow: Rule = (found) => {
  const { rows, bare, n, edges, labels, ends, graph } = found;
  const [{ cells }, ...rest] = rows;
  const [first, second] = wholeNumbers(rows[0]);
  if (!bare || ends[0] > 0 || rest.length === 0 || !(first + second >= 0)) return undefined;
  const [count, others] = [edges.count - 1, edges.ends.view().subarray(2)];
  // Ids without a gap are those of an edge list, unless both counts are just right.
  const fits = (vertices: number, listed: number, at: number): boolean =>
    typeof labels === "number"
      ? at === 0 && count > 7 && vertices === n - 1 + labels && rest[0].cells[1] !== cells[0]
      : (cells.length === 2 ? listed >= count || vertices <= n : listed === count) &&
        listed <= vertices ** 2 &&
        !others.includes(edges.ends.data[at]) &&
        others.every((v) => Number(labels.at(v)) <= Math.min(vertices, 2 * n - 5));
  // Whatever the ids, one right count is no chance in an edge that touches none of many others.
  const halfRight =
    count >= 20 &&
    cells.length === 2 &&
    Math.max(first, second) <= Math.min(first, second) ** 2 &&
    typeof labels !== "number" &&
    [first, second].some((number) => [n - 2, count, graph.m - 1].includes(number)) &&
    [0, 1].every((at) => !others.includes(edges.ends.data[at]));
  const sign = "this looks like a header whose counts are not those of the file, which may be cut short";
  const counting = halfRight || fits(first, second, 1) || (first === count && fits(second, first, 0));
  const remedy = "write n and then m there, or name the columns source,target if it is an edge";
  return counting && { sign, remedy };
};
