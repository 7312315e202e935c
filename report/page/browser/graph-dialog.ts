/** Leads from a point of a chart or a row of a table to the rows of its graphs, and from each to its commands. */
import type { GraphSet } from "../../query/graph-set.ts";
import type { Row } from "./browse-tables.ts";
import type { Mark } from "./tooltips.ts";

/** What the page holds for the dialog. The lines and the seeds are in the order of the sweep's graphs. */
export interface GraphData {
  readonly lines: readonly string[];
  readonly seeds: readonly (number | null)[];
  /** By the id of a figure's or a table's element, then by datum or row, and then by box. */
  readonly sets: Readonly<Record<string, readonly (readonly GraphSet[])[]>>;
}

export interface DialogParts {
  readonly rowsFrom: (lines: readonly string[]) => Row[];
  /** Makes the table work, and gives a function that fills it. */
  readonly browse: (box: HTMLElement) => (rows: readonly Row[]) => void;
  readonly commandsOf: (id: string) => Record<string, string>;
}

/** A datum of a figure or a row of a table, and which of its boxes is meant. */
type Address = readonly [place: number, box: number];

export async function unpack(dialog: Element): Promise<GraphData> {
  const text = atob(dialog.querySelector(":scope > script")?.textContent ?? "");
  const bytes = Uint8Array.from(text, (letter) => letter.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

export function placesIn({ stretches }: GraphSet): number[] {
  const places: number[] = [];
  let next = 0;
  for (let i = 0; i < stretches.length; i += 2) {
    next += stretches[i];
    for (let taken = 0; taken < stretches[i + 1]; taken++) places.push(next++);
  }
  return places;
}

/** The graphs that a step of a cdf adds come before those of the steps below it. */
export function graphsAt(sets: GraphData["sets"][string], [place, box]: Address): number[] {
  const steps = [sets[place][box]];
  while (steps[steps.length - 1].extendsPrevious) steps.push(sets[place - steps.length][box]);
  return steps.flatMap(placesIn);
}

/** The addresses of the mark and of all marks of its series that it hides. It has none if it stands for no graph. */
export function addressesOf(mark: Mark): Address[] {
  const { datum: own = {}, x, y } = mark.__data__ ?? {};
  if (own._place === undefined) return [];
  return [...(mark.parentElement?.children ?? [])].flatMap((other: Mark): Address[] => {
    const { datum = {}, ...item } = other.__data__ ?? {};
    const isSame =
      item.x === x && item.y === y && ["series", "box_index"].every((key) => datum[key] === own[key]);
    return isSame && datum._place !== undefined ? [[Number(datum._place), Number(datum.box_index ?? 0)]] : [];
  });
}

export function showGraph(
  dialog: Element,
  id: string,
  seed: number | null,
  commands: Record<string, string>,
): void {
  const write = (name: string, text: string): void =>
    dialog.querySelector(`[data-${name}]`)?.replaceChildren(text);
  write("id", id);
  write("seed", seed === null ? "It comes from a file, and has no seed." : `Its seed is ${seed}.`);
  for (const [name, command] of Object.entries(commands)) write(name, command);
}

/** Calls `act` when a row that leads somewhere is clicked, or chosen with the keyboard. */
export function onRow(act: (row: HTMLElement) => void): void {
  const choose = ({ target }: Event): void => {
    const row = (target as Element).closest<HTMLElement>(".leads tbody tr");
    // A reader who selects a cell's text does not mean to leave the table.
    const selection = getSelection();
    if (row && !(selection?.type === "Range" && row.contains(selection.anchorNode))) act(row);
  };
  document.addEventListener("click", choose);
  document.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !(event.target as Element).matches(".leads tbody tr")) return;
    // The key would otherwise go on to press the dialog's button.
    event.preventDefault();
    choose(event);
  });
}

/** Gives a function that opens the dialog for a mark, with its values, and tells whether the mark has graphs. */
export function graphDialog({
  rowsFrom,
  browse,
  commandsOf,
}: DialogParts): (mark: Mark, values: Element) => boolean {
  const dialog = document.querySelector<HTMLDialogElement>("#graph-rows");
  if (!dialog) return () => false;
  const part = (selector: string): HTMLElement => dialog.querySelector(selector) as HTMLElement;
  const fillTable = browse(part(".browse"));
  let loaded: Promise<GraphData & { rows: Row[] }> | undefined;
  const load = (): NonNullable<typeof loaded> => {
    loaded ??= unpack(dialog).then((data) => ({ ...data, rows: rowsFrom(data.lines) }));
    return loaded;
  };

  const choose = async (place: number): Promise<void> => {
    const { rows, seeds } = await load();
    const [id] = rows[place].cells;
    showGraph(dialog, id, seeds[place], commandsOf(id));
    part("style").textContent = `#graph-rows tr[data-place="${place}"] td { background: var(--chosen); }`;
  };
  const open = async (
    source: Element,
    addresses: readonly Address[],
    about: Element | string,
  ): Promise<void> => {
    const { rows, sets } = await load();
    const figure = source.closest("figure") as HTMLElement;
    const places = [...new Set(addresses.flatMap((address) => graphsAt(sets[figure.id], address)))];
    part("h3").textContent = figure.querySelector("h3")?.textContent ?? "";
    const hidden =
      addresses.length > 1 ? `${addresses.length} markers lie here, and these are the values of one.` : "";
    part(".about").replaceChildren(hidden, about);
    dialog.classList.toggle("single", places.length === 1);
    fillTable(places.map((place) => rows[place]));
    await choose(places[0]);
    dialog.showModal();
    dialog.scrollTo(0, 0);
  };

  onRow(async (row) => {
    const place = Number(row.dataset.place);
    if (!dialog.contains(row)) return open(row, [[place, 0]], "");
    await choose(place);
    part(".commands").scrollIntoView({ block: "nearest" });
  });
  // A click beside the dialog has the dialog itself as its target.
  dialog.addEventListener("click", ({ target }) => {
    if (target === dialog || target === part("header button")) dialog.close();
  });
  return (mark, values) => {
    const addresses = addressesOf(mark);
    if (addresses.length > 0) void open(mark, addresses, values);
    return addresses.length > 0;
  };
}
