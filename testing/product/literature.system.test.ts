import { join } from "node:path";
import { expect, test } from "vitest";
import { readCsv, SHARED, scratch } from "../cli.ts";

const GRAPHS = join(SHARED, "graphs");
const expected = new Map(readCsv(join(GRAPHS, "expected.csv")).map((row) => [row.file, row]));

const filesWith = (fits) => [...expected.values()].filter(({ n }) => fits(Number(n))).map(({ file }) => file);

test.each([
  ["small", filesWith((n) => n <= 3000), "all"],
  ["large", filesWith((n) => n > 3000), ["dense", "path-length", "tree-length", "exact"]],
])("a sweep over the %s benchmark graphs agrees with their published facts", (_, files, algorithms) => {
  const place = scratch({ "all.yaml": JSON.stringify({ graphs: [{ files }], algorithms, budget: 20 }) });
  expect(place.burnlab("run", "all.yaml", "--data", GRAPHS, "--no-report").status).toBe(0);
  const rows = place.csv("results/all/results.csv");
  expect(new Set(rows.map((row) => row.graph)).size).toBe(files.length);
  for (const row of rows) {
    const { n, m, components, delta, diameter, burning_number, best_known, greedy } = expected.get(row.graph);
    expect(row).toMatchObject({ n, m, components, delta, diameter });
    if (row.algorithm === "greedy" && greedy) expect(row.rounds).toBe(greedy);
    expect(row.within_guarantee).not.toBe("false");
    expect(Number(row.lower_bound)).toBeLessThanOrEqual(Number(best_known));
    if (row.status === "ok") expect(Number(row.filled_rounds)).toBeGreaterThanOrEqual(Number(burning_number));
  }
});
