/**
 * One writer a folder. Each contender leaves a file of its own and then looks for others, so no file is ever
 * taken over, and two cannot both win. A file from this machine counts while its process lives; one from
 * another machine, while its owner keeps touching it.
 */
import { readdirSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { InputError } from "../../../graph/input/errors.ts";
import { birthMark, isAlive } from "../run/processes.ts";

export const LOCK_PREFIX = ".lock_";
const TOUCH_MS = 10_000;
const SILENCE_MS = 120_000;

let locksTaken = 0;

function ownerIfAlive(folder: string, file: string): string | undefined {
  const [pid, mark, , ...hostParts] = file.slice(LOCK_PREFIX.length).split("_");
  const host = hostParts.join("_");
  const touched = statSync(join(folder, file), { throwIfNoEntry: false })?.mtimeMs;
  if (touched === undefined) return undefined;
  const alive =
    host === hostname()
      ? isAlive(Number(pid)) && birthMark(Number(pid)) === mark
      : Date.now() - touched < SILENCE_MS;
  if (alive) return `process ${pid} on ${host}`;
  rmSync(join(folder, file), { force: true });
  return undefined;
}

/** Returns the function that releases the lock. */
export async function lockFolder(folder: string): Promise<() => void> {
  const own = `${LOCK_PREFIX}${process.pid}_${birthMark(process.pid)}_${locksTaken++}_${hostname()}`;
  const path = join(folder, own);
  for (let attempt = 1; ; attempt++) {
    writeFileSync(path, "");
    const others = readdirSync(folder).filter((file) => file.startsWith(LOCK_PREFIX) && file !== own);
    const rival = others.find((file) => ownerIfAlive(folder, file));
    if (rival === undefined) break;
    // Of two that start together, the one with the later name gives way, and the other tries again.
    const owner = ownerIfAlive(folder, rival);
    rmSync(path, { force: true });
    if (owner && (rival < own || attempt === 5)) {
      throw new InputError(
        `${folder} is in use by another sweep (${owner}); wait for it, or choose another --out`,
      );
    }
    await pause(40);
  }
  const touch = (): void => {
    if (statSync(path, { throwIfNoEntry: false })) utimesSync(path, new Date(), new Date());
  };
  const timer = setInterval(touch, TOUCH_MS).unref();
  return () => {
    clearInterval(timer);
    rmSync(path, { force: true });
  };
}
