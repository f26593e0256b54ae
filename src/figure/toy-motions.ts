// Motions and clocks for drawings in units where gm is 1.
import type { Motion } from "#check/motion.ts";
import { TURN, wrap } from "#orbit/angle.ts";
import { stateOf, type Elements } from "#orbit/elements.ts";
import { startRun } from "#orbit/run.ts";
import type { Disturber, Scenario } from "#orbit/scenario.ts";
import { fixed } from "#text/number.ts";
import type { Clock } from "./figure.ts";
import { motionOfRun } from "./motions.ts";

/** A disturber on a circle of radius u, starting at the longitude θ, with n times the centre's mass. */
export function circling({ n, u, theta }: { n: number; u: number; theta: number }, gm = 1): Disturber {
  return { gm: n * gm, semiMajorAxis: u, eccentricity: 0, pericentre: 0, meanAnomaly: theta };
}

/** A body that has these elements at time 0, in units where gm is 1. Elements not given are those of a unit circle. */
export function scenarioThrough(
  elements: Partial<Elements>,
  disturber = circling({ n: 0, u: 1000, theta: 0 }),
): Scenario {
  const whole = { p: 1, q: 0, upsilon: 0, psi: 0, omega: 0, sigma: 0, ...elements };
  return { gm: 1, ...stateOf(whole, 1), disturber };
}

/** Newton's motion of a body that has these elements now. */
export function motionThrough(elements: Partial<Elements>, disturber?: Disturber): Motion {
  return motionOfRun(startRun(scenarioThrough(elements, disturber), { form: "cartesian" }), 0);
}

/** For a drawing that holds only near one place: play brings the body up to it, and its views start at t = 1. */
export const ARRIVAL_CLOCK: Clock = { span: 1, speeds: { slow: 1 / 5 }, format: (t) => `${fixed(100 * t, 0)}% there` };

/** For a drawing in units where gm is 1. A circle of radius 1 has the period 2π. */
export function orbitClock(turns: number, period = TURN): Clock {
  const speeds = { slow: period / 14, brisk: period / 5, fast: period / 1.5 };
  return { span: turns * period, speeds, format: (t) => `${fixed(t / period, 2)} turns` };
}

/** A figure's `carried`, for an angle to which the clock's t is added. */
export const carrying =
  <Key extends string>(key: Key) =>
  (state: Readonly<Record<Key | "t", number>>): Record<Key | "t", number> =>
    ({ [key]: wrap(state[key] + state.t), t: 0 }) as Record<Key | "t", number>;
