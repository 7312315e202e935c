/** What a reader must know of a defined figure: what it mixes, and what it leaves out. */
import { combinationsOf } from "../../../experiments/language/combination.ts";
import type { Settings } from "../../../experiments/language/settings.ts";
import { FILE_FAMILY } from "../../../experiments/sweep/plan/schema.ts";
import { groupBy } from "../../collections.ts";
import { countedGraphs } from "../../folder/copies.ts";
import { MIN_GRAPHS_FOR_MEAN } from "../../statistics/intervals.ts";
import type { PowerFit } from "../../statistics/power-fit.ts";
import { tidy } from "../../statistics/summaries.ts";
import { counted, listed } from "../../wording.ts";
import type { Datum } from "../figure.ts";
import type { Line, Plot } from "./curves.ts";
import { differing, expressionOf, movedIn, optionsOf, type Sample, type Sampled } from "./samples.ts";

export interface Drawn {
  readonly series: string;
  /** The samples of each point. */
  readonly groups: readonly (readonly Sample[])[];
  readonly fit?: PowerFit;
  readonly bare?: boolean;
}

const MOST_FITS = 8;
const FAMILY = "the family with its parameters";

/** "exponent 0.333 [0.321, 0.345]" */
export function fitInWords(fit: PowerFit, part: "exponent" | "constant"): string {
  const [value, low, high] = [fit[part], fit[`${part}_low`], fit[`${part}_high`]].map(
    (each) => each !== null && (part === "exponent" ? each.toFixed(3) : tidy(each)),
  );
  return `${part} ${value}${low === false ? "" : ` [${low}, ${high}]`}`;
}

const settingsOfGraph = (graph: Sample["graph"]): Settings => combinationsOf(graph)[0].settings;

/** What tells the samples of a point apart. */
function variesIn(group: readonly Sample[]): string[] {
  if (group.length < 2) return [];
  if (group.some(({ graph }) => graph.family !== group[0].graph.family)) return [FAMILY];
  const kinds = groupBy(group, ({ graph }) => settingsOfGraph(graph));
  const repeated = [...kinds.values()].some((same) => same.some(({ graph }) => graph !== same[0].graph));
  return [
    ...differing([...kinds.keys()]),
    ...differing(group.filter(({ graph }) => graph === group[0].graph).map(optionsOf)),
    ...(repeated ? [group[0].graph.family === FILE_FAMILY ? "the file" : "the seed"] : []),
  ];
}

/** What differs between the points of a line, though its axis does not say so. */
function changesAlong({ groups }: Drawn, x: string): string[] {
  const named = expressionOf(x).terms.map(({ word, name = word }) => name.replace(/\[\d+\]$/, ""));
  const graphs = groups.flatMap((group) => group.map(({ graph }) => graph));
  if (named.includes("family")) return [];
  if (graphs.some(({ family }) => family !== graphs[0].family)) return [FAMILY];
  return differing(graphs.map(settingsOfGraph)).filter((name) => !named.includes(name));
}

