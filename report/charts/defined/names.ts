/** What a figure calls its series and its axes. The CSV file has the texts as they were written, and the picture has words. */
import type { LabelledMeasure } from "../../query/query.ts";
import { reportedMark } from "../../query/reported.ts";
import { namesRuns } from "../../query/select.ts";
import { inWords } from "../../wording.ts";
import { type Curve, type Plot, soleWord } from "./curves.ts";

const UNITS: Readonly<Record<string, string>> = {
  b: "Rounds",
  rounds: "Rounds",
  filled_rounds: "Filled rounds",
  seconds: "Seconds",
};

/** "Rounds", if several lines show just that, or formulas to compare it with. */
function sharedUnit({ measures }: Plot): string | undefined {
  const measured = measures.filter(({ expression }) =>
    expression.terms.some(({ word }) => word in UNITS || word === "summary"),
  );
  const units = new Set(measured.map(({ expression }) => UNITS[soleWord(expression) ?? ""]));
  return measures.length > 1 && units.size === 1 ? [...units][0] : undefined;
}

function legendOf(plot: Plot, measure: LabelledMeasure): string {
  if (measure.isLabelled) return measure.label;
  const { expression, where } = measure;
  const algorithm = soleWord(expression) && !where && expression.terms[0].algorithm;
  return (sharedUnit(plot) && algorithm) || inWords(measure.label);
}

export function yTitleOf(plot: Plot): string {
  return (
    plot.definition.yTitle ?? sharedUnit(plot) ?? plot.measures.map((each) => legendOf(plot, each)).join(", ")
  );
}

/** An x that names its algorithm is marked on the axis, and one of any run in the legend. */
export function xTitleOf({ definition, results, x }: Plot, curves: readonly Curve[]): string {
  const isMarked = results.reporters.size > 0 && !namesRuns([x]);
  const cases = isMarked ? curves.flatMap(({ placed }) => placed.map(({ one }) => one)) : [];
  return (definition.xTitle ?? inWords(x.text)) + reportedMark(results, x, cases);
}

/** " (upper bound)", for one end of a bracket. */
export function endName({ end, line: { measure, openKeys } }: Curve): string {
  if (end === undefined) return "";
  const of = openKeys.length > 0 ? `end of ${openKeys.join(" or ")}` : "end";
  return ` (${end ? "upper" : "lower"} ${measure.expression.text === "b" ? "bound" : of})`;
}

/** " (reported)", if the cases have rounds without a sequence. */
function reportedName({ results, x }: Plot, { line, placed }: Pick<Curve, "line" | "placed">): string {
  if (results.reporters.size === 0) return "";
  const cases = placed.map(({ one }) => one);
  const ofX = namesRuns([x]) ? reportedMark(results, x, cases) : "";
  return reportedMark(results, line.measure.expression, cases) || ofX;
}

/** What the values of `by` become: nothing, the series of one chart, its panels, or the rows of a heat map. */
export type Split = "none" | "series" | "panels" | "rows";

export function splitOf({ by, conditions, definition }: Plot, curves: readonly Curve[]): Split {
  if (by.length + conditions.size === 0) return "none";
  if (definition.mark === "heat") return "rows";
  const [first] = curves;
  return curves.some(({ line, options }) => line !== first.line || options !== first.options)
    ? "panels"
    : "series";
}

export interface Names {
  /** In the CSV file. */
  readonly id: string;
  /** In the legend. */
  readonly name: string;
  readonly panel?: string;
  readonly isLowerEnd?: boolean;
}

function ownNames(plot: Plot, split: Split, curve: Curve): Names {
  const { line, options, part } = curve;
  const partName =
    plot.conditions.size > 0 || plot.by.every(({ text }) => !part.name.includes(text))
      ? part.name
      : inWords(part.name);
  const end = reportedName(plot, curve) + endName(curve);
  if (split === "series") return { id: part.name + end, name: partName + end };
  const tuned = (name: string): string => (options ? `${name} (${options})` : name) + end;
  // The axis names a lone y, so its legend needs only the options.
  const name = plot.measures.length === 1 && options ? options + end : tuned(legendOf(plot, line.measure));
  const id = tuned(line.measure.label);
  if (split === "none") return { id, name };
  return { id: `${id}, ${part.name}`, name, panel: split === "panels" ? partName : undefined };
}

/** If brackets bear on several series, the two ends of each share an entry in the legend, which would else be twice as long. */
export function namesOf(plot: Plot, split: Split, curves: readonly Curve[]): Names[] {
  const all = curves.map((curve) => ownNames(plot, split, curve));
  const lowerEnds = new Set(all.filter((_, i) => curves[i].end === 0).map(({ name }) => name));
  if (lowerEnds.size < 2 || plot.definition.fit || split === "rows") return all;
  return curves.map((curve, i) => ({
    ...all[i],
    name: ownNames(plot, split, { ...curve, end: undefined }).name,
    isLowerEnd: curve.end === 0,
  }));
}

/** A measure of runs is reported only for some algorithms, and is marked where those are named. */
export function measureNames(plot: Plot, curves: readonly Curve[]): string[] {
  return plot.measures.map((measure) => {
    const own = curves.filter(({ line }) => line.measure === measure);
    const isMarked = own.length > 0 && !namesRuns([measure.expression]);
    const placed = own.flatMap((curve) => curve.placed);
    return legendOf(plot, measure) + (isMarked ? reportedName(plot, { line: own[0].line, placed }) : "");
  });
}
