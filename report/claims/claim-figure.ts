/** One side of a user's claim against the other, as a definition. */
import type { FigureDefinition } from "../../experiments/language/definitions/figure.ts";
import { isRunOf, namesIn } from "../../experiments/language/on-rows.ts";
import { type Comparison, conditionText, type Formula } from "../../experiments/language/tree.ts";
import type { Results } from "../folder/results.ts";
import { allOf } from "../query/code.ts";
import { spreadOf } from "../statistics/summaries.ts";
import { counted, whole } from "../wording.ts";
import { type Finding, partsOf } from "./findings.ts";

/** Values that span a greater factor get logarithmic axes. */
const MAX_LINEAR_SPAN = 30;

type Sides = Pick<FigureDefinition, "where" | "y">;

function sidesOf({ premise, conclusion }: Formula, { texts: [left, right] }: Comparison): Sides {
  const holds = conditionText(conclusion);
  return {
    where: premise && conditionText(premise),
    y: [
      ["equal sides", right],
      ["holds", `${left} where ${holds}`],
      ["fails", `${left} where not (${holds})`],
    ],
  };
}

/** A claim fails if it does on any trial, so the marker is at the trial that comes off worst. */
function sidesOverTrials(
  { premise, conclusion }: Formula,
  { texts: [left, right], relation }: Comparison,
): Sides {
  const worst = `${relation.startsWith("<") ? "max" : relation.startsWith(">") ? "min" : "mean"}(${left})`;
  const given = premise && `(${conditionText(premise)})`;
  const failing = `share(${allOf(given, `not (${conditionText(conclusion)})`)})`;
  return {
    where: given && `share${given} > 0`,
    y: [
      ["equal sides", right],
      ["holds", `${worst} where ${failing} = 0`],
      ["fails", `${worst} where ${failing} > 0`],
    ],
  };
}

function claimFigure(results: Results, finding: Finding, name: string, isPart: boolean): FigureDefinition[] {
  const { claim, formula, cases, tightest } = finding;
  if (!tightest) return [];
  const { comparison } = tightest.margin;
  const own = cases.filter(({ margin }) => margin.comparison === comparison);
  const values = own.flatMap(({ margin }) => [...margin.left, ...margin.right]).filter(Number.isFinite);
  if (values.length === 0) return [];
  const { min, max } = spreadOf(values);
  const hasTrials = namesIn(formula).some((each) =>
    results.rows.some((row) => Number(row.trial) > 1 && isRunOf(each, row)),
  );
  const failures = cases.filter(({ fails }) => fails).length;
  const compared = conditionText(comparison);
  const caption = [
    `${claim.claim}. ${isPart ? `Its part with ${compared}` : "It"} fails on ${failures > 0 ? whole(failures) : "none"} of ${counted(cases.length, "graph")}.`,
    own.length < cases.length &&
      `Another of its comparisons decides ${counted(cases.length - own.length, "graph")}.`,
  ];
  return [
    {
      name,
      mark: "point",
      x: comparison.texts[1],
      ...(hasTrials ? sidesOverTrials : sidesOf)(formula, comparison),
      log: min > 0 && max > MAX_LINEAR_SPAN * min ? "both" : "none",
      title: isPart ? `${claim.name}: ${compared}` : claim.name,
      xTitle: comparison.texts[1],
      yTitle: comparison.texts[0],
      caption: caption.filter(Boolean).join(" "),
    },
  ];
}

/** Files are named after their claims, and numbered where that would not tell them apart. */
export function claimFigures(results: Results, own: readonly Finding[]): FigureDefinition[] {
  const words = (name: string): string[] => name.toLowerCase().match(/[a-z\d]+/g) ?? [];
  const stems = own.map(({ claim }) => words(claim.name).join("-").slice(0, 40));
  const distinct = (stem: string): boolean =>
    /^[a-z]/.test(stem) && stems.indexOf(stem) === stems.lastIndexOf(stem);
  return own.flatMap((finding, i) => {
    const name = `claim-${distinct(stems[i]) ? stems[i] : i + 1}`;
    return partsOf(finding, results).flatMap((part, at) =>
      claimFigure(results, part, at > 0 ? `${name}-part-${at + 1}` : name, part !== finding),
    );
  });
}
