// The series of §33 to any number of terms. `ratio` is v/u throughout.
import { MOON_2000 } from "#content/data/moon-2000.ts";
import { TURN } from "#orbit/angle.ts";
import { add, scale, type Vector } from "#orbit/vector.ts";
import { SIDEREAL_MONTH } from "#sky/constants.ts";

/** From the month, by Kepler's third law. */
const MOON_DISTANCE = Math.cbrt(MOON_2000.gm * (SIDEREAL_MONTH / TURN) ** 2);

/** The real Sun's distance, in radii of the Moon's orbit. */
export const REAL_DISTANCE = MOON_2000.disturber.semiMajorAxis / MOON_DISTANCE;

/** The least (w/u)², so that a Sun dragged onto the Moon still gives a number. */
const TOUCHING = 1e-6;

/** u³Δ: exact, or cut after so many terms. */
export function tidalFactor(ratio: number, cosMu: number, terms?: number): number {
  if (terms === undefined) return Math.max(TOUCHING, 1 - 2 * ratio * cosMu + ratio ** 2) ** -1.5 - 1;
  // The coefficient of each power is a Gegenbauer polynomial in cos μ, and follows from the two before it.
  let [before, last, sum] = [0, 1, 0];
  for (let power = 1; power <= terms; power++) {
    [before, last] = [last, ((2 * power + 1) * cosMu * last - (power + 1) * before) / power];
    sum += last * ratio ** power;
  }
  return sum;
}

/** The tide at a point of the unit circle, in units of n v/u³, with the Sun along x. */
export function tideAt(Z: Vector, ratio: number, terms?: number): Vector {
  const squeeze = 1 + tidalFactor(ratio, Z[0], terms && terms - 1);
  return add(scale(Z, -squeeze), [tidalFactor(ratio, Z[0], terms) / ratio, 0, 0]);
}
