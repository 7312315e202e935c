import { burnWith } from "../../algorithms/burn.ts";
import { algorithmNamed } from "../../algorithms/registry.ts";
import { Structure } from "../../graph/structure.ts";
import { readInput } from "../graph-input.ts";
import { printJson, printRows } from "../terminal.ts";

export interface BurnFlags {
  algorithm: string;
  timeLimit: number;
  seed: number;
  json?: boolean;
}

export function burn(file: string, flags: BurnFlags): void {
  const algorithm = algorithmNamed(flags.algorithm);
  const result = burnWith(new Structure(readInput(file).graph), algorithm, flags);
  if (result.withinGuarantee === false && !result.knownException) process.exitCode = 1;
  if (flags.json) printJson(result);
  else
    printRows([
      ["rounds", String(result.rounds)],
      ["sequence", result.sequence.join(",")],
    ]);
}
