import { mapFor, paintMap, paintShade } from "#figure/ball.ts";
import type { Ball } from "#figure/shapes.ts";
import { TURN } from "#orbit/angle.ts";
import type { Vector } from "#orbit/vector.ts";
import { spareContext } from "./canvases.ts";
import { mapsOf } from "./fetched.ts";

interface Sprite {
  readonly context: CanvasRenderingContext2D;
  readonly pixels: ImageData;
  shows: string;
}

/** In the screen's own pixels. Sizes go in steps, so that a swelling Moon keeps its sprite. */
const SIDE = { step: 8, most: 256 };
const MOST_KEPT = 24;
const sprites = new Map<string, Sprite>();

/** A small canvas, painted again only when its directions have turned by about a pixel. */
function spriteOf(
  name: string,
  side: number,
  directions: Vector[],
  fill: (pixels: ImageData) => void,
): CanvasImageSource {
  const key = name + side;
  if (!sprites.has(key)) {
    if (sprites.size > MOST_KEPT) sprites.clear();

    sprites.set(key, { context: spareContext(side, side), pixels: new ImageData(side, side), shows: "" });
  }
  const sprite = sprites.get(key)!;
  const shows = directions.map((direction) => direction.map((part) => Math.round(part * side))).join();
  if (shows !== sprite.shows) {
    fill(sprite.pixels);
    sprite.context.putImageData(sprite.pixels, 0, 0);
    sprite.shows = shows;
  }
  return sprite.context.canvas;
}

/** Until its map has come, a body is a plain ball in the context's colour. */
export function paintBall(context: CanvasRenderingContext2D, ball: Ball, density: number): void {
  const { at, radius, map, light, ambient } = ball;
  const side = Math.min(SIDE.most, SIDE.step * Math.ceil((2 * radius * density) / SIDE.step));
  if (!(side > 0)) return;
  const lay = (sprite: CanvasImageSource): void =>
    context.drawImage(sprite, at[0] - radius, at[1] - radius, 2 * radius, 2 * radius);
  const maps = map && mapsOf[map.body]();
  if (maps) {
    lay(spriteOf(map.body, side, [map.front, map.pole], (pixels) => paintMap(map, mapFor(maps, side), pixels)));
  } else {
    context.beginPath();
    context.arc(...at, radius, 0, TURN);
    context.fill();
  }
  lay(spriteOf(`${map?.body} shade ${ambient} `, side, [light], (pixels) => paintShade(ball, pixels)));
}
