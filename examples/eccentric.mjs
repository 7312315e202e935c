// An algorithm as a module: light one end of a long path and let it burn.

export function obstacle(_graph, facts) {
  if (facts.components > 1) return "needs a connected graph";
}

export function guarantee(_graph, facts) {
  if (facts.diameter !== null) return facts.diameter + 1;
}

export default function plan(graph) {
  // A Set visits what is added to it, in order: this is a breadth-first search.
  const reached = new Set([0]);
  for (const v of reached) for (const u of graph.neighbours(v)) reached.add(u);
  return [[...reached].at(-1)];
}
