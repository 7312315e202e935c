/** The paper's charts, as definitions. */
import type { Item } from "../../experiments/language/definitions/entries.ts";
import type { FigureDefinition } from "../../experiments/language/definitions/figure.ts";
import { settingsOf } from "../../experiments/language/parameters/settings.ts";
import { groupBy, highest } from "../../graph/collections.ts";
import type { Results } from "../folder/results.ts";
import type { Run } from "../folder/run.ts";
import { allOf, call, ofFamily } from "../query/code.ts";
import { spreadOf } from "../statistics/summaries.ts";
import { ratio, symbolOf, whole } from "../wording.ts";
import {
  type Bound,
  DENSE,
  homeRuns,
  PATH,
  type Part,
  runsUnder,
  TREE,
  tightness,
  underBound,
} from "./bounds.ts";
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
  pl: "Decomposition length, pl",
  tl: "Decomposition length, tl",
};

const roundsOf = (name: string): Item => [name, call("rounds", name)];

/** What came after Theorem 2.1, and then the bounds that do not depend on δ. */
const laterBounds = (results: Results): Item[] => [
  ["⌈√(6n/(δ+1))⌉ + 2", "ceil(sqrt(6*n/(delta+1))) + 2"],
  ...(results.runsOf("two-hop").length > 0 ? [roundsOf("two-hop")] : []),
  ["√(3n/(δ+1))", "sqrt(3*n/(delta+1))"],
  ["√(4n/3) + 1", "sqrt(4*n/3) + 1"],
  ["conjectured ⌈√n⌉", "ceil(sqrt(n))"],
];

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
  const where = allOf(part.where, ...held.map((word) => `${word} = ${numberOf(runs[0], word)}`));
  return distinct(runs, x) > 1 ? [{ ...part, runs, where, name: `${part.name} with ${values}` }] : [];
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

export function roundsFigures(results: Results, bound: Bound): FigureDefinition[] {
  return viewsOf(results, bound).map(({ x, id, name, runs, where }) => {
    const used = spreadOf(runs.map((run) => tightness(bound, run)));
    return {
      name: [bound.id, id, "by", x].filter(Boolean).join("-"),
      where,
      x,
      y: [
        [`bound ${bound.formula}`, bound.column],
        roundsOf(bound.algorithm),
        ...(bound === DENSE ? laterBounds(results) : []),
        ["optimum", "b"],
      ],
      log: x === "pl" || x === "tl" ? "none" : "both",
      title: `${bound.algorithm} on ${name}`,
      xTitle: TITLES[x],
      yTitle: "Rounds",
      caption: `${bound.algorithm} takes ${ratio(used.median)} of the same graph’s bound at the median, and ${ratio(used.max)} at most.`,
    };
  });
}

/** Each graph's rounds against its own bound. `kinds` part the graphs that keep to the bound, by labelled conditions. */
export function againstBound(
  results: Results,
  bound: Bound,
  kinds: readonly (readonly [label: string, condition?: string])[],
): Omit<FigureDefinition, "name"> {
  const runs = runsUnder(results, bound);
  const above = runs.filter((run) => tightness(bound, run) > 1);
  const known = above.filter((run) => run.known_exception).length;
  const rounds = `max(${call("rounds", bound.algorithm)})`;
  const within = above.length > 0 && `${rounds} <= ${bound.column}`;
  const where = (condition: string): string => (condition ? `${rounds} where ${condition}` : rounds);
  return {
    where: underBound(bound),
    mark: "point",
    x: bound.column,
    y: [
      ["rounds = bound", bound.column],
      ...kinds.map(([label, condition]): Item => [label, where(allOf(condition, within))]),
      ...(above.length > 0 ? [["above the bound", where(`${rounds} > ${bound.column}`)] as const] : []),
    ],
    log: "both",
    xTitle: `The graph’s bound ${bound.formula}`,
    yTitle: `Own rounds of ${bound.algorithm}`,
    caption: `Runs above the diagonal: ${whole(above.length)}${known > 0 ? `, ${known === above.length ? "all" : whole(known)} under the known exception d = 1` : ""}.`,
  };
}

export function diagonalFigures(results: Results, bound: Bound): FigureDefinition[] {
  const families = new Set(runsUnder(results, bound).map(({ family }) => family));
  if (families.size === 0) return [];
  const home = bound.home
    .filter((family) => families.has(family))
    .map(ofFamily)
    .join(" or ");
  const kinds = home
    ? ([
        ["families that it is meant for", `(${home})`],
        ["other graphs", `not (${home})`],
      ] as const)
    : ([["graphs"]] as const);
  const title = `${bound.algorithm} against its bound`;
  return [{ name: `${bound.id}-against-bound`, ...againstBound(results, bound, kinds), title }];
}

/** The promise depends on pl or tl, so a family in which that varies is drawn for one value. */
export function ratioFigures(results: Results, bound: Bound): FigureDefinition[] {
  const [length, limit, promise, formula] =
    bound === PATH
      ? ["pl", 1, "1 + pl/sqrt(diameter)", "1 + pl/√d"]
      : ["tl", 2, "2 + (4*tl+1)/g_star", "2 + (4tl+1)/g*"];
  const measured = (name: string): Item => [name, `${call("rounds", name)}/b`];
  const parts = homeRuns(results, bound).flatMap((part) =>
    part.id && distinct(part.runs, length) > 1 ? holding(part, "diameter", [length]) : [part],
  );
  return parts.map(({ id, name, runs, where }) => ({
    name: ["ratio", bound.id, id].filter(Boolean).join("-"),
    where: allOf(where, "diameter > 0", bound === TREE && "g_star > 0"),
    x: "diameter",
    y: [
      [`promised ${formula}`, promise],
      measured(bound.algorithm),
      ...(bound === TREE && runs.every((run) => results.runOn(run, "tree-cover"))
        ? [measured("tree-cover")]
        : []),
      ["earlier, for any graph: 3", "3"],
      id === "tree" ? ["earlier, for trees: 2", "2"] : [`the promise’s limit: ${limit}`, `${limit}`],
    ],
    log: "both",
    title: `Ratio of ${bound.algorithm} on ${name}`,
    xTitle: TITLES.diameter,
    yTitle: "Own rounds ÷ burning number",
    caption: "The dashed black line is the paper’s promise.",
  }));
}

export function baselineFigures(results: Results): FigureDefinition[] {
  const lengths = byLength(results).flatMap(([tl, runs]) =>
    distinct(sharedRuns(results, runs), "diameter") > 1 ? tl : [],
  );
  if (lengths.length === 0) return [];
  const y = `${call("rounds", TREE.algorithm)}/${call("rounds", BASELINE)}`;
  return [
    {
      name: "tree-against-baseline",
      where: allOf(ofFamily("tree-like"), `${call("all_finished", TREE.algorithm, BASELINE)} = 1`),
      x: "diameter",
      y: [["equal", "1"], ...lengths.map((tl): Item => [`tl = ${tl}`, `${y} where tl = ${tl}`])],
      log: "both",
      title: "tree-length against the 3-approximation",
      xTitle: TITLES.diameter,
      yTitle: `Own rounds of tree-length ÷ ${BASELINE}`,
      caption: "The graphs are tree-like. Below the dashed line, tree-length takes fewer rounds of its own.",
    },
  ];
}
