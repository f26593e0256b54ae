import { angle, defineFigure, FILL, line, path, point, polygon, sample, text, WEIGHT } from "#figure";
import { toRadians, TURN, wrap } from "#orbit/angle.ts";
import type { Vector } from "#orbit/vector.ts";
import { fixed } from "#text/number.ts";
import { K, MONTHLY } from "../models/theory.ts";

/** In degrees a month. */
const surge = (beta: number): number => 360 * K * K * MONTHLY.apogee.swing * Math.cos(2 * beta);
const stay = (beta: number): number => surge(beta) / (360 * K);
const product = (beta: number): number => surge(beta) * stay(beta);

const ROWS = [
  { title: "the apogee’s surge", of: surge, base: 1.45, height: 0.38, hue: "orange" },
  { title: "× the Sun’s extra stay", of: stay, base: 0.1, height: 0.38, hue: "amber" },
  { title: "= a profit in both seasons", of: product, base: -1.6, height: 0.7, hue: "green" },
] as const;
const PLACES = ["along", "across", "along", "across", "along"];

const at = (beta: number, height: number): Vector => [4.4 * (beta / TURN - 0.5), height, 0];

export default defineFigure({
  title: "The surge does not cancel",
  description:
    "Three curves against the Sun’s angle from the apogee. The apogee’s surge and the Sun’s extra stay rise and fall together, so their product is never negative.",
  parameters: { beta: angle({ label: "Sun from apogee", symbol: "beta-apogee", initial: toRadians(25) }) },
  scene(state) {
    const now = wrap(state.beta);
    const rows = ROWS.map(({ title, of, base, height, hue }) => {
      const on = (beta: number): Vector => at(beta, base + (height * of(beta)) / of(0));
      const curve = sample(0, TURN, 96, on);
      return [
        polygon([at(0, base), ...curve, at(TURN, base)], { hue, fill: FILL.area, width: WEIGHT.none }),
        line(at(0, base), at(TURN, base), { hue: "muted", width: WEIGHT.guide }),
        path(curve, { hue, width: WEIGHT.strong }),
        text(at(TURN / 2, base + height + 0.24), title, { hue }),
        point(on(now), { hue, radius: 5 }),
      ];
    });
    const marks = [
      line(at(now, -1.6), at(now, 1.85), { hue: "muted", dashed: true, width: WEIGHT.guide }),
      rows,
      PLACES.map((place, quarter) => text(at((quarter * TURN) / 4, -1.85), place, { hue: "muted" })),
    ];
    return { marks, flat: true, centre: [0, 0.1, 0], reach: [2.7, 2.25] };
  },
  readouts: ({ beta }) => [
    { label: "Surge", hue: "orange", value: `${fixed(surge(beta), 1)}°` },
    { label: "Extra stay", hue: "amber", value: `${fixed(100 * stay(beta))}%` },
    { label: "Profit", hue: "green", value: `${fixed(product(beta), 1)}°` },
  ],
  views: {
    product: {
      caption: "The Sun goes once round, along the long axis and across it by turns. Degrees are for one month.",
      controls: ["beta"],
    },
  },
});
