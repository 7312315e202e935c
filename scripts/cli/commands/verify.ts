import { lineFactFaults, resultFaults } from "../../../algorithms/answer/verify-result.ts";
import { checkSequence } from "../../../algorithms/check/sequence.ts";
import { displayName } from "../../../graph/files/disk.ts";
import { readText } from "../../../graph/files/open.ts";
import type { Graph } from "../../../graph/graph.ts";
import { InputError, messageOf } from "../../../graph/input/errors.ts";
import { plural } from "../../../graph/input/wording.ts";
import { verticesOf } from "../../../graph/labels.ts";
import { describeInput, type InputFlags, readInput } from "../graph-input.ts";
import { parseLabelList } from "../label-list.ts";
import { faultOnThreads } from "../team/team.ts";
import { print, warn } from "../terminal.ts";

export interface VerifyFlags extends InputFlags {
  sequence?: string;
  strict?: boolean;
  jobs?: number;
}

function fail(faults: readonly string[]): void {
  for (const fault of faults) print(`invalid: ${fault}`);
  process.exitCode = 1;
}

function verifySequence(graph: Graph, text: string, strict = false): void {
  const sequence = verticesOf(graph, parseLabelList(text));
  const { fault, redundancy } = checkSequence(graph, sequence);
  const failure = fault ?? (strict ? redundancy : undefined);
  if (failure) fail([failure]);
  else {
    if (redundancy) warn(`note: no burning sequence in the strict sense: ${redundancy}`);
    print(`valid: burns the graph within ${plural(sequence.length, "round")}`);
  }
}

function verifyResult(graph: Graph, path: string, jobs?: number): void {
  const text = readText(path, 2 ** 28);
  let result: {
    lowerBound: number;
    filledRounds: number;
    optimal: boolean;
    certificate: { kind: string };
    facts?: unknown;
  };
  try {
    result = JSON.parse(text);
  } catch (error) {
    throw new InputError(`${displayName(path)}: not JSON: ${messageOf(error).split("\n")[0]}`);
  }
  const isLineOfSweep = result?.facts !== undefined;
  const faults = [
    ...resultFaults(graph, result, (_, certificate) => faultOnThreads(graph, certificate, jobs)),
    ...(isLineOfSweep ? lineFactFaults(graph, result) : []),
  ];
  if (faults.length > 0) fail(faults);
  else {
    const { lowerBound, filledRounds, optimal, certificate } = result;
    const claim = optimal ? `is ${filledRounds}` : `is from ${lowerBound} to ${filledRounds}`;
    print(
      `valid: the burning number ${claim} (checked: the sequence, and the ${certificate.kind} certificate)`,
    );
    if (isLineOfSweep) {
      print("also checked: the facts of the graph that the line states, and the formulas of the bounds");
      print(
        "not checked: pl, tl and g*, which need the sweep's decomposition, and so its folder: burnlab verify DIR",
      );
    }
  }
}

export async function verify(file: string, result: string | undefined, flags: VerifyFlags): Promise<void> {
  if ((result === undefined) === (flags.sequence === undefined)) {
    throw new InputError(
      "give either a result file or --sequence, as in: burnlab verify graph.txt result.json; or a sweep's folder, with its manifest.json",
    );
  }
  if (file === "-" && result === "-") throw new InputError("only one of the two files can be standard input");
  const input = await readInput(file, flags);
  const { graph } = input;
  if (result === undefined) verifySequence(graph, flags.sequence as string, flags.strict);
  else verifyResult(graph, result, flags.jobs);
  print(`graph: ${describeInput(input)}`);
}
