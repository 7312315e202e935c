/** Whether all that was read as a label is one, and no header, total or piece of code. */
import { quoted } from "../../input/errors.ts";
import type { Found, Rule } from "../format.ts";
import { firstLabels } from "../table/edge-rows.ts";
import { isNumber } from "../table/layout.ts";

const MISSING = /^(<?NA>?|#?N\/A|NaN|None|null|nil|\?|\.{2,3}|…)$/i;
const COUNTING = /^(total|sum|count|size|order|end|eof|(num_?)?(nodes?|vertices|edges?|arcs|links))$/i;
const SPOILT = /^(#(N\/A|DIV\/0!|NAME\?|(REF|VALUE|NUM|NULL)!)|\d[.,]\d{1,5}E\+1[1-9])$/;

/** Whether no edge joins these vertices to the others. */
const standApart = ({ edges }: Found, among: (v: number) => boolean): boolean =>
  edges.ends.view().every((v, i, ends) => among(v) === among(ends[i ^ 1]));

/** `->`, `2;`, `{a` or `id="3"`. Quotes make any text a label, and so do brackets that close within it. */
export const markup: Rule = ({ rows, ends, certain }) => {
  const isCode = (cell: string): boolean =>
    /^(<?[-=]{1,3}>?|[~↔→—–])$|^<\/|^<\w+$|\w="|[^:]:$|[;,]$|^[nm]=\d|^\{.*:/.test(cell) ||
    cell.split(/[([{]/).length !== cell.split(/[)\]}]/).length;
  for (const { number, cells, quoted: marks } of rows.slice(0, 60)) {
    const bare = ends.filter((at) => !marks?.[at]).map((at) => cells[at] ?? "");
    const code = bare.find((cell) => /^([-=:+]{2,}|:)$/.test(cell) || (!certain && marks && isCode(cell)));
    if (code)
      return { line: number, sign: `${quoted(code)} looks like code or markup, and not like a vertex` };
  }
  return undefined;
};

/** A missing value, a unit, a total or an end mark among numbers, or what a spreadsheet has made of an id. */
export const strayLabel: Rule = (found) => {
  const labels = firstLabels(found);
  const spoilt = labels.find((label) => SPOILT.test(label));
  if (spoilt)
    return {
      sign: `${quoted(spoilt)} is a spreadsheet's error or a rounded id, which may stand for several vertices`,
      remedy: "mend those cells, and save the sheet again",
    };
  const isOdd = labels.map((label) => !isNumber(label) || label === "-1");
  const odd = labels.filter((_, v) => isOdd[v]);
  if (odd.length === 0 || odd.length > Math.max(2, labels.length / 50) || odd.length === labels.length)
    return undefined;
  // Words that touch no number are a row of units, or a second header.
  const apart = standApart(found, (v) => isOdd[v] === true);
  const stray = odd.find(
    (word) => MISSING.test(word) || COUNTING.test(word) || (apart && (labels.length > 5 || word === "-1")),
  );
  if (!stray) return undefined;
  const sign = `all labels are numbers but ${quoted(stray)}, which may be no vertex`;
  return { sign, remedy: "delete its rows, or rename it" };
};

/** "['Ann Lee', 'Cy Lee']": a label that is a list of other labels. A tuple of them is a vertex of a product or a subdivision. */
export const listedLabels: Rule = ({ rows, ends }) => {
  const heads = new Set(rows.map(({ cells }) => cells[ends[0]]));
  const lists = rows.filter(({ cells }) => {
    const items = (cells[ends[1]] ?? "").replace(/^[[{]|[\]}]$/g, "").match(/\(.*?\)|[^\s,;|][^,;|]*/g) ?? [];
    const known = items.filter((item) => heads.has(item.trim().replace(/^(['"])(.*)\1$/, "$2"))).length;
    return known > 1 && !heads.has(cells[ends[1]]);
  });
  const sign = "a cell holds a list of vertices, and would be read as one";
  return lists.length > 0 && { line: lists[0].number, sign };
};

/** Tables that were joined repeat their header, beside or below. Vertices that only share its names have other edges too. */
export const headerAgain: Rule = (found) => {
  const { header, rows, ends } = found;
  const names = ends.map((at) => header?.cells[at] ?? "");
  if (!header || names.some(isNumber)) return undefined;
  if (names.every((name) => name && header.cells.indexOf(name) < header.cells.lastIndexOf(name)))
    return {
      line: header.number,
      sign: "two tables stand side by side",
      remedy: "put their rows under one header",
    };
  const twins = names.map((name) => firstLabels(found).indexOf(name));
  const again = rows.find(({ cells }) => ends.every((at, end) => cells[at] === names[end]));
  if (twins.includes(-1) || (again && again.cells.join() !== header.cells.join())) return undefined;
  const sign = `the column names ${names.map(quoted).join(" and ")} occur as labels too, as in files that were joined`;
  const remedy = "delete the header where it comes again";
  return standApart(found, (v) => twins.includes(v)) && { line: (again ?? rows[0]).number, sign, remedy };
};

/** A first edge that touches no other may be a header. Among other such edges, or labels like its own, it is an edge. */
export const loneFirstRow: Rule = (found) => {
  const [first, second, ...others] = found.bare ? firstLabels(found) : [];
  const ends = found.edges.ends.view();
  if (others.length === 0 || ends[1] !== 1 || ends.indexOf(0, 1) > 0 || ends.indexOf(1, 2) > 0)
    return undefined;
  const numbers = [first, second].filter(isNumber).length;
  if (numbers === 1 || (numbers === 2 && others.some(isNumber))) return undefined;
  // A letter, or a letter and a number, as in a1 and b12. Words have no shape to tell them by.
  const shape = (label: string): string =>
    label
      .replace(/^\p{Ll}(?!\p{L})/u, "a")
      .replace(/^\p{Lu}(?!\p{L})/u, "A")
      .replace(/\d+/g, "0");
  const shapes = new Set(others.map(shape));
  const single = (v: number): boolean => found.graph.offsets[v + 1] - found.graph.offsets[v] === 1;
  const usual = numbers === 2 || /^(u v|v w|i j|x y)$/.test(`${first} ${second}`.toLowerCase());
  const ordinary =
    (shapes.has(shape(first)) && shapes.has(shape(second))) ||
    ends.some((v, i) => i > 1 && single(v) && single(ends[i ^ 1]));
  if (ordinary && !usual) return undefined;
  const columns = found.ends.map((at) => at + 1).join();
  const sign = `${quoted(first)} and ${quoted(second)} occur nowhere else, and may be a header`;
  return { sign, doubt: true, rival: { format: "csv", columns: columns === "1,2" ? undefined : columns } };
};
