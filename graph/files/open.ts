/** A file as it was downloaded, to the graph inside it. */
import { inFile, parseGraph, type Reading, type ReadOptions } from "../formats/read.ts";
import type { Libraries } from "../formats/source.ts";
import { decodeText } from "../formats/text/decode.ts";
import { InputError, quoted } from "../input/errors.ts";
import { LIMITS } from "../input/limits.ts";
import { type Container, type Member, openContainer } from "./archive.ts";
import { decompress, unpackedLimit } from "./compression.ts";
import { displayName, readBytes } from "./disk.ts";
import { library } from "./library.ts";

const LIBRARIES: Libraries = { dot: () => library("dotparser") };
const MOST_LAYERS = 3;
const MOST_LISTED = 12;

/** By its name, a file that comes with a graph and is none: a readme, a licence, KONECT's meta and ent files. */
export function isCompanion(path: string): boolean {
  const name = path.split(/[/\\]/).at(-1) ?? "";
  const about =
    /^(read[ _-]?me|licen[cs]e|copying|changelog)\b|^(citation(\.cff)?|authors)$|^(meta|ent)\.|^\.|^(thumbs\.db|desktop\.ini)$/i;
  return (
    about.test(name) ||
    /readme|\.(md|rst|html?|pdf|bib|png|jpe?g|svg)$/i.test(name) ||
    path.includes("__MACOSX")
  );
}

function choose({ kind, members }: Container, wanted?: string): Member {
  const graphs = members.filter(({ name }) => !isCompanion(name));
  const named = (test: (name: string) => boolean): Member[] => members.filter(({ name }) => test(name));
  const exact = named((name) => name === wanted);
  const chosen =
    wanted === undefined ? graphs : exact.length > 0 ? exact : named((name) => name.endsWith(`/${wanted}`));
  if (chosen.length === 1) return chosen[0];
  const listed = chosen.length > 0 ? chosen : members;
  const names =
    listed
      .slice(0, MOST_LISTED)
      .map(({ name }) => quoted(name))
      .join(", ") + (listed.length > MOST_LISTED ? ", …" : "");
  const part = kind === "workbook" ? "sheet" : "file";
  if (listed.length === 0) throw new InputError(`the ${kind} is empty`);
  const cause =
    chosen.length > 1
      ? `has ${chosen.length} ${part}s that may be the graph`
      : wanted === undefined
        ? "has no graph, by its files' names"
        : `has no ${part} ${quoted(wanted)}`;
  throw new InputError(`the ${kind} ${cause}; --member chooses one of ${names}`);
}

/** The text inside any compression, archive or workbook, and the members that led to it. */
export function unwrap(packed: Uint8Array, member?: string): { bytes: Uint8Array; inside: string[] } {
  const limit = unpackedLimit(packed.length, LIMITS.fileBytes);
  const inside: string[] = [];
  let bytes = decompress(packed, limit);
  let wanted = member;
  for (let container = openContainer(bytes, limit); container; container = openContainer(bytes, limit)) {
    if (inside.length === MOST_LAYERS)
      throw new InputError(`archives nest deeper than the limit of ${MOST_LAYERS}`);
    // The choice may be meant for a workbook that is alone in an archive.
    const sole = container.members.filter(({ name }) => !isCompanion(name));
    const passed =
      sole.length === 1 &&
      /\.(xlsx|zip|tar|tgz|tar\.\w+)$/i.test(sole[0].name) &&
      !sole[0].name.endsWith(wanted ?? "");
    const chosen = choose(container, passed ? undefined : wanted);
    if (!passed) wanted = undefined;
    inside.push(chosen.name);
    bytes = decompress(chosen.bytes(), limit);
  }
  if (wanted !== undefined)
    throw new InputError(`--member ${quoted(wanted)} needs an archive or a workbook, and this is neither`);
  return { bytes, inside };
}

/** As `parseGraph`, for the bytes of a file that may be packed. */
export function parseFile(packed: Uint8Array, name: string, options: ReadOptions = {}): Reading {
  const { bytes, inside } = inFile(name, () => unwrap(packed, options.member));
  const reading = parseGraph(bytes, [name, ...inside].join(": "), options, LIBRARIES);
  return inside.length > 0
    ? { ...reading, notes: [`read ${inside.map(quoted).join(", in it ")}`, ...reading.notes] }
    : reading;
}

export function readGraphFile(path: string, options: ReadOptions = {}): Reading {
  return parseFile(readBytes(path), displayName(path), options);
}

export function decompressed(bytes: Uint8Array, name: string, limit: number = LIMITS.fileBytes): Uint8Array {
  return inFile(name, () => decompress(bytes, unpackedLimit(bytes.length, limit)));
}

export function readUnpacked(path: string, limit: number = LIMITS.fileBytes): Uint8Array {
  return decompressed(readBytes(path, limit), displayName(path), limit);
}

/** A small text file, in any encoding. */
export function readText(path: string, limit: number): string {
  const bytes = readUnpacked(path, limit);
  return inFile(displayName(path), () => decodeText(bytes));
}
