/** A column of a table, and the kinds of values that it holds. */
import type { Row } from "../format.ts";
import { isFraction, isNumber } from "./layout.ts";

export class Column {
  readonly index: number;
  readonly cells: readonly string[];
  readonly values: ReadonlySet<string>;
  readonly numeric: boolean;
  /** Whether it holds names: words, tuples or network addresses, but no dates or times. */
  readonly worded: boolean;

  constructor(rows: readonly Row[], index: number) {
    this.index = index;
    this.cells = rows.map(({ cells }) => cells[index] ?? "");
    this.values = new Set(this.cells);
    this.numeric = this.cells.every(isNumber);
    this.worded = this.cells.every((cell) => /^([<_]?\p{L}|\(|(\d+\.){3}\d)/u.test(cell));
  }

  get constant(): boolean {
    return this.values.size === 1;
  }

  get distinct(): boolean {
    return this.values.size === this.cells.length;
  }

  get countsUp(): boolean {
    return this.numeric && this.cells.every((cell, i) => Number(cell) === Number(this.cells[0]) + i);
  }

  get measured(): boolean {
    return this.numeric && this.cells.some(isFraction);
  }

  /** Whether it holds only 0 and 1, or true and false. */
  get bits(): boolean {
    return [...this.values].every((cell) => /^([01](\.0*)?|true|false)$/i.test(cell));
  }

  /** Whether it could be a column of an adjacency matrix: bits, or mostly zeros. */
  get sparse(): boolean {
    const zeros = this.cells.filter((cell) => /^0(\.0*)?$/.test(cell)).length;
    return this.bits || (this.numeric && 2 * zeros > this.cells.length);
  }

  /** How many labels it has in common with another. */
  shared(other: Column): number {
    return [...this.values].filter((value) => other.values.has(value)).length;
  }
}
