/** One side of a user's claim against the other. */
import type { Range } from "../../experiments/language/decide.ts";
import type { Figure } from "../charts/figure.ts";
import { markersOf, type Point, type Series, seriesChart } from "../charts/series-chart.ts";
import { LINES, VIOLATION } from "../charts/style.ts";
import { highest } from "../collections.ts";
import type { Results } from "../folder/results.ts";
import { spreadOf } from "../statistics/summaries.ts";
import { counted, whole } from "../wording.ts";
import { type Case, type Finding, partsOf } from "./findings.ts";

/** Graphs share a marker if they fall in the same of this many columns and rows. */
const CELLS = 60;

const middle = ([low, high]: Range): number => (low + high) / 2;

function claimFigure({ claim, cases: all, tightest }: Finding, id: string, part: boolean): Figure[] {
  if (!tightest) return [];
  const { comparison } = tightest.margin;
  const cases = all.filter(
    ({ margin }) =>
      margin.comparison === comparison && [...margin.left, ...margin.right].every(Number.isFinite),
  );
  if (cases.length === 0) return [];
  const values = cases.flatMap(({ margin }) => [...margin.left, ...margin.right]);
  const { min, max } = spreadOf(values);
  const log = min > 0 && max > 30 * min;
  const pad = Math.max((max - min) / 15, max === min ? 1 : 0);
  const domain = log ? ([min / 1.15, max * 1.15] as const) : ([min - pad, max + pad] as const);
  const [across, up] = (["right", "left"] as const).map((side) => (each: Case) => middle(each.margin[side]));
  const spots = (fails: boolean): Point[] => {
    const own = cases.filter((each) => each.fails === fails);
    return markersOf(own, CELLS, across, up).map((group) => {
      const top = highest(group, ({ margin }) => margin.strain);
      const [low, high] = top.margin.left;
      return { x: across(top), y: up(top), low, high, graphs: group.length, example: top.row.graph };
    });
  };
  const holds = { colour: "#0072B2", marker: "circle", hollow: true };
  const series: Series[] = [
    { name: "equal sides", style: LINES.bound, points: domain.map((end) => ({ x: end, y: end })) },
    { name: "holds", style: holds, points: spots(false), scattered: true },
    { name: "fails", style: { ...VIOLATION, colour: "#a32a00" }, points: spots(true), scattered: true },
  ];
  const axis = { log, domain, whole: values.every(Number.isInteger) };
  const [y, x] = comparison.texts.map((title) => ({ title, ...axis }));
  const chart = seriesChart({ x, y, series });
  const failures = cases.filter(({ fails }) => fails).length;
  const compared = comparison.texts.join(` ${comparison.relation} `);
  const caption = [
    `${claim.claim}. ${part ? `Its part with ${compared}` : "It"} fails on ${failures > 0 ? whole(failures) : "none"} of the ${counted(cases.length, "graph")} shown; a marker may stand for several.`,
    cases.length < all.length &&
      `Another of its comparisons decides ${counted(all.length - cases.length, "more graph")}.`,
    cases.some(({ margin: { left, right } }) => left[0] < left[1] || right[0] < right[1]) &&
      "Where b is only bracketed, the marker is at the middle of the range.",
  ];
  const title = part ? `${claim.name}: ${compared}` : claim.name;
  return chart ? [{ id, title, caption: caption.filter(Boolean).join(" "), ...chart }] : [];
}

/** Files are named after their claims, and numbered where that would not tell them apart. */
export function claimFigures(results: Results, own: readonly Finding[]): Figure[] {
  const words = (name: string): string[] => name.toLowerCase().match(/[a-z\d]+/g) ?? [];
  const stems = own.map(({ claim }) => words(claim.name).join("-").slice(0, 40));
  const distinct = (stem: string): boolean =>
    /^[a-z]/.test(stem) && stems.indexOf(stem) === stems.lastIndexOf(stem);
  return own.flatMap((finding, i) => {
    const id = `claim-${distinct(stems[i]) ? stems[i] : i + 1}`;
    return partsOf(finding, results).flatMap((part, at) =>
      claimFigure(part, at > 0 ? `${id}-part-${at + 1}` : id, part !== finding),
    );
  });
}
