/** A folder without combinations.csv has the expressions behind its parameters only in the config that its manifest keeps. */
import { posix } from "node:path";
import type { Family } from "../../../generators/family.ts";
import { describeValues, formOf, parameterNames } from "../../../generators/generate.ts";
import { familyNamed } from "../../../generators/registry.ts";
import { InputError } from "../../../graph/input/errors.ts";
import { ConfigDocument, withUsualKeys } from "../plan/config/document.ts";
import { familyKeys } from "../plan/config/keys.ts";
import { CombinationTable } from "../plan/config/parameters/combination-table.ts";
import { ParameterGrid } from "../plan/config/parameters/grid.ts";
import type { Source } from "../plan/experiment.ts";
import { userParameters } from "../plan/family-module.ts";
import type { CombinationRow } from "../plan/schema.ts";
import { type Manifest, readManifest } from "./manifest.ts";

/** A user's family is known by the graphs that it gave, so that none of its code runs. */
function familyOf(keys: Record<string, unknown>, sources: readonly Source[]): Family | undefined {
  if (!("module" in keys))
    return "family" in keys ? familyNamed(String(keys.family).toLowerCase()) : undefined;
  const module = posix.normalize(String(keys.module).replaceAll("\\", "/"));
  const source = sources.find((each) => "values" in each && [each.file, each.module?.path].includes(module));
  if (!source || !("values" in source)) return undefined;
  return { name: source.family, parameters: userParameters(Object.keys(source.values)) } as Family;
}

function* rowsOfEntry(
  document: ConfigDocument,
  entry: unknown,
  sources: readonly Source[],
): Generator<CombinationRow> {
  const keys = withUsualKeys(entry, ["family", "module"]) ?? {};
  const whole = familyOf(keys, sources);
  if (!whole) return;
  const names = parameterNames(whole);
  const family = formOf(whole, withUsualKeys(keys, names) ?? {});
  const checked = document.check(familyKeys(family, "module" in keys ? "module" : "family", names), keys, []);
  for (const { values, ...row } of new ParameterGrid(document, family, checked, []).combinations(() => {}))
    yield { family: family.name, parameters: describeValues(family, values), ...row };
}

export function combinationsInManifest(folder: string): readonly CombinationRow[] {
  const manifest = readManifest(folder);
  return manifest ? (manifest.experiment.combinations ?? combinationsOfConfig(manifest)) : [];
}

export function combinationsOfConfig({ config, experiment }: Manifest): readonly CombinationRow[] {
  const document = new ConfigDocument(JSON.stringify(config ?? {}), "manifest.json");
  const table = new CombinationTable();
  for (const entry of [withUsualKeys(document.data, ["graphs"])?.graphs].flat()) {
    try {
      for (const row of rowsOfEntry(document, entry, experiment.sources)) table.add(row);
    } catch (error) {
      // The graphs of an entry that cannot be spelt out again keep their decimals.
      if (!(error instanceof InputError)) throw error;
    }
  }
  return table.rows();
}
