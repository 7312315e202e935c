/** The keys of a config. Each error text completes the sentence "… must be". */
import { z } from "zod";
import type { Family } from "../../../../generators/family.ts";
import { allowedValues, allows } from "../../../../generators/generate.ts";

const whole = (least: number): z.ZodInt => {
  const error = `a whole number of at least ${least}`;
  return z.int(error).min(least, error);
};
const positive = (unit: string): z.ZodNumber => {
  const error = `a number of ${unit} above 0`;
  return z.number(error).positive(error);
};
const text = (error: string): z.ZodString => z.string(error).min(1, error);

/** One value or a list of them, given back as a list. */
function sweep<T>(item: z.ZodType<T>): z.ZodType<T[]> {
  return z.preprocess(
    (value) => (Array.isArray(value) ? value : [value]),
    z.array(item).min(1, "a list with at least one entry"),
  );
}

const NAME = "a name without slashes that does not begin with a dot";

export const configKeys = z.strictObject(
  {
    name: z
      .preprocess(
        (value) => (typeof value === "number" ? String(value) : value),
        text(NAME).regex(/^[^./\\\0][^/\\\0]*$/, NAME),
      )
      .optional(),
    seed: whole(0).default(1),
    repeats: whole(1).default(1),
    graphs: z.array(z.unknown(), "a list of families or files").min(1, "a list of families or files"),
    algorithms: sweep(z.unknown()).default(["all"]),
    timeLimit: positive("seconds").default(60),
    memoryLimit: positive("megabytes").optional(),
    slurm: z.unknown().optional(),
    budget: positive("million steps").default(1000),
  },
  "a mapping with the key graphs",
);

export const fileKeys = z.strictObject({
  files: sweep(text("a path or a pattern, or a list of them")),
  format: text("the name of a format").optional(),
  encoding: text("the name of an encoding").optional(),
  columns: z
    .preprocess(
      (value) => (Array.isArray(value) ? value.join() : value),
      text("two names or numbers, as in [2, 3]"),
    )
    .optional(),
  member: text("the name of a file in the archive, or of a sheet").optional(),
  largestComponent: z.boolean("true or false").optional(),
  decomposition: text("the path of a .td file").optional(),
});

const ALGORITHM_NAME = "a name of letters, digits, dots, hyphens and underscores";
const outsideKeys = {
  name: text(ALGORITHM_NAME)
    .regex(/^[\p{L}\p{N}][\p{L}\p{N} ._+-]{0,59}$/u, ALGORITHM_NAME)
    .optional(),
  dependsOn: sweep(text("a path, or a list of them")).optional(),
};

export const moduleKeys = z.strictObject({ module: text("the path of a JavaScript module"), ...outsideKeys });

const COMMAND = "a list of a program and its arguments (no shell reads it)";
export const programKeys = z.strictObject({
  command: z
    .array(z.union([z.string(), z.number().transform(String)], 'text (write "{graph}" in quotes)'), COMMAND)
    .min(1, COMMAND),
  format: text("the name of a format").default("edgelist"),
  ...outsideKeys,
});

/** A number, or text that Slurm is known to take. */
function slurmValue(pattern: RegExp, error: string): z.ZodOptional<z.ZodType<string>> {
  return z
    .preprocess(
      (value) => (typeof value === "number" ? String(value) : value),
      text(error).regex(pattern, error),
    )
    .optional();
}

export const slurmKeys = z.strictObject(
  {
    shards: whole(1).max(10_000, "at most 10000").default(8),
    cpus: whole(1).default(1),
    partition: slurmValue(/^[\w.,-]+$/, "the name of a partition"),
    account: slurmValue(/^[\w.@-]+$/, "the name of an account"),
    time: slurmValue(/^(\d+-)?\d+(:\d+){0,2}$/, 'minutes, or a time such as "2:00:00"'),
    memory: slurmValue(/^\d+([KMGT]B?)?$/i, "megabytes, or a size such as 4G"),
  },
  "a mapping, such as { shards: 8, time: 60 }",
);

export type SlurmSettings = z.output<typeof slurmKeys>;

export function familyKeys({ parameters }: Family, key: "family" | "module"): z.ZodObject {
  const sweeps = Object.entries(parameters).map(([name, parameter]) => {
    const error = `${allowedValues(parameter)}, or a list of them`;
    const values = sweep(z.number(error).refine((value) => allows(parameter, value), error));
    return [name, parameter.optional ? values.optional() : values];
  });
  return z.strictObject({ [key]: z.unknown(), ...Object.fromEntries(sweeps), repeats: whole(1).optional() });
}
