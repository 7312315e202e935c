/** gzip and bzip2, unpacked in memory and within a limit. */
import { startsWith } from "../formats/text/decode.ts";
import { InputError, messageOf } from "../input/errors.ts";
import { grouped } from "../input/wording.ts";
import { errorCode } from "./disk.ts";
import { library } from "./library.ts";

/** Text does not shrink by more than this, except in a file that is made to fill the memory. */
const MOST_RATIO = 200;

/** The most that a file of this size may unpack to, through all its layers. */
export function unpackedLimit(size: number, limit: number): number {
  return Math.min(limit, Math.max(2 ** 28, MOST_RATIO * size));
}

export function overUnpackedLimit(limit: number): InputError {
  return new InputError(`unpacks to more than the limit of ${grouped(limit)} bytes for its size`);
}

/** A bzip2 stream ends with this mark, a checksum and up to 7 spare bits. */
const BZIP2_END = new RegExp(`${(0x177245385090).toString(2).padStart(48, "0")}.{32}0{0,7}$`);

/** Where the last stream ends, before any zeros that pad the file to a block. The checksum may end in zeros too. */
function endOfBzip2(bytes: Uint8Array): number {
  const unpadded = bytes.findLastIndex((byte) => byte !== 0) + 1;
  for (let end = unpadded; end <= Math.min(bytes.length, unpadded + 6); end++) {
    const tail = bytes.subarray(Math.max(0, end - 11), end);
    if (BZIP2_END.test(tail.reduce((bits, byte) => bits + byte.toString(2).padStart(8, "0"), ""))) return end;
  }
  throw new Error("it has no end mark");
}

function bunzip(bytes: Uint8Array, limit: number): Uint8Array {
  // The library would stop quietly where a block ends, and take padding for another stream.
  const end = endOfBzip2(bytes);
  let [output, size, at] = [new Uint8Array(Math.min(limit, 1 << 16)), 0, 0];
  const readByte = (): number => {
    if (at === bytes.length) throw new Error("it ends early");
    return bytes[at++];
  };
  const read = (into: Uint8Array, from: number, length: number): number => {
    for (let i = 0; i < length; i++) into[from + i] = readByte();
    return length;
  };
  const writeByte = (byte: number): void => {
    if (size === limit) throw overUnpackedLimit(limit);
    if (size === output.length) {
      const larger = new Uint8Array(Math.min(limit, 2 * size));
      larger.set(output);
      output = larger;
    }
    output[size++] = byte;
  };
  const { decode } = library<{ decode(input: object, output: object, multistream: boolean): void }>(
    "seek-bzip",
  );
  decode({ readByte, read, eof: () => at >= end }, { writeByte }, true);
  return output.subarray(0, size);
}

/** The bytes as they are, unless they are compressed. */
export function decompress(bytes: Uint8Array, limit: number): Uint8Array {
  const bzip2 =
    startsWith(bytes, "BZh") && /^[1-9](1AY|.rE)/.test(String.fromCharCode(...bytes.subarray(3, 7)));
  if (!bzip2 && !startsWith(bytes, "\x1f\x8b")) return bytes;
  try {
    if (bzip2) return bunzip(bytes, limit);
    return library<typeof import("node:zlib")>("node:zlib").gunzipSync(bytes, {
      maxOutputLength: limit,
      chunkSize: 1 << 20,
    });
  } catch (error) {
    if (error instanceof InputError) throw error;
    if (errorCode(error) === "ERR_BUFFER_TOO_LARGE") throw overUnpackedLimit(limit);
    throw new InputError(
      `the ${bzip2 ? "bzip2" : "gzip"} data is damaged or cut short (${messageOf(error)})`,
    );
  }
}
