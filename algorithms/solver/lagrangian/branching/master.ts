/**
 * The master program of column generation, by the revised simplex method. It mixes the covers seen so far, to cover every
 * tree t times with one ball of each radius, and makes t largest. There is a row for each radius, and then one for each
 * tree. Its floating-point values only guide the search.
 */
import type { Budget } from "../../../../graph/budget.ts";

/** It has a 1 for each mention of a row in `plus`, and a −1 in the row `minus`. */
interface Column {
  readonly plus: readonly number[];
  readonly minus?: number;
}

/** Smaller values are taken for rounding errors. */
const TOLERANCE = 1e-9;
/** The right-hand sides differ by multiples of this, so that the method does not cycle. */
const PERTURBATION = 1e-8;

function dot(row: Float64Array, { plus, minus }: Column): number {
  let sum = minus === undefined ? 0 : -row[minus];
  for (let i = 0; i < plus.length; i++) sum += row[plus[i]];
  return sum;
}

export class Master {
  readonly #radii: number;
  readonly #budget: Budget;
  readonly #columns: Column[];
  /** The inverse of the basis. Each row ends with the value of its basic variable. The first tree's row is that of t. */
  readonly #inverse: Float64Array[];

  /** It starts with a cover of each tree, as the indices of its radii. If one had none, t and all prices would be 0. */
  constructor(radii: number, covers: readonly number[][], budget: Budget) {
    const rows = Array.from({ length: radii + covers.length }, (_, row) => row);
    this.#radii = radii;
    this.#budget = budget;
    this.#inverse = rows.map((row) => {
      const own = new Float64Array(rows.length + 1);
      own[row] = 1;
      own[rows.length] = Number(row < radii) + row * PERTURBATION;
      return own;
    });
    // Slacks, and a ball that stands in for the next smaller one.
    this.#columns = [
      ...rows.map((row) => ({ plus: [row] })),
      ...rows.slice(1, radii).map((row) => ({ plus: [row], minus: row - 1 })),
      ...this.#columnsOf(covers),
    ];
    this.#enter({ plus: rows.slice(radii) });
  }

  #columnsOf(covers: readonly number[][]): Column[] {
    return covers.map((cover, tree) => ({ plus: cover, minus: this.#radii + tree }));
  }

  /** This is t. Once it reaches 1, the relaxation has a solution. */
  get value(): number {
    return this.#inverse[this.#radii][this.#inverse.length];
  }

  /** The prices are the dual values of the radii's rows. */
  get prices(): Float64Array {
    return this.#inverse[this.#radii].slice(0, this.#radii);
  }

  /**
   * Takes a further cover of each tree. It then pivots to the optimum, but at most once for each
   * column, in case rounding makes it cycle.
   */
  improve(covers: readonly number[][]): void {
    const duals = this.#inverse[this.#radii];
    this.#columns.push(...this.#columnsOf(covers).filter((column) => dot(duals, column) < -TOLERANCE));
    for (let pivots = 0; pivots < this.#columns.length; pivots++) {
      let [best, most, work]: [Column | undefined, number, number] = [undefined, TOLERANCE, 0];
      for (const column of this.#columns) {
        const gain = -dot(duals, column);
        work += column.plus.length + 2;
        if (gain <= most) continue;
        best = column;
        most = gain;
      }
      this.#budget.spent += work >> 1;
      if (!best) return;
      this.#enter(best);
    }
  }

  #enter(column: Column): void {
    const inverse = this.#inverse;
    const last = inverse.length;
    const change = inverse.map((row) => dot(row, column));
    let out = -1;
    for (let i = 0; i < last; i++)
      if (
        change[i] > TOLERANCE &&
        (out < 0 || inverse[i][last] * change[out] < inverse[out][last] * change[i])
      )
        out = i;
    if (out < 0) return;
    const pivot = inverse[out];
    for (let j = 0; j <= last; j++) pivot[j] /= change[out];
    for (let i = 0; i < last; i++) {
      const [row, factor] = [inverse[i], change[i]];
      if (i !== out && factor !== 0) for (let j = 0; j <= last; j++) row[j] -= factor * pivot[j];
    }
    this.#budget.spent += (last * (last + column.plus.length)) >> 1;
  }
}
