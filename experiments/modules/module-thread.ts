/** The thread of one module. Its first reply says what the module exports, and each later one answers a question. */
import { workerData } from "node:worker_threads";
import { messageOf } from "../../graph/input/errors.ts";
import { type ModuleOnGraph, moduleOnGraph } from "./algorithm-module.ts";
import { receive, send } from "./channel.ts";
import { importModule } from "./import-module.ts";
import type { Exported, Question, Reply, ThreadData } from "./threaded-module.ts";

const { end, path, hash }: ThreadData = workerData;

const reply = (message: Reply): void => send(end, message);

/** What a module prints must not mix with the command's results. */
function discardOutput(): void {
  for (const stream of [process.stdout, process.stderr])
    stream.write = (...given: unknown[]): boolean => {
      const done = given.at(-1);
      if (typeof done === "function") process.nextTick(done);
      return true;
    };
}

/** The command waits without an event loop, and so would not see this thread end. */
function reportEarlyEnds(): void {
  process.on("uncaughtException", (error) => reply({ fault: messageOf(error) }));
  process.on("beforeExit", () => reply({ fault: "it waits for a promise that never settles" }));
  process.on("exit", (status) => reply({ fault: `it called process.exit(${status})` }));
}

async function answerQuestions(): Promise<never> {
  const exports = await importModule(path, hash);
  const exported: Exported = {
    obstacle: typeof exports.obstacle === "function",
    guarantee: typeof exports.guarantee === "function",
  };
  reply({ answer: exported });
  let onGraph: ModuleOnGraph | undefined;
  for (;;) {
    const { about, input, seed } = receive(end) as Question;
    if (input) onGraph = moduleOnGraph(exports, input);
    reply({ answer: await onGraph?.[about]({ seed }) });
  }
}

discardOutput();
reportEarlyEnds();
answerQuestions().catch((error) => reply({ fault: messageOf(error) }));
