/** Draws each chart when it first shows, since a folded one has no width, and again when its width changes. */
import type { View } from "vega";
import type { BrowserSpec, fittedSpec, makeRoomForText } from "./fit-chart.ts";
import type { Memory } from "./memory.ts";

declare const vegaEmbed: (element: Element, spec: object, options: object) => Promise<{ view: View }>;

interface Fitting {
  readonly fittedSpec: typeof fittedSpec;
  readonly makeRoomForText: typeof makeRoomForText;
}

/** A chart as it was last drawn. */
interface Drawn {
  readonly view: View;
  readonly width: number;
}

export async function drawChart(chart: HTMLElement, spec: BrowserSpec, fitting: Fitting): Promise<Drawn> {
  const width = chart.clientWidth;
  // The slider goes into the element before the chart, and tooltips.ts shows the tooltips.
  const options = { actions: false, renderer: "svg", bind: chart.previousElementSibling, tooltip: () => {} };
  const { view } = await vegaEmbed(chart, fitting.fittedSpec(spec, width), options);
  fitting.makeRoomForText(chart);
  return { view, width };
}

/** The slider's round and the series that are chosen in the legend, which Vega-Lite holds in "stores". */
export function choicesIn(view: View, spec: BrowserSpec): unknown {
  return view.getState({
    signals: (name) => spec.params?.some((param) => param.bind && param.name === name) ?? false,
    data: (name) => name?.endsWith("_store") ?? false,
    recurse: false,
  });
}

/** A chart that was changed and written again gets a new key, since it may lack the series or round that was chosen. */
export function memoryKey(id: string, spec: BrowserSpec): string {
  let checksum = 0;
  for (const letter of JSON.stringify(spec)) checksum = (Math.imul(checksum, 31) + letter.charCodeAt(0)) | 0;
  return `chart ${id} ${checksum}`;
}

/** Gives a function that draws the charts that are due, and then calls its argument. */
export function chartDrawer(memory: Memory, fitting: Fitting): (afterwards?: () => void) => void {
  const specs: Record<string, BrowserSpec> = JSON.parse(
    document.getElementById("specs")?.textContent ?? "{}",
  );
  const drawn = new Map<HTMLElement, Drawn>();
  const isDue = (chart: HTMLElement): boolean =>
    !chart.closest("details:not([open])") && drawn.get(chart)?.width !== chart.clientWidth;

  const draw = async (chart: HTMLElement): Promise<void> => {
    const id = chart.dataset.figure ?? "";
    const spec = specs[id];
    const key = memoryKey(id, spec);
    const before = drawn.get(chart)?.view;
    const choices = before ? choicesIn(before, spec) : memory.recall(key);
    before?.finalize();
    const { view, width } = await drawChart(chart, spec, fitting);
    drawn.set(chart, { view, width });
    if (choices) await view.setState(choices).runAsync();
    memory.keep(key, () => choicesIn(view, spec));
    // This lets the page paint between charts.
    await new Promise((resolve) => setTimeout(resolve));
  };

  let queue = Promise.resolve();
  let waiting = 0;
  const drawOpen = (afterwards?: () => void): void => {
    waiting++;
    delete document.body.dataset.drawn;
    queue = queue.then(async () => {
      for (const chart of document.querySelectorAll<HTMLElement>(".chart"))
        if (isDue(chart)) await draw(chart).catch(console.error);
      afterwards?.();
      if (--waiting === 0) document.body.dataset.drawn = "true";
    });
  };
  addEventListener("resize", () => drawOpen());
  return drawOpen;
}
