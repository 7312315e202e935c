import { InputError } from "../input/errors.ts";
import { unknownName } from "../input/suggest.ts";
import type { Found } from "./reader.ts";
import { readCounted } from "./readers/counted.ts";
import { readDimacs } from "./readers/dimacs.ts";
import { readCsv, readEdgeList } from "./readers/edge-list.ts";
import { readGml } from "./readers/gml.ts";
import { readGraph6 } from "./readers/graph6.ts";
import { readGraphMl } from "./readers/graphml.ts";
import { readKonect } from "./readers/konect.ts";
import { readMatrix } from "./readers/matrix.ts";
import { readMatrixMarket } from "./readers/matrix-market.ts";
import { readMetis } from "./readers/metis.ts";
import { readPajek } from "./readers/pajek.ts";

export const READERS = {
  edgelist: readEdgeList,
  csv: readCsv,
  counted: readCounted,
  matrix: readMatrix,
  mtx: readMatrixMarket,
  konect: readKonect,
  dimacs: readDimacs,
  metis: readMetis,
  graph6: readGraph6,
  sparse6: readGraph6,
  graphml: readGraphMl,
  gml: readGml,
  pajek: readPajek,
} as const satisfies Record<string, (bytes: Uint8Array) => Found>;

export type InputFormat = keyof typeof READERS;

const OTHER_NAMES = new Map(
  Object.entries({
    matrixmarket: "mtx",
    snap: "edgelist",
    edges: "edgelist",
    tsv: "csv",
    pace: "dimacs",
    gr: "dimacs",
    g6: "graph6",
    s6: "sparse6",
    net: "pajek",
  }),
);

/** Letter case and hyphens do not matter, and a few usual other names are known. */
export function formatNamed<Name extends string>(
  name: string,
  formats: Readonly<Record<Name, unknown>>,
): Name {
  const plain = name.toLowerCase().replace(/[-_ ]/g, "");
  const known = OTHER_NAMES.get(plain) ?? plain;
  if (Object.hasOwn(formats, known)) return known as Name;
  throw new InputError(unknownName("format", name, Object.keys(formats)));
}
