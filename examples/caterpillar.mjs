// A family as a module: a path, with the other vertices as leaves at random places.

export const parameters = ["n", "spine"];

export function obstacle({ n, spine }) {
  if (spine < 1 || spine > n) return "the spine has from 1 to n vertices";
}

export default function build({ n, spine }, random) {
  const edges = [];
  for (let v = 1; v < n; v++) edges.push([v < spine ? v - 1 : Math.floor(random() * spine), v]);
  return { n, edges };
}
