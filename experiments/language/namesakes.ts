/** A word such as `radius` means the graph's own, also where a parameter or a variable has that name. The user should know. */

import { rounded } from "./decide.ts";
import type { Row } from "./on-rows.ts";
import { combinationsOf } from "./parameters/combination.ts";
import type { Term } from "./tree.ts";
import { BARE_WORDS } from "./words.ts";

/** A graph that is only planned has no facts yet. */
type Graph = Pick<Row, "family" | "parameters" | "combinations"> & Partial<Record<string, unknown>>;

/** A graph's facts are whole numbers, so a fraction differs from a fact even before that is known. */
function differs(graph: Graph, word: string): boolean {
  return combinationsOf(graph).some(({ values }) => {
    const [value, fact] = [rounded(values.get(word)), graph[word]];
    return (
      typeof value === "number" && (typeof fact === "number" ? fact !== value : !Number.isInteger(value))
    );
  });
}

/** A notice for each word among the terms that has a namesake of another value. One who names both knows them apart. */
export function namesakeNotices(terms: readonly Term[], graphs: readonly Graph[]): string[] {
  const isAmbiguous = (word: string): boolean =>
    terms.some((term) => term.word === word) && !terms.some(({ name }) => name === word);
  return BARE_WORDS.filter(isAmbiguous).flatMap((word) => {
    const family = graphs.find((graph) => differs(graph, word))?.family;
    return family === undefined
      ? []
      : `${word} means the graph's own ${word} in claims and figures; for the ${word} that the config gives to ${family}, write parameter("${word}")`;
  });
}
