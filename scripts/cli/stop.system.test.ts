// Real signals, sent to the commands that have work to lose.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, readdirSync, writeSync } from "node:fs";
import { constants } from "node:os";
import { expect, onTestFinished, test } from "vitest";
import { CLI, scratch } from "../../testing/cli.ts";

/** Sends the signal once the command has written something. The input stays open, as that of a slow generator does. */
async function stopped(place, signal, args, input = "") {
  const child = spawn(process.execPath, [CLI, ...args], { cwd: place.folder });
  onTestFinished(() => child.kill("SIGKILL"));
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"])
    child[name].on("data", (text) => {
      output[name] += text;
      if (!child.killed) child.kill(signal);
    });
  child.stdin.write(input);
  const [code, endedBy] = await once(child, "close");
  return { status: code ?? 128 + constants.signals[endedBy], ...output };
}

test.each(["SIGINT", "SIGTERM"])("at %s, hunt --claim saves its closest case", async (signal) => {
  const place = scratch();
  const args = ["hunt", "--claim=b <= ceil(sqrt(n))", "--family=tree", "--n=12", "--steps=100000000"];
  const { status, stdout, stderr } = await stopped(place, signal, args);
  expect(status).toBe(128 + constants.signals[signal]);
  const [, steps, file] = /^no counterexample in ([\d,]+) steps; closest: .*: (.*)/.exec(stdout);
  expect(stderr).toContain(`interrupted after ${steps} of 100,000,000 steps`);
  expect(place.burnlab("burn", file).status).toBe(0);
});

test("a stopped hunt lists its records, and does not block a whole one", async () => {
  const place = scratch();
  const args = ["hunt", "dense", "--family=min-degree", "--n=30", "--out=found", "--json"];
  const { status, stdout } = await stopped(place, "SIGTERM", [...args, "--steps=100000000"]);
  const { records, interrupted } = JSON.parse(stdout);
  expect([status, interrupted, records.length]).toEqual([143, true, readdirSync(place.path("found")).length]);
  expect(place.burnlab(...args, "--steps=300").status).toBe(0);
});

test("greedy gives its sequence so far", async () => {
  const place = scratch();
  place.write("g", place.burnlab("generate", "grid", "--rows=200", "--cols=200").stdout);
  const { status, stdout } = await stopped(place, "SIGTERM", ["burn", "g", "--algorithm=greedy", "--json"]);
  place.write("r", stdout);
  expect([status, JSON.parse(stdout).note]).toEqual([0, "interrupted"]);
  expect(place.burnlab("verify", "g", "r").status).toBe(0);
});

test("census says how far it came, also in the middle of a hard graph", async () => {
  const place = scratch();
  const hard = place.burnlab("generate", "grid", "--rows=150", "--cols=150", "--format=sparse6").stdout;
  place.write("graphs", `Bw\nBg\n${hard}`);
  expect(await stopped(place, "SIGTERM", ["census", "graphs", "--print=graphs"])).toEqual({
    status: 143,
    stdout: "Bw\nBg\n",
    stderr: expect.stringContaining("interrupted after 2 lines"),
  });
});

test.each(["-", "pipe"])("census stops while it waits for more from %s", async (file) => {
  const place = scratch();
  spawnSync("mkfifo", [place.path("pipe")]);
  const pipe = openSync(place.path("pipe"), "r+");
  onTestFinished(() => closeSync(pipe));
  writeSync(pipe, "Bw\n");
  const { status, stderr } = await stopped(place, "SIGTERM", ["census", file, "--print=graphs"], "Bw\n");
  expect([status, stderr]).toEqual([143, expect.stringContaining("interrupted after 1 line ")]);
});

test("at SIGTERM, conjecture replaces a weaker proof by one that passes", async () => {
  const place = scratch();
  place.burnlab("conjecture", "--rounds=2", "--proof=p");
  const { status, stdout } = await stopped(place, "SIGTERM", [
    "conjecture",
    "--rounds=16",
    "--proof=p",
    "--json",
  ]);
  const { finished, ...claim } = JSON.parse(stdout);
  expect([status, finished, claim.rounds > 2]).toEqual([0, false, true]);
  expect(JSON.parse(place.burnlab("conjecture", "--check=p", "--json").stdout)).toMatchObject(claim);
  expect(readdirSync(place.folder)).toEqual(["p"]);
});
