import { angle, defineFigure, line, point, WEIGHT } from "#figure";
import { toRadians, wrap } from "#orbit/angle.ts";
import { fixed } from "#text/number.ts";
import { K, MONTHLY } from "../models/theory.ts";
import { inRow, stackedWaves, type Stack } from "./stacked-waves.ts";

/** In degrees a month. */
const surge = (beta: number): number => 360 * K * K * MONTHLY.apogee.swing * Math.cos(2 * beta);
const stay = (beta: number): number => surge(beta) / (360 * K);
const product = (beta: number): number => surge(beta) * stay(beta);

const STACK: Stack = [
  { title: "the apogee’s surge", hue: "orange", at: (beta) => surge(beta) / surge(0) },
  { title: "× the Sun’s extra time", hue: "amber", at: (beta) => stay(beta) / stay(0) },
  { title: "= extra advance, in both seasons", hue: "green", at: (beta) => product(beta) / product(0) },
];

export default defineFigure({
  title: "The surge does not cancel",
  description:
    "Three curves against the Sun’s angle from the apogee. The apogee’s surge and the Sun’s extra time rise and fall together, so their product is never negative.",
  parameters: { beta: angle({ label: "Sun from apogee", symbol: "beta-apogee", initial: toRadians(25) }) },
  scene(state) {
    const now = wrap(state.beta);
    return stackedWaves(
      STACK,
      ["along", "across", "along", "across"],
      [
        line(inRow(2, now, 0), inRow(0, now, 1), { hue: "muted", dashed: true, width: WEIGHT.guide }),
        STACK.map(({ at, hue }, row) => point(inRow(row, now, at(now)), { hue, radius: 5 })),
      ],
    );
  },
  readouts: ({ beta }) => [
    { label: "Surge", hue: "orange", value: `${fixed(surge(beta), 2)}°` },
    { label: "Extra time", hue: "amber", value: `${fixed(100 * stay(beta))}%` },
    { label: "Product", hue: "green", value: `${fixed(product(beta), 1)}°` },
  ],
  views: {
    product: {
      caption: "The Sun goes once round, along the long axis and across it by turns. Degrees are for one month.",
      controls: ["beta"],
    },
  },
});
