/** Keeps the figures that a run has worked out, so that an edit to one does not repeat the queries of the others. */
import { join } from "node:path";
import type { Figure } from "../charts/figure.ts";
import { codeHashOf, hashOf } from "./drawn.ts";
import { contentOf, updateFile } from "./folder.ts";

const FILE = join("figures", ".worked-out");

/** A figure depends on nothing but these files, its definition and our code. */
const DATA_FILES = ["results.csv", "timings.csv", "facts.csv", "combinations.csv", "examples.csv"];

export class WorkedOut {
  readonly #path: string;
  readonly #basis: string;
  readonly #before: ReadonlyMap<string, readonly Figure[]>;
  readonly #now = new Map<string, readonly Figure[]>();

  constructor(folder: string) {
    const data = DATA_FILES.map((name) => hashOf(contentOf(join(folder, name)) ?? ""));
    this.#path = join(folder, FILE);
    this.#basis = hashOf([codeHashOf(["report", "experiments/language"]), ...data].join());
    this.#before = new Map(this.#stored());
  }

  /** The first line is the hash of the basis and of the rest, so a file that is stale or damaged gives nothing. */
  #stored(): [string, Figure[]][] {
    const [seal, figures = ""] = String(contentOf(this.#path)).split("\n");
    return seal === hashOf(this.#basis + figures) ? JSON.parse(figures) : [];
  }

  /** What `make` gives for this definition. */
  readonly recall = (definition: unknown, make: () => readonly Figure[]): readonly Figure[] => {
    const key = hashOf(JSON.stringify(definition));
    const figures = this.#before.get(key) ?? make();
    this.#now.set(key, figures);
    return figures;
  };

  save(): void {
    const figures = JSON.stringify([...this.#now]);
    updateFile(this.#path, [`${hashOf(this.#basis + figures)}\n${figures}`]);
  }
}
