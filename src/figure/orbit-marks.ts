// The things that most figures of an orbit draw, so that they look alike in every chapter.
import { TURN } from "#orbit/angle.ts";
import { directionInPlane, distanceOf, type Elements, type Plane } from "#orbit/elements.ts";
import { ORIGIN, scale, unit, type Vector } from "#orbit/vector.ts";
import { line, path, point, polygon, sample, type Marks, type PathMark, type PointMark } from "./marks.ts";
import { FILL, OPACITY, WEIGHT } from "./style.ts";

type PointStyle = Partial<PointMark>;
type PathStyle = Partial<PathMark>;

export const earth = (style?: PointStyle, at = ORIGIN): PointMark => point(at, { hue: "blue", radius: 9, ...style });
export const moon = (at: Vector, style?: PointStyle): PointMark => point(at, { radius: 6, onTop: true, ...style });
export const sun = (at: Vector, style?: PointStyle): PointMark =>
  point(at, { hue: "amber", radius: 9, look: "glow", ...style });

/** The Sun is too far away to draw to scale: this shows its direction, at the distance `reach`. */
export function sunward(S: Vector, reach: number, style?: PointStyle): Marks {
  const at = scale(unit(S), reach);
  return [
    line(ORIGIN, at, { symbol: "u", also: ["theta"], width: WEIGHT.guide, dashed: true, opacity: OPACITY.quiet }),
    sun(at, { label: "Sun", also: ["u", "theta", "n", "B", "tau"], ...style }),
  ];
}

/** The point of the conic at the anomaly Υ from pericentre. */
export function onConic(elements: Elements, upsilon: number): Vector {
  const direction = directionInPlane(elements, elements.sigma - elements.upsilon + upsilon);
  return scale(direction, distanceOf({ ...elements, upsilon }));
}

/** The osculating conic. An open or very long one is cut off at the distance `farthest`. */
export function conic(elements: Elements, style?: PathStyle, farthest = 30 * elements.p): PathMark {
  const { p, q } = elements;
  const limit = Math.acos(Math.max(-1, Math.min(1, (p / farthest - 1) / q)));
  return path(
    sample(-limit, limit, q < 0.6 ? 96 : 240, (upsilon) => onConic(elements, upsilon)),
    style,
  );
}

/** The orbit's plane as a translucent disc. */
export function planeDisc(plane: Plane, radius: number, style?: PathStyle): PathMark {
  const rim = sample(0, TURN, 96, (sigma) => scale(directionInPlane(plane, sigma), radius));
  return polygon(rim, { hue: "blue", fill: FILL.plane, ...style });
}

export function lineOfNodes(plane: Plane, radius: number, style?: PathStyle): PathMark {
  const node = scale(directionInPlane(plane, 0), radius);
  return line(scale(node, -1), node, { symbol: "psi", labelAt: node, labelFrom: ORIGIN, ...style });
}

export const trail = (points: readonly Vector[], style?: PathStyle): PathMark =>
  path(points, { tapers: true, width: WEIGHT.plain, opacity: OPACITY.trail, ...style });

/** The point of the fixed plane at a longitude, and at the distance `reach`. */
export const towards = (longitude: number, reach = 1): Vector => [
  reach * Math.cos(longitude),
  reach * Math.sin(longitude),
  0,
];
