// The maps of the Earth and the Moon, and the stars. Each is fetched once it is wanted, and a figure works without it.
import earth from "#content/data/sky/earth.webp?url";
import moon from "#content/data/sky/moon.webp?url";
import stars from "#content/data/sky/stars.json?url";
import { MAP_WIDTHS, type Bitmap } from "#figure/ball.ts";
import type { BodyName } from "#figure/marks.ts";
import type { StarMap } from "#figure/sky.ts";
import { restyle } from "./appearance.ts";

let pending = 0;
export const isFetching = (): boolean => pending > 0;

/** Gives nothing until the file has come, and for ever if it does not. */
function fetchedOnce<Value>(address: string, read: (response: Response) => Promise<Value>): () => Value | undefined {
  let value: Value | undefined;
  let isAsked = false;
  return () => {
    if (isAsked) return value;
    isAsked = true;
    pending++;
    void fetch(new URL(address, location.href))
      .then(async (response) => (value = await read(response)))
      .catch(() => undefined)
      .then(() => (pending--, restyle()));
    return undefined;
  };
}

/** Each map is made from the one before, since a browser shrinks well only by halves. */
async function readMaps(response: Response): Promise<Bitmap[]> {
  let source: CanvasImageSource = await createImageBitmap(await response.blob());
  return MAP_WIDTHS.map((width) => {
    const canvas = Object.assign(document.createElement("canvas"), { width, height: width / 2 });
    const context = canvas.getContext("2d", { willReadFrequently: true })!;
    context.drawImage(source, 0, 0, width, width / 2);
    source = canvas;
    return context.getImageData(0, 0, width, width / 2);
  });
}

export const mapsOf: Readonly<Record<BodyName, () => Bitmap[] | undefined>> = {
  earth: fetchedOnce(earth, readMaps),
  moon: fetchedOnce(moon, readMaps),
};
export const starMap = fetchedOnce(stars, (response) => response.json() as Promise<StarMap>);
