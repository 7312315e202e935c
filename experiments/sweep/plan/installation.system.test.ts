import { spawnSync } from "node:child_process";
import { appendFileSync, cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, scratch } from "../../../testing/cli.ts";
import { RUN, SMALL } from "../../../testing/sweeps.ts";

test("results of different code are not reused", () => {
  const place = scratch({ "s.yaml": SMALL });
  place.burnlab(...RUN, "out");
  for (const part of ["dist", "package.json", "experiments/smoke.yaml"])
    cpSync(join(ROOT, part), place.path(`copy/${part}`), { recursive: true });
  symlinkSync(join(ROOT, "node_modules"), place.path("copy/node_modules"), "junction");
  const copy = () =>
    spawnSync(process.execPath, ["copy/dist/bin/burnlab.js", ...RUN, "out"], {
      cwd: place.folder,
      encoding: "utf8",
    });
  expect(copy().stdout).toContain("18 reused");
  appendFileSync(place.path("copy/dist/algorithms/paper/dense.js"), "// edited\n");
  expect(copy()).toMatchObject({
    stderr: expect.stringContaining("different code"),
    stdout: expect.not.stringContaining("reused"),
  });
});
