// The things that most figures of an orbit draw, so that they look alike in every chapter.
import { TURN } from "#orbit/angle.ts";
import { directionInPlane, distanceOf, poleOf, type Elements, type Plane } from "#orbit/elements.ts";
import { ORIGIN, scale, subtract, unit, type Vector } from "#orbit/vector.ts";
import {
  arcPoints,
  line,
  mix,
  path,
  point,
  polygon,
  sample,
  type Marks,
  type PathMark,
  type PointMark,
  type SunlightMark,
} from "./marks.ts";
import { FILL, OPACITY, WEIGHT } from "./style.ts";

type PointStyle = Partial<PointMark>;
type PathStyle = Partial<PathMark>;

export const earth = (style?: PointStyle, at = ORIGIN): PointMark =>
  point(at, { look: "earth", hue: "blue", radius: 9, ...style });
export const moon = (at: Vector, style?: PointStyle): PointMark =>
  point(at, { look: "moon", radius: 6, onTop: true, ...style });
/** Any other body: a planet, a comet, or a Moon that some rival sum has made. */
export const planet = (at: Vector, style?: PointStyle): PointMark => moon(at, { look: "planet", ...style });
/** A Sun that is in the picture. */
export const sun = (at: Vector, style?: PointStyle): PointMark =>
  point(at, { look: "sun", hue: "amber", radius: 9, ...style });

/** A Sun that is far outside the picture, beyond `at`. It lights the bodies, and an arrow at `at` points to it. */
export const sunlight = (at: Vector, style?: Partial<SunlightMark>): SunlightMark => ({
  kind: "sunlight",
  at,
  hue: "amber",
  label: "to the Sun",
  also: ["u", "theta", "n", "B", "tau"],
  ...style,
});

/** The same in the direction of S, with a line to it from A that is `reach` long. */
export function sunward(S: Vector, reach: number, style?: Partial<SunlightMark>): Marks {
  const at = scale(unit(S), reach);
  return [
    line(ORIGIN, at, { symbol: "u", also: ["theta"], width: WEIGHT.guide, dashed: true, opacity: OPACITY.muted }),
    sunlight(at, style),
  ];
}

/** The point of the conic at the anomaly Υ from pericentre. */
export function onConic(elements: Elements, upsilon: number): Vector {
  const direction = directionInPlane(elements, elements.sigma - elements.upsilon + upsilon);
  return scale(direction, distanceOf({ ...elements, upsilon }));
}

/** Two directions at right angles in a plane, the first at the angle σ from its node. */
const axesOf = (plane: Plane, sigma: number): [Vector, Vector] => [
  directionInPlane(plane, sigma),
  directionInPlane(plane, sigma + TURN / 4),
];

/** The osculating conic. An open or very long one is cut off at the distance `farthest`. */
export function conic(elements: Elements, style?: PathStyle, farthest = 30 * elements.p): PathMark {
  const { p, q } = elements;
  const limit = Math.acos(Math.max(-1, Math.min(1, (p / farthest - 1) / q)));
  const [first, second] = axesOf(elements, elements.sigma - elements.upsilon);
  const points = sample(-limit, limit, q < 0.6 ? 96 : 240, (upsilon) => {
    const cosine = Math.cos(upsilon);
    const v = p / (1 + q * cosine);
    return mix(ORIGIN, first, v * cosine, second, v * Math.sin(upsilon));
  });
  return path(points, { plane: true, ...style });
}

/** The orbit's plane as a translucent disc. */
export function planeDisc(plane: Plane, radius: number, style?: PathStyle): PathMark {
  const rim = arcPoints(ORIGIN, scale(directionInPlane(plane, 0), radius), poleOf(plane), TURN);
  return polygon(rim, { hue: "blue", fill: FILL.plane, plane: true, ...style });
}

/** Two set squares at the foot of an arrow that stands square to a plane, so that it looks so from any side. */
export function setSquares(foot: Vector, tip: Vector, plane: Plane, size: number, style?: PathStyle): Marks {
  const rise = scale(unit(subtract(tip, foot)), size);
  return axesOf(plane, 0).map((along) => {
    const corner = (out: number, up: number): Vector => mix(foot, along, out * size, rise, up);
    const inside = [corner(-1, 0), corner(-1, 1), corner(1, 1), corner(1, 0)];
    return polygon(inside, { fill: FILL.polygon, opacity: OPACITY.trail, onTop: true, ...style });
  });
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
