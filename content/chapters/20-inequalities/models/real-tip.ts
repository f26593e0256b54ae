// The computed Moon's eccentricity vector with its wobbles within a month taken out, and its steady advance too.
import { MOON_2000 } from "#content/data/moon-2000.ts";
import type { Steps } from "#figure";
import { TURN, wrap } from "#orbit/angle.ts";
import { disturberPosition } from "#orbit/disturber.ts";
import { pericentreLongitude } from "#orbit/elements.ts";
import { longitudeOf } from "#orbit/longitude.ts";
import { startRun } from "#orbit/run.ts";
import { add, scale, type Vector } from "#orbit/vector.ts";
import { ANOMALISTIC_MONTH, JULIAN_YEAR, SIDEREAL_MONTH } from "#sky/constants.ts";

const ADVANCE = TURN / SIDEREAL_MONTH - TURN / ANOMALISTIC_MONTH;
/** The days that the Sun takes to gain half a turn on the perigee. */
export const LAP = Math.round(TURN / 2 / (TURN / JULIAN_YEAR - ADVANCE));
/** The two largest wobbles take about these numbers of days, so a mean over each in turn removes them. */
const [FIRST, SECOND] = [27, 33];
const MARGIN = (FIRST + SECOND) / 2 - 1;

export interface Day {
  /** With the mean perigee along x. */
  readonly tip: Vector;
  /** The Sun's angle from the mean perigee. */
  readonly sun: number;
}

const meanOf = (vectors: readonly Vector[]): Vector => scale(vectors.reduce(add), 1 / vectors.length);

const runningMean = (vectors: readonly Vector[], count: number): Vector[] =>
  vectors.slice(count - 1).map((_, first) => meanOf(vectors.slice(first, first + count)));

/** A whole turn of the Sun, day by day, from a day when it is on the long axis. */
export function* realTip(): Steps<Day[]> {
  const run = startRun(MOON_2000, { form: "lunar", tolerance: 1e-9 });
  const daily: { q: number; perigee: number; sun: number }[] = [];
  for (let day = 0; day <= 4 * LAP + 2 * MARGIN; day++) {
    const { elements } = run.at(day);
    const sun = longitudeOf(disturberPosition(MOON_2000, day));
    daily.push({ q: elements.q, perigee: pericentreLongitude(elements) - ADVANCE * day, sun: sun - ADVANCE * day });
    if (day % 20 === 0) yield;
  }
  const tipsFrom = (zero: number): Vector[] =>
    daily.map(({ q, perigee }) => [q * Math.cos(perigee - zero), q * Math.sin(perigee - zero), 0]);
  const zero = longitudeOf(meanOf(tipsFrom(0).slice(0, 4 * LAP)));
  const tips = runningMean(runningMean(tipsFrom(zero), FIRST), SECOND);
  const days = tips.map((tip, first) => ({ tip, sun: wrap(daily[first + MARGIN]!.sun - zero) }));
  const start = days.findIndex(({ sun }, index) => index > 0 && sun < days[index - 1]!.sun);
  return days.slice(start, start + 2 * LAP + 1);
}
