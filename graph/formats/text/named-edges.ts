import { EdgeList, type Labels } from "../../graph.ts";
import { LIMITS } from "../../input/limits.ts";
import { LabelTable } from "../../label-table.ts";
import type { Lines } from "./lines.ts";

const ZERO = 48;

/**
 * Collects edges whose ends are labels. Only labels that occur become vertices. Whole numbers that lie close
 * together keep their order and skip the label table; all others are numbered in order of appearance.
 */
export class NamedEdges {
  readonly edges = new EdgeList();
  /** Until this is set, `edges` holds the file's own numbers. */
  #table?: LabelTable;
  #highest = -1;

  /** Whether every label so far is a plain whole number. */
  get plain(): boolean {
    return this.#table === undefined;
  }

  /** Adds the edge between two fields of the current line. */
  add(lines: Lines, first: number, second: number): void {
    if (this.#table === undefined) {
      const u = plainNumber(lines, first);
      const v = plainNumber(lines, second);
      if (u >= 0 && v >= 0) {
        this.#highest = Math.max(this.#highest, u, v);
        this.edges.add(u, v);
        return;
      }
      this.#table = this.#moveToTable();
    }
    this.edges.add(labelled(this.#table, lines, first), labelled(this.#table, lines, second));
  }

  #moveToTable(): LabelTable {
    const table = new LabelTable();
    const { data, length } = this.edges.ends;
    const digits = new Uint8Array(10);
    for (let i = 0; i < length; i++) {
      let from = digits.length;
      for (let rest = data[i]; rest > 0 || from === digits.length; rest = (rest / 10) | 0) {
        digits[--from] = ZERO + (rest % 10);
      }
      data[i] = table.add(digits, from, digits.length);
    }
    return table;
  }

  finish(): { n: number; edges: EdgeList; labels: Labels } {
    const { edges } = this;
    const { data, length } = edges.ends;
    if (this.#table === undefined && this.#highest > 4 * length + 100_000) this.#table = this.#moveToTable();
    if (this.#table) return { n: this.#table.count, edges, labels: this.#table };

    const rank = new Int32Array(this.#highest + 1);
    for (let i = 0; i < length; i++) rank[data[i]] = 1;
    const ids = new Int32Array(rank.reduce((sum, used) => sum + used, 0));
    for (let id = 0, next = 0; id < rank.length; id++) {
      if (rank[id] === 0) continue;
      ids[next] = id;
      rank[id] = next++;
    }
    const gapless = this.#highest - ids[0] + 1 === ids.length;
    if (gapless) for (let i = 0; i < length; i++) data[i] -= ids[0];
    else edges.renumber(rank);
    return { n: ids.length, edges, labels: gapless ? ids[0] : ids };
  }
}

/** A 31-bit whole number with no leading zero, which so prints as it was written; else −1. */
function plainNumber(lines: Lines, field: number): number {
  const value = lines.whole(field);
  const padded = lines.bytes[lines.from(field)] === ZERO && lines.to(field) - lines.from(field) > 1;
  return padded || value >= 2 ** 31 ? -1 : value;
}

function labelled(table: LabelTable, lines: Lines, field: number): number {
  return lines.isQuoted(field) || lines.to(field) - lines.from(field) > LIMITS.labelBytes
    ? table.addText(lines.text(field))
    : table.add(lines.bytes, lines.from(field), lines.to(field));
}
