import type { Values } from "../../../generators/family.ts";
import { describeValues, flagsFor, generateGraph } from "../../../generators/generate.ts";
import { formatNamed } from "../../../graph/formats/registry.ts";
import { WRITERS } from "../../../graph/formats/write.ts";
import { findFamily } from "../family-flags.ts";
import { printAll, warn } from "../terminal.ts";

/** All other flags are the family's parameters. */
export async function generate(
  name: string,
  { seed, format, ...others }: { seed: number; format: string },
): Promise<void> {
  const family = await findFamily(name);
  if (family.notice) warn(family.notice);
  const write = WRITERS[formatNamed(format, WRITERS)];
  const values: Values = others;
  const { graph } = generateGraph(family, values, seed);
  const flags = flagsFor(describeValues(family, values)).join(" ");
  printAll(write(graph, `burnlab generate ${family.name} ${flags} --seed ${seed}`));
}
