/** The page of `burnlab burn --html`. */
import { type Figure, tooltips } from "../charts/figure.ts";
import { type Burning, burningChart, STATE, STATE_FILL, slider } from "../drawing/burning-figure.ts";
import { grid } from "../tables/table.ts";
import { counted, whole } from "../wording.ts";
import { html } from "./html.ts";
import { pageHtml } from "./page.ts";

export interface BurnStory {
  readonly name: string;
  readonly n: number;
  readonly m: number;
  readonly algorithm: string;
  readonly sequence: readonly string[];
  readonly lowerBound: number;
  /** The round in which each vertex burns. */
  readonly burns: Int32Array;
  /** Missing for a graph that is too large to draw. */
  readonly drawing?: Burning;
}

const MOST_VERTICES = 2000;
const MOST_EDGES = 12_000;
const MOST_ROWS = 2000;

export function isDrawable({ n, m }: { n: number; m: number }): boolean {
  return n <= MOST_VERTICES && m <= MOST_EDGES;
}

interface Round {
  readonly burns: number;
  readonly activator: string;
  readonly caught: number;
  readonly total: number;
}

/** Every round, or evenly spaced ones if there are very many. */
function roundsOf({ burns, sequence }: BurnStory): Round[] {
  const caught = new Int32Array(sequence.length);
  for (const round of burns) caught[round - 1]++;
  const every = Math.ceil(sequence.length / MOST_ROWS);
  let total = 0;
  return sequence.flatMap((activator, i) => {
    total += caught[i];
    return (sequence.length - 1 - i) % every === 0
      ? [{ burns: i + 1, activator, caught: caught[i], total }]
      : [];
  });
}

function progressFigure(rounds: readonly Round[], last: number): Figure {
  const encoding = {
    x: {
      field: "burns",
      type: "ordinal",
      title: "Round",
      axis: { labelAngle: 0, labelOverlap: true, ticks: last < 60 },
    },
    y: { field: "total", type: "quantitative", title: "Vertices on fire" },
    fill: { ...STATE_FILL, legend: null },
    tooltip: tooltips({ burns: "Round", activator: "Activator", caught: "Catch fire", total: "On fire" }),
  };
  const mark = { type: "bar", stroke: "#4a4a4a", strokeWidth: last < 200 ? 0.7 : 0.1 };
  return {
    id: "burning",
    title: "How the fire grows",
    caption: `A drawing takes at most ${whole(MOST_VERTICES)} vertices and ${whole(MOST_EDGES)} edges, so this shows the number of vertices on fire after each round.`,
    data: rounds.map((round) => ({ ...round })),
    spec: { height: 340, params: [slider(last, Math.ceil(last / 2))], transform: [STATE], mark, encoding },
  };
}

export function burnPageHtml(story: BurnStory): string {
  const { name, n, m, algorithm, sequence, lowerBound, drawing } = story;
  const rounds = roundsOf(story);
  const last = sequence.length;
  const figure: Figure = drawing
    ? {
        id: "burning",
        title: "Watch it burn",
        caption:
          "Squares are the activators, numbered by the round in which they are lit. Point at a vertex, or tap it, for its label.",
        ...burningChart(drawing, Math.ceil(last / 2), 950),
      }
    : progressFigure(rounds, last);
  const rows = rounds.map(({ burns, activator, caught, total }) => ({
    Round: whole(burns),
    Activator: activator,
    "Catch fire": whole(caught),
    "On fire": whole(total),
  }));
  const caption =
    rounds.length < last ? `${whole(rounds.length)} of the ${whole(last)} rounds, evenly spaced.` : "";
  const table = { id: "rounds", title: "The burning sequence", caption, ...grid(rows, "Activator") };
  const verdict =
    lowerBound === last
      ? "That is proven optimal."
      : `The burning number is proven to be at least ${lowerBound}.`;
  const summary = `${counted(n, "vertex", "vertices")} and ${counted(m, "edge")}. With every idle round filled, ${algorithm} burns it in ${counted(last, "round")}. ${verdict}`;
  const sections = [{ id: "single", title: "", figures: [figure], tables: [table] }];
  return pageHtml({ title: name, opening: html`<p>${summary}</p>`, sections, files: [] });
}
