/** Adds up a sweep's rows, one graph at a time, for its closing summary. */
import { testOnRows, variantName } from "../../language/on-rows.ts";
import { type NamedClaim, parseClaim } from "../../language/parse.ts";
import type { Formula } from "../../language/tree.ts";
import { type Counts, noCounts } from "../../language/wording.ts";
import { STORED } from "../../language/words.ts";
import type { ResultRow, Status } from "../plan/schema.ts";

export interface Tally {
  graphs: number;
  /** Graphs whose burning number is proven. */
  proven: number;
  statuses: Record<Status, number>;
  /** Runs that broke their guarantee, apart from the known exception, and graphs on which BurnGuess broke its own. */
  violations: number;
  knownExceptions: number;
  /** The first few violations and errors, in words. */
  failures: string[];
  /** For each claim of the config, on how many graphs it had each outcome. */
  claims: (NamedClaim & Counts & { unfinished: number; reported: number })[];
}

const FAILURES_SHOWN = 10;

export class Tallier {
  readonly tally: Tally;
  readonly #formulas: readonly Formula[];

  constructor(claims: readonly NamedClaim[] = []) {
    const statuses = { ok: 0, "not-applicable": 0, timeout: 0, error: 0 };
    this.tally = {
      graphs: 0,
      proven: 0,
      statuses,
      violations: 0,
      knownExceptions: 0,
      failures: [],
      claims: claims.map((claim) => ({ ...claim, ...noCounts(), unfinished: 0, reported: 0 })),
    };
    this.#formulas = claims.map(({ claim }) => parseClaim(claim, STORED));
  }

  #failed(text: string): void {
    if (this.tally.failures.length < FAILURES_SHOWN) this.tally.failures.push(text);
  }

  add(rows: readonly ResultRow[]): void {
    const { tally } = this;
    tally.graphs++;
    if (rows.some((row) => row.optimal)) tally.proven++;
    if (rows[0].g_star_proven === false) {
      tally.violations++;
      this.#failed(
        `BurnGuess on ${rows[0].graph}: gave up at g = ${Number(rows[0].g_star) - 1} without a proof`,
      );
    }
    for (const row of rows) {
      tally.statuses[row.status as Status]++;
      if (row.known_exception === true) tally.knownExceptions++;
      if (row.known_exception === false) tally.violations++;
      if (row.known_exception === false || row.status === "error")
        this.#failed(`${variantName(row.algorithm, row.options)} on ${row.graph}: ${row.note}`);
    }
    for (const [i, formula] of this.#formulas.entries()) {
      const { outcome, unfinished, isReported } = testOnRows(formula, rows);
      tally.claims[i][outcome]++;
      tally.claims[i].unfinished += unfinished;
      if (isReported) tally.claims[i].reported++;
    }
  }
}
