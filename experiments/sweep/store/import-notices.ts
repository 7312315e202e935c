/** What a user must hear of imported results: that they contradict a proof, or fit no graph. */
import { plural } from "../../../graph/input/wording.ts";
import { isBelowProof, variantName } from "../../language/on-rows.ts";
import type { Experiment } from "../plan/experiment.ts";
import type { ResultRow } from "../plan/schema.ts";

const MAX_NAMED = 20;

export class ImportNotices {
  readonly #unmatched: Set<string>;
  readonly #tooLow: string[] = [];

  constructor({ algorithms }: Experiment) {
    this.#unmatched = new Set(algorithms.flatMap(({ name, results }) => (results ? name : [])));
  }

  /** Takes the rows of one graph. */
  add(rows: readonly ResultRow[]): void {
    for (const row of rows) {
      const { graph, algorithm, options, status, rounds, lower_bound } = row;
      if (status !== "not-applicable") this.#unmatched.delete(algorithm);
      if (isBelowProof(row))
        this.#tooLow.push(
          `${variantName(algorithm, options)} reports ${plural(Number(rounds), "round")} on ${graph}, where b ≥ ${lower_bound} is proven; the value is wrong, or is of another graph`,
        );
    }
  }

  get all(): string[] {
    const tooLow = [...new Set(this.#tooLow)];
    const more = tooLow.length - MAX_NAMED;
    return [
      ...[...this.#unmatched].map((name) => `${name} has no result on any graph of this sweep`),
      ...tooLow.slice(0, MAX_NAMED),
      ...(more > 0 ? [`results.csv has ${plural(more, "further value")} below a proven lower bound`] : []),
    ];
  }
}
