/**
 * METIS: `n m [fmt [ncon]]`, then line i lists the neighbours of vertex i. A blank line is a vertex.
 * The same lists also come under n alone.
 */

import { EdgeList } from "../../../graph.ts";
import { InputError } from "../../../input/errors.ts";
import { plural } from "../../../input/wording.ts";
import { attempt, edgeCode, type Found, isMutual, loopsOf, tooFewEdges } from "../../format.ts";
import type { Source } from "../../source.ts";
import { failAt, Lines } from "../../text/lines.ts";
import type { Fit, Format } from "../reader.ts";

/** The file ends early, after enough lines that agree with each other to be sure that it is METIS. */
class MetisCutShort extends InputError {}

interface Header {
  readonly n: number;
  readonly m: number;
  readonly weighted: boolean;
  /** The field of a line's first neighbour, which comes after the size and the weights of its vertex. */
  readonly first: number;
  /** The number of fields for each neighbour, which is two if the edges have weights. */
  readonly stride: number;
}

function readHeader(lines: Lines): Header {
  lines.nextData("%");
  const n = lines.expectWhole(0, "the number of vertices");
  const m = lines.expectWhole(1, "the number of edges");
  const flags = lines.text(2).padStart(3, "0");
  if (lines.count > 4 || !/^[01]{3}$/.test(flags))
    lines.fail("the third field of a METIS header is up to three binary digits");
  const [hasSizes, hasVertexWeights, hasEdgeWeights] = Array.from(flags, Number);
  const counted = hasVertexWeights && lines.count > 3 ? lines.expectWhole(3, "a count of weights") : 1;
  lines.checkCounts(n, m);
  const first = hasSizes + hasVertexWeights * Math.max(1, counted);
  return { n, m, weighted: flags !== "000", first, stride: 1 + hasEdgeWeights };
}

/**
 * Adds the edges from v to later vertices, and returns its number of earlier neighbours. `owed` holds for each vertex
 * the codes of the edges that earlier lines gave it, less those that its own line confirms.
 */
function readNeighbours(lines: Lines, header: Header, v: number, edges: EdgeList, owed: Int32Array): number {
  const { n, first, stride } = header;
  if (lines.count < first || (lines.count - first) % stride !== 0) lines.fail("a weight is missing");
  let earlier = 0;
  for (let field = first; field < lines.count; field += stride) {
    const u = lines.expectVertex(field, n);
    if (u < v) {
      owed[v] -= edgeCode(u, v);
      earlier++;
    } else {
      edges.add(v, u);
      if (u > v) owed[u] += edgeCode(v, u);
    }
  }
  return earlier;
}

function readMetis({ bytes }: Source): Found {
  const lines: Lines = new Lines(bytes, "numbers");
  const header = readHeader(lines);
  const { n, m, weighted } = header;
  // Each vertex has a line. The margin lets a file that is cut short be recognised as that.
  if (n > 100 * bytes.length) lines.fail(`the file is far too short for ${plural(n, "vertex", "vertices")}`);

  const edges = new EdgeList();
  const owed = new Int32Array(n);
  let v = 0;
  let confirmed = 0;
  const cutShort = (cause: string): never => {
    const message = `line ${lines.number}: ${cause}; it may be METIS that is cut short`;
    throw confirmed >= 3 ? new MetisCutShort(message) : new InputError(message);
  };
  for (; lines.next("%"); v++) {
    if (v >= n && lines.count === 0) continue;
    if (v >= n) lines.fail(`more than ${plural(n, "line")} of neighbours`);
    const earlier = readNeighbours(lines, header, v, edges, owed);
    if (owed[v] !== 0) {
      const number = lines.number;
      if (v < n - 1 && !lines.next("%")) cutShort(`the file ends inside vertex ${v + 1} of ${n}`);
      failAt(number, `the neighbours of vertex ${v + 1} differ from the earlier lines that list it`);
    }
    confirmed += earlier;
  }
  // An editor may have dropped the blank line of an isolated last vertex.
  if (v < n - 1 || (v < n && owed[v] !== 0)) cutShort(`the file ends after ${v} of ${n} vertices`);
  if (edges.count < m) lines.fail(tooFewEdges(m, edges.count));
  return { n, edges, labels: 1, weighted, declared: m };
}

/** n alone, and then the neighbours of each vertex in turn. Only their symmetry vouches for such lists. */
function readListsUnderOrder({ bytes }: Source, base: number, blankIsVertex: boolean): Found {
  const lines: Lines = new Lines(bytes, "numbers");
  lines.nextData();
  const n = lines.expectWhole(0, "the number of vertices");
  lines.checkCounts(n, 0);
  const edges = new EdgeList();
  let [v, loops, selfLed, pairs] = [0, 0, 0, 0];
  while (lines.next("#%")) {
    if (lines.count === 0 && (v >= n || !blankIsVertex)) continue;
    if (v >= n) lines.fail(`more than ${plural(n, "line")} of neighbours`);
    for (let field = 0; field < lines.count; field++) {
      const u = lines.expectVertex(field, n, base);
      if (u === v) loops++;
      else edges.add(v, u);
    }
    if (lines.whole(0) === v + base) selfLed++;
    if (lines.count === 2) pairs++;
    v++;
  }
  // An editor may have dropped the blank line of an isolated last vertex.
  if (v < n - Number(blankIsVertex && pairs < v))
    lines.fail(`the file ends after ${v} of ${n} vertices; it may be cut short`);
  // The sorted edges of a cycle are symmetric too, as lists with two loops.
  const mayBeEdges = loops > 0 && selfLed < n && pairs === v;
  if (edges.count === 0 || mayBeEdges || !isMutual({ n, edges })) lines.fail("the lists are not symmetric");
  const notes = [selfLed < n && loops > 0 && `dropped ${plural(loops, "loop")}`];
  return { n, edges, labels: base, bothWays: true, notes };
}

/** Undefined for any other file. Symmetric lists fit only one of the two ways to number the vertices. */
function listsUnderOrder(source: Source): Found | undefined {
  if (source.words[0]?.cells.length !== 1) return undefined;
  for (const blankIsVertex of [false, true]) {
    for (const base of [1, 0]) {
      const found = attempt(() => readListsUnderOrder(source, base, blankIsVertex));
      if (found) return found;
    }
  }
  return undefined;
}

function fit(source: Source): Fit | undefined {
  const lists = listsUnderOrder(source);
  if (lists) return { evidence: "confirmed", read: () => lists };
  try {
    const found = readMetis(source);
    const { count } = found.edges;
    // A loop agrees with itself, and so confirms nothing. Weighted edges can pass for lists that are full of them.
    const loops = loopsOf(found.edges);
    return count === found.declared && loops < (found.weighted ? Math.min(1, count) : count)
      ? { evidence: "confirmed", read: () => found }
      : undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error instanceof MetisCutShort ? { evidence: "plausible" } : undefined;
  }
}

export const metis: Format = {
  summary: "METIS neighbour lists",
  fit,
  read: (source) => listsUnderOrder(source) ?? readMetis(source),
};
