// An ellipse in a plane drawing, known by where its apogee points, and the turn of that apogee.
import { conic, type PathMark } from "#figure";
import { TURN } from "#orbit/angle.ts";

export const ellipseTowards = (apogee: number, p: number, q: number, style: Partial<PathMark>): PathMark =>
  conic({ p, q, upsilon: TURN / 2, psi: 0, omega: 0, sigma: apogee }, { plane: false, ...style });

/** The colour of whatever turns the apogee forwards, or backwards. */
export const senseOf = (turn: number): "orange" | "teal" => (turn < -1e-9 ? "teal" : "orange");
