import { z } from "zod";
import type { Option } from "../../../../algorithms/algorithm.ts";
import { positive, whole } from "./keys.ts";

/** The options that one of our algorithms declares. Each may be left out. */
export function optionKeys(options: Readonly<Record<string, Option>>): z.ZodObject {
  const keys = Object.entries(options).map(([name, option]) => {
    const value = "unit" in option ? positive(option.unit) : whole(option.least, option.most);
    return [name, value.optional()];
  });
  return z.strictObject(Object.fromEntries(keys));
}
