// What the two figures of averaging share: their plots, and a Moon at which their equations are evaluated.
import type { Motion } from "#check/motion.ts";
import { REAL_DISTANCE } from "#common/tide-series.ts";
import {
  circling,
  DOT,
  motionThrough,
  orbitClock,
  sample,
  type Axis,
  type Clock,
  type Datum,
  type Plot,
  type Series,
} from "#figure";
import { ONE_DEGREE, TURN, wrap } from "#orbit/angle.ts";
import type { Elements } from "#orbit/elements.ts";
import { fixed } from "#text/number.ts";
import { K, MONTHLY, monthlyStep, type Line } from "../models/theory.ts";

export const YEAR_CLOCK: Clock = { ...orbitClock(1 / K), format: (t) => `${fixed(t / TURN, 1)} months` };

export const SYMBOL = { node: "psi", apogee: "Pi-apogee" } as const;

const roundTheCircle = (label: string): Axis => ({
  label,
  domain: [0, 360],
  ticks: [0, 90, 180, 270],
  format: (x) => `${x}°`,
});

/** The rate at each place on the orbit, and its average if the Sun's place is given. */
export function monthPlot(line: Line, step: (angle: number) => number, now: number, y: Axis, sun?: number): Plot {
  return {
    title: `Rate round the orbit, in units of $k²$`,
    says: "The area under the curve is what one month adds up to.",
    x: roundTheCircle(line === "node" ? "Moon from the node, $σ$" : "Moon from apogee, $Υ$"),
    y,
    series: [
      {
        points: sample(0, TURN, 120, (angle) => [angle / ONE_DEGREE, step(angle)]),
        symbol: SYMBOL[line],
        style: "area",
      },
    ],
    rules: [
      { x: wrap(now) / ONE_DEGREE },
      ...(sun === undefined ? [] : [{ y: monthlyStep(line, sun), label: "the month’s average", symbol: SYMBOL[line] }]),
    ],
  };
}

/** The month's average at each place of the Sun, and the average of that. */
export function yearPlot(line: Line, sun: number, showsMean: boolean): Plot {
  const inDegrees = (step: number): number => 360 * K * K * step;
  const pointAt = (angle: number): Datum => [angle / ONE_DEGREE, inDegrees(monthlyStep(line, angle))];
  const mean = { y: inDegrees(MONTHLY[line].steady), label: "the year’s average", symbol: `${line}-mean` };
  const { steady, swing } = MONTHLY[line];
  const levels = [steady + swing, steady, steady - swing].map((step) => ({
    y: inDegrees(step),
    label: step === steady ? "steady rate" : `${fixed(step / steady)} × steady`,
  }));
  // Without its stems, the node's year would look just like its month.
  const months: Series = {
    points: sample(0, TURN, Math.round(1 / K), pointAt),
    symbol: "node-monthly",
    style: "stems",
    aside: true,
  };
  const ticks = levels.map(({ y }) => y);
  return {
    title: "A month’s turn, in degrees",
    y: line === "apogee" ? { ticks, format: (y) => `${fixed(y, 1)}°`, include: [-7.5, 11] } : undefined,
    says: `What a month adds up to, for each place of the Sun.${line === "node" ? " Each stem is a month." : ""}`,
    x: roundTheCircle(line === "node" ? "Sun from the node, $θ − ψ$" : "Sun from apogee, $β$"),
    series: [
      { points: sample(0, TURN, 120, pointAt), symbol: `${line}-monthly`, style: line === "node" ? "line" : "area" },
      ...(line === "node" ? [months] : []),
      { points: [pointAt(wrap(sun))], symbol: "theta", style: "dots", width: DOT.chosen },
    ],
    rules: showsMean ? [mean] : line === "apogee" ? [...levels, { y: 0, label: "0" }] : [],
  };
}

/** A Moon with these elements under a Sun on a circle. Its means are those of the averaging that is drawn. */
export function motionUnder(elements: Partial<Elements>, theta: number, averages: Motion["averages"], k = K): Motion {
  const sun = circling({ n: k * k * REAL_DISTANCE ** 3, u: REAL_DISTANCE, theta });
  const shownIn = Object.fromEntries(Object.keys(averages ?? {}).map((id) => [id, "°/month"]));
  return { ...motionThrough(elements, sun), values: { "k-month": k }, averages, shownIn };
}

/** The rate averaged round the orbit from the Moon's place, and that average averaged round the year from the Sun's. */
export const averagesOf = (
  line: Line,
  step: (angle: number) => number,
  moon: number,
  sun: number,
): Motion["averages"] => ({
  [`${line}-monthly`]: { at: (months) => K * K * step(moon + TURN * months), over: "months" },
  [`${line}-mean`]: { at: (years) => K * K * monthlyStep(line, sun + TURN * years), over: "years" },
});
