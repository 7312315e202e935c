/**
 * One colour and one marker for each algorithm, in every figure. The colours are Okabe and Ito's and Paul
 * Tol's, chosen for colour-blind readers; the markers alone tell the algorithms apart in greyscale. Bounds are
 * lines without markers, each with its own dashes.
 */
import { lab, rgb } from "d3-color";
import { remembered } from "../../graph/collections.ts";

export interface Style {
  readonly colour: string;
  /** A Vega shape name or an SVG path. None for a plain line. */
  readonly marker?: string;
  readonly hollow?: boolean;
  readonly large?: boolean;
  readonly dash?: readonly number[];
}

const STAR = "M0,-1.3L.3,-.4L1.25,-.4L.5,.17L.77,1.05L0,.52L-.77,1.05L-.5,.17L-1.25,-.4L-.3,-.4Z";
const SALTIRE = "M-1,-.6L-.6,-1L0,-.4L.6,-1L1,-.6L.4,0L1,.6L.6,1L0,.4L-.6,1L-1,.6L-.4,0Z";
const HOURGLASS = "M-.9,-1L.9,-1L-.9,1L.9,1Z";
const BOWTIE = "M-1,-.9L-1,.9L1,-.9L1,.9Z";
const PENTAGON = "M0,-1.05L1,-.32L.62,.85L-.62,.85L-1,-.32Z";
const HEXAGON = "M-1.1,0L-.55,-.7L.55,-.7L1.1,0L.55,.7L-.55,.7Z";
const TRAPEZIUM = "M-1.15,-.7L1.15,-.7L.5,.7L-.5,.7Z";
const CHEVRON = "M0,-1.1L1.1,1L0,.2L-1.1,1Z";

const OURS = new Map<string, Style>([
  ["dense", { colour: "#D55E00", marker: "circle" }],
  ["path-length", { colour: "#0072B2", marker: "square" }],
  ["tree-length", { colour: "#009E73", marker: "triangle-up" }],
  ["exhaustive", { colour: "#882255", marker: HOURGLASS }],
  ["bonato-kamali", { colour: "#E69F00", marker: "triangle-down" }],
  ["bonato-kamali-tree", { colour: "#999933", marker: "triangle-left" }],
  ["farthest-first", { colour: "#56B4E9", marker: "triangle-right" }],
  ["greedy", { colour: "#CC79A7", marker: "cross" }],
  ["local-search", { colour: "#332288", marker: "diamond" }],
  ["two-hop", { colour: "#AA3377", marker: PENTAGON }],
  ["tree-cover", { colour: "#7A4A10", marker: BOWTIE }],
  ["exact", { colour: "#000000", marker: STAR }],
]);

/** A user's algorithm may have one of these names. It then gets the look, and is treated as a user's in all else. */
const RIVALS = new Map<string, Style>([
  ["farthest-first-plus", { colour: "#6699CC", marker: SALTIRE }],
  ["grp", { colour: "#AA4499", marker: HEXAGON }],
  ["bbgh", { colour: "#44AA99", marker: TRAPEZIUM }],
  ["cbag", { colour: "#117733", marker: CHEVRON }],
]);

const fixedStyle = (name: string): Style | undefined => OURS.get(name) ?? RIVALS.get(name);

const MARKERS = [
  "circle",
  "square",
  "triangle-up",
  "diamond",
  "triangle-down",
  "cross",
  STAR,
  PENTAGON,
  SALTIRE,
  HOURGLASS,
  "triangle-left",
  BOWTIE,
  "triangle-right",
];

/** After all shapes have been used, they come again with the other filling. */
function nthMarker(place: number, hollow: boolean): Pick<Style, "marker" | "hollow"> {
  const isSecondTurn = Math.floor(place / MARKERS.length) % 2 === 1;
  return { marker: MARKERS[place % MARKERS.length], hollow: hollow !== isSecondTurn };
}

