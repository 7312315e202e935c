/**
 * The one way to stop. Ctrl-C, a request to terminate and a closed terminal all mean the same. They end the process at
 * once, until a command has something to lose and listens for them. Node hands over a signal only between two turns
 * of its event loop, so long work on this thread must call `stopRequested` often.
 */
import { constants } from "node:os";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Work goes on for this long between two turns of the event loop. */
const TURN_MS = 25;

let stop: AbortController | undefined;
let nextTurn = 0;

/** A repeated signal changes nothing, since Ctrl-C often arrives twice: from the terminal, and from a wrapper such as npx. */
export function listenForStop(): AbortSignal {
  if (!stop) {
    stop = new AbortController();
    nextTurn = Date.now() + TURN_MS;
    for (const name of SIGNALS) process.on(name, () => stop?.abort(name));
  }
  return stop.signal;
}

export async function stopRequested(): Promise<boolean> {
  if (stop && Date.now() >= nextTurn) {
    await new Promise(setImmediate);
    nextTurn = Date.now() + TURN_MS;
  }
  return stop?.signal.aborted ?? false;
}

/** Exits with the status that a shell gives to a process which the signal has ended. */
export function exitAsStopped(): never {
  const name: NodeJS.Signals = listenForStop().reason;
  // Node cannot exit while a read is under way, and one from a named pipe may never end. The signal itself can end it.
  if (process.platform !== "win32" && process.getActiveResourcesInfo().includes("FSReqCallback"))
    process.removeAllListeners(name).kill(process.pid, name);
  return process.exit(128 + constants.signals[name]);
}

/** For a command with nothing more to keep. A stop ends it, but never in the middle of writing a file. */
export function exitOnStop(): void {
  listenForStop().addEventListener("abort", exitAsStopped);
}
