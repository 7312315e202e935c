/** The program of a helper thread. It searches until the main thread ends it. */
import { workerData } from "node:worker_threads";
import type { Team } from "../../../algorithms/algorithm.ts";
import { algorithmNamed } from "../../../algorithms/registry.ts";
import { Budget } from "../../../graph/budget.ts";
import { Structure } from "../../../graph/structure.ts";
import { type Brief, newsFrom } from "./team.ts";

const { graph, algorithm, seed, seat, port } = workerData as Brief;
const team: Team = { seat, tell: (news) => port.postMessage(news), hear: () => newsFrom([port]) };
algorithmNamed(algorithm).plan(new Structure(graph), {
  seed,
  budget: new Budget(),
  improved: () => {},
  team,
});
