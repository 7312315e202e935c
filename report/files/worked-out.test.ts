import { expect, test } from "vitest";
import { scratch } from "../../testing/cli.ts";
import { WorkedOut } from "./worked-out.ts";

test("a figure is worked out again if its definition or the results change, or if the record is damaged", () => {
  const place = scratch({ "results.csv": "one", "figures/.keep": "" });
  let made = 0;
  const run = (definition) => {
    const kept = new WorkedOut(place.folder);
    const [{ id }] = kept.recall(definition, () => [{ id: ++made }]);
    kept.save();
    return id;
  };
  expect([run({ x: "n" }), run({ x: "n" }), run({ x: "m" })]).toEqual([1, 1, 2]);
  place.write("results.csv", "two");
  expect([run({ x: "m" }), run({ x: "m" })]).toEqual([3, 3]);
  place.write("figures/.worked-out", place.read("figures/.worked-out").replace('"id":3', '"id":9'));
  expect(run({ x: "m" })).toBe(4);
});
