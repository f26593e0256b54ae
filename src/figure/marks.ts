// What a scene is made of. Positions are in the scene's own units; sizes of dots, strokes and text are in pixels.
import { TURN } from "#orbit/angle.ts";
import { add, angleBetween, between, cross, dot, scale, subtract, unit, type Vector } from "#orbit/vector.ts";
import type { Hue } from "./hues.ts";
import { FILL, WEIGHT } from "./style.ts";

/** What a mark stands for. It takes the symbol's colour, unless given a hue, and lights up with the symbol or term. */
export interface Tags {
  readonly symbol?: string;
  /** More symbols that light it. */
  readonly also?: readonly string[];
  /** The name of a \term in an equation. */
  readonly term?: string;
  readonly hue?: Hue;
  /** Is seen only while its symbol or term is pointed at, so that a busy scene can still explain every letter. */
  readonly whenLit?: boolean;
}

export interface Style extends Tags {
  /** Lets a test find it. */
  readonly name?: string;
  /** Letters between dollars are set as mathematics: "$v$ = 1.2". A lone capital is set as the name of a point. */
  readonly label?: string;
  /** Where the label goes, if not in the mark's usual place. */
  readonly labelAt?: Vector;
  readonly width?: number;
  readonly dashed?: boolean;
  /** From 0 to 1. Tie it to a slider and the mark fades in between views. */
  readonly opacity?: number;
  /** The opacity of its inside. */
  readonly fill?: number;
  /** Is never faded for being behind the ground or the globe. */
  readonly onTop?: boolean;
}

/** The bodies that have a map. */
export type BodyName = "earth" | "moon";

export interface PointMark extends Style {
  readonly kind: "point";
  readonly at: Vector;
  /** In pixels on a phone. A body is drawn larger where there is room. */
  readonly radius?: number;
  /** A body's radius in the scene's units, for one that is drawn to scale. It then lies among the areas, in order. */
  readonly size?: number;
  /** A ring is hollow. A planet is a lit ball of the mark's colour, and stands for any body that has no map. */
  readonly look?: "ring" | "sun" | "planet" | BodyName;
  /** The direction of the light on a body, if it is not that of the scene's Sun. */
  readonly litFrom?: Vector;
  /** The directions of a map's longitude 0 and north pole, if they matter. */
  readonly facing?: readonly [front: Vector, pole: Vector];
}

/** A Sun too far off to draw. Its light comes in from the edge of the picture, and an arrow at `at` points to it. */
export interface SunlightMark extends Style {
  readonly kind: "sunlight";
  readonly at: Vector;
  /** From 0, for a Sun that is switched off, to about 1. */
  readonly strength?: number;
}

export interface PathMark extends Style {
  readonly kind: "path";
  readonly points: readonly Vector[];
  readonly closed?: boolean;
  readonly head?: boolean;
  /** Fades away towards its first point. */
  readonly tapers?: boolean;
  /** It bounds a plane in space, which is ruled with a grid and casts a shadow on the ground. */
  readonly plane?: boolean;
  /** What is filled, if not the path itself. */
  readonly inside?: readonly Vector[];
  /** The label keeps away from this point. */
  readonly labelFrom?: Vector;
}

export interface TextMark extends Style {
  readonly kind: "text";
  readonly at: Vector;
}

/** The fixed plane z = 0 as a disc, or a ball, about the origin. What lies behind either is faded. */
export interface SolidMark extends Style {
  readonly kind: "ground" | "globe";
  readonly radius: number;
}

export type Mark = PointMark | SunlightMark | PathMark | TextMark | SolidMark;

/** Lists may nest, and `condition && mark` may stand in them. A function makes marks that are all `whenLit`. */
export type Marks = Mark | false | undefined | readonly Marks[] | (() => Marks);

/** While nothing is lit, the stage spares itself the marks that would not be seen. */
export function flatten(marks: Marks, mayBeLit = true, into: Mark[] = []): Mark[] {
  if (!marks) return into;
  if (typeof marks === "function") return mayBeLit ? flatten(marks(), true, into) : into;
  if (!("kind" in marks)) for (const each of marks) flatten(each, mayBeLit, into);
  else if (mayBeLit || !marks.whenLit) into.push(marks);
  return into;
}

type PathStyle = Omit<PathMark, "kind" | "points">;

