import { mergeShards } from "../../../experiments/sweep/cluster/merge.ts";
import { printSummary, reportStep, sweepDisplay } from "../sweep-display.ts";

export async function merge(
  folders: string[],
  { out, report }: { out: string; report: boolean },
): Promise<void> {
  printSummary(await sweepDisplay(() => mergeShards(folders, out, reportStep(report))), report);
}
