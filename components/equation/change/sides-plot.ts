import { DOT, OPACITY, WEIGHT, type Axis, type Datum, type Plot } from "#figure";
import type { Round } from "#figure/round.ts";
import { superscript } from "#text/number.ts";
import { sizeOfUnit } from "../card/units.ts";

export type Sides = readonly [left: number, right: number];

/** A plot is cut off where a side runs to more than this many times its usual size, as a tangent does. */
const TALLEST = 4;

const UNIT_NAMES: Readonly<Record<string, string>> = {
  "°": "degrees",
  "′": "arcminutes",
  "″": "arcseconds",
  "/": "per ",
};

function domainOf(samples: readonly Sides[]): NonNullable<Axis["domain"]> {
  const isAgainstZero = samples.every(([, right]) => right === 0);
  const kept = [0, 1].flatMap((side) => {
    const values = samples.map((sides) => sides[side]!).filter(Number.isFinite);
    const usual = values.map(Math.abs).sort((a, b) => a - b)[Math.floor(0.8 * values.length)] ?? 0;
    return values.filter((value) => Math.abs(value) <= TALLEST * usual);
  });
  const [low, high] = kept.length > 0 ? [Math.min(...kept), Math.max(...kept)] : [0, 0];
  const size = Math.max(Math.abs(low), Math.abs(high));
  // Sides that hardly vary would show their rounding as a wave.
  if (isAgainstZero && size < 1e-7) return [-1, 1];
  const margin = high - low > 1e-3 * size ? 0.08 * (high - low) : 0.5 * size || 1;
  return [low - margin, high + margin];
}

/** Both sides of an equation, once round. */
export function sidesPlot(
  round: Round,
  lap: readonly (readonly [x: number, sides: Sides])[],
  { now, unit, says }: { now: Sides; unit: string; says: string },
): Plot {
  const domain = domainOf(lap.map(([, sides]) => sides));
  const power = Math.floor(Math.log10(Math.max(...domain.map(Math.abs)) / sizeOfUnit(unit)));
  const shared = power > 5 || power < -4 ? power : 0;
  const size = sizeOfUnit(unit) * 10 ** shared;
  const inUnit = ([left, right]: Sides): Sides => [left / size, right / size];
  const [low, high] = inUnit(domain);
  const units = [
    shared && `× 10${superscript(shared)}`,
    UNIT_NAMES[unit[0]!] ? UNIT_NAMES[unit[0]!] + unit.slice(1) : unit,
  ];
  const datum = (x: number, y: number): Datum => [x, y >= low && y <= high ? y : NaN];
  const curve = (side: 0 | 1): Datum[] => lap.map(([x, sides]) => datum(x, inUnit(sides)[side]));
  const dot = (side: 0 | 1): Datum[] => [datum(round.now, inUnit(now)[side])];
  return {
    title: `Both sides, ${units.filter(Boolean).join(" ")}`.replace(/, $/, ""),
    says,
    x: round.axis,
    y: { domain: [low, high] },
    series: [
      { points: curve(0), hue: "teal", label: "left side", width: WEIGHT.ribbon, opacity: OPACITY.soft },
      { points: curve(1), hue: "changed", label: "right side" },
      { points: dot(0), hue: "teal", style: "dots", width: DOT.chosen, aside: true },
      { points: dot(1), hue: "changed", style: "dots", width: DOT.sparse, aside: true },
    ],
    rules: [{ x: round.now }],
  };
}
