/**
 * The loops of plain.ts in WebAssembly, 128 bits at a time. Unions and differences use vector instructions. Counting uses
 * two 64-bit population counts, since the vector one counts only bytes, and took a quarter longer on x86-64.
 */
import type { PlainBitSets } from "./plain.ts";
import { assemble, type Code, doWhile, I32, I64, i32, i64, local, v128, type WasmFunction } from "./wasm.ts";

const BYTES_PER_BLOCK = 16;
const BYTES_PER_PAGE = 2 ** 16;

/** The first parameters are the `sets`, and the next is their length. The step sees each set as the address of a block. */
function forEachBlock(sets: readonly number[], step: Code): Code[] {
  const end = sets.length;
  const inBytes = (index: number): Code => local.set(index, i32.shl(local.get(index), i32.const(2)));
  const advance = (set: number): Code => local.set(set, i32.add(local.get(set), i32.const(BYTES_PER_BLOCK)));
  return [
    ...[...sets, end].map(inBytes),
    local.set(end, i32.add(local.get(0), local.get(end))),
    doWhile([step, ...sets.map(advance)], i32.ltU(local.get(0), local.get(end))),
  ];
}

function counting(name: string): WasmFunction {
  const [a, b, count] = [0, 1, 3];
  const common = (offset: number): Code =>
    i64.popcnt(i64.and(i64.load(local.get(a), offset), i64.load(local.get(b), offset)));
  const step = local.set(count, i64.add(local.get(count), i64.add(common(0), common(8))));
  const body = [...forEachBlock([a, b], step), i32.wrapI64(local.get(count))];
  return { name, parameters: [I32, I32, I32], locals: [I64], results: [I32], body };
}

function combining(name: string, operation: (first: Code, second: Code) => Code): WasmFunction {
  const [to, a, b] = [0, 1, 2];
  const step = v128.store(local.get(to), operation(v128.load(local.get(a)), v128.load(local.get(b))));
  return {
    name,
    parameters: [I32, I32, I32, I32],
    locals: [],
    results: [],
    body: forEachBlock([to, a, b], step),
  };
}

type Loops = Pick<PlainBitSets, "countCommon" | "unite" | "subtract">;

/** It gives nothing without WebAssembly, or under a limit on the address space, which leaves no room for its memory. */
export function compiledBitSets(): (Loops & Pick<PlainBitSets, "reserve">) | undefined {
  const bytes = assemble([
    counting("countCommon"),
    combining("unite", v128.or),
    combining("subtract", v128.andNot),
  ]);
  try {
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes));
    const { memory, countCommon, unite, subtract } = exports as unknown as Loops & {
      memory: WebAssembly.Memory;
    };
    const reserve = (words: number): Int32Array<ArrayBuffer> => {
      const lacking = 4 * words - memory.buffer.byteLength;
      if (lacking > 0) memory.grow(Math.ceil(lacking / BYTES_PER_PAGE));
      return new Int32Array(memory.buffer);
    };
    return { reserve, countCommon, unite, subtract };
  } catch {
    return undefined;
  }
}
