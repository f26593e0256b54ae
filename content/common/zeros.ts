// What it means in the sky that a factor is zero. A card says so when that factor stills a term.
import { isSame, type Expression } from "#formula/expression.ts";

const SUN_FROM_NODE: Expression = ["+", "theta", ["-", "psi"]];
const overCube = (distance: string): Expression => ["/", 1, ["^", distance, 3]];
const EQUALLY_FAR = "the Moon is ~as far from the Sun as we are";

/** ~ stands where "almost" goes. */
export const ZEROS: readonly (readonly [factor: Expression, meaning: string])[] = [
  [["sin", "sigma"], "the Moon is ~at a node"],
  [["cos", "sigma"], "the Moon is ~midway between nodes"],
  [["sin", SUN_FROM_NODE], "the Sun is ~on the line of nodes"],
  [["cos", SUN_FROM_NODE], "the Sun is ~square to the line of nodes"],
  ...["upsilon", "upsilon-apogee"].flatMap((anomaly) => [
    [["sin", anomaly], "the Moon is ~at its nearest or farthest"] as const,
    [["cos", anomaly], "the Moon is ~square to the long axis"] as const,
  ]),
  [["cos", "mu"], "the Moon is ~square to the Sun"],
  [["sin", "nu"], "the Sun is ~square to the forward direction"],
  ["Delta", EQUALLY_FAR],
  [["+", overCube("w"), ["-", overCube("u")]], EQUALLY_FAR],
];

export const meaningOfZero = (factor: Expression, isExact: boolean): string | undefined =>
  ZEROS.find(([known]) => isSame(known, factor))?.[1].replace("~", isExact ? "" : "almost ");
