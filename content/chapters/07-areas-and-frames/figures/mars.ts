// The Earth on a circle and Mars on an ellipse, in one plane. Lengths are in the Earth's distance, and times in years.
import { TURN } from "#orbit/angle.ts";
import { disturberPosition } from "#orbit/disturber.ts";
import { cross, scale, subtract, type Vector } from "#orbit/vector.ts";

/** Rounded from the mean elements of Simon et al. (1994), Astronomy and Astrophysics 282, 663. */
const MARS = { semiMajorAxis: 1.524, eccentricity: 0.093 };

/** Twenty-six months: about the time in which the Earth gains a lap. */
export const LAP = 26 / 12;

/** Both planets pass the longitude 90° at half time, with Mars at the far end of its ellipse. */
function planetAt(orbit: typeof MARS, time: number): Vector {
  const disturber = { ...orbit, gm: TURN ** 2, pericentre: -TURN / 4, meanAnomaly: TURN / 2 };
  return disturberPosition({ gm: 0, disturber }, time - LAP / 2);
}

/** The three bodies, seen from the point that is the fraction `centre` of the way from the Sun to the Earth. */
export function seenFrom(centre: number, time: number): Record<"Sun" | "Earth" | "Mars", Vector> {
  const Earth = planetAt({ semiMajorAxis: 1, eccentricity: 0 }, time);
  const A = scale(Earth, centre);
  return { Sun: scale(A, -1), Earth: subtract(Earth, A), Mars: subtract(planetAt(MARS, time), A) };
}

/** How fast Mars sweeps area about that point. */
export function sweepRate(centre: number, time: number): number {
  const instant = 1e-5;
  return cross(seenFrom(centre, time).Mars, seenFrom(centre, time + instant).Mars)[2] / 2 / instant;
}
