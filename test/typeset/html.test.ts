import { expect, test } from "vitest";
import { displayMath } from "#typeset/html.ts";

test("bad TeX is refused, and so is a piece too wide for a phone", () => {
  expect(() => displayMath("\\frak{", [])).toThrow(/Bad TeX/);
  expect(() => displayMath("\\nosuch x", [])).toThrow(/Bad TeX/);
  expect(() => displayMath("x".repeat(60), [])).toThrow(/allowbreak/);
});
