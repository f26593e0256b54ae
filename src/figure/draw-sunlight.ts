import { ORIGIN, scale } from "#orbit/vector.ts";
import { boxAt } from "./boxes.ts";
import { pixelsFrom, type Pixel } from "./camera.ts";
import { arrowShapes } from "./draw-arrow.ts";
import { arrow, type SunlightMark } from "./marks.ts";
import { glow } from "./shapes.ts";
import type { Sketch } from "./sketch.ts";
import { OPACITY, WEIGHT } from "./style.ts";

/** Over the picture's shorter side: the glare's radius, and how far outside the frame its middle lies. */
const GLARE = { radius: 0.62, outside: 0.1 };
const GLARE_STOPS = [[0, 1], [0.13, 0.72], [0.26, 0.33], [0.45, 0.13], [0.7, 0.035], [1, 0]] as const; // prettier-ignore
/** The part of the line from A that is drawn as an arrow. */
const POINTER = 0.12;
const HEAD_RADIUS = 5;

/** A glare from beyond the edge of the picture, and an arrow that points to it. */
export function drawSunlight(mark: SunlightMark, sketch: Sketch): void {
  const { camera, frame: size, layers, taken } = sketch;
  const { strength = 1 } = mark;
  const [from, at] = [camera.project(ORIGIN), camera.project(mark.at)];
  const style = { ...mark, kind: "path", width: WEIGHT.arrow, opacity: strength ? 1 : OPACITY.ghost } as const;
  layers.lines.push(...arrowShapes(arrow(scale(mark.at, 1 - POINTER), mark.at, style), sketch));
  taken.push(boxAt(at, HEAD_RADIUS));

  const [runX, runY] = pixelsFrom(from, at);
  const side = Math.min(size.width, size.height);
  const toEdge = (start: number, run: number, end: number): number => (run > 0 ? end - start : start) / Math.abs(run);
  const times =
    Math.min(toEdge(from[0], runX, size.width), toEdge(from[1], runY, size.height)) +
    (GLARE.outside * side) / Math.hypot(runX, runY);
  if (!strength || !Number.isFinite(times)) return;
  const middle: Pixel = [from[0] + times * runX, from[1] + times * runY];
  const radius = GLARE.radius * side;
  layers.backdrop.push(glow(middle, [radius, radius], { hue: "glare", opacity: Math.min(1, strength) }, GLARE_STOPS));
}
