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

export interface Waiting {
  readonly signal?: AbortSignal;
  readonly onNotice?: (message: string) => void;
}

function holderOf(file: string): { pid: number; mark: string; host: string } {
  const [pid, mark, , ...hostParts] = file.slice(LOCK_PREFIX.length).split("_");
  return { pid: Number(pid), mark, host: hostParts.join("_") };
}

const lastTouch = (path: string): number | undefined => statSync(path, { throwIfNoEntry: false })?.mtimeMs;
const locksIn = (folder: string): string[] =>
  readdirSync(folder).filter((file) => file.startsWith(LOCK_PREFIX));

function ownerIfAlive(folder: string, file: string): string | undefined {
  const { pid, mark, host } = holderOf(file);
  const touched = lastTouch(join(folder, file));
  if (touched === undefined) return undefined;
  const fresh = Date.now() - touched < SILENCE_MS;
  const alive = host === hostname() ? isAlive(pid) && birthMark(pid) === mark : fresh;
  if (alive) return `process ${pid} on ${host}`;
  rmSync(join(folder, file), { force: true });
  return undefined;
}

/** Waits until each lock of another machine has expired, or has shown by a touch that its owner lives. */
async function waitOutOtherMachines(folder: string, { signal, onNotice }: Waiting): Promise<void> {
  for (const file of locksIn(folder).filter((each) => holderOf(each).host !== hostname())) {
    const path = join(folder, file);
    const [touched, owner, start] = [lastTouch(path), ownerIfAlive(folder, file), Date.now()];
    if (owner) onNotice?.(`waiting up to ${SILENCE_MS / 1000} s for the lock of ${owner} to expire`);
    while (lastTouch(path) === touched && ownerIfAlive(folder, file)) {
      // The other machine's clock may be ahead.
      if (Date.now() - start > SILENCE_MS) rmSync(path, { force: true });
      await pause(500, undefined, { signal });
    }
  }
}

/** Returns the function that releases the lock. */
export async function lockFolder(folder: string, waiting?: Waiting): Promise<() => void> {
  if (waiting) await waitOutOtherMachines(folder, waiting);
  const own = `${LOCK_PREFIX}${process.pid}_${birthMark(process.pid)}_${locksTaken++}_${hostname()}`;
  const path = join(folder, own);
  for (let attempt = 1; ; attempt++) {
    writeFileSync(path, "");
    const others = locksIn(folder).filter((file) => file !== own);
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
