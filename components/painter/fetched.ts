// The maps of the Earth and the Moon, the stars and the typefaces. Each is fetched once it is wanted, and a figure works without it.
import greek from "@fontsource-variable/source-sans-3/files/source-sans-3-greek-wght-normal.woff2?url";
import sans from "@fontsource-variable/source-sans-3/files/source-sans-3-latin-wght-normal.woff2?url";
import serif from "@fontsource-variable/source-serif-4/files/source-serif-4-latin-wght-normal.woff2?url";
import upright from "katex/dist/fonts/KaTeX_Main-Regular.woff2?url";
import italic from "katex/dist/fonts/KaTeX_Math-Italic.woff2?url";
import earth from "#content/data/sky/earth.webp?url";
import moon from "#content/data/sky/moon.webp?url";
import stars from "#content/data/sky/stars.json?url";
import { MAP_WIDTHS, type Bitmap } from "#figure/ball.ts";
import type { BodyName } from "#figure/marks.ts";
import type { StarMap } from "#figure/sky.ts";
import { spareContext } from "./canvases.ts";

let pending = 0;
let arrived: () => void;
export const isFetching = (): boolean => pending > 0;
export const whenFetched = (listener: () => void): void => void (arrived = listener);

/** A worker that was started from data has no address of its own to go by. */
const located = (address: string): URL => new URL(address, import.meta.url);

function awaited(work: Promise<unknown>): void {
  pending++;
  void work.catch(() => undefined).then(() => (pending--, arrived()));
}

/** Gives nothing until the file has come, and for ever if it does not. */
function loadedOnce<Value>(load: () => Promise<Value>): () => Value | undefined {
  let value: Value | undefined;
  let isAsked = false;
  return () => {
    if (isAsked) return value;
    isAsked = true;
    awaited(load().then((loaded) => (value = loaded)));
    return undefined;
  };
}

/** Each map is made from the one before, since a browser shrinks well only by halves. */
async function readMaps(response: Response): Promise<Bitmap[]> {
  let source: CanvasImageSource = await createImageBitmap(await response.blob());
  return MAP_WIDTHS.map((width) => {
    const context = spareContext(width, width / 2, { willReadFrequently: true });
    context.drawImage(source, 0, 0, width, width / 2);
    source = context.canvas;
    return context.getImageData(0, 0, width, width / 2);
  });
}

export const mapsOf: Readonly<Record<BodyName, () => Bitmap[] | undefined>> = {
  earth: loadedOnce(() => fetch(located(earth)).then(readMaps)),
  moon: loadedOnce(() => fetch(located(moon)).then(readMaps)),
};
export const starMap = loadedOnce(async () => (await fetch(located(stars))).json() as Promise<StarMap>);
/** Few figures have a view from the Earth. */
export const skyDrawing = loadedOnce(() => import("#figure/draw-sky.ts"));

/** A worker has none of the page's typefaces, and a canvas neither waits for one nor notices when it comes. */
export function loadFonts(): void {
  const weight = "200 900";
  const faces: [string, string, FontFaceDescriptors?][] = [
    ["Figure Sans", sans, { weight }],
    ["Figure Sans", greek, { weight, unicodeRange: "U+0370-03FF" }],
    ["Figure Serif", serif, { weight }],
    ["Figure Italic", italic, { style: "italic" }],
    ["Figure Upright", upright],
  ];
  const { fonts } = typeof document === "undefined" ? (self as unknown as Document) : document;
  const loads = faces.map(async ([name, address, descriptors]) =>
    fonts.add(await new FontFace(name, `url("${located(address).href}")`, descriptors).load()),
  );
  awaited(Promise.allSettled(loads));
}
