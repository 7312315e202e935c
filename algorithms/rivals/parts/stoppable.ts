import { runToEnd, type Steps } from "../../../graph/steps.ts";
import type { Structure } from "../../../graph/structure.ts";
import type { Algorithm, Context, Plan } from "../../algorithm.ts";
import { planFarthestFirst } from "../../baselines/farthest-first.ts";

/** The plan of `farthest-first`. Its certificate shows which guesses must fail, so that they need not be tried. */
export type FirstPlan = ReturnType<typeof planFarthestFirst>;

/** It adds its work to `budget.spent` and yields often. It leaves the clock to `stoppable`. */
type Heuristic = (structure: Structure, context: Context, first: FirstPlan) => Steps<Plan>;

const CUT_SHORT = "stopped at the time limit, so this is not the heuristic's own result";

/**
 * Runs a heuristic to its end, whatever the counted budget. At the time limit the answer is the last plan that it
 * passed to `improved`, or that of `farthest-first` if there was none.
 */
export function stoppable(heuristic: Heuristic): Required<Pick<Algorithm, "plan" | "steps">> {
  function* steps(structure: Structure, context: Context): Steps<Plan> {
    const first = planFarthestFirst(structure.graph);
    let latest: Plan = { activators: first.activators };
    const improved = (plan: Plan): void => {
      latest = plan;
      context.improved(plan);
    };
    improved(latest);
    const search = heuristic(structure, { ...context, improved }, first);
    for (;;) {
      const step = search.next();
      if (step.done && !context.budget.timedOut) return step.value;
      if (context.budget.late) return { ...latest, note: CUT_SHORT };
      yield;
    }
  }
  return { steps, plan: (structure, context) => runToEnd(steps(structure, context)) };
}