export function captionOf(
  { mark = "line", where, fit, x, xTitle = x, note, greatest }: Plot,
  found: readonly (Sampled & { line: Line })[],
  drawn: readonly Drawn[],
  data: readonly Datum[],
  merged: boolean,
): string {
  const samples = ([] as Sample[]).concat(...found.map((each) => each.samples));
  const some = (items: readonly unknown[], noun: string, say: (counted: string) => string): string | false =>
    items.length > 0 && say(counted(new Set(items).size, noun));
  const measured = drawn.some(({ bare }) => !bare) ? drawn.filter(({ bare }) => !bare) : drawn;
  const groups = measured.flatMap((curve) => curve.groups);
  const mixed = (mark === "point" ? measured.map((curve) => curve.groups.flat()) : groups).flatMap(variesIn);
  const varied = mixed.includes(FAMILY)
    ? [FAMILY]
    : [...new Set(mixed)].filter((name) => mark !== "point" || name !== x);
  const along = new Set(
    mark === "line" && !mixed.includes(FAMILY) ? measured.flatMap((curve) => changesAlong(curve, x)) : [],
  );
  const changed = along.has(FAMILY) ? [FAMILY] : [...along].filter((name) => !varied.includes(name));
  const fits = drawn.flatMap(({ series, fit }) =>
    fit ? `${series}: ${fitInWords(fit, "exponent")}, ${fitInWords(fit, "constant")}.` : [],
  );
  const open = new Set(found.flatMap((each) => [...each.open]));
  const banded = groups.some(({ length }) => length > 1);
  const [marks, part] = {
    line: [
      banded
        ? `lines are medians${measured[0].bare ? "" : ", and a band spans the least to the greatest"}`
        : "each point is one graph",
      measured[0].bare ? "a point" : "a band",
    ],
    point: [
      greatest
        ? "each marker is the greatest among the graphs of about its x"
        : banded
          ? "a marker stands for all graphs at about its place"
          : "each marker is one graph",
      "a series",
    ],
    heat: [banded ? "each cell is a median" : "each cell is one graph", "a cell"],
  }[mark];
  return [
    `${countedGraphs([...new Set(samples.map(({ graph }) => graph))])}${where ? ` with ${where}` : ""}; ${marks}.`,
    merged && mark !== "point" && `Neighbouring values of ${x} are merged.`,
    varied.length > 0 && `Within ${part}, ${listed(varied)} ${varied.length > 1 ? "vary" : "varies"}.`,
    changed.length > 0 &&
      `Along a line, ${listed(changed)} ${changed.length > 1 ? "change" : "changes"} with ${xTitle.includes(" ") ? x : xTitle}.`,
    mark === "line" &&
      measured.length < drawn.length &&
      data.some(({ low, high, min, max }) => low === high && min !== max) &&
      "A line without a band is a median too, so a band may cross it.",
    [...new Set(samples.map(({ runs }) => runs))].some((runs) =>
      [...runs.values()].some((run) => run.trials),
    ) && "The trials on a graph count as their mean.",
    some(
      samples.filter(({ upper }) => upper).map(({ graph }) => graph),
      "graph",
      (graphs) =>
        `${[...open].join(" or ")} is only bracketed on ${graphs}, so both ends are shown: the least and the greatest ${movedIn(samples)} that the bracket allows.`,
    ),
    ...[
      ...groupBy(
        found.filter(({ lacking }) => lacking > 0),
        ({ lacking }) => lacking,
      ),
    ].map(
      ([count, same]) =>
        `${counted(count, "graph")} ${count > 1 ? "lack" : "lacks"} a value${same.length < found.length ? ` for ${listed(same.map(({ line }) => line.name ?? line.y))}` : ""}.`,
    ),
    some(
      found.flatMap((each) => each.unfinished),
      "run",
      (runs) => `Left out, in error or timed out: ${runs}.`,
    ),
    some(
      found.flatMap((each) => each.unset),
      "run",
      (runs) => `Left out, for want of a value such as an option's: ${runs}.`,
    ),
    some(
      found.flatMap((each) => each.undecided),
      "graph",
      (graphs) => `Left out, since the condition is undecided there: ${graphs}.`,
    ),
    some(
      data.filter((datum) => datum.drawn === "no"),
      "point",
      (points) => `${points} at or below 0 cannot be drawn on a logarithmic axis.`,
    ),
    data.some(
      (datum) =>
        datum.drawn !== "no" &&
        Number(datum.low) > Number(datum.min) &&
        Number(datum.min) <= 0 &&
        datum.low !== datum.y,
    ) && "A band that reaches 0 is clipped.",
    fit &&
      (fits.length > 0
        ? `The fit is constant·x^exponent, by least squares on the logarithms of all graphs with x and y above 0. Its 95% confidence intervals are from leaving out one graph at a time. They need ${MIN_GRAPHS_FOR_MEAN} graphs, and scatter among those that weigh most in the fit.`
        : "A power cannot be fitted, for lack of two values of x with x and y above 0."),
    ...(fits.length > MOST_FITS ? ["The CSV file has the fits."] : fits),
    note,
  ]
    .filter(Boolean)
    .join(" ");
}
