import { FILL, line, OPACITY, path, polygon, WEIGHT, type Marks, type Style } from "#figure";
import type { Vector } from "#orbit/vector.ts";

export const AXES = ["X", "Y", "Z"] as const;

/** From one corner of a box to the opposite one, changing X first, then Y, then Z. */
export const roadBetween = (from: Vector, to: Vector): [Vector, Vector, Vector, Vector] => [
  from,
  [to[0], from[1], from[2]],
  [to[0], to[1], from[2]],
  to,
];

/** The faint edges of the box that has these opposite corners, with its floor shaded. */
export function boxBetween(from: Vector, to: Vector, opacity = 1): Marks {
  const level = (height: number): Vector[] => [
    [from[0], from[1], height],
    [to[0], from[1], height],
    [to[0], to[1], height],
    [from[0], to[1], height],
  ];
  const [floor, lid] = [level(from[2]), level(to[2])];
  const faint = { hue: "muted", width: WEIGHT.guide, opacity: OPACITY.scaffold * opacity } as const;
  return [
    polygon(floor, { ...faint, fill: FILL.panel }),
    path(lid, { ...faint, closed: true }),
    floor.map((corner, index) => line(corner, lid[index]!, faint)),
  ];
}

/** The three edges of that road, each in its coordinate's colour. A prefix of "d" names them as changes. */
export function edgesBetween(from: Vector, to: Vector, prefix: "" | "d", style?: Style): Marks {
  const road = roadBetween(from, to);
  const middle: Vector = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2, (from[2] + to[2]) / 2];
  return AXES.map((symbol, axis) => {
    const name = prefix + symbol;
    return line(road[axis]!, road[axis + 1]!, {
      symbol,
      name: `edge ${name}`,
      label: `$${name}$`,
      labelFrom: middle,
      width: WEIGHT.heavy,
      ...style,
    });
  });
}
