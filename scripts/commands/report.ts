import { buildReport } from "../../folder-report.ts";
import { print } from "../terminal.ts";

export async function report(folder: string): Promise<void> {
  print(await buildReport(folder));
}
