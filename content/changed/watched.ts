// The quantity that shows best what a changed equation has done.
import type { Footprint } from "#drive/changed-run.ts";
import type { Watched } from "#drive/drive.ts";
import { ONE_DEGREE, unwrap } from "#orbit/angle.ts";
import { pericentreLongitude } from "#orbit/elements.ts";
import { longitudeOf } from "#orbit/longitude.ts";
import { length } from "#orbit/vector.ts";
import type { Pair, Rivals } from "./changed-model.ts";

export interface Quantity {
  readonly name: string;
  readonly unit: "km" | "°" | "";
  /** A direction is told by how far it has turned since the start. */
  readonly turns?: true;
  /** In the run's units. */
  readonly of: (footprint: Footprint) => number;
}

export const QUANTITIES: Readonly<Record<Watched, Quantity>> = {
  width: { name: "width", unit: "km", of: ({ elements }) => elements.p },
  axis: { name: "semi-major axis", unit: "km", of: ({ elements: { p, q } }) => (q < 0.98 ? p / (1 - q * q) : NaN) },
  shape: { name: "eccentricity", unit: "", of: ({ elements }) => elements.q },
  apogee: { name: "apogee", unit: "°", turns: true, of: ({ elements }) => pericentreLongitude(elements) },
  node: { name: "node", unit: "°", turns: true, of: ({ elements }) => elements.psi },
  tilt: { name: "tilt", unit: "°", of: ({ elements }) => elements.omega },
  distance: { name: "distance", unit: "km", of: ({ position }) => length(position) },
  lead: { name: "longitude", unit: "°", turns: true, of: ({ position }) => longitudeOf(position) },
};

export type Whose = "yours" | "newtons";

/** The quantity at each of some pairs, in its unit. */
export function valuesOf(
  { unit, turns, of }: Quantity,
  { km }: Rivals,
  pairs: readonly Pair[],
  whose: Whose,
): number[] {
  const values = pairs.map((pair) => of(pair[whose]));
  const size = unit === "km" ? km : unit === "°" ? 1 / ONE_DEGREE : 1;
  return turns ? unwrap(values).map((value) => size * (value - values[0]!)) : values.map((value) => size * value);
}
