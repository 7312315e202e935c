import { readGraphFile } from "../experiments/files.ts";
import type { Reading } from "../graph/formats/read.ts";
import { warn } from "./terminal.ts";

/** Reads the graph that a command was given, and tells the user how it was read. */
export function readInput(file: string): Reading {
  const reading = readGraphFile(file);
  for (const note of reading.notes) warn(`note: ${note}`);
  return reading;
}
