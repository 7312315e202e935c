import { buildReport } from "../../folder-report.ts";
import { print, warn } from "../terminal.ts";

export async function report(folder: string, { encoding }: { encoding?: string }): Promise<void> {
  print(await buildReport(folder, { encoding, onNotice: warn }));
}
