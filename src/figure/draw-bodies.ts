// Points, and the bodies that stand at them: lit, and turned the way that they really are.
import { toRadians } from "#orbit/angle.ts";
import { NORTH, subtract, unit, type Vector } from "#orbit/vector.ts";
import { boxAt } from "./boxes.ts";
import { onScreen, type Pixel, type Size } from "./camera.ts";
import type { Mark, PointMark } from "./marks.ts";
import { dots, glow, isDrawable, type Ball, type Shape } from "./shapes.ts";
import { BEHIND, type Sketch } from "./sketch.ts";

const POINT_RADIUS = 3.5;
const LARGE_DISC = 0.8;
/** Bodies grow with the picture, from one of this many pixels to a side, and within these factors. */
const GROWTH = { side: 260, least: 1.15, most: 2 };
/** In the screen's terms. */
const OVER_THE_SHOULDER = unit([-0.45, 0.5, 0.75]);
const AT_THE_READER = { front: [0, 0, 1], pole: [0, 1, 0] } as const;
const OBLIQUITY = toRadians(23.44);
const EARTHS_POLE: Vector = [0, Math.sin(OBLIQUITY), Math.cos(OBLIQUITY)];
/** Far more than the true earthshine, so that a night side still shows where the body is. */
const AMBIENT = { moon: 0.26, other: 0.4 };
const AIR = [[0.72, 0.55], [0.8, 0.2], [1, 0]] as const; // prettier-ignore
const AIR_REACH = 1.35;
const CORONA = [[0, 1], [0.26, 0.6], [0.5, 0.16], [1, 0]] as const; // prettier-ignore
const CORONA_REACH = 3.4;
const CORE = [[0, 1], [0.6, 0.8], [1, 0]] as const; // prettier-ignore
const SHADOW = [[0, 0.7], [0.55, 0.5], [1, 0]] as const; // prettier-ignore

export const isBody = ({ look }: PointMark): boolean => look !== undefined && look !== "ring";

/** A point's radius as drawn, in pixels. A ring as large as a body is there to hold one, and grows with it. */
export function radiusOf(mark: PointMark, { width, height }: Size, scale: number): number {
  const { radius = POINT_RADIUS, size, look } = mark;
  if (size !== undefined) return size * scale;
  if (!look || (look === "ring" && radius < 7)) return radius;
  const growth = Math.max(GROWTH.least, Math.min(GROWTH.most, Math.sqrt(width * height) / GROWTH.side));
  return radius * (look === "sun" ? Math.sqrt(growth) : growth);
}

/** Where the light comes from, and what the Moon faces. */
export interface Surroundings {
  readonly lightAt: (at: Vector) => Vector | undefined;
  readonly earth?: Vector;
}

export function surroundingsOf(marks: readonly Mark[], light?: Vector): Surroundings {
  const placeOf = (look: PointMark["look"]): Vector | undefined =>
    marks.find((mark): mark is PointMark => mark.kind === "point" && mark.look === look)?.at;
  const far = light ?? marks.find((mark) => mark.kind === "sunlight")?.at;
  const near = placeOf("sun");
  return { lightAt: (at) => far ?? (near && subtract(near, at)), earth: placeOf("earth") };
}

function ballOf(mark: PointMark, { camera }: Sketch, { lightAt, earth }: Surroundings): Pick<Ball, "light" | "map"> {
  const { look, facing } = mark;
  const seen = (direction: Vector): Vector => onScreen(unit(direction), camera);
  const source = mark.litFrom ?? lightAt(mark.at);
  const light = source ? seen(source) : OVER_THE_SHOULDER;
  if (look !== "earth" && look !== "moon") return { light };
  if (facing) return { light, map: { body: look, front: seen(facing[0]), pole: seen(facing[1]) } };
  // A day is too quick to follow, so the Earth is always shown at noon in Greenwich.
  if (look === "earth") return { light, map: { body: look, front: light, pole: seen(EARTHS_POLE) } };
  // A scene with no Earth in it is a map of the sky.
  const turned = earth ? { front: seen(subtract(earth, mark.at)), pole: seen(NORTH) } : AT_THE_READER;
  return { light, map: { body: look, ...turned } };
}

const round = (radius: number): Pixel => [radius, radius];

export function sunShapes(at: Pixel, radius: number, mark: Partial<PointMark>): Shape[] {
  const { opacity = 1 } = mark;
  // A disc that is drawn to scale must keep a plain edge.
  const corona = glow(
    at,
    round(CORONA_REACH * radius),
    { hue: "glare", opacity: opacity * (mark.size ? 0.6 : 1) },
    CORONA,
  );
  const core = glow(at, round(radius), { hue: "moonlight", opacity }, CORE);
  return [corona, dots([at], radius, { ...mark, hue: "sunshine" }), core];
}

export function drawPoint(mark: PointMark, sketch: Sketch, surroundings: Surroundings): void {
  const { camera, isHidden, layers, taken } = sketch;
  const [at, radius] = [camera.project(mark.at), radiusOf(mark, sketch.size, camera.scale)];
  if (!isDrawable(at) || radius === 0) return;
  const opacity = (mark.opacity ?? 1) * (!mark.onTop && isHidden?.(mark.at) ? BEHIND.point : 1);
  // A label may come into the corners of the square round a large disc.
  taken.push(boxAt(at, mark.size ? LARGE_DISC * radius : radius));
  if (!isBody(mark)) {
    layers.points.push(dots([at], radius, { ...mark, opacity }, mark.look === "ring" ? "ring" : "edged"));
    return;
  }
  const layer = layers[mark.size === undefined ? "bodies" : "areas"];
  if (mark.look === "sun") return void layer.push(...sunShapes(at, radius, { ...mark, opacity }));
  if (mark.look === "earth" && !mark.size)
    layer.push(glow(at, round(AIR_REACH * radius), { hue: "blue", opacity }, AIR));
  layer.push({
    kind: "ball",
    at,
    radius,
    tags: mark,
    opacity,
    ambient: AMBIENT[mark.look === "moon" ? "moon" : "other"],
    ...ballOf(mark, sketch, surroundings),
  });

  const [x, y, height] = mark.at;
  if (height * camera.scale > 1 && camera.out[2] > 0 && Math.hypot(x, y) < sketch.ground) {
    const radii: Pixel = [1.3 * radius, 1.3 * radius * camera.out[2]];
    layers.shadows.push(glow(camera.project([x, y, 0]), radii, { hue: "shadow", opacity }, SHADOW));
  }
}
