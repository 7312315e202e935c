import type { Values } from "../../generators/family.ts";
import { describeValues, generateGraph } from "../../generators/generate.ts";
import { familyNamed } from "../../generators/registry.ts";
import { writeEdgeList } from "../../graph/formats/write.ts";
import { printAll } from "../terminal.ts";

/** All other flags are the family's parameters. */
export function generate(name: string, { seed, ...values }: { seed: number } & Values): void {
  const family = familyNamed(name);
  const { graph } = generateGraph(family, values, seed);
  const flags = describeValues(family, values).replace(/(\S+)=/g, "--$1 ");
  printAll(writeEdgeList(graph, `burnlab generate ${name} ${flags} --seed ${seed}`));
}
