import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { decodeGraph6 } from "../../graph/formats/readers/declared/graph6.ts";
import { Structure } from "../../graph/structure.ts";
import { burnlab, readCsv, SHARED } from "../../testing/cli.ts";
import { run } from "../../testing/graphs.ts";

const nauty = (program, ...args) => execFileSync(`nauty-${program}`, ["-q", ...args.map(String)]);

test.each([
  ["connected", (n) => nauty("geng", "-c", n)],
  ["tree", (n) => nauty("gentreeg", n)],
])("the census of class %s matches the reference counts", (kind, graphs) => {
  const expected = readCsv(join(SHARED, "census.csv"))
    .filter((row) => row.class === kind)
    .map((row) => ({
      n: Number(row.n),
      burningNumber: Number(row.burning_number),
      count: Number(row.count),
    }));
  const input = Buffer.concat([...new Set(expected.map(({ n }) => n))].map(graphs));
  const { counts, violations } = JSON.parse(burnlab(["census", "--json"], { input }).stdout);
  const quick = JSON.parse(burnlab(["census", "--json", "--claim", "b <= radius + 1"], { input }).stdout);
  expect([counts, quick.counts, quick.violations]).toEqual([expected, expected, []]);
  expect(violations.filter(({ knownException }) => !knownException)).toEqual([]);
});

test("the connected graphs on 8 vertices give the published counts of classes, and those of the corrections", () => {
  const counts = { all: 0, chordal: 0, interval: 0, aboveDiameter: 0, aboveCorollary4: 0 };
  for (const line of String(nauty("geng", "-c", 8))
    .trim()
    .split("\n")) {
    const { n, edges } = decodeGraph6(Buffer.from(line));
    const structure = new Structure(edges.build(n));
    const [b, d] = [run("exact", structure).rounds, structure.diameter.lower];
    counts.all++;
    if (structure.cliqueTree) counts.chordal++;
    if (structure.cliquePath) counts.interval++;
    if (b > d) counts.aboveDiameter++;
    if (structure.cliquePath && b > Math.ceil(Math.sqrt(d - 1)) + 1) counts.aboveCorollary4++;
  }
  // OEIS A001349, A048192 and A005976.
  expect(counts).toEqual({
    all: 11_117,
    chordal: 1614,
    interval: 1328,
    aboveDiameter: 1235,
    aboveCorollary4: 1,
  });
});
