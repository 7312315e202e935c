import { Census } from "../../../experiments/census/census.ts";
import { displayName } from "../../../graph/files/disk.ts";
import { streamLines } from "../../../graph/files/stream-lines.ts";
import { decodeGraph6, stripLine } from "../../../graph/formats/readers/declared/graph6.ts";
import { InputError } from "../../../graph/input/errors.ts";
import { plural } from "../../../graph/input/wording.ts";
import { clearStatus, print, printJson, printRows, status } from "../terminal.ts";

export async function census(file: string, flags: { json?: boolean; timeLimit: number }): Promise<void> {
  const tally = new Census(flags.timeLimit);
  await streamLines(file, (raw, number) => {
    const byteOrderMark = number === 1 && raw[0] === 0xef && raw[1] === 0xbb;
    const line = stripLine(byteOrderMark ? raw.subarray(3) : raw);
    if (line.length === 0) return;
    try {
      const { n, edges } = decodeGraph6(line);
      tally.add(edges.build(n, 0), () => new TextDecoder().decode(line));
    } catch (error) {
      throw error instanceof InputError
        ? new InputError(`${displayName(file)}: line ${number}: ${error.message}`)
        : error;
    }
    if (number % 1024 === 0) status(() => plural(number, "graph"));
  });
  clearStatus();

  const { result } = tally;
  if (result.violations.some(({ knownException }) => !knownException)) process.exitCode = 1;
  if (flags.json) {
    printJson(result);
    return;
  }
  const rows = result.counts.map(({ n, burningNumber, count }) => [n, burningNumber, count].map(String));
  printRows([["n", "burning number", "graphs"], ...rows]);
  print(
    `\nThe conjecture and the paper's three guarantees were tested on ${plural(result.connected, "connected graph")}.`,
  );
  for (const { claim, count, example, knownException } of result.violations) {
    print(
      `${knownException ? "known exception" : "VIOLATED"}: ${claim}: ${plural(count, "graph")}, such as ${example}`,
    );
  }
  if (result.violations.length === 0) print("No violation.");
}
