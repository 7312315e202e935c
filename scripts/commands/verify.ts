import { checkSequence } from "../../algorithms/check/sequence.ts";
import { verticesOf } from "../../graph/labels.ts";
import { readInput } from "../graph-input.ts";
import { print } from "../terminal.ts";

export function verify(file: string, flags: { sequence: string }): void {
  const { graph } = readInput(file);
  const sequence = verticesOf(graph, flags.sequence.split(","));
  const { fault } = checkSequence(graph, sequence);
  print(fault ? `invalid: ${fault}` : `valid: burns the graph in ${sequence.length} rounds`);
  if (fault) process.exitCode = 1;
}
