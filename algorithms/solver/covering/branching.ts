/** Chooses a radius and a vertex to branch on: either the ball of that radius holds the vertex, or it does not. */
import type { Budget } from "../../../graph/budget.ts";
import { bitCount } from "../../../graph/traversal/multi-bfs.ts";
import type { Split } from "../../check/certificate.ts";
import { type Balls, holders } from "./relaxations/full-table/ball-table.ts";
import type { Node } from "./relaxations/full-table/smoothed-dual.ts";

/** The fractional cover is sampled by this many balls of each radius, one for each bit of a word. */
const SAMPLED_BALLS = 32;
/** This many vertices are scored. */
const BRANCHING_CANDIDATES = 96;

/** Draws centres in proportion to their shares, by systematic sampling. */
function draw(centres: Int32Array, shares: Float64Array): number[] {
  let total = 0;
  for (let j = 0; j < centres.length; j++) total += shares[centres[j]];
  const drawn: number[] = [];
  for (let j = 0, sum = 0; j < centres.length; j++) {
    sum += shares[centres[j]];
    while (sum * SAMPLED_BALLS > (drawn.length + 0.5) * total) drawn.push(centres[j]);
  }
  return drawn;
}

/** A cell is a set of vertices that the same drawn balls hold. Some of the balls hold it, but not all. */
interface Cell {
  readonly bits: number;
  readonly count: number;
  readonly vertex: number;
  weight: number;
}

function cellsOf(held: Int32Array, weights: Float64Array): Cell[] {
  const cells = new Map<number, Cell>();
  for (let vertex = 0; vertex < held.length; vertex++) {
    const bits = held[vertex];
    if (bits === 0 || bits === -1) continue;
    const cell = cells.get(bits);
    if (cell) cell.weight += weights[vertex];
    else cells.set(bits, { bits, count: bitCount(bits), vertex, weight: weights[vertex] });
  }
  return [...cells.values()];
}

const variance = ({ count }: Cell): number => count * (SAMPLED_BALLS - count);

/** Returns the weighted variance, over all vertices, that is explained by knowing whether the ball holds `known`. */
function explainedBy(known: Cell, cells: readonly Cell[]): number {
  let sum = 0;
  for (const { bits, count, weight } of cells) {
    const covariance = SAMPLED_BALLS * bitCount(bits & known.bits) - count * known.count;
    sum += weight * covariance * covariance;
  }
  return sum / variance(known);
}

/** Returns the vertex that explains most of how the drawn balls differ. */
function mostTelling(cells: Cell[], budget: Budget): number {
  cells.sort((a, b) => b.weight * variance(b) - a.weight * variance(a));
  const scores = cells.slice(0, BRANCHING_CANDIDATES).map((cell) => explainedBy(cell, cells));
  budget.spent += scores.length * cells.length;
  return cells[scores.indexOf(Math.max(...scores))].vertex;
}

/**
 * Splits the largest radius that is fractional, or returns undefined if the cover is as good as whole. Smaller balls can trade
 * places at little cost, so that splitting them hardly moves the bound. On square grids, a rule that weighs the radii
 * against each other takes up to three times as many nodes.
 */
export function chooseSplit(
  table: readonly Balls[],
  { allowed, weights }: Node,
  shares: readonly Float64Array[],
  budget: Budget,
): Split | undefined {
  for (let radius = allowed.length - 1; radius >= 0; radius--) {
    const cells = cellsOf(holders(table[radius], draw(allowed[radius], shares[radius])), weights);
    budget.spent += 3 * weights.length + 30 * cells.length;
    if (cells.some(({ weight }) => weight > 0)) return { radius, vertex: mostTelling(cells, budget) };
  }
  return undefined;
}

/** Divides the allowed centres into those whose ball holds the vertex, and the others. */
export function sidesOf(table: readonly Balls[], { allowed }: Node, { radius, vertex }: Split): Int32Array[] {
  const near = holders(table[radius], [vertex]);
  return [1, 0].map((side) => allowed[radius].filter((centre) => near[centre] === side));
}
