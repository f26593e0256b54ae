// An ellipse whose apogee is on the right, and the tide on it.
import { tideAt } from "#common/tide-series.ts";
import { onConic } from "#figure";
import { TURN } from "#orbit/angle.ts";
import type { Elements } from "#orbit/elements.ts";
import { length, NORTH, rotate, scale, unit, type Vector } from "#orbit/vector.ts";

type Shape = Pick<Elements, "q">;

/** How far out the Sun is drawn. */
export const RIM = 1.75;

export const orbitOf = ({ q }: Shape, upsilon: number): Elements => ({
  p: 1,
  q,
  upsilon: upsilon + TURN / 2,
  psi: 0,
  omega: 0,
  sigma: upsilon,
});
export const placeAt = (state: Shape, upsilon: number): Vector => onConic(orbitOf(state, 0), upsilon + TURN / 2);

/** The first term of the tide at Z, which grows with the distance from the Earth. */
export const tideOn = (Z: Vector, beta: number): Vector =>
  scale(rotate(tideAt(rotate(unit(Z), NORTH, -beta), 1, 1), NORTH, beta), length(Z));
