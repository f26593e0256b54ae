import { wrap } from "../orbit/angle.ts";
import type { Disturber, Scenario, State } from "../orbit/scenario.ts";
import {
  EARTH_RADIUS,
  GM_EARTH_AND_MOON,
  GM_SUN,
  J2000,
  JULIAN_CENTURY,
  MOON_RADIUS,
  SUN_ECCENTRICITY,
  SUN_MEAN_LONGITUDE,
  SUN_PERIGEE,
} from "./constants.ts";

/** The Sun's ellipse about the Earth on a Julian date. Its perigee and eccentricity are held through a run. */
export function sunOn(jd: number): Disturber {
  const centuries = (jd - J2000) / JULIAN_CENTURY;
  const now = ([value, rate]: readonly [number, number]): number => value + rate * centuries;
  const meanMotion = SUN_MEAN_LONGITUDE[1] / JULIAN_CENTURY;
  return {
    gm: GM_SUN,
    semiMajorAxis: Math.cbrt((GM_SUN + GM_EARTH_AND_MOON) / meanMotion ** 2),
    eccentricity: now(SUN_ECCENTRICITY),
    pericentre: wrap(now(SUN_PERIGEE)),
    meanAnomaly: wrap(now(SUN_MEAN_LONGITUDE) - now(SUN_PERIGEE)),
  };
}

export const underSunOn = (jd: number, moon: State): Scenario => ({
  gm: GM_EARTH_AND_MOON,
  ...moon,
  disturber: sunOn(jd),
  contact: EARTH_RADIUS + MOON_RADIUS,
});
