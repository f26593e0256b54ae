export const TURN = 2 * Math.PI;
/** In radians, like every angle in the code. */
export const ONE_DEGREE = Math.PI / 180;
export const ONE_ARCSECOND = ONE_DEGREE / 3600;

export const toRadians = (degrees: number): number => degrees * ONE_DEGREE;

/** The same direction, from 0 up to 2π. */
export function wrap(angle: number): number {
  const wrapped = angle - TURN * Math.floor(angle / TURN);
  return wrapped >= 0 && wrapped < TURN ? wrapped : 0;
}

/** The same direction, within half a turn of `reference`. */
export function wrapNear(angle: number, reference = 0): number {
  return angle - TURN * Math.round((angle - reference) / TURN);
}

/** Removes the jumps of a whole turn from a series whose true steps are under half a turn. */
export function unwrap(angles: readonly number[]): number[] {
  let previous = angles[0] ?? 0;
  return angles.map((angle) => (previous = wrapNear(angle, previous)));
}
