/** A family of the user's, as a module. docs/extending.md gives the interface. */
import { basename, extname } from "node:path";
import type { Draft, Family, Parameter } from "../../../generators/family.ts";
import { EdgeList } from "../../../graph/graph.ts";
import { InputError, messageOf } from "../../../graph/input/errors.ts";
import { checkSize } from "../../../graph/input/limits.ts";
import { importModule } from "../../modules/import-module.ts";
import { isReserved } from "./reserved-names.ts";

const ANY_NUMBER: Parameter = { summary: "a parameter", min: 0, fractional: true };
const RESERVED = ["module", "repeats", "seed", "format", "family", "files"];

export const userParameters = (names: readonly string[]): Family["parameters"] =>
  Object.fromEntries(names.map((name) => [name, ANY_NUMBER]));

function draftOf(answer: unknown): Draft {
  const { n, edges } = (answer ?? {}) as { n?: number; edges?: Iterable<readonly number[]> };
  if (!Number.isInteger(n) || !n || n < 0 || !edges?.[Symbol.iterator])
    throw new InputError("must return { n, edges } with n ≥ 1");
  checkSize(n, 0);
  const list = new EdgeList();
  for (const edge of edges) {
    if (![edge?.[0], edge?.[1]].every((v) => Number.isInteger(v) && v >= 0 && v < n)) {
      throw new InputError(`the edge ${JSON.stringify(edge)} is no pair of vertices from 0 … ${n - 1}`);
    }
    list.add(edge[0], edge[1]);
  }
  return { n, edges: list };
}

export async function loadFamily(path: string, plannedHash?: string): Promise<Family> {
  const exports = await importModule(path, plannedHash);
  const { default: build, parameters = [], obstacle, name = basename(path, extname(path)) } = exports;
  const refuse = (cause: string): never => {
    throw new InputError(`${basename(path)}: ${cause}`);
  };
  if (typeof name !== "string" || /\p{Cc}/u.test(name) || isReserved("family", name)) {
    return refuse(`the name ${String(name)} is taken, or is no plain text; export another as name`);
  }
  const plain = (key: unknown): boolean =>
    typeof key === "string" && /^[a-z][a-zA-Z\d]*$/.test(key) && !RESERVED.includes(key);
  if (!Array.isArray(parameters) || !parameters.every(plain)) {
    return refuse(
      `parameters must be a list of names of letters and digits that begin with a small letter, other than ${RESERVED.join(", ")}`,
    );
  }
  return {
    name,
    summary: "",
    parameters: userParameters(parameters),
    random: true,
    size: () => [0, 0],
    obstacle(values): string | undefined {
      const reason = typeof obstacle === "function" && obstacle({ ...values });
      return reason ? String(reason) : undefined;
    },
    build(values, random): Draft {
      try {
        return draftOf(build({ ...values }, random.fraction));
      } catch (error) {
        return refuse(messageOf(error));
      }
    },
  };
}
