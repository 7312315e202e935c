// An algorithm as a program, in any language: read an edge list, and print the busiest vertices.
import { readFileSync } from "node:fs";

const degree = new Map();
for (const line of readFileSync(process.argv[2], "utf8").split("\n")) {
  if (line === "" || line.startsWith("#")) continue;
  for (const label of line.split(" ")) degree.set(label, (degree.get(label) ?? 0) + 1);
}
const busiest = [...degree.keys()].sort((a, b) => degree.get(b) - degree.get(a));
console.log(busiest.slice(0, Math.ceil(Math.sqrt(busiest.length))).join(" "));
