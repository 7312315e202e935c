import type { Decomposition } from "../graph/decomposition/decomposition.ts";
import type { Graph } from "../graph/graph.ts";
import { InputError, messageOf } from "../graph/input/errors.ts";
import { checkSize } from "../graph/input/limits.ts";
import { unknownName } from "../graph/input/suggest.ts";
import { Random } from "../graph/random.ts";
import type { Family, Parameter, Values } from "./family.ts";

export interface Generated {
  readonly graph: Graph;
  readonly decomposition?: Decomposition;
}

/** What a parameter allows, in words. */
export function allowedValues({ min, max, fractional }: Parameter): string {
  return `${fractional ? "a number" : "a whole number"} ${max === undefined ? `of at least ${min}` : `from ${min} to ${max}`}`;
}

export function allows(
  { min, max = Number.MAX_SAFE_INTEGER, fractional }: Parameter,
  value: unknown,
): boolean {
  return typeof value === "number" && value >= min && value <= max && (fractional || Number.isInteger(value));
}

function checkValues(family: Family, values: Values): void {
  const names = Object.keys(family.parameters);
  for (const [name, value] of Object.entries(values)) {
    if (value !== undefined && !names.includes(name)) {
      throw new InputError(`${family.name}: ${unknownName("parameter", name, names)}`);
    }
  }
  for (const [name, parameter] of Object.entries(family.parameters)) {
    const value = values[name];
    if (value === undefined ? parameter.optional : allows(parameter, value)) continue;
    const found = value === undefined ? "but is missing" : `not ${value}`;
    throw new InputError(`${family.name}: ${name} must be ${allowedValues(parameter)}, ${found}`);
  }
}

/** Why no graph of the family has these valid values, or is too large to build. */
export function obstacleTo(family: Family, values: Values): string | undefined {
  const obstacle = family.obstacle?.(values);
  if (obstacle !== undefined) return obstacle;
  try {
    checkSize(...family.size(values));
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

/** The values that are given, in the family's order: "n=100 diameter=9". */
export function describeValues(family: Pick<Family, "parameters">, values: Values): string {
  return Object.keys(family.parameters)
    .filter((name) => values[name] !== undefined)
    .map((name) => `${name}=${values[name]}`)
    .join(" ");
}

/** The same family, values and seed give the same graph, in every release. */
export function generateGraph(family: Family, values: Values, seed: number): Generated {
  checkValues(family, values);
  if (!Number.isSafeInteger(seed) || seed < 0) {
    throw new InputError(`seed must be a whole number of at least 0, not ${seed}`);
  }
  const obstacle = obstacleTo(family, values);
  if (obstacle !== undefined) throw new InputError(`${family.name}: ${obstacle}`);

  const random = new Random(family.name, describeValues(family, values), seed);
  const { n, edges, decomposition, lowest = [] } = family.build(values, random);
  const shuffle = random.permutation(n);
  for (const [number, v] of lowest.entries()) {
    shuffle[shuffle.indexOf(number)] = shuffle[v];
    shuffle[v] = number;
  }
  edges.renumber(shuffle);
  const members = decomposition?.vertices ?? [];
  for (let i = 0; i < members.length; i++) members[i] = shuffle[members[i]];
  return { graph: edges.build(n), decomposition };
}
