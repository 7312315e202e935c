import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test } from "vitest";
import { burnlab, CLI, scratch } from "../../../testing/cli.ts";

test.each(["a time limit", "SIGINT", "SIGTERM"])("%s leaves a bracket that verifies", async (cause) => {
  const place = scratch({ "grid.txt": burnlab(["generate", "grid", "--rows=150", "--cols=150"]).stdout });
  const limit = cause.startsWith("SIG") ? "600" : "0.3";
  const child = spawn(process.execPath, [
    CLI,
    "burn",
    place.path("grid.txt"),
    "--json",
    "--time-limit",
    limit,
  ]);
  const output = child.stdout.toArray();
  child.stderr.once("data", () => cause.startsWith("SIG") && child.kill(cause));
  expect(await once(child, "close")).toEqual([0, null]);
  place.write("result.json", Buffer.concat(await output));
  expect(JSON.parse(place.read("result.json"))).toMatchObject({
    optimal: false,
    note: expect.stringMatching(/interrupted|time limit/),
  });
  expect(place.burnlab("verify", "grid.txt", "result.json").status).toBe(0);
});

test("helpers' sequences verify, and --budget gives one answer whatever --jobs says", () => {
  const place = scratch();
  place.write("g.txt", place.burnlab("generate", "grid", "--rows", "67", "--cols", "67").stdout);
  place.write(
    "r.json",
    place.burnlab("burn", "g.txt", "--json", "--jobs", "3", "--time-limit", "2.5").stdout,
  );
  expect(place.burnlab("verify", "g.txt", "r.json").status).toBe(0);
  const [one, three] = ["1", "3"].map((jobs) =>
    place.burnlab("burn", "g.txt", "--budget", "60", "--jobs", jobs),
  );
  expect(three.stdout).toBe(one.stdout);
  expect(three.stderr).toMatch(/--budget uses one core/);
});
