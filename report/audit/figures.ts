/** The paper's charts, as definitions. */
import { settingsOf } from "../../experiments/language/settings.ts";
import type { Line, Plot } from "../charts/defined/curves.ts";
import { LINES, orderedStyle, ownStyle, type Style, VIOLATION } from "../charts/style.ts";
import { groupBy, highest } from "../collections.ts";
import type { Results, Run } from "../folder/results.ts";
import { spreadOf } from "../statistics/summaries.ts";
import { ratio, symbolOf, whole } from "../wording.ts";
import { type Bound, DENSE, homeRuns, PATH, type Part, runsUnder, tightness } from "./bounds.ts";
import { BASELINE, byLength, sharedRuns } from "./tree-like.ts";

/** By family: the x of each chart of rounds, and the words that are held at one value meanwhile. */
const VIEWS: Readonly<Record<string, Readonly<Record<string, readonly string[]>>>> = {
  "min-degree": { delta: ["n"], n: ["delta"], diameter: ["n", "delta"] },
  "dense-tree": { delta: ["n"] },
  interval: { diameter: ["pl"], n: ["diameter", "pl"] },
  grid: { diameter: ["pl"], n: ["diameter", "pl"] },
  "path-like": { pl: ["n", "diameter"] },
  comb: { pl: ["spine"] },
  chordal: { diameter: ["n"], n: ["diameter"] },
  tree: { diameter: ["n"], n: ["diameter"] },
  "tree-like": { tl: ["n", "diameter"] },
};

const TITLES: Readonly<Record<string, string>> = {
  n: "Number of vertices, n",
  delta: "Minimum degree, δ",
  diameter: "Diameter, d",
  pl: "Path-length, pl",
  tl: "Tree-length, tl",
};

export const COMMON = { plain: true, most: 24 } as const;

export const guide = (y: string, name: string, style: Style, label?: string): Line => ({
  y,
  name,
  style,
  label,
  bare: true,
  mark: "line",
});
const roundsOf = (name: string): Line => ({ y: `rounds("${name}")`, name });

/** What came after Theorem 2.1, and then the bounds that do not depend on δ. */
const LATER = [
  guide("ceil(sqrt(6*n/(delta+1))) + 2", "⌈√(6n/(δ+1))⌉ + 2", LINES.twoHopBound),
  roundsOf("two-hop"),
  guide("sqrt(3*n/(delta+1))", "√(3n/(δ+1))", LINES.limit),
  guide("sqrt(4*n/3) + 1", "√(4n/3) + 1", LINES.second),
  guide("ceil(sqrt(n))", "conjectured ⌈√n⌉", LINES.reference, "⌈√n⌉"),
];

const OPTIMUM: Line = {
  ...guide("b", "optimum", LINES.optimum, "b"),
  ends: [
    { name: "proven lower bound", label: "lower bound", style: LINES.lower },
    { name: "best sequence found", label: "best found", style: LINES.optimum },
  ],
};

const numberOf = (run: Run, word: string): number =>
  Number(run[word as "n"] ?? settingsOf(run.parameters).get(word) ?? 0);
const distinct = (runs: readonly Run[], word: string): number =>
  new Set(runs.map((run) => numberOf(run, word))).size;

/** Holds words at the values that leave the most values of x, on the largest graphs. None if that leaves no curve. */
function holding(part: Part, x: string, held: readonly string[]): Part[] {
  const groups = [...groupBy(part.runs, (run) => held.map((word) => numberOf(run, word)).join()).values()];
  const runs = highest(
    groups.sort((a, b) => b[0].n - a[0].n),
    (each) => distinct(each, x),
  );
  const values = held.map((word) => `${symbolOf(word)} = ${whole(numberOf(runs[0], word))}`).join(", ");
  return distinct(runs, x) > 1 ? [{ ...part, runs, name: `${part.name} with ${values}` }] : [];
}

/** Graphs from other families share no values, and are drawn all together. */
export function viewsOf(results: Results, bound: Bound): (Part & { x: string })[] {
  return homeRuns(results, bound).flatMap((part) => {
    const views = Object.entries(VIEWS[part.id ?? ""] ?? {}).flatMap(([x, held]) =>
      holding(part, x, held).map((each) => ({ ...each, x })),
    );
    return views.length > 0 ? views : [{ ...part, x: bound === DENSE ? "n" : "diameter" }];
  });
}

export function roundsPlot(
  results: Results,
  bound: Bound,
  { x, id, name, runs }: Part & { x: string },
  brief = false,
): Plot {
  const used = spreadOf(runs.map((run) => tightness(bound, run)));
  const later = LATER.slice(0, brief ? 3 : undefined).filter(
    (line) => line.bare || results.runsOf("two-hop").length > 0,
  );
  const deltas = spreadOf(runs.map((run) => run.delta));
  return {
    ...COMMON,
    name: [bound.id, id, "by", x].filter(Boolean).join("-"),
    title: `${bound.algorithm} on ${name}`,
    graphs: runs,
    x,
    xTitle: TITLES[x],
    y: [
      guide(bound.column, `bound ${bound.formula}`, LINES.bound, bound.formula),
      roundsOf(bound.algorithm),
      ...(bound === DENSE ? later : []),
      OPTIMUM,
    ],
    yTitle: "Rounds",
    log: x === "pl" || x === "tl" ? "none" : "both",
    axes: { whole: true },
    labelled: true,
    posts:
      x === "delta" && deltas.min <= 23 && deltas.max >= 23 && !brief ? [{ x: 23, label: "δ = 23" }] : [],
    note: `${bound.algorithm} takes ${ratio(used.median)} of its bound at the median, and ${ratio(used.max)} at most.`,
  };
}

