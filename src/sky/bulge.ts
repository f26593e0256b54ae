// The largest force that Euler's three bodies leave out: the pull of the Earth's equatorial bulge.
import { ONE_ARCSECOND, ONE_DEGREE, TURN } from "../orbit/angle.ts";
import { directionOf, longitudeOf } from "../orbit/longitude.ts";
import { runSystem, systemFor, type Run } from "../orbit/run.ts";
import type { Scenario } from "../orbit/scenario.ts";
import { add, dot, length, scale, type Vector } from "../orbit/vector.ts";
import { EARTH_RADIUS, J2000, JULIAN_YEAR, SIDEREAL_MONTH } from "./constants.ts";
import { meanRate } from "./mean-rate.ts";

/** The Earth's flattening as gravity feels it, the tilt of its axis, and the axis's slow turn in a day. */
const J2 = 1.08263e-3;
export const OBLIQUITY = 23.4393 * ONE_DEGREE;
const PRECESSION = (50.29 * ONE_ARCSECOND) / JULIAN_YEAR;

const TUNING_SPAN = 37.2 * JULIAN_YEAR;

/** The Earth's north pole on a Julian date. */
export const earthPole = (jd: number): Vector =>
  directionOf(TURN / 4 - PRECESSION * (jd - J2000), TURN / 4 - OBLIQUITY);

/** What the bulge adds to the pull on a body at `position`, in km. */
export function bulgePull(position: Vector, pole: Vector, gm: number): Vector {
  const v = length(position);
  const height = dot(position, pole);
  const strength = (-1.5 * J2 * gm * EARTH_RADIUS ** 2) / v ** 5;
  return add(scale(position, strength * (1 - 5 * (height / v) ** 2)), scale(pole, 2 * strength * height));
}

/** Newton's X, Y, Z with the bulge added. The scenario is the Moon's on the Julian date `epoch`. */
export function runWithBulge(scenario: Scenario, epoch: number): Run {
  const newton = systemFor(scenario, { form: "cartesian" });
  function rates(time: number, y: Float64Array, result: Float64Array): void {
    newton.rates(time, y, result);
    const pull = bulgePull([y[0]!, y[1]!, y[2]!], earthPole(epoch + time), scenario.gm);
    for (const axis of [0, 1, 2] as const) result[3 + axis]! += pull[axis];
  }
  return runSystem(scenario, { ...newton, rates });
}

/** The same with its month tuned. Each round leaves under a tenth of the error that it finds. */
export function tunedWithBulge(scenario: Scenario, epoch: number): Run {
  let { velocity } = scenario;
  for (let round = 0; round < 3; round++) {
    const run = runWithBulge({ ...scenario, velocity }, epoch);
    const excess = (meanRate(run, ({ position }) => longitudeOf(position), TUNING_SPAN, 4) * SIDEREAL_MONTH) / TURN - 1;
    velocity = scale(velocity, 1 + excess / 3);
  }
  return runWithBulge({ ...scenario, velocity }, epoch);
}
