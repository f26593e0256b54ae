// An ellipse in a plane drawing, known by where its apogee points, and the turn of that apogee.
import { conic, type PathMark } from "#figure";
import { ONE_DEGREE, TURN } from "#orbit/angle.ts";
import { fixed } from "#text/number.ts";

export const ellipseTowards = (apogee: number, p: number, q: number, style: Partial<PathMark>): PathMark =>
  conic({ p, q, upsilon: TURN / 2, psi: 0, omega: 0, sigma: apogee }, { plane: false, ...style });

/** The colour of whatever turns the apogee forwards, or backwards. */
export const senseOf = (turn: number): "orange" | "teal" => (turn < -1e-9 ? "teal" : "orange");

export function turnInWords(turn: number): string {
  const size = fixed(Math.abs(turn) / ONE_DEGREE);
  return size === "0" ? "not at all" : `${size}° ${turn > 0 ? "forwards" : "backwards"}`;
}
