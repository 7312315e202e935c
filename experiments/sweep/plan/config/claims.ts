/** Reads the `claims` of a config: a mapping from names to claims, or a list of claims that are their own names. */
import { variantName } from "../../../claims/on-rows.ts";
import { checkDistinct, type NamedClaim, parseClaim } from "../../../claims/parse.ts";
import type { AlgorithmSource } from "../experiment.ts";
import { asText, type ConfigDocument, type Path, withUsualKeys } from "./document.ts";

function entriesOf(given: unknown, path: Path): { name?: string; claim: unknown; path: Path }[] {
  if (Array.isArray(given)) return given.flatMap((entry, index) => entriesOf(entry, [...path, index]));
  const mapping = withUsualKeys(given, []);
  if (!mapping) return [{ claim: asText(given), path }];
  return Object.entries(mapping).map(([name, claim]) => ({
    name,
    claim: asText(claim),
    path: [...path, name],
  }));
}

export function resolveClaims(
  document: ConfigDocument,
  given: unknown,
  algorithms: readonly AlgorithmSource[],
): NamedClaim[] {
  const names = [
    ...new Set(algorithms.flatMap(({ name, options }) => [name, variantName(name, options?.text)])),
  ];
  const claims = entriesOf(given ?? [], ["claims"]).map(({ name, claim, path }) => {
    if (typeof claim !== "string")
      return document.fail(
        path,
        "a claim must be text, such as b <= ceil(sqrt(n)); inside { } or [ ], one with a comma needs quotes",
      );
    const { text } = document.at(path, () => parseClaim(claim, names));
    return { name: name || text, claim: text };
  });
  document.at(["claims"], () => checkDistinct(claims));
  return claims;
}
