// An arrow's head is a cone, so that it shows whether it points towards the reader or away.
import { TURN } from "#orbit/angle.ts";
import { dot, subtract, unit } from "#orbit/vector.ts";
import { pixelsFrom, type Pixel } from "./camera.ts";
import { sample, type PathMark } from "./marks.ts";
import { area, scenery, stroke, type Shape } from "./shapes.ts";
import type { Sketch } from "./sketch.ts";
import { WEIGHT } from "./style.ts";

/** A head's length in pixels, for a shaft of no width and for each pixel of width; and the most of a shaft it takes. */
const HEAD = { least: 5, perWidth: 2.8, share: 0.7 };
/** The radius of its base, over its length. */
const FLARE = 0.36;
/** The darkness of its shaded flank, and of its base. A fine arrow is too small to show either. */
const SHADE = { flank: 0.26, base: 0.42, fromWidth: WEIGHT.strong };

/** `clear` is how many pixels of a shaft lie inside the body that it starts from. */
export function arrowShapes(mark: PathMark, { camera, flat }: Pick<Sketch, "camera" | "flat">, clear = 0): Shape[] {
  const { points, width = WEIGHT.plain, opacity = 1 } = mark;
  const hasShaft = points.length === 2;
  const [tail, tip] = [camera.project(points.at(-2)!), camera.project(points.at(-1)!)];
  const [runX, runY] = pixelsFrom(tail, tip);
  const reach = Math.hypot(runX, runY);
  if (!(reach > 0.01)) return [];
  const towards = flat ? 0 : dot(unit(subtract(points.at(-1)!, points.at(-2)!)), camera.out);
  const across = Math.sqrt(Math.max(1e-6, 1 - towards ** 2));
  const size = Math.min(HEAD.least + HEAD.perWidth * width, hasShaft ? (HEAD.share * reach) / across : Infinity);
  const [long, radius] = [size * across, FLARE * size];
  const bulge = radius * Math.abs(towards);
  const back = (along: number, aside: number): Pixel => [
    tip[0] - (along * runX + aside * runY) / reach,
    tip[1] - (along * runY - aside * runX) / reach,
  ];
  const onBase = (turn: number): Pixel => back(long + bulge * Math.sin(turn), radius * Math.cos(turn));
  // The flanks touch the base where a line from the tip grazes it.
  const graze = Math.asin(Math.min(1, bulge / long));
  const outline = [tip, ...sample(-graze, TURN / 2 + graze, bulge > 0.3 ? 8 : 2, onBase)];

  const shapes: Shape[] = [area(outline, mark, opacity)];
  if (width >= SHADE.fromWidth) {
    const middle = outline.length / 2;
    const lowerHalf = runX > runY ? outline.slice(1, middle + 1) : outline.slice(middle);
    shapes.push(scenery(area([tip, ...lowerHalf], { hue: "shadow" }, SHADE.flank * opacity)));
    if (towards < 0) shapes.push(scenery(area(sample(0, TURN, 10, onBase), { hue: "shadow" }, SHADE.base * opacity)));
  }
  if (!hasShaft) return shapes;
  const start = reach > clear + 1.5 * long ? back(reach - clear, 0) : tail;
  const shaft = stroke([start, back(long, 0)], mark);
  return towards < 0 ? [...shapes, shaft] : [shaft, ...shapes];
}
