// Euler's second figure (§5): the node, the body and the point under it, on a sphere of radius 1 about A.
import type { Clock } from "#figure";
import { toRadians, wrap } from "#orbit/angle.ts";
import { directionInPlane, type Plane } from "#orbit/elements.ts";
import { directionOf, latitudeOf, longitudeOf } from "#orbit/longitude.ts";
import { angleBetween, cross, NORTH, type Vector } from "#orbit/vector.ts";
import { formatDegrees } from "#text/number.ts";

export interface Angles extends Plane {
  readonly sigma: number;
}

/** The right triangle NYZ. Its sides are measured from its corners, not found by Euler's formulas. */
export interface SkyTriangle {
  readonly N: Vector;
  readonly Y: Vector;
  readonly Z: Vector;
  readonly longitude: number;
  readonly latitude: number;
  /** The arc NY, from 0 to 2π. */
  readonly fromNode: number;
}

export function skyTriangle(angles: Angles): SkyTriangle {
  const Z = directionInPlane(angles, angles.sigma);
  const longitude = longitudeOf(Z);
  const [N, Y] = [directionOf(angles.psi), directionOf(longitude)];
  return { N, Y, Z, longitude, latitude: latitudeOf(Z), fromNode: wrap(longitude - angles.psi) };
}

/** The orbit that rises at the node ψ and passes through a point of the northern sky, with that point's σ. */
export function throughNode(psi: number, at: Vector): Angles {
  const node = directionOf(psi);
  return { psi, omega: angleBetween(NORTH, cross(node, at)), sigma: angleBetween(node, at) };
}

/** Carries the body along one stretch of its orbit. Its σ is `first` + t. */
export const arcClock = (first: number, last: number): Clock => ({
  span: last - first,
  speeds: { slow: toRadians(10), brisk: toRadians(25) },
  format: (t) => `σ ${formatDegrees(first + t, 0)}`,
});
