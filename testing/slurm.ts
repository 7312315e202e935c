// A one-node Slurm on loopback, from Debian's slurmctld, slurmd, slurm-client and munge. Needs root.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { hostname, tmpdir } from "node:os";
import { join } from "node:path";
import { expect, vi } from "vitest";

export async function startSlurm() {
  const folder = mkdtempSync(join(tmpdir(), "burnlab-slurm-"));
  chmodSync(folder, 0o755);
  const at = (name) => join(folder, name);
  const [host] = hostname().split(".");
  for (const name of ["state", "spool"]) mkdirSync(at(name));
  const settings = {
    ClusterName: "test",
    SlurmctldHost: `${host}(127.0.0.1)`,
    AuthType: "auth/munge",
    AuthInfo: `socket=${at("munge.sock")}`,
    SlurmUser: "root",
    StateSaveLocation: at("state"),
    SlurmdSpoolDir: at("spool"),
    SlurmctldPidFile: at("slurmctld.pid"),
    SlurmdPidFile: at("slurmd.pid"),
    ProctrackType: "proctrack/linuxproc",
    TaskPlugin: "task/none",
    JobAcctGatherType: "jobacct_gather/none",
    MpiDefault: "none",
    SelectType: "select/cons_tres",
    SelectTypeParameters: "CR_CPU",
    SlurmdParameters: "config_overrides",
    SchedulerParameters: "batch_sched_delay=0,sched_interval=1",
    CommunicationParameters: "NoCtldInAddrAny,NoInAddrAny",
    NodeName: `${host} NodeAddr=127.0.0.1 CPUs=2 RealMemory=4000 State=UNKNOWN`,
    MaxArraySize: 50,
    PartitionName:
      "main Nodes=ALL Default=YES State=UP\nPartitionName=secret Nodes=ALL Hidden=YES State=DOWN",
  };
  writeFileSync(
    at("slurm.conf"),
    Object.entries(settings)
      .map(([key, value]) => `${key}=${value}\n`)
      .join(""),
  );
  const env = { ...process.env, SLURM_CONF: at("slurm.conf"), PATH: `${process.env.PATH}:/usr/sbin` };
  const call = (program, ...args) => spawnSync(program, args, { env, encoding: "utf8" }).stdout.trim();

  execFileSync("mungekey", ["-c", "-k", at("key")], { env });
  const files = { "key-file": "key", socket: "munge.sock", "pid-file": "munged.pid", "seed-file": "seed" };
  const munge = Object.entries(files).map(([flag, name]) => `--${flag}=${at(name)}`);
  const daemons = [spawn("munged", ["-F", "-f", ...munge], { env, stdio: "ignore" })];
  const stop = async () => {
    call("scancel", "--me");
    for (const daemon of daemons.reverse()) if (daemon.kill()) await once(daemon, "exit");
    rmSync(folder, { recursive: true, force: true });
  };
  try {
    await vi.waitFor(
      () => execFileSync("munge", ["-n", "-S", at("munge.sock")], { stdio: "ignore" }),
      20_000,
    );
    for (const program of ["slurmctld", "slurmd"])
      daemons.push(spawn(program, ["-D"], { env, stdio: "ignore" }));
    await vi.waitFor(() => expect(call("sinfo", "-h", "-o", "%T")).toBe("idle"), {
      timeout: 60_000,
      interval: 300,
    });
  } catch (error) {
    await stop();
    throw error;
  }
  return { env, call, stop };
}
