// The motion and the clock of a figure that shows a run.
import type { Motion } from "#check/motion.ts";
import type { Run } from "#orbit/run.ts";
import { JULIAN_YEAR } from "#sky/constants.ts";
import { fixed } from "#text/number.ts";
import type { Clock } from "./figure.ts";

export const motionOfRun = (
  { scenario, at }: Pick<Run, "scenario" | "at">,
  now: number,
  more?: Partial<Motion>,
): Motion => ({
  scenario,
  at,
  now,
  ...more,
});

export const KM_AND_DAYS = { length: "km", time: "day" } as const;

/** For the real Moon, with t in days. */
export const MOON_CLOCK: Clock = {
  span: JULIAN_YEAR,
  speeds: { "3 days/s": 3, "10 days/s": 10, "1 month/s": 30, "4 months/s": 120, "1 year/s": 365, "3 years/s": 1096 },
  format: (t) => (t < 1000 ? `day ${fixed(t, t < 100 ? 1 : 0)}` : `${fixed(t / JULIAN_YEAR, 1)} years`),
};
