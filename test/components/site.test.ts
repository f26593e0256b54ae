import { expect, test } from "vitest";
import { nearest } from "#components/site/nearest.ts";
import { NIGHT, PALETTE } from "#components/site/palette.ts";
import { EQUATIONS } from "#content/equations.ts";
import { HUES } from "#figure/hues.ts";

test("a mistyped id suggests the equation", () => {
  expect(["32-nodes", "32_inclinaton"].map((typed) => nearest(typed, EQUATIONS)[0].id)).toEqual([
    "32-node",
    "32-inclination",
  ]);
  expect(nearest("zzzz", EQUATIONS)).toEqual([]);
});

test("every colour of text meets WCAG's contrast of 4.5 on the paper, on a panel and at night", () => {
  const linear = (channel) => (channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4);
  const luminance = (hex) =>
    [0.2126, 0.7152, 0.0722].reduce(
      (sum, weight, at) => sum + weight * linear(parseInt(hex.substr(1 + 2 * at, 2), 16) / 255),
      0,
    );
  const { paper, panel } = PALETTE;
  for (const name of [...HUES, "ink", "muted", "slate"]) {
    for (const [theme, ground] of [...paper.entries(), ...panel.entries(), [1, NIGHT]]) {
      const ratio = (luminance(PALETTE[name][theme]) + 0.05) / (luminance(ground) + 0.05);
      expect(Math.max(ratio, 1 / ratio), name).toBeGreaterThan(4.5);
    }
  }
});
