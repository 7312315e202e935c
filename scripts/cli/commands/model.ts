import { describeSize, modelSize, writeModel } from "../../../algorithms/integer-program.ts";
import { describeInput, type InputFlags, readInput } from "../graph-input.ts";
import { printAll, warn } from "../terminal.ts";

export async function model(file: string, flags: InputFlags & { rounds: number }): Promise<void> {
  const input = await readInput(file, flags);
  const size = modelSize(input.graph, flags.rounds);
  warn(`graph: ${describeInput(input)}\nmodel: ${describeSize(size)}`);
  printAll(writeModel(input.graph, flags.rounds));
}