/** False for a user's algorithm, for a rival, and for one of ours with options. */
export const isOurs = (name: string): boolean => OURS.has(name);

/** Good algorithms lie on b, so it is a large disc, which shows from under their markers. */
export const OPTIMUM: Style = { colour: "#a0a0a0", marker: "circle", large: true };

const STEPS = [0, 40, 80, 120, 160, 200, 240];
/** Colours that are dark enough to show on white, and not so dark as to pass for black. */
const CANDIDATES = STEPS.flatMap((r) => STEPS.flatMap((g) => STEPS.map((b) => lab(rgb(r, g, b))))).filter(
  ({ l }) => l > 30 && l < 70,
);

/** Each further colour is the farthest, in CIELAB, from all so far and from the greys of the lines. */
function furtherStyles(all: readonly string[]): Map<string, Style> {
  const gaps = CANDIDATES.map(() => Infinity);
  const take = (colour: string): void => {
    const { l, a, b } = lab(colour);
    for (const [i, other] of CANDIDATES.entries())
      gaps[i] = Math.min(gaps[i], Math.hypot(l - other.l, a - other.a, b - other.b));
  };
  for (const colour of ["#000000", "#767676", ...all.flatMap((name) => fixedStyle(name)?.colour ?? [])])
    take(colour);
  return new Map(
    all
      .filter((name) => !fixedStyle(name))
      .map((name, place) => {
        const colour = CANDIDATES[gaps.indexOf(Math.max(...gaps))].formatHex();
        take(colour);
        return [name, { colour, ...nthMarker(place, true) }];
      }),
  );
}

const further = remembered(furtherStyles);

/** Users' algorithms get hollow markers, and colours that depend on the others among `all`. */
export function algorithmStyle(name: string, all: readonly string[]): Style {
  return fixedStyle(name) ?? further(all).get(name) ?? OPTIMUM;
}

const SPARE_COLOURS = [
  "#0072B2",
  "#D55E00",
  "#009E73",
  "#882255",
  "#E69F00",
  "#332288",
  "#CC79A7",
  "#56B4E9",
  "#7A4A10",
  "#999933",
];

/** For a series that is no algorithm: a colour and a marker that the others of its figure lack, while there are any. */
export function spareStyle(others: readonly Style[]): Style {
  const unused = (all: readonly string[], key: "colour" | "marker"): string =>
    all.find((each) => !others.some((style) => style[key] === each)) ?? all[others.length % all.length];
  return {
    colour: unused(SPARE_COLOURS, "colour"),
    marker: unused(MARKERS, "marker"),
    hollow: others.length % 2 === 1,
  };
}

const RAMP = ["#1b2a6b", "#1f5fa8", "#17858c", "#2e8b3d", "#8a7a00", "#c26a00", "#c23b22", "#8c1d40"];

/** For series that stand in an order, such as the values of a parameter. */
export function orderedStyle(place: number, count: number): Style {
  const along = (place * (RAMP.length - 1)) / Math.max(1, count - 1);
  const [from, to] = [Math.floor(along), Math.ceil(along)].map((step) => lab(RAMP[step]));
  const [l, a, b] = (["l", "a", "b"] as const).map((key) => from[key] + (along % 1) * (to[key] - from[key]));
  return { colour: lab(l, a, b).formatHex(), ...nthMarker(place, false) };
}

const REFERENCES: readonly Style[] = [
  { colour: "#000000", dash: [7, 3] },
  { colour: "#AA3377", dash: [8, 3, 2, 3] },
  { colour: "#0072B2", dash: [2, 2] },
  { colour: "#8a6d00", dash: [4, 4] },
  { colour: "#117733", dash: [12, 2] },
  { colour: "#767676", dash: [5, 2, 1.5, 2, 1.5, 2] },
];

/** For a formula, such as a bound. */
export const referenceStyle = (place: number): Style => REFERENCES[place % REFERENCES.length];

export const LOWER_END_DASH = [1.5, 2.5];
