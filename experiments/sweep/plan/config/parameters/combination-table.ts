import type { CombinationRow } from "../../schema.ts";

/** Collects the rows of combinations.csv. */
export class CombinationTable {
  /** By family and parameters, and then by the rest of the row. */
  readonly #rows = new Map<string, Map<string, CombinationRow>>();
  readonly #writtenOut = new Set<string>();

  add(row: CombinationRow): void {
    const kind = `${row.family}\n${row.parameters}`;
    if (!row.variables && !row.definitions) this.#writtenOut.add(kind);
    else
      this.#rows.set(
        kind,
        (this.#rows.get(kind) ?? new Map()).set(`${row.variables}\n${row.definitions}`, row),
      );
  }

  /** A combination that was written out needs a row only if another gives the same graphs. */
  rows(): CombinationRow[] {
    return [...this.#rows].flatMap(([kind, own]) => {
      const rows = [...own.values()];
      return this.#writtenOut.has(kind) ? [...rows, { ...rows[0], variables: "", definitions: "" }] : rows;
    });
  }
}
