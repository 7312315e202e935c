/** A file as it was downloaded, to the graph inside it. */
import { attempt } from "../formats/format.ts";
import { inFile, parseGraph, type Reading, type ReadOptions } from "../formats/read.ts";
import { decodeText } from "../formats/text/decode.ts";
import { InputError, quoted } from "../input/errors.ts";
import { LIMITS } from "../input/limits.ts";
import { firstFew } from "../input/wording.ts";
import { findVertices } from "../labels.ts";
import { type Container, type Member, openContainer } from "./archive.ts";
import { decompress, unpackedLimit } from "./compression.ts";
import { displayName, readBytes } from "./disk.ts";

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
  const answering = (asked: string): Member[] => {
    const named = (test: (name: string) => boolean): Member[] =>
      members.filter(({ name, aliases = [] }) => [name, ...aliases].some((each) => test(each.normalize())));
    const exact = named((name) => name === asked.normalize());
    return exact.length > 0 ? exact : named((name) => name.endsWith(`/${asked.normalize()}`));
  };
  const chosen = wanted === undefined ? graphs : answering(wanted);
  if (chosen.length === 1) return chosen[0];
  // A long path is offered by the shortest end of it that chooses the same file.
  const offered = ({ name }: Member): string => {
    const ends = name.split("/").map((_, i, parts) => parts.slice(-1 - i).join("/"));
    return JSON.stringify((name.length > 60 && ends.find((end) => answering(end).length === 1)) || name);
  };
  const listed = chosen.length > 0 ? chosen : members;
  const names = firstFew(listed, MOST_LISTED, offered);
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
export function unwrap(packed: Uint8Array, member?: string): { bytes: Uint8Array; inside: Member[] } {
  const limit = unpackedLimit(packed.length, LIMITS.fileBytes);
  const inside: Member[] = [];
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
    inside.push(chosen);
    bytes = decompress(chosen.bytes(), limit);
  }
  if (wanted !== undefined)
    throw new InputError(`--member ${quoted(wanted)} needs an archive or a workbook, and this is neither`);
  return { bytes, inside };
}

/** As `parseGraph`, for the bytes of a file that may be packed. */
export function parseFile(packed: Uint8Array, name: string, options: ReadOptions = {}): Reading {
  const { bytes, inside } = inFile(name, () => unwrap(packed, options.member));
  const names = inside.map((member) => member.name);
  const place = [name, ...names].join(": ");
  const holes = inside.at(-1)?.holes ?? [];
  const read = (): Reading => parseGraph(bytes, place, options);
  const reading = holes.length > 0 ? attempt(read) : read();
  // A cell without a value does no harm only in a column that is dropped.
  const hole =
    reading && /^(csv|edgelist)$/.test(reading.format)
      ? findVertices(reading.graph, holes).findIndex((v) => v >= 0)
      : 0;
  if (!reading || (holes.length > 0 && hole >= 0))
    throw new InputError(
      `${place}: ${holes[hole]}; mend or recalculate it in a spreadsheet, and save the workbook again`,
    );
  return names.length > 0
    ? { ...reading, notes: [`read ${names.map(quoted).join(", in it ")}`, ...reading.notes] }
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
