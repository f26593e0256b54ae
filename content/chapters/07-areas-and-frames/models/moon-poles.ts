// The pole of the Moon's orbit through a turn of the node, for the figure and the prose of chapter 7.
import { ONE_DEGREE, unwrap } from "#orbit/angle.ts";
import type { Plane } from "#orbit/elements.ts";
import type { Run } from "#orbit/run.ts";
import { angleBetween, cross, rotate, unit, type Vector } from "#orbit/vector.ts";
import { JULIAN_YEAR } from "#sky/constants.ts";

/**
 * The angle between the ecliptic and the Earth's equator in 2000. It agrees with the IAU's value of 2006, 84381.406″ or
 * 23.43928°, as given in docs.rs/celestial-core (module obliquity).
 */
export { OBLIQUITY } from "#sky/bulge.ts";
export const NODE_CYCLE = 18.6 * JULIAN_YEAR;
export const SAMPLES = 340;

/** A direction in the ecliptic's coordinates, given in those of a plane that cuts it along AB at the angle `lean`. */
export const referredTo = (lean: number, direction: Vector): Vector => rotate(direction, [1, 0, 0], lean);

export function poleAt(run: Run, time: number): Vector {
  const { position, velocity } = run.at(time);
  return unit(cross(position, velocity));
}

export const polesOf = (run: Run): Vector[] =>
  Array.from({ length: SAMPLES + 1 }, (_, index) => poleAt(run, (NODE_CYCLE * index) / SAMPLES));

export const planeWith = (pole: Vector): Plane => ({
  psi: Math.atan2(pole[0], -pole[1]),
  omega: angleBetween([0, 0, 1], pole),
});

/** The node and the tilt that these poles have on the leaning plane, in degrees. */
export function anglesOn(lean: number, poles: readonly Vector[]): Record<"psi" | "omega", number[]> {
  const planes = poles.map((pole) => planeWith(referredTo(lean, pole)));
  return {
    psi: unwrap(planes.map(({ psi }) => psi)).map((psi) => psi / ONE_DEGREE),
    omega: planes.map(({ omega }) => omega / ONE_DEGREE),
  };
}
