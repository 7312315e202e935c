/** The keys of a config. Each error text completes the sentence "… must be". */
import { z } from "zod";
import type { Family } from "../../../../generators/family.ts";
import { allowedValues } from "../../../../generators/generate.ts";
import { asText, asValue } from "./document.ts";

const DECIMAL = /^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i;

/** A number may stand in quotes. */
function numeric<T>(schema: z.ZodType<T>): z.ZodType<T> {
  return z.preprocess(
    (value) => (typeof value === "string" && DECIMAL.test(value) ? Number(value) : asValue(value)),
    schema,
  );
}

export const whole = (least: number, most = Number.MAX_SAFE_INTEGER): z.ZodType<number> => {
  const error = `a whole number of at least ${least}`;
  return numeric(z.int(error).min(least, error).max(most, `at most ${most}`));
};
export const positive = (unit: string): z.ZodType<number> => {
  const error = `a number of ${unit} above 0`;
  return numeric(z.number(error).positive(error));
};
const text = (error: string, pattern = /./s): z.ZodType<string> =>
  z.preprocess(asText, z.string(error).regex(pattern, error));
const flag = z.preprocess(
  (value) => (value === "true" || value === "false" ? value === "true" : asValue(value)),
  z.boolean("true or false"),
);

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
    name: text(NAME, /^[^./\\\0][^/\\\0]*$/).optional(),
    seed: whole(0).default(1),
    repeats: whole(1).default(1),
    graphs: z.array(z.unknown(), "a list of families or files").min(1, "a list of families or files"),
    algorithms: sweep(z.unknown()).default(["all"]),
    timeLimit: positive("seconds").default(60),
    memoryLimit: positive("megabytes").optional(),
    slurm: z.unknown().optional(),
    figures: z.unknown().optional(),
    tables: z.unknown().optional(),
    report: z.unknown().optional(),
    claims: z.unknown().optional(),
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
  largestComponent: flag.optional(),
  decomposition: text("the path of a .td file").optional(),
});

const ALGORITHM_NAME = "a name of letters, digits, dots, hyphens and underscores";
const tuningKeys = {
  options: z.record(z.string(), sweep(z.unknown()), "a mapping, such as { steps: [100, 1000] }").optional(),
  trials: whole(1).default(1),
};

export const ourKeys = z.strictObject({ name: text("the name of an algorithm"), ...tuningKeys });

const outsideKeys = {
  ...tuningKeys,
  name: text(ALGORITHM_NAME, /^[\p{L}\p{N}][\p{L}\p{N} ._+-]{0,59}$/u).optional(),
  dependsOn: sweep(text("a path, or a list of them")).optional(),
};

export const moduleKeys = z.strictObject({
  module: text("the path of a JavaScript or TypeScript module"),
  ...outsideKeys,
});

export const resultsKeys = z.strictObject({
  results: text("the path of a CSV file, or of an output folder"),
  name: outsideKeys.name,
  algorithm: text("the name of an algorithm of that folder").optional(),
  encoding: text("the name of an encoding").optional(),
});

const COMMAND = "a list of a program and its arguments (no shell reads it)";
export const programKeys = z.strictObject({
  command: z.array(text('text (write "{graph}" in quotes)', /^/), COMMAND).min(1, COMMAND),
  format: text("the name of a format").default("edgelist"),
  ...outsideKeys,
});

export const slurmKeys = z.strictObject(
  {
    shards: whole(1, 10_000).default(8),
    cpus: whole(1).default(1),
    partition: text("the name of a partition", /^[\w.,-]+$/).optional(),
    account: text("the name of an account", /^[\w.@-]+$/).optional(),
    time: text('minutes, or a time such as "2:00:00"', /^(\d+-)?\d+(:\d+){0,2}$/).optional(),
    memory: text("megabytes, or a size such as 4G", /^\d+([KMGT]B?)?$/i).optional(),
  },
  "a mapping, such as { shards: 8, time: 60 }",
);

export type SlurmSettings = z.output<typeof slurmKeys>;

/** One list or a list of them, given back as the latter. */
function sweepOfLists<T>(item: z.ZodType<T>): z.ZodType<T[][]> {
  return z.preprocess(
    (value) => (Array.isArray(value) && value.some(Array.isArray) ? value : [[value].flat()]),
    z.array(
      z.array(item, "one list, or a list of nothing but lists").min(1, "a list with at least one entry"),
    ),
  );
}

const variables = z.record(
  z.string(),
  sweep(numeric(z.union([z.number(), z.string()], "a number, an expression or a range, or a list of them"))),
  "a mapping, such as { c: 1..3 }",
);

/**
 * Text is an expression or a range. A user's family may have a parameter called `where` or `let`, and then has no such key.
 * `names` are those of all the family's forms, of which a misspelt key may mean any.
 */
export function familyKeys(
  { parameters }: Family,
  key: "family" | "module",
  names: readonly string[],
): z.ZodObject {
  const sweeps = names.map((name) => {
    const parameter = parameters[name];
    if (!parameter) return [name, z.unknown().optional()];
    const entry = numeric(
      z.union([z.number(), z.string()], `${allowedValues(parameter)}, or a list of them`),
    );
    const values = parameter.list ? sweepOfLists(entry) : sweep(entry);
    return [name, parameter.optional ? values.optional() : values];
  });
  return z.strictObject({
    [key]: z.unknown(),
    ...Object.fromEntries(sweeps),
    repeats: whole(1).optional(),
    ...("let" in parameters ? {} : { let: z.preprocess(asValue, variables).optional() }),
    ...("where" in parameters ? {} : { where: text("a condition, such as rows <= cols").optional() }),
  });
}
