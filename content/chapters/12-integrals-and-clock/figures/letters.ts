import { angleAt, line, wedge, WEIGHT, type Marks } from "#figure";
import { add, cross, dot, ORIGIN, scale, subtract, unit, type Vector } from "#orbit/vector.ts";

/** The letters of the disturbing force, each seen only while it is pointed at. `Z` and `S` are as drawn. */
export function forceLetters(Z: Vector, S: Vector, pole: Vector = [0, 0, 1]): Marks {
  const forward = unit(cross(pole, Z));
  const level = subtract(S, scale(forward, dot(S, forward)));
  return [
    line(ORIGIN, Z, { symbol: "v", label: "$v$", width: WEIGHT.strong, whenLit: true }),
    line(Z, S, { symbol: "w", also: ["Delta"], label: "$w$", whenLit: true }),
    wedge(ORIGIN, Z, pole, 0.15, { symbol: "phi", label: "$dφ$", whenLit: true }),
    angleAt(ORIGIN, S, Z, 0.36, { symbol: "mu", label: "$μ$", whenLit: true }),
    angleAt(Z, add(Z, S), add(Z, level), 0.36, { symbol: "nu", label: "$ν$ (nu)", whenLit: true }),
  ];
}
