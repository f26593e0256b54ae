// A plane that turns about the line AZ. Its new angles are measured from its pole, not found by Euler's relations.
import type { Motion } from "#check/motion.ts";
import { motionThrough } from "#figure";
import { TURN, wrapNear } from "#orbit/angle.ts";
import { directionInPlane, elementsOf } from "#orbit/elements.ts";
import { latitudeOf } from "#orbit/longitude.ts";
import { rotate } from "#orbit/vector.ts";
import { formatDegrees } from "#text/number.ts";
import type { Angles } from "./sky-triangle.ts";

/** A positive swing lifts the path ahead of the body. Each new angle is within half a turn of the old one. */
export function swung(before: Angles, swing: number): Angles {
  const position = directionInPlane(before, before.sigma);
  const velocity = rotate(directionInPlane(before, before.sigma + TURN / 4), position, swing);
  const { psi, omega, sigma } = elementsOf({ position, velocity }, 1);
  return { psi: wrapNear(psi, before.psi), omega, sigma: wrapNear(sigma, before.sigma) };
}

export const changeOf = (before: Angles, after: Angles): Angles => ({
  psi: after.psi - before.psi,
  omega: after.omega - before.omega,
  sigma: after.sigma - before.sigma,
});

/** For live equations: the angles change as `anglesAt` says, and the body goes dφ = `step` in a unit of time. */
export function motionAlong(anglesAt: (part: number) => Angles, step: number, more?: Motion["values"]): Motion {
  const values: Motion["values"] = {
    psi: (part) => anglesAt(part).psi,
    omega: (part) => anglesAt(part).omega,
    sigma: (part) => anglesAt(part).sigma,
    phi: (part) => part * step,
    latitude: (part) => latitudeOf(directionInPlane(anglesAt(part), anglesAt(part).sigma)),
    ...more,
  };
  return { ...motionThrough(anglesAt(0)), values, stepIsFinite: true };
}

/** A change of an angle, with its sign. */
export function signed(change: number, decimals = 1): string {
  const number = formatDegrees(change, decimals);
  return change > 0 && /[1-9]/.test(number) ? `+${number}` : number;
}
