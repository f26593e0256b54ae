// The quantity that shows best what a changed equation has done.
import type { Footprint } from "#drive/changed-run.ts";
import type { RunDrive, Watched } from "#drive/drive.ts";
import type { Datum } from "#figure";
import { ONE_DEGREE, unwrap } from "#orbit/angle.ts";
import { pericentreLongitude } from "#orbit/elements.ts";
import { longitudeOf } from "#orbit/longitude.ts";
import { length } from "#orbit/vector.ts";
import type { Rivals, Whose } from "./changed-model.ts";
import { farPointsOf } from "./far-points.ts";

interface Quantity {
  readonly name: string;
  readonly unit: "km" | "°" | "";
  /** A direction is told by how far it has turned since the start. */
  readonly turns?: true;
  /** In the run's units. */
  readonly of: (footprint: Footprint) => number;
}

const QUANTITIES: Readonly<Record<Exclude<Watched, "far point">, Quantity>> = {
  width: { name: "width", unit: "km", of: ({ elements }) => elements.p },
  axis: { name: "semi-major axis", unit: "km", of: ({ elements: { p, q } }) => (q < 0.98 ? p / (1 - q * q) : NaN) },
  shape: { name: "eccentricity", unit: "", of: ({ elements }) => elements.q },
  apogee: { name: "apogee", unit: "°", turns: true, of: ({ elements }) => pericentreLongitude(elements) },
  node: { name: "node", unit: "°", turns: true, of: ({ elements }) => elements.psi },
  tilt: { name: "tilt", unit: "°", of: ({ elements }) => elements.omega },
  distance: { name: "distance", unit: "km", of: ({ position }) => length(position) },
  lead: { name: "longitude", unit: "°", turns: true, of: ({ position }) => longitudeOf(position) },
};

/** A quantity by the day, for both bodies, in its unit. */
export interface Curves extends Omit<Quantity, "of">, Readonly<Record<Whose, readonly Datum[]>> {
  /** It has a value only once in each lap. */
  readonly isSparse?: true;
}

/** Fewer than this show no trend, and the distance is watched instead. */
const FEWEST_FAR_POINTS = 3;

function curvesOf({ of, ...quantity }: Quantity, rivals: Rivals): Curves {
  const size = { km: rivals.km, "°": 1 / ONE_DEGREE, "": 1 }[quantity.unit];
  function curve(whose: Whose): Datum[] {
    const values = rivals.year().map((pair) => of(pair[whose]));
    const shown = quantity.turns ? unwrap(values).map((value) => value - values[0]!) : values;
    return rivals.year().map(({ day }, index) => [day, size * shown[index]!]);
  }
  return { ...quantity, yours: curve("yours"), newtons: curve("newtons") };
}

/** It may pause. */
export function watchedIn({ watch }: RunDrive, rivals: Rivals): Curves {
  if (watch !== "far point") return curvesOf(QUANTITIES[watch], rivals);
  const points = farPointsOf(rivals);
  if (Math.min(points.yours.length, points.newtons.length) < FEWEST_FAR_POINTS)
    return curvesOf(QUANTITIES.distance, rivals);
  const curve = (whose: Whose): Datum[] => points[whose].map(({ day, turn }) => [day, turn / ONE_DEGREE]);
  return { name: "apogee", unit: "°", turns: true, isSparse: true, yours: curve("yours"), newtons: curve("newtons") };
}
