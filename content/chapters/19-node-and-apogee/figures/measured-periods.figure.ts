import { choice, defineFigure, MOON_CLOCK, rememberedTask, sample, type Datum } from "#figure";
import { TURN } from "#orbit/angle.ts";
import { JULIAN_YEAR } from "#sky/constants.ts";
import { meanSlope } from "#sky/mean-rate.ts";
import { fixed } from "#text/number.ts";
import { ELP_PERIODS } from "../models/published.ts";
import type { Line } from "../models/theory.ts";
import { LONG_RUN, type Tracks } from "../models/turning.ts";
import { dial } from "./dial.ts";
import type measureAll from "./turning.task.ts";

const SPAN = LONG_RUN.years * JULIAN_YEAR;
/** Before this the swings drown the drift. */
const SOONEST = JULIAN_YEAR;

const METHODS = { line: "A fitted line", ends: "First and last" };
type Method = keyof typeof METHODS;

const LINES = [
  { line: "node", label: "Node", symbol: "psi" },
  { line: "apogee", label: "Apogee", symbol: "Pi-apogee" },
] as const;

/** The period in days, judged from the run up to the time t. */
function periodSoFar(tracks: Tracks, line: Line, method: Method, t: number): number {
  const angles = tracks[line].slice(0, Math.round(t / tracks.spacing) + 1);
  const byEnds = (angles.at(-1)! - angles[0]!) / (angles.length - 1) / tracks.spacing;
  return TURN / Math.abs(method === "line" ? meanSlope(angles, tracks.spacing) : byEnds);
}

export default defineFigure({
  title: "Timing the two hands",
  description:
    "The node and the apogee over 37 years of Euler’s equations, beside the first approximation. A plot shows the measured periods closing on the published ones.",
  parameters: { method: choice("Time it by", METHODS, "line") },
  clock: { ...MOON_CLOCK, span: SPAN },
  model: {
    uses: ["method"],
    async build({ method }, job) {
      const [tracks] = await rememberedTask<typeof measureAll>("turning", [LONG_RUN], job);
      const misses = LINES.map(({ line }) =>
        sample(SOONEST, SPAN, 140, (t): Datum => [
          t / JULIAN_YEAR,
          Math.max(0.01, Math.abs(periodSoFar(tracks!, line, method, t) - ELP_PERIODS[line])),
        ]),
      );
      return { tracks: tracks!, misses };
    },
  },
  scene: ({ t }, { tracks }) => dial(tracks, t, SPAN, true),
  plots: ({ t }, { misses }) => [
    {
      title: "Days from the published period",
      says: "The longer the run, the nearer each measured period comes to the published one.",
      now: t / JULIAN_YEAR,
      x: { label: "years run", domain: [0, LONG_RUN.years] },
      y: { log: true, domain: [0.008, 3000], ticks: [0.01, 1, 100] },
      series: LINES.map(({ symbol, label }, index) => ({ symbol, label, tip: true, points: misses[index]! })),
    },
  ],
  readouts: ({ t, method }, { tracks }) =>
    LINES.map(({ line, label, symbol }) => ({
      label,
      symbol,
      value: `${t < SOONEST ? "…" : fixed(periodSoFar(tracks, line, method, t), 2)} days (ELP ${fixed(ELP_PERIODS[line], 2)})`,
    })),
  views: {
    timing: {
      caption: "Solid: the eight equations of §32, with nothing left out. Dashed: the first approximation.",
      controls: ["method"],
      speed: "3 years/s",
      play: true,
      still: { t: SPAN },
    },
  },
});
