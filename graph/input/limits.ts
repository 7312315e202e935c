import { InputError } from "./errors.ts";

/** Sizes past which input is refused, before anything is allocated for it. */
export const LIMITS = {
  vertices: 50_000_000,
  edges: 500_000_000,
  /** Of a file, once unpacked and decoded. Node 20 holds no more in one buffer. */
  fileBytes: 2 ** 32 - 1,
  /** Of a format that is parsed whole, into objects: JSON, DOT and pasted data. A workbook gets twice as much. */
  parsedBytes: 2 ** 26,
  lineBytes: 2 ** 28,
  labelBytes: 2 ** 16,
  /** Of elements in XML, and of brackets elsewhere. */
  nesting: 200,
  /** Of a graph that is to be burned. Each needs an entry of the sequence, which is a list of strings. */
  components: 5_000_000,
  runs: 10_000_000,
} as const;

export function overLimit(count: number, what: string, limit: number): string {
  return `${count.toLocaleString("en")} ${what} is over the limit of ${limit.toLocaleString("en")}`;
}

export function checkSize(vertices: number, edges: number): void {
  if (vertices > LIMITS.vertices) throw new InputError(overLimit(vertices, "vertices", LIMITS.vertices));
  if (edges > LIMITS.edges) throw new InputError(overLimit(edges, "edges", LIMITS.edges));
}
