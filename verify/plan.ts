/** Whether the manifest names its graphs rightly, and the variables in combinations.csv are those of its config. */

import { settingsOf } from "../experiments/language/parameters/settings.ts";
import type { CombinationRow } from "../experiments/sweep/plan/schema.ts";
import type { Faults } from "../experiments/sweep/run/check/faults.ts";
import type { Manifest } from "../experiments/sweep/store/manifest.ts";
import { combinationsOfConfig } from "../experiments/sweep/store/stored-combinations.ts";

/** A generator gets `values`, while the ids and results.csv show `parameters`. */
export function checkSources({ experiment }: Manifest, faults: Faults): void {
  for (const source of experiment.sources) {
    if ("path" in source) continue;
    const place = { file: "manifest.json", graph: `${source.family} ${source.parameters}` };
    const named = settingsOf(source.parameters);
    for (const name of new Set([...named.keys(), ...Object.keys(source.values)])) {
      const given = source.values[name];
      const value = typeof given === "object" ? JSON.stringify(given) : given;
      if (value !== undefined || named.has(name))
        faults.expect(place, name, named.get(name), value, "the generator gets");
    }
  }
}

export function checkCombinations(
  manifest: Manifest,
  stated: readonly CombinationRow[],
  faults: Faults,
): void {
  const textOf = ({ family, parameters, variables, definitions }: CombinationRow): string =>
    JSON.stringify([family, parameters, variables, definitions]);
  const actual = new Set(combinationsOfConfig(manifest).map(textOf));
  for (const row of stated.filter((each) => !actual.has(textOf(each)))) {
    const place = { file: "combinations.csv", graph: `${row.family} ${row.parameters}` };
    faults.add(
      place,
      `the config gives it no such variables and definitions as ${`${row.variables} ${row.definitions}`.trim()}`,
      "variables",
    );
  }
}
