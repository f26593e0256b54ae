export type Vector = readonly [x: number, y: number, z: number];

export const ORIGIN: Vector = [0, 0, 0];

/** The pole of the fixed plane. */
export const NORTH: Vector = [0, 0, 1];

export const add = (a: Vector, b: Vector): Vector => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const subtract = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const scale = (a: Vector, factor: number): Vector => [a[0] * factor, a[1] * factor, a[2] * factor];
export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const length = (a: Vector): number => Math.sqrt(dot(a, a));
export const distance = (a: Vector, b: Vector): number => length(subtract(a, b));

export const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** The zero vector has no direction, and stays as it is. */
export const unit = (a: Vector): Vector => scale(a, 1 / (length(a) || 1));

/** The point a fraction of the way from a to b. */
export const between = (a: Vector, b: Vector, fraction = 0.5): Vector => add(a, scale(subtract(b, a), fraction));

/** From 0 to π. Unlike an arc cosine, it keeps its precision for nearly parallel vectors. */
export const angleBetween = (a: Vector, b: Vector): number => Math.atan2(length(cross(a, b)), dot(a, b));

/** The turn from a to b, anticlockwise as seen from the tip of the axis: −π to π. */
export const angleAbout = (axis: Vector, a: Vector, b: Vector): number =>
  Math.atan2(dot(unit(axis), cross(a, b)), dot(a, b));

/** Rodrigues's formula: turns a anticlockwise as seen from the tip of the axis. */
export function rotate(a: Vector, axis: Vector, angle: number): Vector {
  const pole = unit(axis);
  const along = scale(pole, dot(pole, a));
  return add(along, add(scale(subtract(a, along), Math.cos(angle)), scale(cross(pole, a), Math.sin(angle))));
}
