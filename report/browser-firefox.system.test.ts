// The report in Firefox. Playwright cannot drive Debian's build, so a script in the page prints what it finds.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { scratch } from "../testing/cli.ts";

/** `dump` writes to the standard output, and Firefox calls no server of its own. */
const PREFERENCES = `user_pref("browser.dom.window.dump.enabled", true);
user_pref("network.dns.disabled", true);`;

/** Runs before the page's own scripts. It opens every section, and prints the errors and the marks of each chart. */
function watchPage() {
  const trouble = [];
  for (const level of ["error", "warn"]) console[level] = (...parts) => trouble.push(parts.join(" "));
  addEventListener("error", ({ message }) => trouble.push(message));
  addEventListener("unhandledrejection", ({ reason }) => trouble.push(String(reason)));
  addEventListener("securitypolicyviolation", ({ blockedURI }) => trouble.push(blockedURI));
  addEventListener("load", async () => {
    document.getElementById("unfold").click();
    while (!document.body.dataset.drawn && trouble.length === 0)
      await new Promise((resolve) => setTimeout(resolve, 100));
    const isSeen = (mark) => mark.getBoundingClientRect().height > 0;
    const marks = [...document.querySelectorAll(".chart")].map(
      (chart) => [...chart.querySelectorAll(".role-mark > *")].filter(isSeen).length,
    );
    const rows = document.querySelector("#table-instances output").textContent;
    dump(`\nfound ${JSON.stringify({ trouble, marks, rows })}\n`);
  });
}

async function foundByFirefox(place, page) {
  place.write("profile/user.js", PREFERENCES);
  place.write("watched.html", page.replace("<head>", `<head><script>(${watchPage})();</script>`));
  const url = pathToFileURL(place.path("watched.html")).href;
  const firefox = spawn(
    process.env.FIREFOX ?? "firefox-esr",
    ["--headless", "--no-remote", "--profile", place.path("profile"), url],
    { env: { ...process.env, HOME: place.folder }, stdio: ["ignore", "pipe", "ignore"], timeout: 90_000 },
  );
  const ended = once(firefox, "exit");
  try {
    for await (const line of createInterface({ input: firefox.stdout }))
      if (line.startsWith("found ")) return JSON.parse(line.slice("found ".length));
    throw new Error("Firefox ended before the page was drawn");
  } finally {
    firefox.kill();
    await ended;
  }
}

test("Firefox draws every chart of a report, with no errors", async () => {
  const place = scratch({
    "sweep.yaml": `graphs: [{ family: interval, n: [30, 60], diameter: 9 }]
algorithms: [path-length, greedy]`,
  });
  expect(place.burnlab("run", "sweep.yaml", "--out", "out").status).toBe(0);
  const { trouble, marks, rows } = await foundByFirefox(place, place.read("out/report.html"));
  expect([trouble, rows]).toEqual([[], "1 to 2 of 2"]);
  expect(marks.length).toBeGreaterThan(2);
  expect(marks).not.toContain(0);
});
