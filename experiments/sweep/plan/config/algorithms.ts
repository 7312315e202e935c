/** Turns the `algorithms` of a config into sources. */

import { basename, extname, resolve } from "node:path";
import { ALGORITHMS, GROUPS, ALGORITHM_NAMES as OURS } from "../../../../algorithms/registry.ts";
import { readBytes } from "../../../../graph/files/disk.ts";
import { formatNamed } from "../../../../graph/formats/registry.ts";
import { WRITERS } from "../../../../graph/formats/write.ts";
import { overLimit } from "../../../../graph/input/limits.ts";
import { unknownName } from "../../../../graph/input/suggest.ts";
import { type Series, sizeOf, spelt } from "../../../language/parameters/range.ts";
import { hashModule } from "../../../modules/import-module.ts";
import { type AlgorithmSource, digest, type PlannedGraph, runName } from "../experiment.ts";
import type { CodeFiles } from "../inputs/code-files.ts";
import { isReserved } from "../reserved-names.ts";
import { filesOfCommand, fillCommand } from "../user-files.ts";
import { combinations } from "./combinations.ts";
import { type ConfigDocument, type Path, withUsualKeys } from "./document.ts";
import { moduleKeys, ourKeys, programKeys } from "./keys.ts";
import { optionKeys } from "./option-keys.ts";
import { moduleOptions, optionSeries, programOptions } from "./options.ts";
import { type ResultsEntry, resultsEntry } from "./results.ts";

/** All runs on one graph are held in memory together. */
const MOST_RUNS = 100_000;
const stem = (path: string): string => basename(path, extname(path));

const OPTIONS_ON_OFFER = ALGORITHMS.flatMap(({ name, options }) =>
  options ? `${name} has ${Object.keys(options).join(" and ")}` : [],
).join(", ");

/** One entry of the list, before its options and trials are spread out. */
interface Entry {
  readonly name: string;
  /** Equal for two entries that may share a name. Empty for ours. */
  readonly code: string;
  readonly options?: Readonly<Record<string, unknown[]>>;
  readonly trials: number;
  withOptions(chosen: Readonly<Record<string, unknown>>): AlgorithmSource;
}

export class AlgorithmList {
  readonly #sources = new Map<string, AlgorithmSource | ResultsEntry>();
  readonly #codes = new Map(OURS.filter((name) => isReserved("algorithm", name)).map((name) => [name, ""]));
  readonly #document: ConfigDocument;
  readonly #folder: string;
  readonly #notices: string[];
  readonly #code: CodeFiles;

  /** `folder` is the config's own. What the user should be told is added to `notices`, and their files to `code`. */
  constructor(document: ConfigDocument, folder: string, notices: string[], code: CodeFiles) {
    this.#code = code;
    this.#notices = notices;
    this.#document = document;
    this.#folder = folder;
  }

  /** The runs on each graph, where imported results count as one. */
  get count(): number {
    return this.#sources.size;
  }

  /** Imported results can only be read once the graphs are known. */
  sourcesFor(graphs: () => readonly PlannedGraph[]): AlgorithmSource[] {
    return [...this.#sources.values()].flatMap((each) =>
      "sourcesFor" in each ? each.sourcesFor(graphs()) : each,
    );
  }

  add(given: unknown, where: Path): void {
    const keys = withUsualKeys(given, ["module", "command", "results", "name"]);
    if (keys && "module" in keys) this.#spread(this.#module(keys, where), where);
    else if (keys && "command" in keys) this.#spread(this.#program(keys, where), where);
    else if (keys && "results" in keys) this.#import(keys, where);
    else if (keys && !("name" in keys))
      this.#document.fail(
        where,
        "an algorithm is a name, or a mapping with the key name, module, command or results",
      );
    else {
      const entries = this.#ours(keys ?? { name: String(given) }, where);
      if (entries.length === 1) this.#spread(entries[0], where);
      else for (const entry of entries) if (!this.#codes.get(entry.name)) this.#addRuns(entry, where);
    }
  }

  #import(keys: unknown, where: Path): void {
    const context = { folder: this.#folder, notices: this.#notices, code: this.#code };
    const entry = resultsEntry(this.#document, keys, where, context);
    this.#takeName(entry.name, JSON.stringify(keys), where);
    this.#sources.set(entry.name, entry);
  }

  #spread(entry: Entry, where: Path): void {
    this.#takeName(entry.name, entry.code, where);
    this.#addRuns(entry, where);
  }

