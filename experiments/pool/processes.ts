/** Looking at, and ending, other processes. Details come from /proc, where there is one. */
import { readFileSync } from "node:fs";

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

/** Ends the process group that `pid` leads, or that process alone where there are no groups. */
export function killGroup(pid: number): void {
  try {
    process.kill(process.platform === "win32" ? pid : -pid, "SIGKILL");
  } catch {
    // It has ended already.
  }
}
