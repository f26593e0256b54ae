import { distance, dot, ORIGIN, type Vector } from "#orbit/vector.ts";
import { pixelsFrom, type Pixel } from "./camera.ts";
import { arrowShapes } from "./draw-arrow.ts";
import { drawPlane } from "./draw-solids.ts";
import { halfOf, stretchesOf } from "./hidden.ts";
import { middleOf, type PathMark } from "./marks.ts";
import { area, stroke, type Area } from "./shapes.ts";
import { BEHIND, LABEL_GAP, type Sketch } from "./sketch.ts";
import { OPACITY, WEIGHT } from "./style.ts";

const TAPER_PARTS = 10;
/** A line is graded in this many steps to either side of the middle distance. Each changes its width and strength. */
const DEPTH = { steps: 2, width: 0.14, strength: 0.13 };
/** An area needs a fade to show its slant only if its two ends differ this much in nearness. */
const LEAST_SLANT = 0.5;
/** What a fading area gains, so that it stands out from the ground even at its far end. */
const FADE_GAIN = 2;

/** A body as it is drawn, which an arrow may start from. */
export interface Disc {
  readonly at: Vector;
  readonly radius: number;
}

export function drawPath(mark: PathMark, sketch: Sketch, bodies: readonly Disc[]): void {
  const { camera, layers } = sketch;
  const points = mark.closed ? [...mark.points, mark.points[0]!] : mark.points;
  const { width = WEIGHT.plain, opacity = 1 } = mark;
  if (mark.fill) fillPath(mark, sketch);
  const isObstacle = width > 0 && !mark.tapers && !mark.whenLit && opacity > OPACITY.scaffold;
  const pixels = isObstacle || (mark.label && width > 0) ? points.map(camera.project) : undefined;
  if (isObstacle) sketch.ink.add(pixels!);
  if (mark.label) labelPath(mark, sketch, pixels);
  if (width === 0) return;

  if (!mark.head || points.length > 2) strokePath(mark, points, sketch);
  if (!mark.head) return;
  const body = bodies.find(({ at }) => distance(at, points[0]!) * camera.scale < 1);
  layers[body ? "arrows" : "lines"].push(...arrowShapes(mark, sketch, body?.radius));
}

/** In pieces: faint behind a solid, thinner with distance, and fading towards the start of a trail. */
function strokePath(mark: PathMark, points: readonly Vector[], { camera, flat, isHidden, layers }: Sketch): void {
  const { width = WEIGHT.plain, tapers, onTop, dashed } = mark;
  const isGraded = !flat && !tapers && !dashed && width >= WEIGHT.guide;
  const hides = onTop ? undefined : isHidden;
  const stretches =
    hides || (isGraded && points.length === 2)
      ? stretchesOf(points, hides ?? (() => false))
      : [{ hidden: false, points }];
  const total = stretches.reduce((sum, stretch) => sum + stretch.points.length, 0);
  let passed = 0;

  for (const { hidden, points } of stretches) {
    const gradeAt = (index: number): number => {
      if (tapers) return Math.ceil((TAPER_PARTS * (passed + index + 1)) / total);
      return isGraded && !hidden ? Math.round(DEPTH.steps * camera.nearness(points[index]!)) : 0;
    };
    const pixels = points.map(camera.project);
    for (let start = 0, end = 1; start < points.length - 1; start = end++) {
      const grade = gradeAt(start);
      while (end < points.length - 1 && gradeAt(end) === grade) end++;
      const strength = tapers ? grade / TAPER_PARTS : 1 + DEPTH.strength * Math.min(0, grade);
      layers[hidden ? "behind" : "lines"].push({
        ...stroke(pixels.slice(start, end + 1), mark, strength * (hidden ? BEHIND.line : 1)),
        width: tapers ? width : width * (1 + DEPTH.width * (hidden && isGraded ? -1 : grade)),
        piece: !dashed && end - start + 1 < total,
      });
    }
    passed += points.length;
  }
}

function fillPath(mark: PathMark, sketch: Sketch): void {
  const { camera, flat, ground, layers } = sketch;
  const inside = mark.inside ?? mark.points;
  const isPlane = mark.plane && !flat;
  const fades = isPlane ? slantOf(inside, sketch) : undefined;
  const opacity = mark.fill! * (mark.opacity ?? 1) * (fades ? FADE_GAIN : 1);
  const shade = (points: typeof inside, fade: number): Area => ({
    ...area(points.map(camera.project), mark, opacity * fade),
    fades,
  });
  const nearSide = camera.out[2] < 0 ? -1 : 1;
  const isCut = ground && !mark.onTop && inside.some((at) => at[2] * nearSide * camera.scale < -0.01);
  layers.areas.push(shade(isCut ? halfOf(inside, nearSide) : inside, 1));
  if (isCut) layers.behind.push(shade(halfOf(inside, -nearSide), BEHIND.fill));
  if (isPlane) drawPlane(mark, sketch);
}

/** The nearest point of an outline and the farthest, if they differ enough. */
function slantOf(outline: readonly Vector[], { camera }: Sketch): Area["fades"] {
  const extreme = (sign: number): Vector =>
    outline.reduce((best, at) => (sign * dot(at, camera.out) > sign * dot(best, camera.out) ? at : best));
  const [near, far] = [extreme(1), extreme(-1)];
  if (camera.nearness(near) - camera.nearness(far) < LEAST_SLANT) return undefined;
  return [camera.project(near), camera.project(far)];
}

function labelPath(mark: PathMark, { camera, labels }: Sketch, own?: readonly Pixel[]): void {
  const at = camera.project(mark.labelAt ?? middleOf(mark.points));
  const [dx, dy] = pixelsFrom(camera.project(mark.points[0]!), camera.project(mark.points.at(-1)!));
  const outwards = pixelsFrom(camera.project(mark.labelFrom ?? ORIGIN), at);
  // Beside a line, on the side away from the origin; above it, if it passes through the origin.
  const side = Math.sign(Math.round(dx * outwards[1] - dy * outwards[0])) || -Math.sign(dx) || 1;
  const away: Pixel = mark.labelFrom || mark.closed ? outwards : [-dy * side, dx * side];
  labels.push({ text: mark.label!, at, away, gap: LABEL_GAP.line + (mark.width ?? 0) / 2, style: mark, own });
}
