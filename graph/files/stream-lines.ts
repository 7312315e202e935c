import { createReadStream } from "node:fs";
import { Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { InputError, messageOf } from "../input/errors.ts";
import { LIMITS } from "../input/limits.ts";
import { displayName, fileProblem } from "./disk.ts";

const [LF, GZIP] = [10, 0x1f];

async function* chunksOf(path: string): AsyncGenerator<Buffer> {
  try {
    const source = path === "-" ? process.stdin : createReadStream(path);
    const chunks = source[Symbol.asyncIterator]();
    const first = await chunks.next();
    if (first.done) return;
    const all = (async function* (): AsyncGenerator<Buffer> {
      yield first.value;
      yield* { [Symbol.asyncIterator]: () => chunks };
    })();
    yield* first.value[0] === GZIP ? Readable.from(all).compose(createGunzip()) : all;
  } catch (error) {
    throw new InputError(`${displayName(path)}: ${fileProblem(error) ?? messageOf(error)}`);
  }
}

/** Passes on each line of a file or of standard input ("-"), gzipped or not, and holds only one at a time. */
export async function streamLines(
  path: string,
  visit: (line: Uint8Array, number: number) => void,
): Promise<void> {
  let pending: Buffer[] = [];
  let pendingBytes = 0;
  let number = 1;
  for await (const chunk of chunksOf(path)) {
    let start = 0;
    for (let end = chunk.indexOf(LF); end >= 0; start = end + 1, end = chunk.indexOf(LF, start)) {
      const part = chunk.subarray(start, end);
      visit(pendingBytes === 0 ? part : Buffer.concat([...pending, part]), number++);
      [pending, pendingBytes] = [[], 0];
    }
    pending.push(chunk.subarray(start));
    pendingBytes += chunk.length - start;
    if (pendingBytes > LIMITS.lineBytes) {
      throw new InputError(
        `${displayName(path)}: line ${number}: longer than the limit of ${LIMITS.lineBytes >> 20} MiB`,
      );
    }
  }
  if (pendingBytes > 0) visit(Buffer.concat(pending), number);
}
