// The integrals P, Q and R of §23, summed along a motion. Their rates are taken from position and velocity, without
// μ, ν or Δ, so that Euler's integrands are tested against them. They cannot be read off the change of the orbit:
// that gives only nP and n(Q − R), which say nothing when n is 0 and never part Q from R.
import { momentOf, type Moment, type Motion } from "#check/motion.ts";
import { carried, runningTotals, type Entry } from "#check/running-total.ts";
import { cross, distance, dot, length, scale, type Vector } from "#orbit/vector.ts";

/** The rates of P, Q and R in time. */
export function integralRates({ position, velocity, sweep, S }: Moment): Vector {
  const overW3 = distance(S, position) ** -3;
  const sunward = scale(S, overW3 - length(S) ** -3);
  return [dot(sweep, cross(sunward, position)), overW3 * dot(position, velocity), dot(sunward, velocity)];
}

const ratesOn =
  (motion: Motion) =>
  (time: number): Vector =>
    integralRates(momentOf(motion, time));

/** Carries P, Q and R across one short panel. */
export const advance = (motion: Motion, last: Entry, to: number): Vector =>
  carried(ratesOn(motion), last, to) as Vector;

/** P, Q and R at `time`, counted from `motion.since`. */
export const integralsAt = (motion: Motion, time: number): Vector =>
  runningTotals(motion, "PQR", ratesOn(motion), time) as Vector;
