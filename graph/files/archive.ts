/** The files of a zip or tar archive, and the sheets of a workbook. Nothing is written to disk. */
import { startsWith } from "../formats/text/decode.ts";
import { InputError, messageOf } from "../input/errors.ts";
import { LIMITS } from "../input/limits.ts";
import { overUnpackedLimit } from "./compression.ts";
import { library } from "./library.ts";

export interface Member {
  readonly name: string;
  readonly bytes: () => Uint8Array;
}

export interface Container {
  readonly kind: "archive" | "workbook";
  /** Those that are not empty. */
  readonly members: readonly Member[];
}

interface ZipEntry {
  readonly entryName: string;
  readonly isDirectory: boolean;
  readonly header: { readonly size: number; readonly encrypted: boolean };
  /** Unpacks no more than the declared size, and checks the checksum. */
  getData(): Uint8Array;
}

/** Runs a library, and puts its complaint in our words. */
function unlessDamaged<T>(what: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`the ${what} is damaged or cut short (${messageOf(error).split("\n")[0]})`);
  }
}

/** Each sheet as tab-separated text, with its cells as they are stored and not as they are displayed. */
function sheetsOf(bytes: Uint8Array, entries: readonly ZipEntry[]): Member[] {
  if (entries.reduce((sum, { header }) => sum + header.size, 0) > 2 * LIMITS.parsedBytes)
    throw new InputError(
      `the workbook unpacks to over ${LIMITS.parsedBytes >> 19} MiB; save the sheet as CSV`,
    );
  // The workbook's library trusts the sizes and checksums, so they are tested first.
  for (const entry of entries) entry.getData();
  const { read } = library<typeof import("@e965/xlsx")>("@e965/xlsx");
  const { Sheets, SheetNames } = read(bytes, {
    dense: true,
    cellText: false,
    cellFormula: false,
    cellHTML: false,
  });
  const field = (cell?: { t: string; v?: unknown }): string => {
    const text = cell?.t === "e" ? "#N/A" : String(cell?.v ?? "");
    return /["\t\r\n,;| ]|^[#%]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return SheetNames.flatMap((name) => {
    const rows = (Sheets[name]["!data"] ?? []).filter((row) => row?.some((cell) => cell?.v !== undefined));
    const left = rows.reduce(
      (least, row) =>
        Math.min(
          least,
          row.findIndex((cell) => cell?.v !== undefined),
        ),
      Infinity,
    );
    const width = rows.reduce((most, row) => Math.max(most, row.length), 0) - left;
    if (rows.length * width > 2 * LIMITS.parsedBytes)
      throw new InputError(`the sheet ${name} spans too many cells; save it as CSV`);
    const text = (): string =>
      rows.map((row) => Array.from({ length: width }, (_, i) => field(row[left + i])).join("\t")).join("\n");
    return rows.length > 0 ? [{ name, bytes: () => new TextEncoder().encode(text()) }] : [];
  });
}

function openZip(bytes: Uint8Array, limit: number): Container {
  const Zip = library<new (data: Uint8Array) => { getEntries(): ZipEntry[] }>("adm-zip");
  const entries = new Zip(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)).getEntries();
  if (entries.some(({ header }) => header.encrypted))
    throw new InputError("the zip archive has a password; unpack it first");
  if (entries.some(({ entryName }) => /^(xl\/workbook\.(xml|bin)|META-INF\/manifest\.xml)$/.test(entryName)))
    return { kind: "workbook", members: unlessDamaged("workbook", () => sheetsOf(bytes, entries)) };
  const members = entries
    .filter(({ isDirectory, header }) => !isDirectory && header.size > 0)
    .map((entry) => ({
      name: entry.entryName,
      bytes(): Uint8Array {
        if (entry.header.size > limit) throw overUnpackedLimit(limit);
        return unlessDamaged("zip archive", () => entry.getData());
      },
    }));
  return { kind: "archive", members };
}

function openTar(bytes: Uint8Array): Container {
  // nanotar reads the whole buffer that lies under the bytes.
  const own = bytes.length === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes);
  const files = library<typeof import("nanotar")>("nanotar").parseTar(own);
  const members = files.flatMap(({ name, type, data }) =>
    type === "file" && data?.length ? [{ name, bytes: () => data }] : [],
  );
  return { kind: "archive", members };
}

/** Undefined for any other file. */
export function openContainer(bytes: Uint8Array, limit: number): Container | undefined {
  if (startsWith(bytes, [0x50, 0x4b, 3, 4])) return unlessDamaged("zip archive", () => openZip(bytes, limit));
  const tar =
    String.fromCharCode(...bytes.subarray(257, 262)) === "ustar" && bytes.subarray(0, 257).includes(0);
  return tar ? unlessDamaged("tar archive", () => openTar(bytes)) : undefined;
}
