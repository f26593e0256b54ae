import { ONE_DEGREE } from "#orbit/angle.ts";
import { directionOf } from "#orbit/longitude.ts";
import { dot, type Vector } from "#orbit/vector.ts";
import type { Camera, Pixel, Size } from "./camera.ts";
import { dots, scenery, type Shape } from "./shapes.ts";
import type { StarMap } from "./sky.ts";

/** How the stars down to each magnitude are drawn. */
const CLASSES = [
  { faintest: 1.5, radius: 1.7, opacity: 1 },
  { faintest: 3, radius: 1.2, opacity: 0.9 },
  { faintest: 4, radius: 0.9, opacity: 0.7 },
  { faintest: Infinity, radius: 0.6, opacity: 0.55 },
];
/** Behind a scene, stars must not be taken for its points. */
const BACKDROP_STRENGTH = 0.6;
/** The eye's distance from the picture, over its longer side. */
const FOCAL_LENGTH = 0.7;
/** Pixels at the foot of a scene, where a star would be read as part of its note. */
const NOTE_BAND = 20;

/** The stars for which `pixelOf` finds a place. */
export function drawStars({ stars }: StarMap, pixelOf: (index: number) => Pixel | undefined, strength = 1): Shape[] {
  let index = 0;
  return CLASSES.map(({ faintest, radius, opacity }) => {
    const points: Pixel[] = [];
    for (; index < stars.length && stars[index]![2] <= faintest; index++) {
      const pixel = pixelOf(index);
      if (pixel) points.push(pixel);
    }
    return scenery(dots(points, radius, { hue: "moonlight", opacity: opacity * strength }));
  });
}

let directions: Vector[] | undefined;
let last: { key: string; shapes: Shape[] } | undefined;

/** The stars that lie beyond a scene from where the camera stands. They alone have perspective, being all round. */
export function drawBackdrop(map: StarMap, { right, up, out }: Camera, { width, height }: Size): Shape[] {
  const key = [right, out, width, height].join();
  if (key === last?.key) return last.shapes;
  const all = (directions ??= map.stars.map(([east, north]) => directionOf(east * ONE_DEGREE, north * ONE_DEGREE)));
  const focus = FOCAL_LENGTH * Math.max(width, height);
  function pixelOf(index: number): Pixel | undefined {
    const star = all[index]!;
    const spread = -focus / dot(star, out);
    const x = spread * dot(star, right);
    const y = spread * dot(star, up);
    const isSeen = spread > 0 && Math.abs(x) < width / 2 && y < height / 2 && y > NOTE_BAND - height / 2;
    return isSeen ? [width / 2 + x, height / 2 - y] : undefined;
  }
  last = { key, shapes: drawStars(map, pixelOf, BACKDROP_STRENGTH) };
  return last.shapes;
}