  #takeName(name: string, code: string, where: Path): void {
    if ((this.#codes.get(name) ?? code) !== code)
      this.#document.fail(where, `the name ${name} is taken; give another with the key name`);
    if (code && !this.#codes.has(name))
      for (const [run, source] of this.#sources) if (source.name === name) this.#sources.delete(run);
    this.#codes.set(name, code);
  }

  #addRuns({ code, options = {}, trials, withOptions }: Entry, where: Path): void {
    const series = Object.entries(options).map(([name, list]) => {
      const read = (given: unknown, index: number): Series<unknown> =>
        this.#document.at(
          [...where, "options", name, index],
          () => optionSeries(name, given, code !== "", this.#notices),
          name,
        );
      return [name, list.map(read)] as const;
    });
    const runs = this.#sources.size + series.reduce((product, [, list]) => product * sizeOf(list), trials);
    if (runs > MOST_RUNS) this.#document.fail(where, overLimit(runs, "runs on each graph", MOST_RUNS));
    const lists = series.map(([name, list]) => [name, list.flatMap((each) => [...spelt(each)])] as const);
    for (const chosen of combinations(lists)) {
      const first = withOptions(chosen);
      for (let trial = 1; trial <= trials; trial++) {
        const source = trial === 1 ? first : { ...first, trial };
        this.#sources.set(runName(source), source);
      }
    }
  }

  #ours(keys: unknown, where: Path): Entry[] {
    const document = this.#document;
    const { name: given, options = {}, trials } = document.check(ourKeys, keys, where);
    const tuned = Object.keys(options).length > 0;
    const asked = given.toLowerCase();
    const algorithms = GROUPS.get(asked) ?? ALGORITHMS.filter(({ name }) => name === asked);
    if (algorithms.length === 0)
      document.fail(where, unknownName("algorithm", asked, [...GROUPS.keys(), ...OURS]));
    return algorithms.map(({ name, options: declared }): Entry => {
      if (tuned && !declared)
        document.fail([...where, "options"], `${name} has no options; ${OPTIONS_ON_OFFER}`);
      const withOptions: Entry["withOptions"] = (chosen) => {
        if (!tuned || !declared) return { name };
        const values = document.check(optionKeys(declared), chosen, [...where, "options"]);
        return { name, options: moduleOptions(values) };
      };
      return { name, code: "", options, trials, withOptions };
    });
  }

  #hashes(files: readonly string[], where: Path): string[] {
    return this.#document.at(where, () =>
      files.map((file) => digest(readBytes(resolve(this.#folder, file)))),
    );
  }

  #module(keys: unknown, where: Path): Entry {
    const document = this.#document;
    const {
      module,
      name = stem(module),
      dependsOn = [],
      ...tuning
    } = document.check(moduleKeys, keys, where);
    const path = resolve(this.#folder, module);
    const hash = [
      document.at([...where, "module"], () => hashModule(path)),
      ...this.#hashes(dependsOn, where),
    ].join(" ");
    this.#code.addModule(path);
    this.#code.addFiles(dependsOn);
    const withOptions: Entry["withOptions"] = (chosen) => ({
      name,
      module: { path, hash },
      options: document.at([...where, "options"], () => moduleOptions(chosen)),
    });
    return { name, code: `${path} ${hash}`, ...tuning, withOptions };
  }

  #program(keys: unknown, where: Path): Entry {
    const document = this.#document;
    const {
      command,
      name: given,
      dependsOn = [],
      format: asked,
      ...tuning
    } = document.check(programKeys, keys, where);
    const format = document.at([...where, "format"], () => formatNamed(asked, WRITERS));
    const filesOf = (words: readonly string[]): string[] =>
      document.at([...where, "command"], () => filesOfCommand(words, this.#folder));
    const files = filesOf(command);
    const name = given ?? stem(files[1] ?? files[0]);
    const withOptions: Entry["withOptions"] = (chosen) => {
      const options = document.at([...where, "options"], () => programOptions(chosen, command));
      const words = fillCommand(command, options?.values ?? {});
      const named = filesOf(words);
      const hash = digest(this.#hashes([...named, ...dependsOn], where).join());
      this.#code.addCommand(words, named[0]);
      this.#code.addFiles(dependsOn);
      return { name, program: { command, format, path: this.#folder, hash }, options };
    };
    return { name, code: JSON.stringify([command, format, dependsOn]), ...tuning, withOptions };
  }
}
