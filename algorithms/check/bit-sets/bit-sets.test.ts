import { expect, test } from "vitest";
import { Random } from "../../../graph/random.ts";
import { compiledBitSets } from "./compiled.ts";
import { PlainBitSets } from "./plain.ts";

const membersAt = (words, at, length) =>
  [...Array(32 * length).keys()].filter((bit) => (words[at + (bit >> 5)] >>> (bit & 31)) & 1);

test.each([
  ["compiled", compiledBitSets()],
  ["plain", new PlainBitSets()],
])("%s bit sets agree with lists of their members, and touch no other word", (_, sets) => {
  const random = new Random("bit sets");
  for (const length of [4, 8, 12, 100, 6000]) {
    const words = sets.reserve(3 * length + 4).subarray(0, 3 * length + 4);
    for (const i of words.keys()) words[i] = i % 5 === 0 ? -1 : random.below(2 ** 16) * 65_537 + i;
    const [a, b, to] = [0, length, 2 * length];
    const [first, second] = [a, b].map((at) => new Set(membersAt(words, at, length)));
    const beyond = words.slice(3 * length);
    expect(sets.countCommon(a, b, length)).toBe([...first].filter((bit) => second.has(bit)).length);
    sets.subtract(to, a, b, length);
    expect(membersAt(words, to, length).join()).toBe([...first].filter((bit) => !second.has(bit)).join());
    sets.unite(to, to, b, length);
    expect(membersAt(words, to, length).join()).toBe(
      [...new Set([...first, ...second])].sort((x, y) => x - y).join(),
    );
    expect(words.slice(3 * length)).toEqual(beyond);
  }
});
