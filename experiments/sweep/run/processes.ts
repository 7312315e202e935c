/** Looking at, and ending, other processes. Details come from /proc, where there is one. */
import { readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

function procFile(pid: number, name: string): string {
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

/** The resident memory of all that a process has started. */
export function descendantBytes(pid: number): number {
  const children = procFile(pid, `task/${pid}/children`).split(" ").filter(Boolean).map(Number);
  const own = (child: number): number =>
    1024 * Number(/VmRSS:\s*(\d+)/.exec(procFile(child, "status"))?.[1] ?? 0);
  return children.reduce((sum, child) => sum + own(child) + descendantBytes(child), 0);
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
