/** The first screen: for each bound, one chart of rounds against the same graph's bound, and one sentence. */
import type { FigureDefinition } from "../../experiments/language/definitions/figure.ts";
import type { Results } from "../folder/results.ts";
import { type Run, ratioRange } from "../folder/run.ts";
import { spreadOf } from "../statistics/summaries.ts";
import { counted, range, ratio, span, whole } from "../wording.ts";
import { type Bound, DENSE, homeRuns, PATH, type Part, tightness } from "./bounds.ts";
import { againstBound, viewsOf } from "./figures.ts";
import { excessOverB } from "./path-length.ts";

const OWN_PARAMETER = { dense: "delta", path: "pl", tree: "tl" };

/** The median of rounds ÷ b, as a range where brackets on b leave it open. */
function timesB(runs: readonly Run[]): string {
  const [low, high] = [0, 1].map((end) => spreadOf(runs.map((run) => ratioRange(run)[end])).median);
  return `${range([low, high])} b`;
}

function sentence(results: Results, bound: Bound, { runs, name }: Part): string {
  const share = ratio(spreadOf(runs.map((run) => tightness(bound, run))).median);
  const on = `On ${runs.length > 1 ? whole(runs.length) : "one of the"} ${name.replace(/^all /, "")}`;
  if (bound === PATH) {
    const combs =
      homeRuns(results, PATH)
        .find(({ id }) => id === "comb")
        ?.runs.filter((run) => !run.known_exception) ?? [];
    const others =
      combs.length > 0 && runs[0].family !== "comb"
        ? `; on ${counted(combs.length, "comb")} with pl = ${span(combs.map((run) => Number(run.pl)))}, by ${excessOverB(combs)}`
        : "";
    return `${on}, we saw the bound exceed b by ${excessOverB(runs)}${others}.`;
  }
  const later = bound === DENSE ? runs.flatMap((run) => results.runOn(run, "two-hop") ?? []) : [];
  const beside = later.length === runs.length ? `, where two-hop takes ${timesB(later)}` : "";
  return `${on}, ${bound.algorithm} takes a median ${share} of its bound, or ${timesB(runs)}${beside}.`;
}

export function overviewFigure(results: Results, bound: Bound): FigureDefinition {
  const views = viewsOf(results, bound);
  const view = views.find(({ x }) => x === OWN_PARAMETER[bound.id]) ?? views[0];
  const runs = view.runs.filter((run) => run[view.x as "n"] && run.lower_bound && !run.known_exception);
  const { caption, ...keys } = againstBound(results, bound, [["a graph"]]);
  return {
    name: `overview-${bound.id}`,
    ...keys,
    title: `${bound.source}: ${bound.formula}`,
    caption: runs.length > 0 ? `${caption} ${sentence(results, bound, { ...view, runs })}` : caption,
  };
}
