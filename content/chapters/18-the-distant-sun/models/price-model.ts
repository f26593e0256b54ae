import { REAL_DISTANCE } from "#common/tide-series.ts";
import { MOON_2000 } from "#content/data/moon-2000.ts";
import type { Approximations } from "#orbit/disturbance.ts";
import { elementsOf, stateOf } from "#orbit/elements.ts";
import { startRun, type Run } from "#orbit/run.ts";

const START = elementsOf(MOON_2000, MOON_2000.gm);
export const REAL_TILT = START.omega;

export const CUTS = {
  exact: {},
  one: { seriesTerms: 1 },
  two: { seriesTerms: 2 },
  tilt: { smallInclination: true },
} as const satisfies Record<string, Approximations>;
export type Cut = keyof typeof CUTS;

/** The real Moon with another tilt, and a Sun at another distance whose tide is as strong as the real one's. */
export function runWith(cut: Cut, distance = REAL_DISTANCE, omega = REAL_TILT): Run {
  const { gm, disturber } = MOON_2000;
  const nearness = distance / REAL_DISTANCE;
  const sun = { ...disturber, gm: disturber.gm * nearness ** 3, semiMajorAxis: disturber.semiMajorAxis * nearness };
  const scenario = { ...MOON_2000, ...stateOf({ ...START, omega }, gm), disturber: sun };
  return startRun(scenario, { form: "lunar", tolerance: 1e-11, ...CUTS[cut] });
}
