import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { PROOF_FORMAT } from "../../algorithms/check/conjecture/proof.ts";
import { scratch } from "../../testing/cli.ts";
import { saveProof } from "./proof-file.ts";

const statement = (radii, vertices, uncovered) => ({ format: PROOF_FORMAT, radii, vertices, uncovered });
const [TWO, THREE] = [statement([0, 1], 4), statement([0, 1, 2], 9)];

test.each([
  ["more rounds", TWO, THREE, false, { p: THREE }],
  ["fewer rounds", THREE, TWO, false, { p: THREE }],
  ["fewer rounds, but finished", THREE, TWO, true, { p: TWO }],
  ["nothing", TWO, statement([], 0), false, { p: TWO }],
  ["more vertices", statement([2, 3], 8), statement([2, 3], 9), false, { p: statement([2, 3], 9) }],
  [
    "no uncovered tree",
    statement([1], 3, [0, 1, 2]),
    statement([1], 3),
    false,
    { p: statement([1], 3, [0, 1, 2]) },
  ],
  ["other radii", statement([2, 3], 9), TWO, false, { p: statement([2, 3], 9), "p.unfinished": TWO }],
])("a second proof of %s loses nothing that was not asked for", async (_, old, next, finished, expected) => {
  const place = scratch({ p: `${JSON.stringify(old)}\n` });
  await saveProof(place.path("p"), { statement: next, lemmas: [], finished }, () => {});
  const files = readdirSync(place.folder).map((name) => [name, JSON.parse(place.read(name))]);
  expect(Object.fromEntries(files)).toEqual(expected);
});
