import { constants } from "node:buffer";
import { setMaxListeners } from "node:events";
import { accessSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname } from "node:path";
import {
  MAX_RADII,
  MAX_RADIUS,
  ProofFault,
  roundsProven,
} from "../../../algorithms/check/conjecture/proof.ts";
import { checkProof } from "../../../experiments/conjecture/check.ts";
import type { CrewOptions } from "../../../experiments/conjecture/crew.ts";
import { saveProof } from "../../../experiments/conjecture/proof-file.ts";
import { type Proof, proveRadii, proveRounds } from "../../../experiments/conjecture/prove.ts";
import { tryFile } from "../../../graph/files/atomic-file.ts";
import { blocksOfLines } from "../../../graph/files/stream-lines.ts";
import { InputError, quoted } from "../../../graph/input/errors.ts";
import { plural } from "../../../graph/input/wording.ts";
import { listenForStop } from "../stop.ts";
import { clearStatus, print, printJson, status, warn } from "../terminal.ts";

export interface ConjectureFlags {
  rounds?: number;
  radii?: string;
  check?: string;
  proof?: string;
  timeLimit?: number;
  jobs?: number;
  json?: boolean;
}

function parseRadii(text: string): number[] {
  const radii = text
    .trim()
    .split(/\s*,\s*|\s+/)
    .map((each) => (/^\d+$/.test(each) ? Number(each) : Infinity))
    .sort((a, b) => a - b);
  if (radii.length > MAX_RADII || radii.some((radius) => radius > MAX_RADIUS))
    throw new InputError(
      `--radii takes at most ${MAX_RADII} whole numbers from 0 to ${MAX_RADIUS}, as in 2,3,4, and not ${quoted(text)}`,
    );
  const twice = radii.find((radius, i) => radius === radii[i + 1]);
  if (twice !== undefined) throw new InputError(`the radius ${twice} is given twice; the radii must differ`);
  return radii;
}

/** `stopped` says why there is no more. */
function report(
  { statement, bounds }: Pick<Proof, "statement" | "bounds">,
  { json }: ConjectureFlags,
  stopped?: string,
): void {
  const { radii, vertices, uncovered } = statement;
  // One ball of each radius below k is what k rounds burn.
  const rounds = radii.every((radius, i) => radius === i) ? radii.length : null;
  const edges = uncovered?.map((parent, i) => [parent + 1, i + 2]) ?? null;
  const conjecture = roundsProven(radii, bounds) ** 2;
  if (json) {
    printJson({ vertices, radii, rounds, conjecture, finished: !stopped, uncovered: edges });
    return;
  }
  const size = `up to ${plural(vertices, "vertex", "vertices")}`;
  if (stopped) print(`${stopped}; so far:`);
  print(
    rounds
      ? `proven: every connected graph on ${size} burns in ${plural(rounds, "round")}`
      : `proven: one ball of each radius in ${radii.join(", ")} covers every tree on ${size}`,
  );
  if (rounds) print(`the conjecture b ≤ ⌈√n⌉ holds for n ≤ ${conjecture}`);
  if (edges) print(`not this tree on ${vertices + 1}: ${edges.map((edge) => edge.join("-")).join(" ")}`);
}

async function check(path: string, flags: ConjectureFlags, options: CrewOptions): Promise<void> {
  const lines: Buffer[] = [];
  // The search writes each lemma from one string, however long.
  for await (const block of blocksOfLines(path, constants.MAX_STRING_LENGTH - 2 ** 20)) {
    for (const line of new TextDecoder().decode(block).replace(/\n$/, "").split("\n"))
      lines.push(Buffer.from(line));
  }
  try {
    report(await checkProof(lines, options).finally(clearStatus), flags);
  } catch (error) {
    if (!(error instanceof ProofFault) && !options.signal.aborted) throw error;
    const fault = error instanceof ProofFault ? error.message : `the check was ${options.signal.reason}`;
    if (flags.json) printJson({ vertices: 0, fault });
    else print(`nothing is proven: ${fault}`);
    process.exitCode = 1;
  }
}

async function search(flags: ConjectureFlags, options: CrewOptions): Promise<void> {
  const radii = flags.radii === undefined ? undefined : parseRadii(flags.radii);
  if (flags.proof !== undefined) {
    tryFile(flags.proof);
    accessSync(dirname(flags.proof));
  }
  const proof = await (radii ? proveRadii(radii, options) : proveRounds(flags.rounds as number, options));
  clearStatus();
  // The proof is saved first, since the reader of standard output may have gone.
  try {
    if (flags.proof !== undefined) await saveProof(flags.proof, proof, warn);
  } finally {
    report(proof, flags, proof.finished ? undefined : options.signal.reason);
  }
}

export async function conjecture(flags: ConjectureFlags): Promise<void> {
  const { rounds, radii, timeLimit, jobs = availableParallelism() } = flags;
  if ([rounds, radii, flags.check].filter((given) => given !== undefined).length !== 1)
    throw new InputError("give one of --rounds, --radii and --check, as in: burnlab conjecture --rounds 8");
  if (rounds !== undefined && rounds > MAX_RADII)
    throw new InputError(`--rounds may be at most ${MAX_RADII}, and not ${rounds}`);
  const stop = new AbortController();
  setMaxListeners(0, stop.signal);
  listenForStop().addEventListener("abort", () => stop.abort("interrupted"));
  if (timeLimit)
    setTimeout(
      () => stop.abort("stopped at the time limit"),
      Math.min(2 ** 31 - 1, 1000 * timeLimit),
    ).unref();
  const options = { jobs, signal: stop.signal, onProgress: (text: string): void => status(() => text) };
  await (flags.check === undefined ? search(flags, options) : check(flags.check, flags, options));
}
