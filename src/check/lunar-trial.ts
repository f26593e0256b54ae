import type { Check } from "./check.ts";
import type { Trial } from "./trial.ts";

/** The small quantities of the lunar theory. */
export interface Smallness {
  /** The month over the year. */
  readonly k: number;
  readonly q: number;
  readonly omega: number;
  /** The size of the body's orbit over the disturber's. */
  readonly ratio: number;
  /** The disturber's eccentricity. */
  readonly e?: number;
}

/** Makes a trial like the Moon's problem. Its angles stay random. */
export function likeTheMoon(trial: Trial, { k, q, omega, ratio, e = 0 }: Smallness): Trial {
  return { ...trial, q, omega, n: k ** 2 / ratio ** 3, semiMajorAxis: trial.p / ratio, eccentricity: e };
}

/** For a formula that is good to some power of the month over the year. */
export const gentle = (order: number, trials?: number): Check => ({
  kind: "approximation",
  order,
  trials,
  in: "the month over the year, with the eccentricity and the tilt as small",
  from: 0.03,
  given: (trial, k) => likeTheMoon(trial, { k, q: k, omega: k, ratio: k ** 3 }),
});

/** For a month's average of the ellipse. Its wobble within the month is of size k²/q, and must shrink faster than its drift. */
export const SLOW_SUN: Check = {
  kind: "approximation",
  order: 1,
  in: "the eccentricity, with the month over the year as small as its square",
  from: 0.04,
  given: (trial, q) => likeTheMoon(trial, { k: q ** 2, q, omega: q, ratio: q ** 3 }),
};
