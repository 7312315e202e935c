/** A proof as its file has it: a line of JSON for the statement, and one for each lemma. */
import { need, ProofFault } from "../fault.ts";
import { type Bounds, impliedBound, type Lemma } from "./lemma.ts";

export { ProofFault };

export const PROOF_FORMAT = "burnlab-conjecture-1";
/** The last lemma on 16 radii has 300 MiB. One on 17 would not fit the longest string. */
export const MAX_RADII = 16;
export const MAX_RADIUS = 100;

/** One ball of each radius covers every tree on up to so many vertices. */
export interface Statement {
  readonly format: typeof PROOF_FORMAT;
  /** Ascending. */
  readonly radii: readonly number[];
  readonly vertices: number;
  /** A tree on one more vertex that they do not cover: the parent of vertex 1, 2, …, each below its child. */
  readonly uncovered?: readonly number[];
}

function parsed<T>(line: string): T {
  try {
    return Object(JSON.parse(line));
  } catch {
    throw new ProofFault("it is not JSON, and may be cut short");
  }
}

const isWhole = (value: number, least: number, most: number): boolean =>
  Number.isInteger(value) && value >= least && value <= most;

/** As many as a path allows. No true bound is greater. */
export const pathBound = (radii: readonly number[], set = -1): number =>
  radii.reduce((sum, radius, i) => sum + ((set >> i) & 1) * (2 * radius + 1), 0);

export function parseStatement(line: string): Statement {
  const statement = parsed<Statement>(line);
  const { format, radii, vertices, uncovered } = statement;
  need(format === PROOF_FORMAT, `it is no proof in the format ${PROOF_FORMAT}`);
  need(
    Array.isArray(radii) &&
      isWhole(radii.length, 1, MAX_RADII) &&
      radii.every((radius, i) => isWhole(radius, (radii[i - 1] ?? -1) + 1, MAX_RADIUS)),
    `the radii must ascend from 0 or more to at most ${MAX_RADIUS}, and number at most ${MAX_RADII}`,
  );
  need(isWhole(vertices, 1, pathBound(radii)), "its number of vertices is none, or more than a path allows");
  need(
    uncovered === undefined ||
      (Array.isArray(uncovered) &&
        uncovered.length === vertices &&
        uncovered.every((parent, i) => isWhole(parent, 0, i))),
    `the uncovered tree is no tree on ${vertices + 1} vertices`,
  );
  return statement;
}

export function parseLemma(line: string, radii: readonly number[]): Lemma {
  const lemma = parsed<Lemma>(line);
  const { set, vertices, trees, branches, limits } = lemma;
  need(isWhole(set, 1, 2 ** radii.length - 1), "its set is none of the radii");
  need(
    isWhole(vertices, 1, pathBound(radii, set)),
    "its number of vertices is none, or more than a path allows",
  );
  const fits = (number: number, at: number): boolean =>
    at === 0
      ? isWhole(number, 1, vertices)
      : at % 2 === 1
        ? isWhole(number, 0, set) && (number & ~set) === 0
        : isWhole(number, -MAX_RADIUS, MAX_RADIUS + 1);
  need(
    [trees, branches].every(
      (list) =>
        Array.isArray(list) &&
        list.every((profile) => Array.isArray(profile) && profile.length % 2 === 1 && profile.every(fits)),
    ),
    "a profile is not a size, and then pairs of a subset and a value",
  );
  need(
    Array.isArray(limits) &&
      limits.length === trees.length &&
      limits.every((limit) => isWhole(limit, 0, branches.length)),
    "not every tree has a limit, from 0 to the number of branches",
  );
  return lemma;
}

/**
 * The bound of every set, if the lemmas hold. Each rests on lower masks only, and so does `lemmaFault`: once that
 * passes every lemma, all bounds are true, by induction on the mask.
 */
export function boundsOf(
  { radii, vertices }: Statement,
  lemmas: Iterable<Pick<Lemma, "set" | "vertices">>,
): Bounds {
  const bounds = new Int16Array(2 ** radii.length);
  for (const lemma of lemmas) bounds[lemma.set] = Math.max(bounds[lemma.set], lemma.vertices);
  for (let set = 1; set < bounds.length; set++)
    bounds[set] = Math.max(bounds[set], impliedBound(radii, bounds, set));
  const reached = bounds[bounds.length - 1];
  need(reached >= vertices, `its lemmas reach ${reached} vertices, and not ${vertices}`);
  return bounds;
}

/** The greatest k such that j rounds burn j² vertices for every j up to k: the conjecture then holds up to k² vertices. */
export function roundsProven(radii: readonly number[], bounds: Bounds): number {
  let k = 0;
  while (radii[k] === k && bounds[2 ** (k + 1) - 1] >= (k + 1) ** 2) k++;
  return k;
}
