/** Looking at, and ending, other processes. Details come from /proc, or else from `ps`. */
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

function procFile(pid: number, name: string): string {
  if (process.platform === "win32") return "";
  try {
    return readFileSync(`/proc/${pid}/${name}`, "utf8");
  } catch {
    return "";
  }
}

/** The fields of /proc/PID/stat from the third, the state, on. */
function statusFields(pid: number): string[] {
  const stat = procFile(pid, "stat");
  return stat.slice(stat.lastIndexOf(")") + 2).split(" ");
}

/** Tells a process from a later one with the same id. Empty where unknown. */
export function birthMark(pid: number): string {
  return statusFields(pid)[19] ?? "";
}

export function isAlive(pid: number): boolean {
  try {
    process.kill(pid, 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EPERM") return false;
  }
  return statusFields(pid)[0] !== "Z";
}

const HAS_PROC =
  process.platform !== "win32" && existsSync(`/proc/${process.pid}/task/${process.pid}/children`);
/** `ps` takes some milliseconds, so its answer is kept for this many. */
const LISTING_MS = 100;

/** Each process with its parent and its resident kilobytes. Empty where there is no `ps`, as on Windows. */
function listProcesses(): number[][] {
  if (process.platform === "win32") return [];
  const { pid, stdout } = spawnSync("ps", ["-A", "-o", "pid=", "-o", "ppid=", "-o", "rss="], {
    encoding: "utf8",
  });
  const rows = (stdout ?? "").split("\n").map((line) => line.trim().split(/\s+/).map(Number));
  return rows.filter((row) => row.length === 3 && row[0] !== pid);
}

export function seesOtherProcesses(): boolean {
  return HAS_PROC || listProcesses().length > 0;
}

let listing = { taken: 0, rows: [] as number[][] };

function childrenOf(pid: number): { child: number; kilobytes: number }[] {
  if (HAS_PROC) {
    const children = procFile(pid, `task/${pid}/children`).split(" ").filter(Boolean).map(Number);
    return children.map((child) => ({
      child,
      kilobytes: Number(/VmRSS:\s*(\d+)/.exec(procFile(child, "status"))?.[1] ?? 0),
    }));
  }
  if (Date.now() - listing.taken > LISTING_MS) listing = { rows: listProcesses(), taken: Date.now() };
  return listing.rows
    .filter(([, parent]) => parent === pid)
    .map(([child, , kilobytes]) => ({ child, kilobytes }));
}

/** The resident memory of all that a process has started. */
export function descendantBytes(pid: number): number {
  return childrenOf(pid).reduce(
    (sum, { child, kilobytes }) => sum + 1024 * kilobytes + descendantBytes(child),
    0,
  );
}

/** Where a worker puts graph files for outside programs. It exists only once there is one. */
export function scratchFolder(worker: number): string {
  return join(tmpdir(), `burnlab-worker-${worker}`);
}

/** Ends a worker with all that it started (where there are process groups), and removes its files. */
export function endWorker(pid: number): void {
  try {
    rmSync(scratchFolder(pid), { recursive: true, force: true });
  } catch {
    // A file was being added. The sweep comes here again once the worker has ended.
  }
  try {
    process.kill(process.platform === "win32" ? pid : -pid, "SIGKILL");
  } catch {
    // It has ended already.
  }
}
