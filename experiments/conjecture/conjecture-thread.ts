/** A thread that answers each task. */
import { serve } from "../../threads/pool.ts";
import { perform, type Shared, type Task } from "./tasks.ts";

serve((shared: Shared) => (task: Task) => perform(shared, task));
