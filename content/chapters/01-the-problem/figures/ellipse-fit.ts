import { wrap } from "#orbit/angle.ts";
import { cross, dot, type Vector } from "#orbit/vector.ts";

/** An ellipse with the Earth at a focus: its least and greatest distances, and the direction of the greatest. */
export interface Ellipse {
  readonly near: number;
  readonly far: number;
  readonly direction: number;
}

export interface Sighting {
  readonly time: number;
  readonly longitude: number;
  readonly v: number;
}

/** On such an ellipse, 1/v is a constant plus a cosine of the direction. */
export function distanceOn({ near, far, direction }: Ellipse, longitude: number): number {
  return 2 / (1 / near + 1 / far - (1 / near - 1 / far) * Math.cos(longitude - direction));
}

export const missOf = (ellipse: Ellipse, { longitude, v }: Sighting): number => v - distanceOn(ellipse, longitude);

/** The root mean square of the misses. */
export function typicalMiss(ellipse: Ellipse, sightings: readonly Sighting[]): number {
  return Math.sqrt(sightings.reduce((sum, each) => sum + missOf(ellipse, each) ** 2, 0) / sightings.length);
}

/** Least squares for 1/v = a + b cos + c sin, by Cramer's rule. For a round orbit, the weight v makes it a fit of v itself. */
export function bestEllipse(sightings: readonly Sighting[]): Ellipse {
  function column(factor: (sighting: Sighting) => number): Vector {
    const sum = (basis: (longitude: number) => number): number =>
      sightings.reduce((total, each) => total + each.v * factor(each) * basis(each.longitude), 0);
    return [sum(() => 1), sum(Math.cos), sum(Math.sin)];
  }
  const ones = column(() => 1);
  const cosines = column(({ longitude }) => Math.cos(longitude));
  const sines = column(({ longitude }) => Math.sin(longitude));
  const wanted = column(({ v }) => 1 / v);
  const share = (first: Vector, second: Vector, third: Vector): number =>
    dot(first, cross(second, third)) / dot(ones, cross(cosines, sines));
  const [a, b, c] = [share(wanted, cosines, sines), share(ones, wanted, sines), share(ones, cosines, wanted)];
  const swing = Math.hypot(b, c);
  return { near: 1 / (a + swing), far: 1 / (a - swing), direction: wrap(Math.atan2(-c, -b)) };
}
