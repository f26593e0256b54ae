// The mean angles and the waves of the longitude, measured over the years around a moment.
import type { Moment } from "#check/motion.ts";
import { rateOver, yearsAround, type Quantity } from "#common/measures/averages.ts";
import { unwrap, wrap } from "#orbit/angle.ts";
import { meanMotion } from "#orbit/disturber.ts";
import { longitudeOf } from "#orbit/longitude.ts";

export const longitude: Quantity = ({ position }) => longitudeOf(position);

export const sunAnomaly: Quantity = ({ motion: { scenario }, time }) =>
  scenario.disturber.meanAnomaly + meanMotion(scenario) * time;

/** With the ends faded out, so that unfinished cycles count for little. */
export const taperedMean = (values: readonly number[]): number =>
  (2 * values.reduce((sum, value, at) => sum + value * Math.sin((Math.PI * at) / (values.length - 1)) ** 2, 0)) /
  (values.length - 1);

/** An angle with its wobbles taken out, at each of the moments. */
function evened(moments: readonly Moment[], of: Quantity): number[] {
  const [middle, rate] = [taperedMean(unwrap(moments.map(of))), rateOver(moments, of)];
  return moments.map(({ time }) => middle + rate * (time - moments[moments.length >> 1]!.time));
}

export const meanAngle =
  (of: Quantity): Quantity =>
  (moment) =>
    wrap(taperedMean(unwrap(yearsAround(moment).map(of))));

/** The present value of the part of the longitude that repeats with the mean of an angle. */
export function waveIn(of: Quantity, moment: Moment): number {
  const moments = yearsAround(moment);
  const [mean, phases] = [evened(moments, longitude), evened(moments, of)];
  const now = phases[phases.length >> 1]!;
  return (
    2 *
    taperedMean(unwrap(moments.map(longitude)).map((angle, at) => (angle - mean[at]!) * Math.cos(phases[at]! - now)))
  );
}
