// Arcs and angles on a sphere of radius 1 about the origin.
import { toRadians, TURN } from "#orbit/angle.ts";
import { directionInPlane, type Plane } from "#orbit/elements.ts";
import { directionOf, latitudeOf, longitudeOf } from "#orbit/longitude.ts";
import { add, angleBetween, cross, dot, rotate, scale, subtract, unit, type Vector } from "#orbit/vector.ts";
import { path, rightAngle, sample, wedge, type Marks, type PathMark, type Style } from "./index.ts";
import { OPACITY, WEIGHT } from "./style.ts";

/** The unit vector in which one sets out from a point of the sphere, to reach another by the shortest way. */
export const heading = (from: Vector, to: Vector): Vector => unit(subtract(to, scale(from, dot(from, to))));

/** The angle at `corner` between the arcs to a and to b. */
export const cornerAngle = (corner: Vector, a: Vector, b: Vector): number =>
  angleBetween(heading(corner, a), heading(corner, b));

/** The shorter arc of the great circle through two points. */
export function greatArc(from: Vector, to: Vector, style?: Partial<PathMark>): PathMark {
  const axis = cross(from, to);
  return path(
    sample(0, angleBetween(from, to), 48, (turn) => rotate(from, axis, turn)),
    { width: WEIGHT.heavy, ...style },
  );
}

export function greatCircle(plane: Plane, style?: Partial<PathMark>, count = 120): PathMark {
  return path(
    sample(0, TURN, count, (sigma) => directionInPlane(plane, sigma)),
    style,
  );
}

/** The shaded angle at `corner`, lying on the sphere, between the arcs to a and to b. */
export function cornerWedge(corner: Vector, a: Vector, b: Vector, radius: number, style?: Style): PathMark {
  const [first, second] = [heading(corner, a), heading(corner, b)];
  const arm = subtract(unit(add(corner, scale(first, radius))), corner);
  const turn = angleBetween(first, second) * Math.sign(dot(corner, cross(first, second)));
  return wedge(corner, arm, corner, turn, style);
}

export function cornerSquare(corner: Vector, a: Vector, b: Vector, size: number, style?: Style): PathMark {
  const fitted = Math.min(size, 0.45 * angleBetween(corner, a), 0.45 * angleBetween(corner, b));
  return rightAngle(corner, add(corner, heading(corner, a)), add(corner, heading(corner, b)), fitted, style);
}

const GRATICULE = [
  ...sample(0, toRadians(150), 5, (longitude) => sample(0, TURN, 72, (turn) => directionOf(longitude, turn))),
  ...[-60, -30, 30, 60].map((latitude) => sample(0, TURN, 72, (turn) => directionOf(turn, toRadians(latitude)))),
];

/** Faint circles of longitude and of latitude, 30° apart. */
export function graticule(radius = 1, opacity = 1): Marks {
  const style = { hue: "slate", width: WEIGHT.hairline, opacity: OPACITY.graticule * opacity } as const;
  return GRATICULE.map((ring) => path(radius === 1 ? ring : ring.map((at) => scale(at, radius)), style));
}

/** A place on the sky, as [longitude, latitude, 0]. */
export type Spot = Vector;

export const spotOf = (direction: Vector): Spot => [longitudeOf(direction), latitudeOf(direction), 0];
