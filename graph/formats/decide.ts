/**
 * The one place that decides what a file is. It goes by content: in this field, a .mtx file is rarely Matrix Market.
 * No format is the fallback. The best evidence wins, and the file is refused if nothing fits, if the winner does not
 * account for it, or if equal evidence gives two graphs. A flag is offered only after it has been tried.
 */
import type { Graph } from "../graph.ts";
import { InputError } from "../input/errors.ts";
import { hashGraph } from "../labels.ts";
import { objectionTo } from "./check/account.ts";
import { refuseForeign } from "./foreign.ts";
import { attempt, type Found, type Objection, type Way } from "./format.ts";
import { readColumns } from "./readers/plain/edge-list.ts";
import { EVIDENCE, type Fit } from "./readers/reader.ts";
import { FORMATS, formatNamed, type InputFormat } from "./registry.ts";
import type { Source } from "./source.ts";
import { failAt } from "./text/lines.ts";

export interface Checked {
  readonly format: InputFormat;
  readonly found: Found;
  readonly graph: Graph;
  readonly objection?: Objection;
}

const REMEDY = "write one edge a line, as two labels under the header source,target, or export GraphML";
/** A larger file is not read again for the sake of a note. */
const SMALL_BYTES = 1 << 20;

function checked(source: Source, format: InputFormat, read = FORMATS[format].read): Checked {
  const found = read(source);
  const graph = found.edges.build(found.n, found.labels);
  return { format, found, graph, objection: objectionTo(found, graph) };
}

/** What the flags do. */
export function readAs(source: Source, { format: name, columns }: Way): Checked {
  const format = formatNamed(name ?? "csv", FORMATS);
  if (columns === undefined) return checked(source, format);
  if (format !== "csv" && format !== "edgelist") throw new InputError(`${format} has no columns to choose`);
  return checked(source, format, () => readColumns(source, columns, name !== undefined && format === "csv"));
}

/** Vertex for vertex, or label for label. */
function sameGraph(a: Graph, b: Graph): boolean {
  const alike = (key: "offsets" | "targets"): boolean => a[key].every((entry, i) => entry === b[key][i]);
  return (
    a.n === b.n && a.m === b.m && ((alike("offsets") && alike("targets")) || hashGraph(a) === hashGraph(b))
  );
}

const accounts = ({ graph, objection }: Checked): boolean => graph.n > 0 && (!objection || !!objection.doubt);

/** Tries each way, and each rival that one points to. It offers those that account for the file, a graph once. */
function advice(source: Source, ways: readonly (Way | undefined)[]): string[] {
  const queue = ways.filter((way) => way !== undefined);
  const tried = new Set<string>();
  const offers: { graph: Graph; text: string }[] = [];
  for (const way of queue) {
    const flags = Object.entries(way).flatMap(([flag, value]) => (value ? `--${flag} ${value}` : []));
    const reading = tried.has(flags.join()) ? undefined : attempt(() => readAs(source, way));
    tried.add(flags.join());
    if (reading?.objection?.rival) queue.push(reading.objection.rival);
    if (!reading || !accounts(reading)) continue;
    const { graph, format } = reading;
    const header = reading.found.table?.header ? "under a row of names" : "with no header";
    const what = way.columns ? `those columns as the ends, ${header}` : `it as ${FORMATS[format].summary}`;
    if (!offers.some((offer) => sameGraph(offer.graph, graph)))
      offers.push({ graph, text: `${flags.join(" ")} reads ${what} (n = ${graph.n}, m = ${graph.m})` });
  }
  return offers.map(({ text }) => text);
}

/** Best first. A file that says what it is has no rivals. */
function fitsOf(source: Source): (Fit & { format: InputFormat })[] {
  const fits: (Fit & { format: InputFormat })[] = [];
  for (const format of Object.keys(FORMATS) as InputFormat[]) {
    const fit = FORMATS[format].fit(source);
    if (fit?.evidence === "declared") return [{ ...fit, format }];
    if (fit) fits.push({ ...fit, format });
  }
  return fits.sort((a, b) => EVIDENCE[b.evidence] - EVIDENCE[a.evidence]);
}

/** The reading that an objection points to beyond doubt. */
function surelyInstead(source: Source, { objection }: Checked): Checked | undefined {
  const way = objection?.sure ? objection.rival : undefined;
  return way && attempt(() => readAs(source, way));
}

export function decide(source: Source): Checked {
  refuseForeign(source);
  const [first, ...others] = fitsOf(source);
  const top = source.words[0]?.number ?? 1;
  if (!first) failAt(top, `this is no graph file that burnlab knows; ${REMEDY}`);
  const equals = others.filter(({ evidence }) => evidence === first.evidence);
  // The weakest fits are there to be offered. Those between lost to better evidence, which a doubt does not undo.
  const rivals = others.filter((fit) => equals.includes(fit) || fit.evidence === "possible");
  const refuse = (cause: string, ways: readonly (Way | undefined)[], remedy = REMEDY): never => {
    const offers = advice(source, [...ways, ...rivals.map(({ format }) => ({ format }))]);
    throw new InputError(`${cause}; ${offers.join(", and ") || remedy}`);
  };
  let reading: Checked;
  try {
    reading = checked(source, first.format, first.read);
  } catch (error) {
    if (!(error instanceof InputError) || first.evidence === "declared") throw error;
    return refuse(error.message, []);
  }
  reading = surelyInstead(source, reading) ?? reading;
  const { format, found, graph, objection } = reading;
  if (objection) {
    const { line, sign, doubt, rival, remedy } = objection;
    refuse(`line ${line}: ${sign}`, [rival, doubt ? { format } : undefined], remedy);
  }
  for (const rival of equals) {
    const other = attempt(() => checked(source, rival.format, rival.read));
    if (other && !other.objection && !sameGraph(graph, other.graph))
      refuse(`line ${top}: the file gives two different graphs`, [{ format }]);
  }
  const [note, ...notes] = found.notes ?? [];
  const [offer] = source.bytes.length < SMALL_BYTES ? advice(source, [found.otherwise]) : [];
  return offer ? { ...reading, found: { ...found, notes: [`${note}; ${offer}`, ...notes] } } : reading;
}
