/** What a reader is: it says how well a file fits it, and reads it. `decide.ts` weighs the answers. */
import type { EdgeList, Labels } from "../graph.ts";
import { InputError } from "../input/errors.ts";
import { grouped, plural } from "../input/wording.ts";
import type { Source } from "./source.ts";

/** What a reader found, with loops and repeats still in it. */
export interface Found {
  readonly n: number;
  readonly edges: EdgeList;
  readonly labels: Labels;
  /** Set if the file says that its edges have directions, or gives them values. Both are dropped. */
  readonly directed?: boolean;
  readonly weighted?: boolean;
  /** Set if the format lists every edge from both ends, so that this is no repeat. */
  readonly bothWays?: boolean;
  /** How many of the loops only stand for a vertex. */
  readonly lone?: number;
  /** The number of edges that a header gives. */
  readonly declared?: number;
  /** What the user should know of how the file was read. */
  readonly notes?: readonly string[];
  /** A sign that this is the wrong reading. It refuses the file, unless the user asked for the reading. */
  readonly doubt?: Doubt;
}

export interface Doubt {
  readonly line: number;
  readonly sign: string;
  /** Another reading that the sign points to, with its flag. */
  readonly otherwise?: string;
}

/** How well a file fits a format, weakest first. */
export const EVIDENCE = {
  /** It can be read so, but another reading is the usual one. */
  possible: 0,
  /** It reads so, and nothing speaks against it. */
  plausible: 1,
  /** Something agrees that need not have, such as a header's counts. */
  likely: 2,
  /** Much agrees that need not have, such as the two ends of every edge. */
  confirmed: 3,
  /** The file says what it is. */
  declared: 4,
} as const;

export type Evidence = keyof typeof EVIDENCE;

/** One way to read a file. */
export interface Fit {
  readonly evidence: Evidence;
  /** Throws if the file is of this format, but damaged. */
  readonly read: () => Found;
}

export interface Format {
  /** Completes "reads it as …". */
  readonly summary: string;
  /** The most that `fit` ever claims. A file that is better explained already is not tried. */
  readonly most: Evidence;
  fit(source: Source): Fit | undefined;
  /** Does as told. */
  read(source: Source): Found;
}

/** A format whose files say what they are. */
export function declaredFormat(
  summary: string,
  says: (source: Source) => boolean,
  read: Format["read"],
): Format {
  const fit = (source: Source): Fit | undefined =>
    attempt(() => says(source)) ? { evidence: "declared", read: () => read(source) } : undefined;
  return { summary, most: "declared", fit, read };
}

/** Undefined if the file does not read that way. */
export function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function tooFewEdges(declared: number, found: number): string {
  return `the file ends after ${plural(found, "edge")}, but declares ${grouped(declared)}; it may be cut short`;
}

export function firstGraphOnly(graphs: number): string[] {
  return graphs > 1 ? [`the file holds ${grouped(graphs)} graphs, and only the first was read`] : [];
}
