// Preloaded with --require, it holds Node's file functions to the rules of Windows, as libuv's source has them:
//   - a file that was opened to append cannot be truncated (nodejs/node#3177);
//   - nothing can be renamed over a file that is open;
//   - a file that a spreadsheet has open, here named in HELD_OPEN, can be neither replaced, written nor removed;
//   - there is no /proc.
const fs = require("node:fs");
const { syncBuiltinESMExports } = require("node:module");
const { basename, resolve } = require("node:path");

const open = new Map();
const held = (path) =>
  typeof path === "string" && basename(path) === process.env.HELD_OPEN && fs.existsSync(path);

function refuse(code, syscall, path, dest) {
  throw Object.assign(new Error(`${code}: ${syscall} ${path}`), { code, syscall, path, dest });
}

function wrap(name, replacement) {
  const original = fs[name];
  fs[name] = (...args) => replacement(() => original(...args), ...args);
}

wrap("openSync", (go, path, flags = "r") => {
  if (held(path) && flags !== "r") refuse("EBUSY", "open", path);
  const descriptor = go();
  const appends = typeof flags === "string" ? flags.includes("a") : (flags & fs.constants.O_APPEND) !== 0;
  open.set(descriptor, { path: resolve(String(path)), appends });
  return descriptor;
});
wrap("closeSync", (go, descriptor) => {
  open.delete(descriptor);
  return go();
});
wrap("ftruncateSync", (go, descriptor) =>
  open.get(descriptor)?.appends ? refuse("EPERM", "ftruncate") : go(),
);
wrap("renameSync", (go, from, to) =>
  held(to) || [...open.values()].some(({ path }) => path === resolve(to))
    ? refuse("EPERM", "rename", from, to)
    : go(),
);
wrap("writeFileSync", (go, path) => (held(path) ? refuse("EBUSY", "open", path) : go()));
wrap("rmSync", (go, path) => (held(path) ? refuse("EBUSY", "unlink", path) : go()));
wrap("existsSync", (go, path) => !String(path).startsWith("/proc/") && go());
wrap("readFileSync", (go, path) =>
  String(path).startsWith("/proc/") ? refuse("ENOENT", "open", path) : go(),
);
syncBuiltinESMExports();