export const point = (at: Vector, style: Omit<PointMark, "kind" | "at"> = {}): PointMark => ({
  kind: "point",
  at,
  ...style,
});
export const path = (points: readonly Vector[], style: PathStyle = {}): PathMark => ({
  kind: "path",
  points,
  ...style,
});
export const line = (from: Vector, to: Vector, style?: PathStyle): PathMark => path([from, to], style);
export const polygon = (points: readonly Vector[], style?: PathStyle): PathMark =>
  path(points, { closed: true, fill: FILL.polygon, width: WEIGHT.guide, ...style });
export const arrow = (from: Vector, to: Vector, style?: PathStyle): PathMark =>
  path([from, to], { head: true, width: WEIGHT.arrow, labelAt: to, labelFrom: from, ...style });

/** Words centred on a point, and moved aside only by other words. */
export const text = (at: Vector, label: string, style?: Style): TextMark => ({ kind: "text", at, label, ...style });
export const ground = (radius: number, style?: Style): SolidMark => ({ kind: "ground", radius, ...style });
export const globe = (radius: number, style?: Style): SolidMark => ({ kind: "globe", radius, ...style });

/** `count` + 1 values of a function, evenly spaced. */
export function sample<Result>(from: number, to: number, count: number, at: (value: number) => Result): Result[] {
  const results: Result[] = [];
  for (let index = 0; index <= count; index++) results.push(at(from + ((to - from) * index) / count));
  return results;
}

/** `start`, and so much of each of two vectors. */
export const mix = (start: Vector, a: Vector, ofA: number, b: Vector, ofB: number): Vector => [
  start[0] + ofA * a[0] + ofB * b[0],
  start[1] + ofA * a[1] + ofB * b[1],
  start[2] + ofA * a[2] + ofB * b[2],
];

/** The tip of `arm`, turned about the axis through `centre`. */
export function arcPoints(centre: Vector, arm: Vector, axis: Vector, turn: number): Vector[] {
  const count = 2 * Math.max(2, Math.ceil((Math.abs(turn) / TURN) * 48) || 0);
  const pole = unit(axis);
  const hub = add(centre, scale(pole, dot(pole, arm)));
  const [first, second] = [subtract(add(centre, arm), hub), cross(pole, arm)];
  return sample(0, turn, count, (angle) => mix(hub, first, Math.cos(angle), second, Math.sin(angle)));
}

export function arc(centre: Vector, arm: Vector, axis: Vector, turn: number, style?: PathStyle): PathMark {
  return path(arcPoints(centre, arm, axis, turn), { labelFrom: centre, ...style });
}

export function circle(centre: Vector, radius: number, style?: PathStyle, axis: Vector = [0, 0, 1]): PathMark {
  const arm = unit(cross(axis, Math.abs(unit(axis)[1]) < 0.9 ? [0, -1, 0] : [1, 0, 0]));
  return arc(centre, scale(arm, radius), axis, TURN, { closed: true, ...style });
}

/** A shaded angle of any size and sign. The arm's length is its radius. */
export function wedge(centre: Vector, arm: Vector, axis: Vector, turn: number, style?: PathStyle): PathMark {
  const mark = arc(centre, arm, axis, turn, { fill: FILL.angle, ...style });
  return { ...mark, inside: [centre, ...mark.points] };
}

/** The smaller angle at `corner` between the points a and b. */
export function angleAt(corner: Vector, a: Vector, b: Vector, radius: number, style?: PathStyle): PathMark {
  const [first, second] = [subtract(a, corner), subtract(b, corner)];
  return wedge(corner, scale(unit(first), radius), cross(first, second), angleBetween(first, second), style);
}

/** The little square at `corner`, between the points a and b. */
export function rightAngle(corner: Vector, a: Vector, b: Vector, size: number, style?: PathStyle): PathMark {
  const [first, second] = [a, b].map((end) => scale(unit(subtract(end, corner)), size)) as [Vector, Vector];
  const points = [add(corner, first), add(corner, add(first, second)), add(corner, second)];
  return path(points, { hue: "muted", width: WEIGHT.guide, ...style });
}

export function middleOf(points: readonly Vector[]): Vector {
  const half = (points.length - 1) / 2;
  return between(points[Math.floor(half)]!, points[Math.ceil(half)]!);
}
