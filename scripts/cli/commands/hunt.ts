import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { algorithmNamed } from "../../../algorithms/registry.ts";
import { groundOf } from "../../../experiments/hunt/grounds.ts";
import { type HuntOptions, hunt as search } from "../../../experiments/hunt/hunt.ts";
import { WRITERS } from "../../../graph/formats/write.ts";
import { InputError } from "../../../graph/input/errors.ts";
import { clearStatus, print, printJson, status } from "../terminal.ts";

export interface HuntFlags extends Pick<HuntOptions, "against" | "n" | "steps" | "seed"> {
  family: string;
  delta?: number;
  out: string;
  json?: boolean;
}

export function hunt(name: string, flags: HuntFlags): void {
  const { family, against, n, delta, steps, seed, out } = flags;
  const [algorithm, ground] = [algorithmNamed(name), groundOf(family, n, delta)];
  const settings = Object.entries({ family, against, n, delta, seed }).filter(
    ([, value]) => value !== undefined,
  );
  const command = `burnlab hunt ${name} ${settings.map(([key, value]) => `--${key} ${value}`).join(" ")}`;
  const stem = [name, family, against, `n${n}`, delta && `delta${delta}`, `seed${seed}`]
    .filter(Boolean)
    .join("_");
  let step = 0;
  const onStep = (now: number): void => {
    step = now + 1;
    status(() => `${now} of ${steps} steps`);
  };
  const records = [];
  for (const { graph, rounds, reference, ratio } of search({ ...flags, algorithm, ground, onStep })) {
    const finding = `${rounds} rounds, ${against} ${reference}, ratio ${ratio.toFixed(3)}`;
    const file: string = join(out, `${stem}_${String(records.length + 1).padStart(2, "0")}.txt`);
    const text = [...WRITERS.edgelist(graph, `${command} --steps ${step}: ${finding}`)].join("");
    if (existsSync(file) && readFileSync(file, "utf8") !== text)
      throw new InputError(`${file} holds something else; choose another --out`);
    mkdirSync(out, { recursive: true });
    writeFileSync(file, text);
    records.push({ file, n: graph.n, m: graph.m, rounds, [against]: reference, ratio });
    clearStatus();
    if (!flags.json) print(`${finding}, on ${graph.n} vertices: ${file}`);
    if (against === "bound" && ratio > 1) process.exitCode = 1;
  }
  clearStatus();
  if (flags.json) printJson({ records });
}
