/**
 * One colour and one marker for each algorithm, in every figure. The colours are Okabe and Ito's and Paul
 * Tol's, chosen for colour-blind readers; the markers alone tell the algorithms apart in greyscale. Bounds are
 * lines without markers, and are labelled where they end.
 */
export interface Style {
  readonly colour: string;
  /** A Vega shape name or an SVG path. None for a plain line. */
  readonly marker?: string;
  readonly hollow?: boolean;
  readonly dash?: readonly number[];
}

const STAR = "M0,-1.3L.3,-.4L1.25,-.4L.5,.17L.77,1.05L0,.52L-.77,1.05L-.5,.17L-1.25,-.4L-.3,-.4Z";
const SALTIRE = "M-1,-.6L-.6,-1L0,-.4L.6,-1L1,-.6L.4,0L1,.6L.6,1L0,.4L-.6,1L-1,.6L-.4,0Z";
const HOURGLASS = "M-.9,-1L.9,-1L-.9,1L.9,1Z";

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
  ["two-hop", { colour: "#AA3377", marker: "triangle-up" }],
  ["tree-cover", { colour: "#44AA99", marker: "square" }],
  ["exact", { colour: "#000000", marker: STAR }],
]);

const OTHER_COLOURS = ["#AA4499", "#117733", "#663333", "#225555", "#CC3311"];
const OTHER_MARKERS = ["circle", "square", "triangle-up", "diamond", "triangle-down", "cross", STAR];

/** Users' algorithms get hollow markers, by their place among `all`. */
export function algorithmStyle(name: string, all: readonly string[]): Style {
  const place = Math.max(0, all.filter((other) => !OURS.has(other)).indexOf(name));
  const [colour, marker] = [OTHER_COLOURS, OTHER_MARKERS].map((choices) => choices[place % choices.length]);
  return OURS.get(name) ?? { colour, marker, hollow: true };
}

const RAMP = ["#1b2a6b", "#1f5fa8", "#17858c", "#2e8b3d", "#8a7a00", "#c26a00", "#c23b22", "#8c1d40"];

/** For series that stand in an order, such as the values of a parameter. At most eight. */
export function orderedStyle(place: number, count: number): Style {
  const colour = RAMP[Math.round((place * (RAMP.length - 1)) / Math.max(1, count - 1))];
  return { colour, marker: OTHER_MARKERS[place % OTHER_MARKERS.length] };
}

export const LINES = {
  bound: { colour: "#000000", dash: [7, 3] },
  twoHopBound: { colour: "#AA3377", dash: [7, 3] },
  limit: { colour: "#0072B2", dash: [2, 2] },
  optimum: { colour: "#555555" },
  lower: { colour: "#767676", dash: [1.5, 2.5] },
  reference: { colour: "#117733", dash: [8, 3, 2, 3] },
  second: { colour: "#8a6d00", dash: [3, 3] },
} as const satisfies Record<string, Style>;

export const VIOLATION: Style = { colour: "#000000", marker: SALTIRE };
