/** A figure's spec for plots of a given size, with its titles and labels wrapped to suit. Lengths are in pixels. */
import type { TopLevelSpec } from "vega-lite";
import {
  type Channel,
  CONFIG,
  channelsOf,
  drawable,
  type Figure,
  framedSpec,
  isDiscrete,
  LABEL,
  LINE_HEIGHT,
  namesOf,
  type Spec,
  showsNames,
  type View,
  wrap,
  wrappedNames,
  wrapping,
} from "../../charts/figure.ts";
import { textWidth } from "./fonts.ts";

/** Of all text, so that none is smaller than was asked for. */
export const FONT_SIZE = 11;
/** Around the picture. */
export const PADDING = 2;
export const PANEL_GAP = 12;

export interface Arrangement {
  /** Of the whole picture. */
  readonly width: number;
  readonly plotWidth: number;
  readonly plotHeight: number;
  readonly panelColumns: number;
  readonly legendColumns: number;
  readonly legendLetters: number;
  /** A legend that is wider than the plots ends where they do, and so reaches under the y axis. */
  readonly legendAnchor: "start" | "end";
}

export const FEWEST_LETTERS = 6;

/** The names on a y axis take at most this share of the picture's width. */
const NAMES_SHARE = 0.4;

/** The most letters to a line at which no line of the texts is wider than `width`. */
function lettersWithin(texts: readonly string[], width: number, fontWeight = ""): number {
  const isTooWide = (line: string): boolean => textWidth({ fontSize: FONT_SIZE, fontWeight }, line) > width;
  let letters = Math.max(FEWEST_LETTERS, Math.floor(width / 4));
  while (letters > FEWEST_LETTERS && texts.some((text) => wrap(text, letters).some(isTooWide))) letters--;
  return letters;
}

const linesWithin = (text: string, width: number, fontWeight = ""): string[] =>
  wrap(text, lettersWithin([text], width, fontWeight)).map(drawable);

/** The length of an axis on which these names stand one beside another, each across it. */
const stackedLength = (names: readonly string[], letters: number): number =>
  names.length *
  (2 + LINE_HEIGHT * names.reduce((most, name) => Math.max(most, wrap(name, letters).length), 1));

const UNWRAPPED = 200;

/** Names on an x axis lie flat if each word has room. Otherwise they stand upright, in lines as short as the room allows. */
function namesAcross(names: readonly string[], plotWidth: number): Spec {
  const step = plotWidth / names.length - 6;
  const words = names.flatMap((name) => name.split(/(?<=-)|\s/));
  if (words.every((word) => textWidth({}, word) <= step))
    return { labelAngle: 0, labelExpr: wrapping("datum.label", lettersWithin(names, step)) };
  const letters = [16, LABEL, 2 * LABEL].find((each) => stackedLength(names, each) <= plotWidth);
  return { labelAngle: -90, ...wrappedNames(letters ?? UNWRAPPED) };
}

const lettersBeside = (names: readonly string[], width: number): number =>
  lettersWithin(names, NAMES_SHARE * width);

/** Rows of boxes keep this share of their height, so that each box stays beside its own name. */
const BOXES_SHARE = 0.8;

/** The least width and height of a plot that has room for each name on its axes, in a picture of this width. */
export function roomForNames(figure: Figure, width: number): [number, number] {
  const view = framedSpec(figure);
  const [across, down] = ["x", "y"].map((axis) => {
    const [, channel] =
      channelsOf(view.spec ?? view).find(([name, each]) => name === axis && showsNames(each)) ?? [];
    return channel ? namesOf(channel, figure.data) : [];
  });
  const plot = view.spec ?? view;
  const hasBoxes = down.length > 0 && plot.encoding?.x?.type === "quantitative";
  const boxesHeight = hasBoxes ? Math.floor(BOXES_SHARE * Number(plot.height)) : 0;
  return [
    stackedLength(across, UNWRAPPED),
    Math.max(boxesHeight || 0, stackedLength(down, lettersBeside(down, width))),
  ];
}

