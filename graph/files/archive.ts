/** The files of a zip or tar archive, and the sheets of a workbook. Nothing is written to disk. */
import { startsWith } from "../formats/text/decode.ts";
import { InputError, messageOf } from "../input/errors.ts";
import { LIMITS } from "../input/limits.ts";
import { overUnpackedLimit } from "./compression.ts";
import { library } from "./library.ts";
import { sheetsOf } from "./workbook.ts";

export interface Member {
  readonly name: string;
  /** What a name that is not Unicode reads in the usual code pages. */
  readonly aliases?: readonly string[];
  readonly bytes: () => Uint8Array;
  /** Of a sheet: its cells that have no value, each as the text that stands in its place. */
  readonly holes?: readonly string[];
}

export interface Container {
  readonly kind: "archive" | "workbook";
  /** Those that are not empty. */
  readonly members: readonly Member[];
}

interface ZipEntry {
  readonly entryName: string;
  readonly rawEntryName: Uint8Array;
  readonly isDirectory: boolean;
  readonly header: { readonly size: number; readonly encrypted: boolean; readonly method: number };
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

const CODE_PAGES = ["gbk", "shift_jis", "big5", "euc-kr", "ibm866", "windows-1252"];

/** Windows writes names in the code page of its language, and does not say which. Their bytes are shown as %CD. */
function nameOf(raw: Uint8Array): string {
  const text = new TextDecoder().decode(raw);
  const shown = (byte: number): string =>
    byte < 128 ? String.fromCharCode(byte) : `%${byte.toString(16).toUpperCase()}`;
  return text.includes("\ufffd") ? Array.from(raw, shown).join("") : text;
}

function openWorkbook(bytes: Uint8Array, entries: readonly ZipEntry[]): Member[] {
  if (entries.reduce((sum, { header }) => sum + header.size, 0) > 2 * LIMITS.parsedBytes)
    throw new InputError(
      `the workbook unpacks to over ${LIMITS.parsedBytes >> 19} MiB; save the sheet as CSV`,
    );
  // The workbook's library trusts the sizes and checksums, so they are tested first.
  for (const entry of entries) entry.getData();
  return sheetsOf(bytes);
}

function openZip(bytes: Uint8Array, limit: number): Container {
  const Zip = library<new (data: Uint8Array, options: object) => { getEntries(): ZipEntry[] }>("adm-zip");
  const decoder = { efs: true, encode: (name: string): Buffer => Buffer.from(name), decode: nameOf };
  const entries = new Zip(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), {
    decoder,
  }).getEntries();
  if (entries.some(({ header }) => header.encrypted))
    throw new InputError("the zip archive has a password; unpack it first");
  if (entries.some(({ entryName }) => /^(xl\/workbook\.(xml|bin)|META-INF\/manifest\.xml)$/.test(entryName)))
    return { kind: "workbook", members: unlessDamaged("workbook", () => openWorkbook(bytes, entries)) };
  const members = entries
    .filter(({ isDirectory, header }) => !isDirectory && header.size > 0)
    .map((entry) => ({
      name: entry.entryName,
      aliases: entry.entryName.includes("%")
        ? CODE_PAGES.map((page) => new TextDecoder(page).decode(entry.rawEntryName))
        : [],
      bytes(): Uint8Array {
        if (entry.header.size > limit) throw overUnpackedLimit(limit);
        // Stored, or deflated.
        if (![0, 8].includes(entry.header.method))
          throw new InputError("the zip archive uses a rare method of compression; unpack it first");
        return unlessDamaged("zip archive", () => entry.getData());
      },
    }));
  return { kind: "archive", members };
}

function openTar(bytes: Uint8Array): Container {
  const { Parser } = library<typeof import("tar")>("tar");
  // A file that was added again replaces the earlier one.
  const files = new Map<string, Buffer[]>();
  let ended = false;
  const parser = new Parser({
    strict: true,
    onReadEntry(entry): void {
      const parts: Buffer[] = [];
      if (/^(Old|Contiguous)?File$/.test(entry.type) && entry.size > 0) files.set(entry.path, parts);
      entry.on("data", (part) => parts.push(part));
    },
  });
  parser.on("nullBlock", () => {
    ended = true;
  });
  parser.end(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  if (!ended) throw new Error("it has no end mark");
  return {
    kind: "archive",
    members: [...files].map(([name, parts]) => ({ name, bytes: () => Buffer.concat(parts) })),
  };
}

/** A v7 archive has no magic word, but its first block holds the sum of its own bytes, with that field taken as blanks. */
function isTar(bytes: Uint8Array): boolean {
  const header = bytes.subarray(0, 512);
  if (!header.subarray(0, 257).includes(0)) return false;
  const field = (from: number, to: number): string => String.fromCharCode(...header.subarray(from, to));
  const sum = header.reduce((total, byte, at) => total + (at >= 148 && at < 156 ? 32 : byte), 0);
  return field(257, 262) === "ustar" || Number.parseInt(field(148, 156), 8) === sum;
}

/** Undefined for any other file. */
export function openContainer(bytes: Uint8Array, limit: number): Container | undefined {
  if (startsWith(bytes, "PK\x03\x04")) return unlessDamaged("zip archive", () => openZip(bytes, limit));
  return isTar(bytes) ? unlessDamaged("tar archive", () => openTar(bytes)) : undefined;
}
