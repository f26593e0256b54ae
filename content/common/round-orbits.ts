// The Moon and the Sun at their true distances, but on circles.
import type { Disturber } from "#orbit/scenario.ts";
import { GM_SUN, J2000 } from "#sky/constants.ts";
import { sunOn } from "#sky/sun-on.ts";

/** In km. A round orbit that has this size at new Moon takes a true month to come back to it. */
export const SIZE = 387_000;

export const SUN_DISTANCE = sunOn(J2000).semiMajorAxis;

/** A Sun of the true mass on a circle of the true size, starting at the longitude θ. */
export function roundSun(theta: number): Disturber {
  return { gm: GM_SUN, semiMajorAxis: SUN_DISTANCE, eccentricity: 0, pericentre: 0, meanAnomaly: theta };
}
