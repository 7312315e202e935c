/** Turns the `graphs` of a config into sources. */

import { relative, resolve } from "node:path";
import type { Family } from "../../../../generators/family.ts";
import { describeValues, formOf, obstacleTo, parameterNames } from "../../../../generators/generate.ts";
import { familyNamed } from "../../../../generators/registry.ts";
import { messageOf } from "../../../../graph/input/errors.ts";
import { LIMITS, overLimit } from "../../../../graph/input/limits.ts";
import { hashModule } from "../../../modules/import-module.ts";
import type { FamilySource, InputFile, Source } from "../experiment.ts";
import { loadFamily } from "../family-module.ts";
import type { CodeFiles } from "../inputs/code-files.ts";
import type { CombinationRow, SkippedRow } from "../schema.ts";
import { type ConfigDocument, type Path, withUsualKeys } from "./document.ts";
import { fileSources, withDistinctIds } from "./file-sources.ts";
import { familyKeys } from "./keys.ts";
import { CombinationTable } from "./parameters/combination-table.ts";
import { ParameterGrid } from "./parameters/grid.ts";

export interface GraphOptions {
  readonly configFolder: string;
  /** What `files` are relative to. */
  readonly dataFolder: string;
  readonly repeats: number;
  readonly algorithmCount: number;
  /** What the user should be told is added here. */
  readonly notices: string[];
  /** The files of the user's families are added here. */
  readonly code: CodeFiles;
}

/** A graph that two entries name is planned once. */
export class GraphList {
  readonly #sources = new Map<string, Source>();
  readonly #skipped = new Map<string, SkippedRow>();
  readonly #combinations = new CombinationTable();
  /** The file of each family; empty for ours. */
  readonly #modules = new Map<string, string>();
  readonly #document: ConfigDocument;
  readonly #options: GraphOptions;
  #graphs = 0;

  constructor(document: ConfigDocument, options: GraphOptions) {
    this.#document = document;
    this.#options = options;
  }

  async add(entry: unknown, path: Path): Promise<void> {
    const keys = withUsualKeys(entry, ["family", "files", "module"]) ?? {};
    if ("files" in keys) this.#addFiles(keys, path);
    else if ("module" in keys) await this.#addModule(keys, path);
    else if ("family" in keys) {
      const family = this.#document.at([...path, "family"], () =>
        familyNamed(String(keys.family).toLowerCase()),
      );
      this.#addFamily(family, keys, path);
    } else
      this.#document.fail(
        path,
        "an entry of graphs needs the key family or files (or module), as in { family: tree, n: 100 }",
      );
  }

  finish(): { sources: Source[]; skipped: SkippedRow[]; combinations: CombinationRow[] } {
    return {
      sources: withDistinctIds([...this.#sources.values()], this.#options.dataFolder),
      skipped: [...this.#skipped.values()],
      combinations: this.#combinations.rows(),
    };
  }

  #count(graphs: number, path: Path): void {
    this.#graphs += graphs;
    const runs = this.#graphs * this.#options.algorithmCount;
    if (runs > LIMITS.runs) this.#document.fail(path, overLimit(runs, "runs", LIMITS.runs));
  }

  async #addModule(keys: Record<string, unknown>, path: Path): Promise<void> {
    const where = [...path, "module"];
    const file = resolve(this.#options.configFolder, String(keys.module));
    const module = { path: file, hash: this.#document.at(where, () => hashModule(file)) };
    const family = await loadFamily(file).catch((error) => this.#document.fail(where, messageOf(error)));
    this.#options.code.addModule(file);
    this.#addFamily(family, keys, path, module);
  }

  #addFamily(whole: Family, entry: unknown, path: Path, module?: InputFile): void {
    const names = parameterNames(whole);
    const family = this.#document.at(path, () => formOf(whole, withUsualKeys(entry, names) ?? {}));
    const origin = module?.path ?? "";
    if ((this.#modules.get(family.name) ?? origin) !== origin)
      this.#document.fail(path, `two families have the name ${family.name}; export another as name`);
    this.#modules.set(family.name, origin);
    const checked = this.#document.check(
      familyKeys(family, module ? "module" : "family", names),
      entry,
      path,
    );
    const repeats = (checked.repeats as number | undefined) ?? (family.random ? this.#options.repeats : 1);
    const grid = new ParameterGrid(this.#document, family, checked, path);
    for (const { values, ...combination } of grid.combinations((count) =>
      this.#count(count * repeats, path),
    )) {
      const named = { family: family.name, parameters: describeValues(family, values) };
      const key = JSON.stringify(named);
      this.#combinations.add({ ...named, ...combination });
      const reason = this.#document.at(path, () => obstacleTo(family, values));
      const earlier = (this.#sources.get(key) as FamilySource | undefined)?.repeats ?? 0;
      if (reason === undefined)
        this.#sources.set(key, {
          ...named,
          values,
          module,
          file: module && relative(this.#options.configFolder, module.path).replaceAll("\\", "/"),
          repeats: Math.max(repeats, earlier),
        });
      else this.#skipped.set(key, { ...named, reason });
    }
    for (const notice of [family.notice ?? [], grid.notices()].flat())
      if (!this.#options.notices.includes(notice)) this.#options.notices.push(notice);
  }

  #addFiles(entry: unknown, path: Path): void {
    for (const source of fileSources(this.#document, entry, path, this.#options)) {
      const key = JSON.stringify([source.path, source.id, source.options, source.decomposition]);
      if (!this.#sources.has(key)) this.#count(1, path);
      this.#sources.set(key, source);
    }
  }
}
