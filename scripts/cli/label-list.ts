/** Lists of labels on the command line, quoted as in CSV, so that what `burn` prints is what `verify` takes. */

import { Lines } from "../../graph/formats/text/lines.ts";
import { InputError } from "../../graph/input/errors.ts";

export function formatLabelList(labels: readonly string[]): string {
  return labels
    .map((label) => (/[",\r\n]|^\s|\s$/.test(label) ? `"${label.replaceAll('"', '""')}"` : label))
    .join(",");
}

export function parseLabelList(text: string): string[] {
  const lines = new Lines(new TextEncoder().encode(text), ",");
  const labels: string[] = [];
  while (lines.next()) for (let field = 0; field < lines.count; field++) labels.push(lines.text(field));
  if (labels.length === 0) throw new InputError("--sequence names no vertex");
  return labels;
}
