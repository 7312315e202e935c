/** Just enough of WebAssembly's binary format to write a few loops. The names are those of its specification. */

/** Instructions, as bytes. An instruction's operands come before it. */
export type Code = readonly number[];

export const I32 = 0x7f;
export const I64 = 0x7e;

export interface WasmFunction {
  readonly name: string;
  /** The types of its parameters, of its further locals, and of its results. */
  readonly parameters: Code;
  readonly locals: Code;
  readonly results: Code;
  readonly body: readonly Code[];
}

const unsigned = (value: number): Code =>
  value < 128 ? [value] : [(value & 127) | 128, ...unsigned(value >> 7)];
const sized = (bytes: Code): Code => [...unsigned(bytes.length), ...bytes];
const vector = (items: readonly Code[]): Code => [...unsigned(items.length), ...items.flat()];
const text = (name: string): Code => sized(Array.from(name, (letter) => letter.charCodeAt(0)));

const instruction =
  (...opcode: Code) =>
  (...operands: readonly Code[]): Code => [...operands.flat(), ...opcode];

export const local = {
  get: (index: number): Code => [0x20, index],
  set: (index: number, value: Code): Code => [...value, 0x21, index],
};

export const i32 = {
  /** From 0 to 63. */
  const: (value: number): Code => [0x41, value],
  add: instruction(0x6a),
  shl: instruction(0x74),
  ltU: instruction(0x49),
  wrapI64: instruction(0xa7),
};

export const i64 = {
  load: (address: Code, offset: number): Code => [...address, 0x29, 3, offset],
  add: instruction(0x7c),
  and: instruction(0x83),
  popcnt: instruction(0x7b),
};

export const v128 = {
  load: instruction(0xfd, 0, 4, 0),
  store: instruction(0xfd, 11, 4, 0),
  andNot: instruction(0xfd, 79),
  or: instruction(0xfd, 80),
};

export const doWhile = (body: readonly Code[], condition: Code): Code => [
  0x03,
  0x40,
  ...body.flat(),
  ...condition,
  0x0d,
  0,
  0x0b,
];

/** A module that exports the functions, and its own memory under the name `memory`. */
export function assemble(functions: readonly WasmFunction[]): Uint8Array<ArrayBuffer> {
  const section = (id: number, items: readonly Code[]): Code => [id, ...sized(vector(items))];
  const types = functions.map(({ parameters, results }) => [0x60, ...sized(parameters), ...sized(results)]);
  const exported = functions.map(({ name }, index) => [...text(name), 0, index]);
  const bodies = functions.map(({ locals, body }) =>
    sized([...vector(locals.map((type) => [1, type])), ...body.flat(), 0x0b]),
  );
  return Uint8Array.from([
    ...[0, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
    ...section(1, types),
    ...section(
      3,
      functions.map((_, index) => [index]),
    ),
    ...section(5, [[0, 0]]),
    ...section(7, [...exported, [...text("memory"), 2, 0]]),
    ...section(10, bodies),
  ]);
}
