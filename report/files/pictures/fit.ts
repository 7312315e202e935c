/**
 * Fits a figure into a frame. Only Vega knows how much room axes and legends take, so the figure is drawn with plots
 * that are too large, and they shrink by what sticks out. Lengths are in pixels.
 */
import { type Figure, framedSpec, LABEL } from "../../charts/figure.ts";
import {
  type Arrangement,
  FEWEST_LETTERS,
  PADDING,
  PANEL_GAP,
  panelsOf,
  refittedSpec,
  roomForNames,
} from "./refit.ts";
import { layOut, legendWidth, overhang, textsOverlap } from "./scene.ts";
import { sizeOf } from "./svg.ts";

export interface Frame {
  readonly width: number;
  /** Without it, the plots keep about their shape. */
  readonly height?: number;
}

export interface Fitted {
  readonly svg: string;
  readonly overlapping: boolean;
}

interface Measured extends Fitted {
  /** The width of the legend. */
  readonly legend: number;
  readonly overhang: number;
}

/** A smaller plot could not be read. */
const MIN_PLOT_WIDTH = 70;
const MIN_PLOT_HEIGHT = 50;
/** A plot that has no height of its own is at least this high, so that the title of its axis takes few lines. */
const MIN_FREE_HEIGHT = 110;
/** A column of a legend is rarely narrower. */
const LEGEND_COLUMN = 90;
/** A marker at the end of the plot sticks out by at most this much. */
const MARKER_RADIUS = 8;
const MAX_DRAWINGS = 20;

/** The plot of a figure that has no size, which may be a panel, and the columns of panels. */
function naturalPlot(figure: Figure): { width: number; height: number; columns: number } {
  const view = framedSpec(figure);
  const { width, height } = view.spec ?? view;
  return { width: Number(width) || 440, height: Number(height) || 270, columns: view.columns ?? 1 };
}

async function drawArranged(figure: Figure, arrangement: Arrangement): Promise<Measured> {
  const view = await layOut(refittedSpec(figure, arrangement));
  const drawn = {
    svg: await view.toSVG(),
    overlapping: textsOverlap(view),
    legend: legendWidth(view),
    overhang: overhang(view),
  };
  view.finalize();
  return drawn;
}

/** Vega starts the legend of panels where they start. Any other may reach from the picture's left to the plot's end. */
function legendFits(
  figure: Figure,
  { width, plotWidth, panelColumns }: Arrangement,
  drawn: Measured,
): boolean {
  if (figure.spec.facet) return drawn.legend <= panelColumns * (plotWidth + PANEL_GAP) - PANEL_GAP;
  return drawn.legend + Math.max(MARKER_RADIUS, drawn.overhang) <= width - 2 * PADDING - 2;
}

/** The legend loses a column, and its last column gets shorter lines. Undefined if it can get no narrower. */
function withNarrowerLegend(arrangement: Arrangement): Arrangement | undefined {
  const { legendColumns, legendLetters } = arrangement;
  if (legendColumns > 1) return { ...arrangement, legendColumns: legendColumns - 1 };
  return legendLetters > FEWEST_LETTERS
    ? { ...arrangement, legendLetters: Math.max(FEWEST_LETTERS, legendLetters - 4) }
    : undefined;
}

async function fittedInColumns(figure: Figure, frame: Frame, panelColumns: number): Promise<Fitted> {
  const natural = naturalPlot(figure);
  const panelRows = Math.ceil(panelsOf(figure).length / panelColumns);
  const [namesWidth, namesHeight] = roomForNames(figure, frame.width);
  const widthFrom = (wanted: number): number => Math.max(MIN_PLOT_WIDTH, namesWidth, Math.floor(wanted));
  const heightFrom = (wanted: number): number => Math.max(namesHeight || MIN_PLOT_HEIGHT, Math.floor(wanted));
  // Rows of names keep their height however narrow the plot gets.
  const freeHeight = (plotWidth: number): number =>
    namesHeight
      ? natural.height
      : Math.max(MIN_FREE_HEIGHT, natural.height * Math.min(1.2, plotWidth / natural.width));
  let arrangement: Arrangement = {
    width: frame.width,
    plotWidth: widthFrom(frame.width / panelColumns),
    plotHeight: heightFrom(frame.height ? frame.height / panelRows : freeHeight(frame.width / panelColumns)),
    panelColumns,
    legendColumns: Math.max(1, Math.floor(frame.width / LEGEND_COLUMN)),
    legendLetters: LABEL,
    legendAnchor: "start",
  };
  for (let drawings = 1; ; drawings++) {
    const drawn = await drawArranged(figure, arrangement);
    const [width, height] = sizeOf(drawn.svg);
    const plotWidth = widthFrom(arrangement.plotWidth - Math.max(0, width - frame.width) / panelColumns);
    const plotHeight = heightFrom(
      frame.height
        ? arrangement.plotHeight - Math.max(0, height - frame.height) / panelRows
        : freeHeight(plotWidth),
    );
    const legendAnchor = drawn.legend > plotWidth * panelColumns ? "end" : "start";
    const narrower = legendFits(figure, arrangement, drawn) ? undefined : withNarrowerLegend(arrangement);
    const next = narrower ?? {
      ...arrangement,
      plotWidth,
      plotHeight,
      legendAnchor,
    };
    if (drawings === MAX_DRAWINGS || JSON.stringify(next) === JSON.stringify(arrangement)) return drawn;
    arrangement = next;
  }
}

/** The numbers of columns of panels that the frame may have room for, those nearest to the figure's own first. */
function columnChoices(figure: Figure, { width }: Frame): number[] {
  const { columns } = naturalPlot(figure);
  const panels = figure.spec.facet ? panelsOf(figure).length : 1;
  const most = Math.max(1, Math.min(panels, Math.floor(width / (MIN_PLOT_WIDTH + 20))));
  return Array.from({ length: most }, (_, i) => i + 1).sort(
    (a, b) => Math.abs(a - columns) - Math.abs(b - columns),
  );
}

/** The shares by which the picture is wider and higher than the frame. */
function excessOf({ svg }: Fitted, frame: Frame): number[] {
  const [width, height] = sizeOf(svg);
  return [width / frame.width, height / (frame.height ?? height)].map((ratio) => Math.max(0, ratio - 1));
}

/** If no arrangement fits, this gives one that keeps the width if it can, and that sticks out least. */
export async function fitted(figure: Figure, frame: Frame): Promise<Fitted> {
  const tried: { drawn: Fitted; excess: number[] }[] = [];
  for (const columns of columnChoices(figure, frame)) {
    const drawn = await fittedInColumns(figure, frame, columns);
    const excess = excessOf(drawn, frame);
    if (excess.every((share) => share === 0) && !drawn.overlapping) return drawn;
    tried.push({ drawn, excess });
  }
  return tried.sort((a, b) => a.excess[0] - b.excess[0] || a.excess[1] - b.excess[1])[0].drawn;
}
