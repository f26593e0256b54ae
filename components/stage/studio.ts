// What the build draws stills with.
import sharp from "sharp";
import { standaloneCss } from "#components/site/palette.ts";
import earth from "#content/data/sky/earth.webp?inline";
import moon from "#content/data/sky/moon.webp?inline";
import stars from "#content/data/sky/stars.json?raw";
import { runHere } from "#content/tasks.ts";
import { MAP_WIDTHS, mapFor, paintMap, paintShade, type Bitmap } from "#figure/ball.ts";
import type { Ball } from "#figure/shapes.ts";
import type { StarMap } from "#figure/sky.ts";
import type { Studio } from "#figure/still.ts";

/** Pixels of a ball's picture to one of the still's, and the most to its side. */
const DENSITY = 2;
const MOST_SIDE = 256;

function readMaps(dataAddress: string): Promise<Bitmap[]> {
  const file = Buffer.from(dataAddress.split(",")[1]!, "base64");
  return Promise.all(
    MAP_WIDTHS.map(async (width) => {
      const data = await sharp(file).resize(width, width / 2).ensureAlpha().raw().toBuffer(); // prettier-ignore
      return { width, height: width / 2, data: new Uint8ClampedArray(data) };
    }),
  );
}
export const MAPS = { earth: readMaps(earth), moon: readMaps(moon) };

async function pictureOf(ball: Ball): Promise<string> {
  const side = Math.min(MOST_SIDE, Math.ceil(2 * DENSITY * ball.radius));
  const blank = (): Bitmap => ({ width: side, height: side, data: new Uint8ClampedArray(4 * side * side) });
  const [face, shade] = [blank(), blank()];
  if (ball.map) paintMap(ball.map, mapFor(await MAPS[ball.map.body], side), face);
  paintShade(ball, shade);
  const raw = { width: side, height: side, channels: 4 } as const;
  const picture = sharp(face.data, { raw }).composite([{ input: Buffer.from(shade.data), raw }]);
  return `data:image/webp;base64,${(await picture.webp().toBuffer()).toString("base64")}`;
}

export const studio: Studio = {
  runner: runHere,
  themeFor: standaloneCss,
  pictureOf,
  stars: JSON.parse(stars) as StarMap,
};