function refitAxis(
  name: string,
  channel: Channel,
  figure: Figure,
  { width, plotWidth, plotHeight }: Arrangement,
): void {
  if (typeof channel.title === "string")
    channel.title = linesWithin(channel.title, name === "x" ? plotWidth : plotHeight);
  if (showsNames(channel)) {
    const names = namesOf(channel, figure.data);
    const labels = name === "x" ? namesAcross(names, plotWidth) : wrappedNames(lettersBeside(names, width));
    channel.axis = { ...channel.axis, ...labels };
  } else if (channel.axis) {
    channel.axis = { ...channel.axis, labelOverlap: true, labelSeparation: name === "x" ? 8 : 2 };
  }
}

function refitLegend(channel: Channel, { width, legendLetters }: Arrangement): void {
  if (channel.legend === null) return;
  if (typeof channel.title === "string") channel.title = linesWithin(channel.title, 0.8 * width, "bold");
  if (isDiscrete(channel))
    channel.legend = { labelExpr: wrapping("datum.label", legendLetters), ...channel.legend };
}

/** Takes an axis's title from a panel, to be set once for all panels along a side of this length. */
function takeTitle(panel: View, axis: string, length: number): string[] | null {
  const channels = channelsOf(panel).flatMap(([name, channel]) => (name === axis ? [channel] : []));
  const title = channels.map((channel) => channel.title).find((each) => typeof each === "string");
  for (const channel of channels) channel.title = null;
  return title ? linesWithin(title, length) : null;
}

/** Panels share the titles of their axes. That of y is the title of a chart around them, set on its left. */
function refittedPanels(
  view: View,
  figure: Figure,
  { plotWidth, plotHeight, panelColumns }: Arrangement,
): Spec {
  const { params, facet, spec = {}, resolve, transform } = view as View & Spec;
  const panels = panelsOf(figure);
  const header = {
    ...facet?.header,
    labelExpr: wrapping(facet?.header?.labelExpr ?? "datum.label", lettersWithin(panels, plotWidth)),
    title: takeTitle(spec, "x", plotWidth * panelColumns),
    titleOrient: "bottom",
    titleFontWeight: "normal",
    titlePadding: 5,
  };
  const text = takeTitle(spec, "y", plotHeight * Math.ceil(panels.length / panelColumns));
  const title = text && { text, orient: "left", anchor: "middle", fontWeight: "normal", offset: 5 };
  const grid = {
    transform,
    facet: { ...facet, header },
    columns: panelColumns,
    spec,
    resolve,
    ...(title && { title }),
  };
  return { params, hconcat: [grid] };
}

export function panelsOf({ data }: Figure): string[] {
  return namesOf({ field: "panel" }, data);
}

function configOf({ width, legendColumns, legendAnchor }: Arrangement): Spec {
  return {
    ...CONFIG,
    padding: PADDING,
    facet: { spacing: PANEL_GAP },
    title: { ...CONFIG.title, offset: 8 },
    axis: { ...CONFIG.axis, titlePadding: 5 },
    legend: {
      ...CONFIG.legend,
      columns: legendColumns,
      columnPadding: 12,
      labelOffset: 8,
      padding: 3,
      gradientLength: Math.min(200, 0.7 * width),
      layout: { bottom: { anchor: legendAnchor } },
    },
  };
}

export function refittedSpec(figure: Figure, arrangement: Arrangement): TopLevelSpec {
  const view = framedSpec(figure);
  const plot = Object.assign(view.spec ?? view, {
    width: arrangement.plotWidth,
    height: arrangement.plotHeight,
  });
  const chart = view.facet ? refittedPanels(view, figure, arrangement) : view;
  for (const [name, channel] of channelsOf(plot)) {
    if (name === "x" || name === "y") refitAxis(name, channel, figure, arrangement);
    else refitLegend(channel, arrangement);
  }
  const title =
    figure.spec.title === ""
      ? undefined
      : linesWithin(figure.title, arrangement.width - 2 * PADDING - 2, "bold");
  const inOneSize = JSON.stringify({ ...chart, title, config: configOf(arrangement) }, (key, value) =>
    /fontSize$/i.test(key) ? FONT_SIZE : value,
  );
  return { ...JSON.parse(inOneSize), data: { values: figure.data } };
}
