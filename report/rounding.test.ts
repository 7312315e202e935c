import { expect, test } from "vitest";
import { ratio } from "./wording.ts";

test.each([
  [247 ** 2 * 3, 9384, "19.50"],
  [19 ** 2 * 3, 325, "3.33"],
  [41 ** 2 * 12, 2400, "8.41"],
  [201, 200, "1.01"],
  [-201, 200, "-1.01"],
  [-1, 1000, "0.00"],
])("%i/%i is written as %s", (numerator, denominator, text) => {
  expect(ratio(numerator / denominator)).toBe(text);
});

test("every fraction goes to the nearest hundredth, and a half goes up, as whole numbers decide it", () => {
  const wrong = [];
  for (let denominator = 1; denominator <= 200; denominator++) {
    for (let numerator = 0; numerator <= 600; numerator++) {
      const hundredths = Math.floor((200 * numerator + denominator) / (2 * denominator));
      if (Number(ratio(numerator / denominator)) !== hundredths / 100) wrong.push([numerator, denominator]);
    }
  }
  expect(wrong).toEqual([]);
});
