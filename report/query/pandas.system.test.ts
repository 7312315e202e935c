// Seeded random queries on made-up sweeps with trials, copies, timeouts and brackets, against pandas.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Random } from "../../graph/random.ts";
import { ROOT } from "../../testing/cli.ts";
import { row, tables } from "../../testing/rows.ts";
import { definedFigure } from "../charts/defined/defined-figure.ts";
import { Results } from "../folder/results.ts";
import { pivotOf } from "../tables/pivot.ts";

const TRIALS = { one: 1, two: 2, four: 4 };

/** The repeats of a grid are copies. Those of a tree are draws, of which some have the same shape. */
function sweepOf(random) {
  const brackets = new Map();
  const graphs = ["grid", "tree"].flatMap((family) =>
    [10, 20, 30].flatMap((n) =>
      [1, 2, 3].flatMap((k) =>
        [1, 2, 3, 4].map((repeat) => {
          const shape = `${family} ${n} ${k} ${family === "tree" ? random.below(3) : 0}`;
          const lower_bound = 3 + random.below(3);
          const upper_bound = lower_bound + (random.below(6) === 0 ? 1 + random.below(2) : 0);
          if (!brackets.has(shape)) brackets.set(shape, { lower_bound, upper_bound });
          const graph = `${family}_${n}_${k}_${repeat}`;
          return { graph, family, parameters: `n=${n} k=${k}`, n, k, shape, ...brackets.get(shape) };
        }),
      ),
    ),
  );
  return graphs.flatMap((graph) =>
    Object.entries(TRIALS).flatMap(([algorithm, trials]) =>
      Array.from({ length: trials }, (_, i) => {
        const filled_rounds = graph.upper_bound + random.below(2);
        const run = { filled_rounds, rounds: filled_rounds + random.below(3) };
        const timeout = { status: "timeout", rounds: null, filled_rounds: null };
        return row({ ...graph, algorithm, trial: i + 1, ...(random.below(15) === 0 ? timeout : run) });
      }),
    ),
  );
}

/** In pandas' spelling, in which an algorithm's name stands for its rounds. */
const NUMBERS = [
  "b",
  "n / b + k",
  "(b - 4)**2 + 1",
  "rounds",
  "rounds / b",
  "b / filled_rounds",
  "seconds",
  "four",
  "two / four",
  "four / b - one + 20",
];
const CONDITIONS = ["b <= 4", "rounds == b", "four == b", "two < four", "filled_rounds < rounds and n > 10"];
const WHERES = ["", "", "n > 10", 'family == "tree"', "k != 2 or n == 30", 'algorithm != "two"'];
const KEYS = [["n"], ["k"], ["family", "n"], ["family", "n", "k"], ["n", "algorithm"], ["algorithm"]];
const STATISTICS = ["mean", "median", "geomean", "sd", "sum", "min", "max", "count", "share"];

const inLanguage = (text) => text.replace(/(?<!")\b(one|two|four)\b/g, 'rounds("$1")');

function queryOf(random) {
  const pick = (all) => all[random.below(all.length)];
  const [statistic, where, keys] = [pick(STATISTICS), pick(WHERES), pick(KEYS)];
  const isTally = statistic === "count" || statistic === "share";
  const argument = pick(isTally ? CONDITIONS : NUMBERS);
  const inner = !isTally && random.below(3) === 0 ? pick(["min", "max", "median"]) : "";
  const named = argument.match(/\b(one|two|four)\b/g) ?? [];
  const measured = argument.match(/\b(rounds|filled_rounds|seconds)\b/g) ?? [];
  const ofRuns = measured.length > 0 || `${where} ${keys}`.includes("algorithm");
  const text = inLanguage(`${statistic}(${inner ? `${inner}(${argument})` : argument})`);
  return { statistic, where, keys, argument, inner, named, ofRuns, needs: [...named, ...measured], text };
}

const close = (value) => expect.closeTo(value, 7);

test.each([1, 2])("tables and figures agree with pandas, seed %i", (seed) => {
  const random = new Random("queries", seed);
  const stored = tables(sweepOf(random));
  const results = new Results(stored);
  const queries = Array.from({ length: 50 }, () => queryOf(random));
  const rows = stored.results.map((each, i) => ({ ...each, seconds: stored.timings[i].seconds }));
  const answers = JSON.parse(
    execFileSync("/usr/bin/python3", [join(ROOT, "testing/query_by_pandas.py")], {
      input: JSON.stringify({ rows, queries }),
      encoding: "utf8",
    }),
  );
  const seen = new Set();
  for (const [i, { text, keys, statistic, ...query }] of queries.entries()) {
    const where = query.where || undefined;
    const pivot = pivotOf(results, { name: "t", where, rows: keys, columns: [text] });
    const cells = new Map(pivot.rows.map((own, at) => [own.join(), pivot.columns[0].contents[at]]));
    expect(cells.size).toBe(answers[i].length);
    for (const { keys: own, ends, open, graphs, size } of answers[i]) {
      const { value, samples, groupSize } = cells.get(own.join());
      const context = `${text} where ${where} at ${own}`;
      expect([context, samples.length, groupSize]).toEqual([context, graphs, size]);
      // A deviation need not have its ends where all values have theirs.
      if (ends && open && statistic === "sd")
        expect([context, ends.every((end) => value[0] - 1e-9 <= end && end <= value[1] + 1e-9)]).toEqual([
          context,
          true,
        ]);
      else expect([context, value]).toEqual([context, ends?.map(close) ?? null]);
      seen.add(`${open} ${graphs < size}`);
    }
    if (keys.join() !== "n") continue;
    const { data } = definedFigure(results, { name: "f", where, x: "n", y: [text] });
    for (const { series, x, y } of data)
      expect(y).toEqual(close(cells.get(String(x)).value[Number(series.includes("(upper"))]));
  }
  expect(seen.size).toBe(4);
});
