// A figure's own segment or arc, drawn again at another size.
import { add, angleBetween, between, cross, distance, dot, scale, subtract, type Vector } from "#orbit/vector.ts";
import { arcPoints, flatten, type Marks, type PathMark } from "./marks.ts";

/** The mark that stands for a symbol: the one that bears its letter, if any does. */
export function markOf(marks: Marks, symbol: string): PathMark | undefined {
  const paths = flatten(marks).filter((mark): mark is PathMark => mark.kind === "path" && mark.symbol === symbol);
  return paths.find(({ label }) => label?.includes("$")) ?? paths.find(({ label }) => label) ?? paths[0];
}

interface Arc {
  readonly centre: Vector;
  readonly axis: Vector;
  readonly turn: number;
}

/** The circle through evenly spaced points, and the angle that they go round it. */
function arcThrough(points: readonly Vector[]): Arc {
  const [a, b, c] = points as [Vector, Vector, Vector];
  const [first, second] = [subtract(b, a), subtract(c, a)];
  const axis = cross(first, second);
  const across = subtract(scale(second, dot(first, first)), scale(first, dot(second, second)));
  const centre = add(a, scale(cross(across, axis), 1 / (2 * dot(axis, axis))));
  return { centre, axis, turn: (points.length - 1) * angleBetween(subtract(a, centre), subtract(b, centre)) };
}

/** An arc of the sphere is straight once the sphere has been opened into a map. */
const isStraight = ([a, b, c]: readonly Vector[]): boolean =>
  !c || angleBetween(subtract(b!, a!), subtract(c, b!)) < 1e-7;

/** A segment's length, or an arc's angle. */
export const sizeOf = ({ points }: PathMark): number =>
  isStraight(points) ? distance(points.at(-1)!, points[0]!) : arcThrough(points).turn;

/** From the same start, and `ratio` times as far. */
export function redrawn({ points }: PathMark, ratio: number): Vector[] {
  const start = points[0]!;
  if (isStraight(points)) return [start, between(start, points.at(-1)!, ratio)];
  const { centre, axis, turn } = arcThrough(points);
  return arcPoints(centre, subtract(start, centre), axis, ratio * turn);
}
