/** Parsers for the values of flags. Commander puts the flag's name before their messages. */
import { type Command, InvalidArgumentError } from "commander";

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
  return (text) => {
    const value = anyNumber(text);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    throw new InvalidArgumentError(`It must be a whole number ${range}.`);
  };
}

export function anyNumber(text: string): number {
  if (/^-?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a number.");
}

export function positiveNumber(text: string): number {
  const value = anyNumber(text);
  if (value > 0) return value;
  throw new InvalidArgumentError("It must be a number above 0.");
}

export function shard(text: string): { index: number; count: number } {
  const [index, count] = /^(\d{1,6})\/(\d{1,6})$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError("It must be I/N with I from 1 to N, such as 2/8.");
}

/** All of the conditions that a flag is given. */
export function conjoined(text: string, earlier?: string): string {
  return earlier === undefined ? text : `(${earlier}) and (${text})`;
}

/** For a flag that looks repeatable, whose earlier value would be dropped in silence. */
export function once(text: string, earlier?: string): string {
  if (earlier === undefined) return text;
  throw new InvalidArgumentError("It may be given only once.");
}

/** Collects the values of a flag that may be given more than once. */
export function repeated(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

/** With these, a command takes an output folder in the place of a graph's file. */
export function addFolderFlags(command: Command): Command {
  return command
    .option("--graph <id>", "take this graph of the output folder that is given in place of a file", once)
    .option("--data <dir>", "where the graph files are that an output folder does not hold");
}
