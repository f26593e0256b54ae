import { eccentricAnomaly } from "./disturber.ts";

/** Where Kepler's second law puts a body, from pericentre. With a negative eccentricity, both angles are from apocentre. */
export function trueAnomaly(meanAnomaly: number, eccentricity: number): number {
  const half = eccentricAnomaly(meanAnomaly, eccentricity) / 2;
  return 2 * Math.atan2(Math.sqrt(1 + eccentricity) * Math.sin(half), Math.sqrt(1 - eccentricity) * Math.cos(half));
}
