/**
 * The one place that decides what a file is. It goes by content: in this field, a .mtx file is rarely Matrix Market.
 * No format is the fallback. The best evidence wins, and the file is refused if nothing fits, if the winner has a
 * doubt, or if equal evidence gives two graphs.
 */
import { hashGraph } from "../labels.ts";
import { refuseForeign } from "./foreign.ts";
import { attempt, EVIDENCE, type Fit, type Found } from "./format.ts";
import { FORMATS, type InputFormat } from "./registry.ts";
import type { Source } from "./source.ts";
import { failAt } from "./text/lines.ts";

export interface Decided {
  readonly format: InputFormat;
  readonly found: Found;
}

type Candidate = Fit & { readonly format: InputFormat };

const option = (format: InputFormat): string => `--format ${format} reads it as ${FORMATS[format].summary}`;

/** The fits with the best evidence. A file that says what it is has no rivals. */
function bestFits(source: Source): Candidate[] {
  let best: Candidate[] = [];
  for (const format of Object.keys(FORMATS) as InputFormat[]) {
    const toMatch = best.length > 0 ? EVIDENCE[best[0].evidence] : 0;
    const fit = EVIDENCE[FORMATS[format].most] >= toMatch ? FORMATS[format].fit(source) : undefined;
    if (!fit || EVIDENCE[fit.evidence] < toMatch) continue;
    best = [...(EVIDENCE[fit.evidence] === toMatch ? best : []), { ...fit, format }];
    if (fit.evidence === "declared") break;
  }
  return best;
}

/** Vertex for vertex, or label for label. */
function sameGraph(first: Found, second: Found): boolean {
  const [a, b] = [first, second].map(({ edges, n, labels }) => edges.build(n, labels));
  const alike = (key: "offsets" | "targets"): boolean => a[key].every((entry, i) => entry === b[key][i]);
  return (
    a.n === b.n && a.m === b.m && ((alike("offsets") && alike("targets")) || hashGraph(a) === hashGraph(b))
  );
}

export function decide(source: Source): Decided {
  refuseForeign(source);
  const [first, ...rivals] = bestFits(source);
  const line = source.words[0]?.number ?? 1;
  if (!first) failAt(line, "this is no graph file that burnlab knows; burnlab list names the formats");
  const found = first.read();
  const flags = (...more: (string | undefined)[]): string =>
    [option(first.format), ...more].filter(Boolean).join(", and ");
  if (found.doubt) {
    const { line: at, sign, otherwise } = found.doubt;
    failAt(at, `${sign}; ${flags(otherwise ?? (rivals[0] && option(rivals[0].format)))}`);
  }
  for (const rival of rivals) {
    const other = attempt(rival.read);
    if (other && !other.doubt && !sameGraph(found, other))
      failAt(line, `the file gives two different graphs: ${flags(option(rival.format))}`);
  }
  return { format: first.format, found };
}
