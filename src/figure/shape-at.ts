import { boxAt, boxOf, crosses, overlaps } from "./boxes.ts";
import type { Pixel } from "./camera.ts";
import { lightsOf, type Shape } from "./shapes.ts";

/** By the number of edges that lie to its left. */
function encloses(outline: readonly Pixel[], [x, y]: Pixel): boolean {
  return outline.reduce((inside, [toX, toY], index) => {
    const [fromX, fromY] = outline.at(index - 1)!;
    return inside !== (fromY > y !== toY > y && x > fromX + ((toX - fromX) * (y - fromY)) / (toY - fromY));
  }, false);
}

/** The topmost shape that stands for something, within `reach` pixels of a point. A line comes before an area. */
export function shapeAt(shapes: readonly Shape[], at: Pixel, reach: number): Shape | undefined {
  const near = boxAt(at, reach);
  function isTouched(shape: Shape): boolean {
    if (shape.kind === "stroke") return crosses(shape.points, boxAt(at, reach + shape.width / 2));
    if (shape.kind === "dots") return shape.points.some((dot) => overlaps(near, boxAt(dot, shape.radius)));
    if (shape.kind === "ball") return overlaps(near, boxAt(shape.at, shape.radius));
    return shape.kind === "words" && overlaps(near, boxOf(shape));
  }
  const meant = shapes.filter(({ steady, tags }) => !steady && lightsOf(tags).length > 0);
  return meant.findLast(isTouched) ?? meant.findLast((shape) => shape.kind === "area" && encloses(shape.points, at));
}