export function diagonalPlot(results: Results, bound: Bound): Plot {
  const runs = runsUnder(results, bound);
  const kinds = groupBy(runs, (run) =>
    tightness(bound, run) > 1 ? "above" : bound.home.includes(run.family) ? "home" : "other",
  );
  const [above = [], style] = [kinds.get("above"), ownStyle(bound.algorithm)];
  const y = `rounds("${bound.algorithm}")`;
  const known = above.filter((run) => run.known_exception).length;
  return {
    ...COMMON,
    name: `${bound.id}-against-bound`,
    title: `${bound.algorithm} against its bound`,
    graphs: runs,
    x: bound.column,
    xTitle: `The bound ${bound.formula}, in rounds`,
    y: [
      guide(bound.column, "rounds = bound", LINES.bound),
      {
        y,
        name: kinds.has("home") ? "other graphs" : "graphs",
        style: { ...style, hollow: true },
        graphs: kinds.get("other") ?? [],
      },
      { y, name: "families that it is meant for", style, graphs: kinds.get("home") ?? [] },
      { y, name: "above the bound", style: VIOLATION, graphs: above },
    ],
    yTitle: "Measured rounds",
    mark: "point",
    log: "both",
    note: `Above the diagonal: ${whole(above.length)}${known > 0 ? `, ${known === above.length ? "all" : whole(known)} under the known exception d = 1` : ""}.`,
  };
}

/** The promise depends on pl or tl, so a family in which that varies is drawn for one value. */
export function ratioPlots(results: Results, bound: Bound): Plot[] {
  const [length, limit, promise, formula] =
    bound === PATH
      ? ["pl", 1, "1 + pl/sqrt(diameter)", "1 + pl/√d"]
      : ["tl", 2, "2 + (4*tl+1)/g_star", "2 + (4tl+1)/g*"];
  const measured = (name: string): Line => ({
    y: `rounds("${name}")/b`,
    name,
    ends: [
      { name: `${name} ÷ best found`, style: { ...ownStyle(name), hollow: true, dash: LINES.lower.dash } },
      { name, style: ownStyle(name) },
    ],
  });
  const parts = homeRuns(results, bound).flatMap((part) =>
    part.id && distinct(part.runs, length) > 1 ? holding(part, "diameter", [length]) : [part],
  );
  return parts.map(({ id, name, runs }) => ({
    ...COMMON,
    name: ["ratio", bound.id, id].filter(Boolean).join("-"),
    title: `Ratio of ${bound.algorithm} on ${name}`,
    graphs: runs.filter((run) => run.diameter && (bound === PATH || run.g_star)),
    x: "diameter",
    xTitle: TITLES.diameter,
    y: [
      guide(promise, `promised ${formula}`, LINES.bound, formula),
      measured(bound.algorithm),
      ...(bound !== PATH && runs.every((run) => results.runOn(run, "tree-cover"))
        ? [measured("tree-cover")]
        : []),
      guide("3", "earlier, for any graph: 3", LINES.reference, "earlier: 3"),
      id === "tree"
        ? guide("2", "earlier, for trees: 2", LINES.limit, "for trees: 2")
        : guide(`${limit}`, `the promise’s limit: ${limit}`, LINES.limit, `limit: ${limit}`),
    ],
    yTitle: "Own rounds ÷ burning number",
    log: "both",
    labelled: true,
    note: "Filled markers divide by the proven lower bound. The dashed black line is the paper’s promise, and 3 the earlier one for any graph.",
  }));
}

export function baselinePlot(results: Results): Plot {
  const curves = byLength(results)
    .map(([tl, runs]) => ({ name: `tl = ${tl}`, graphs: sharedRuns(results, runs) }))
    .filter(({ graphs }) => distinct(graphs, "diameter") > 1);
  const y = `rounds("tree-length")/rounds("${BASELINE}")`;
  return {
    ...COMMON,
    name: "tree-against-baseline",
    title: "tree-length against the 3-approximation",
    graphs: curves.flatMap(({ graphs }) => graphs),
    x: "diameter",
    xTitle: TITLES.diameter,
    y: [
      guide("1", "equal", LINES.bound),
      ...curves.map((curve, i) => ({ ...curve, y, style: orderedStyle(i, curves.length) })),
    ],
    yTitle: `Own rounds of tree-length ÷ ${BASELINE}`,
    log: "both",
    labelled: true,
    note: "The graphs are tree-like. Below the dashed line, tree-length takes fewer rounds of its own.",
  };
}
