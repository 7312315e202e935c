import type { EdgeList, Labels } from "../graph.ts";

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
  /** The number of edges that a header gives. */
  readonly declared?: number;
  /** What the user should know of how the file was read. */
  readonly notes?: readonly string[];
}

/** 1234567 as "1,234,567". `toLocaleString` would add a third to the start-up time. */
function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function plural(count: number, noun: string, many = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : many}`;
}

export function tooFewEdges(declared: number, found: number): string {
  return `the file ends after ${plural(found, "edge")}, but declares ${grouped(declared)}; it may be cut short`;
}
