import { ledgerFor } from "#common/toy-ledger.ts";
import { PERIOD, TOY, TURNS } from "#common/toy-orbit.ts";
import { defineFigure, FILL, line, polygon, slider, text, toggle, WEIGHT, type PathMark } from "#figure";
import type { Vector } from "#orbit/vector.ts";
import { fixed } from "#text/number.ts";

function box(x: number, y: number, width: number, height: number, style: Partial<PathMark>): PathMark {
  const corners: Vector[] = [[x, y, 0], [x + width, y, 0], [x + width, y + height, 0], [x, y + height, 0]]; // prettier-ignore
  return polygon(corners, style);
}

const STRIP = { hue: "green", fill: FILL.deep } as const;

export default defineFigure({
  title: "Why the 2 belongs",
  description:
    "A square whose side grows a little gains two equal strips and a tiny corner. A plot compares Euler’s integral, with and without its factor 2, with the measured motion.",
  parameters: {
    growth: slider({ label: "Growth $dh$", initial: 0.25, min: 0.01, max: 0.35, step: 0.01 }),
    both: toggle("Count both strips", true),
  },
  model: { uses: [], build: () => ledgerFor({ ...TOY, t: 0 }) },
  scene: ({ growth, both }) => ({
    flat: true,
    centre: [0.68, 0.62, 0],
    reach: [0.95, 0.82],
    marks: [
      box(0, 0, 1, 1, { name: "square", symbol: "phi" }),
      box(1, 0, growth, 1, { name: "strip", ...STRIP }),
      box(0, 1, 1, growth, both ? { name: "second strip", ...STRIP } : { hue: "red", fill: FILL.none, dashed: true }),
      box(1, 1, growth, growth, { name: "corner", hue: "muted" }),
      text([0.5, 0.5, 0], "$h² = v⁴dφ²$", { symbol: "phi" }),
      text([0.5, -0.09, 0], "$h = v²dφ$", { symbol: "phi" }),
      text([1 + growth / 2, -0.09, 0], "$dh$", { hue: "green" }),
      line([1 + growth, 0, 0], [1 + growth, 1, 0], { hue: "green", width: WEIGHT.none, label: "$h$ $dh$" }),
      line([0, 1 + growth, 0], [1, 1 + growth, 0], {
        hue: both ? "green" : "red",
        width: WEIGHT.none,
        label: both ? "$h$ $dh$" : "left out",
      }),
    ],
  }),
  handles: ({ growth }) => [{ label: "the square’s corner", at: [1 + growth, 1 + growth, 0], moves: ["growth"] }],
  plots: ({ both }, { entries }) => [
    {
      title: "$(v²dφ/dt)²$",
      says: "Euler’s integral passes through the measured dots only if it has its 2.",
      x: TURNS,
      series: [
        {
          points: entries.map(({ time, P }) => [time / PERIOD, entries[0]!.sweepSquared - (both ? 2 : 1) * TOY.n * P]),
          hue: both ? "green" : "red",
          label: both ? "with the 2" : "without it",
        },
        {
          points: entries
            .filter((_, index) => index % 8 === 0)
            .map((entry) => [entry.time / PERIOD, entry.sweepSquared]),
          style: "dots",
          hue: "ink",
          label: "measured",
        },
      ],
    },
  ],
  readouts: ({ growth, both }) => [
    {
      label: "Share of the gain counted",
      value: `${fixed((100 * (both ? 2 : 1) * growth) / ((1 + growth) ** 2 - 1), 1)}%`,
    },
  ],
  views: {
    strips: {
      caption: "A growing square gains a strip on each of two sides. Drag its corner.",
      controls: ["both", "growth"],
    },
  },
});
