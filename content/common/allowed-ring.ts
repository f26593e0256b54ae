import { circle, FILL, path, WEIGHT, type Marks } from "#figure";
import { ORIGIN } from "#orbit/vector.ts";

/** The ring of distances at which the quantity under the radical is positive. */
export function allowedRing(inner: number, outer: number): Marks {
  const edge = { hue: "orange", width: WEIGHT.guide } as const;
  const edges = [circle(ORIGIN, inner, { name: "inner", ...edge }), circle(ORIGIN, outer, { name: "outer", ...edge })];
  const outline = [...edges[1]!.points, ...edges[0]!.points.toReversed()];
  return [path(outline, { hue: "orange", fill: FILL.wash, width: WEIGHT.none }), edges];
}
