// The body's way between two footprints, which are too far apart to be joined by a straight line.
import type { Footprint } from "#drive/changed-run.ts";
import { wrapNear } from "#orbit/angle.ts";
import { directionInPlane } from "#orbit/elements.ts";
import { add, angleBetween, between, length, scale, type Vector } from "#orbit/vector.ts";

/** Points after the first footprint, as far as the second. */
export type Stretch = (from: Footprint, to: Footprint) => Vector[];

/** Radians of the orbit between two points. */
const STRIDE = 0.14;

function spaced(angle: number, place: (part: number) => Vector): Vector[] {
  const count = Math.ceil(Math.abs(angle) / STRIDE) || 1;
  return Array.from({ length: count }, (_, index) => place((index + 1) / count));
}

const eased = (part: number): number => part * part * (3 - 2 * part);

/** For a body that is pushed: the cubic that has each footprint's place and velocity. */
export const byVelocities: Stretch = (from, to) =>
  spaced(angleBetween(from.position, to.position), (part) => {
    const bend = add(scale(from.velocity, 1 - part), scale(to.velocity, -part));
    return add(
      between(from.position, to.position, eased(part)),
      scale(bend, part * (1 - part) * (to.time - from.time)),
    );
  });

/** For a body whose elements are changed, so that its velocity may be untrue: a blend of the two ellipses. */
export const byEllipses: Stretch = (from, to) => {
  const [a, b] = [from.elements, to.elements];
  // Past a right angle of tilt, longitude along the orbit no longer follows the body.
  if (Math.cos(a.omega) < 0.2 || Math.cos(b.omega) < 0.2) return [to.position];
  const longitude = wrapNear(b.psi + b.sigma - a.psi - a.sigma);
  function placed({ elements, position }: Footprint, further: number): Vector {
    const { q, upsilon, sigma } = elements;
    const ratio = (1 + q * Math.cos(upsilon)) / (1 + q * Math.cos(upsilon + further));
    const distance = length(position) * (ratio > 0.5 && ratio < 2 ? ratio : 1);
    return scale(directionInPlane(elements, sigma + further), distance);
  }
  return spaced(longitude, (part) =>
    between(placed(from, part * longitude), placed(to, (part - 1) * longitude), eased(part)),
  );
};

/** The end of a track: once round, if it has come so far. */
export function lastLapOf(track: readonly Vector[]): Vector[] {
  let first = track.length - 1;
  for (let swept = 0; first > 0 && swept < 2 * Math.PI; first--)
    swept += angleBetween(track[first - 1]!, track[first]!);
  return track.slice(first);
}
