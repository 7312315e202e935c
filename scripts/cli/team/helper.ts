/** The program of a helper thread. It searches, if it is given a graph, until thread 0 asks it to share a check, or ends it. */
import { algorithmNamed } from "../../../algorithms/registry.ts";
import type { Team, TeamMessage } from "../../../algorithms/team.ts";
import { Budget } from "../../../graph/budget.ts";
import { pauseThread } from "../../../graph/files/disk.ts";
import { Structure } from "../../../graph/structure.ts";
import { messagesAt, threadStart } from "../../../threads/pool.ts";
import { type CheckTask, takePart } from "./shared-check.ts";
import type { HelperSetup } from "./team.ts";

const { setup, threadIndex, port } = threadStart<HelperSetup | undefined>();
let check: CheckTask | undefined;

const team: Team = {
  threadIndex,
  helpers: 0,
  publish: (message) => port.postMessage(message),
  idle: () => pauseThread(1),
  poll(): TeamMessage[] {
    const messages = messagesAt<TeamMessage | CheckTask>(port);
    check ??= messages.find((message) => message.kind === "check");
    return messages.filter((message) => message.kind !== "check");
  },
};

function search({ graph, algorithm, seed }: HelperSetup): void {
  const context = { seed, budget: new Budget(), improved: () => {}, team };
  for (const _ of algorithmNamed(algorithm).steps?.(new Structure(graph), context) ?? []) if (check) return;
}

if (setup) search(setup);
if (check) takePart(check);
else port.on("message", (message: TeamMessage | CheckTask) => message.kind === "check" && takePart(message));
