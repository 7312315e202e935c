/** The keys of a figure. docs/figures.md explains each. */
import { InputError, quoted } from "../../../graph/input/errors.ts";
import { parseCondition, parseExpression, parseMeasure } from "../parse.ts";
import type { Scope } from "../words.ts";
import {
  FREE_TEXT,
  firstFault,
  type Item,
  isLabelled,
  type Key,
  type Kind,
  oneOf,
  parsedBy,
  repeatedLabel,
  textOf,
} from "./entries.ts";

const MARKS = ["line", "point", "heat", "box", "cdf"] as const;
const BANDS = ["range", "quartiles", "ci95", "none"] as const;

export type Mark = (typeof MARKS)[number];
export type Band = (typeof BANDS)[number];

export interface FigureDefinition {
  readonly name: string;
  readonly where?: string;
  readonly x?: string;
  readonly y?: readonly Item[];
  /** Expressions, or labelled conditions. */
  readonly by?: readonly Item[];
  readonly mark?: Mark;
  readonly band?: Band;
  readonly fit?: "power";
  readonly log?: "x" | "y" | "both" | "none";
  readonly xRange?: readonly string[];
  readonly yRange?: readonly string[];
  readonly width?: string;
  readonly height?: string;
  readonly fontSize?: string;
  readonly title?: string;
  readonly xTitle?: string;
  readonly yTitle?: string;
  readonly caption?: string;
}

const POINTS_IN: Readonly<Record<string, number>> = { cm: 72 / 2.54, mm: 72 / 25.4, in: 72, pt: 1 };

/** A length such as "8.5cm" in points, or NaN if the text is none. */
export function inPoints(length: string): number {
  const [, number, unit = ""] = /^\s*([\d.]+)\s*(cm|mm|in|pt)\s*$/i.exec(length) ?? [];
  return Number(number) * POINTS_IN[unit.toLowerCase()];
}

const length = (least: string, most: string, example: string): Key => ({
  check: ([key, value]) => {
    if (!(inPoints(value) >= inPoints(least) && inPoints(value) <= inPoints(most)))
      throw new InputError(
        `${key} must be a length from ${least} to ${most} in cm, mm, in or pt, such as ${example}, not ${quoted(value)}`,
      );
  },
});

const RANGE: Key = {
  many: "list",
  check: ([key, value]) => {
    if (value.trim() === "" || !Number.isFinite(Number(value)))
      throw new InputError(`${key} must be two numbers, such as [0, 1], and ${quoted(value)} is no number`);
  },
};

const KEYS = new Map<string, Key>([
  ["where", parsedBy(parseCondition)],
  ["x", parsedBy(parseExpression)],
  ["y", { ...parsedBy(parseMeasure), many: "labels" }],
  [
    "by",
    {
      check: ([, value, label], scope) =>
        (label === undefined ? parseExpression : parseCondition)(value, scope),
      many: "labels",
      code: true,
    },
  ],
  ["mark", oneOf(...MARKS)],
  ["band", oneOf(...BANDS)],
  ["fit", oneOf("power")],
  ["log", oneOf("x", "y", "both", "none")],
  ["xRange", RANGE],
  ["yRange", RANGE],
  ["width", length("3cm", "100cm", "8.5cm")],
  ["height", length("2cm", "100cm", "6cm")],
  ["fontSize", length("4pt", "48pt", "9pt")],
  ["title", FREE_TEXT],
  ["xTitle", FREE_TEXT],
  ["yTitle", FREE_TEXT],
  ["caption", FREE_TEXT],
]);

function isTally(y: Item, scope: Scope): boolean {
  const { quantity, terms } = parseMeasure(textOf(y), scope).expression;
  return quantity.kind === "term" && terms[0].word === "summary" && "conclusion" in terms[0].summary.argument;
}

function rangeFault(figure: FigureDefinition, axis: "x" | "y"): string | undefined {
  const ends = figure[`${axis}Range`]?.map(Number);
  if (!ends) return undefined;
  return firstFault({
    [`needs two numbers for ${axis}Range, the lower one first`]: ends.length !== 2 || ends[0] >= ends[1],
    [`has a logarithmic axis, so its ${axis}Range must begin above 0`]:
      [axis, "both"].includes(figure.log ?? "") && ends[0] <= 0,
  });
}

function faultOf(figure: FigureDefinition, scope: Scope): string | undefined {
  const { x, y = [], by = [], mark, band = "none", fit } = figure;
  const repeated = repeatedLabel(y.filter(isLabelled)) ?? repeatedLabel(by);
  const fault = firstFault({
    "needs x": x === undefined && !(mark === "box" && by.length > 0),
    "needs y": y.length === 0 && mark !== "cdf",
    [`has ${quoted(repeated ?? "")} twice`]: repeated !== undefined,
    "needs for by either expressions or labelled conditions, and not both":
      by.some(isLabelled) && !by.every(isLabelled),
    "is a heat map, which needs by and one y, and takes no fit":
      mark === "heat" && (by.length === 0 || y.length > 1 || fit),
    "is a cdf, which counts the graphs up to each x, so its y can only be a share(…) or a count(…)":
      mark === "cdf" && !y.every((each) => isTally(each, scope)),
    [`has the mark ${mark}, which takes no fit`]: (mark === "box" || mark === "cdf") && fit,
    [`has the mark ${mark}, which takes no band`]:
      ["heat", "box", "cdf"].includes(mark ?? "") && band !== "none",
  });
  return fault ?? rangeFault(figure, "x") ?? rangeFault(figure, "y");
}

export const FIGURE: Kind<FigureDefinition> = { noun: "figure", keys: KEYS, faultOf };
