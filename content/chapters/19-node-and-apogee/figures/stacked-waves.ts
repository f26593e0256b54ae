// Two curves round a circle and their product, drawn one above another.
import { FILL, line, path, polygon, sample, text, WEIGHT, type Marks, type Scene, type Tags } from "#figure";
import { TURN } from "#orbit/angle.ts";
import type { Vector } from "#orbit/vector.ts";

export interface Wave extends Pick<Tags, "hue"> {
  readonly title: string;
  /** As a share of its row's height. */
  readonly at: (angle: number) => number;
}
export type Stack = readonly [Wave, Wave, product: Wave];

const ROWS = [
  { base: 1.45, height: 0.38 },
  { base: 0.1, height: 0.38 },
  { base: -1.6, height: 0.7 },
] as const;

export const inRow = (row: number, angle: number, share: number): Vector => [
  4.4 * (angle / TURN - 0.5),
  ROWS[row]!.base + ROWS[row]!.height * share,
  0,
];

/** `places` are the names of the quarter turns. */
export function stackedWaves(stack: Stack, places: readonly string[], extras: Marks): Scene {
  const rows = stack.map(({ title, at, hue }, row) => {
    const curve = sample(0, TURN, 96, (angle) => inRow(row, angle, at(angle)));
    const [start, end] = [inRow(row, 0, 0), inRow(row, TURN, 0)];
    return [
      polygon([start, ...curve, end], { hue, fill: FILL.area, width: WEIGHT.none }),
      line(start, end, { hue: "muted", width: WEIGHT.guide }),
      path(curve, { hue, width: WEIGHT.strong }),
      text(inRow(row, TURN / 2, 1 + 0.24 / ROWS[row]!.height), title, { hue }),
    ];
  });
  const names = [...places, places[0]!].map((place, quarter) =>
    text(inRow(2, (quarter * TURN) / 4, -0.4), place, { hue: "muted" }),
  );
  return { marks: [rows, names, extras], flat: true, centre: [0, 0.1, 0], reach: [2.7, 2.25] };
}
