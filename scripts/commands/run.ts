import { runConfig } from "../../experiments/run.ts";
import { printSummary, reportStep, sweepDisplay } from "../sweep-display.ts";

export interface RunFlags {
  out?: string;
  data?: string;
  jobs?: number;
  retry?: boolean;
  report: boolean;
}

export async function run(config: string, { report, ...flags }: RunFlags): Promise<void> {
  const summary = await sweepDisplay((display) =>
    runConfig(config, { ...flags, ...display, finish: reportStep(report) }),
  );
  printSummary(summary, report);
}
