// What a picture is made of, in pixels. The browser paints a list of these on a canvas, and the build writes it as SVG.
import type { Vector } from "#orbit/vector.ts";
import type { Pixel } from "./camera.ts";
import type { BodyName, Style, Tags } from "./marks.ts";
import { WEIGHT } from "./style.ts";
import type { Face } from "./type.ts";

interface Inked {
  readonly tags: Tags;
  readonly opacity: number;
  /** Scenery: it cannot be pointed at, and neither lights up nor dims. */
  readonly steady?: boolean;
}

/** A point that is not a number leaves a gap. */
export interface Stroke extends Inked {
  readonly kind: "stroke";
  readonly points: readonly Pixel[];
  readonly width: number;
  readonly dashed?: boolean;
  /** Has square ends, so that it meets the next piece of its line without a bead. */
  readonly piece?: boolean;
}

export interface Area extends Inked {
  readonly kind: "area";
  readonly points: readonly Pixel[];
  /** Its strength falls from full at the first point to `FARTHEST_STRENGTH` at the second. */
  readonly fades?: readonly [near: Pixel, far: Pixel];
}

export interface Dots extends Inked {
  readonly kind: "dots";
  readonly points: readonly Pixel[];
  readonly radius: number;
  /** A ring is hollow, and an edged dot is parted from the lines under it. */
  readonly look?: "ring" | "edged";
}

/** An ellipse whose strength changes from its middle to its rim. */
export interface Glow extends Inked {
  readonly kind: "glow";
  readonly at: Pixel;
  readonly radii: Pixel;
  readonly stops: readonly (readonly [fromMiddle: number, strength: number])[];
}

/** A lit sphere. Its vectors are the screen's: right, up and out. */
export interface Ball extends Inked {
  readonly kind: "ball";
  readonly at: Pixel;
  readonly radius: number;
  readonly light: Vector;
  /** How much of its night side can be seen, from 0 to 1. */
  readonly ambient: number;
  /** Whose map it wears, and the directions of the map's longitude 0 and of its north pole. */
  readonly map?: { readonly body: BodyName; readonly front: Vector; readonly pole: Vector };
}

export interface Words extends Inked {
  readonly kind: "words";
  /** The middle of the line of text. */
  readonly at: Pixel;
  readonly text: string;
  readonly face: Face;
  /** Real type may be narrower than the room kept for it. It then keeps to the left for 1, and to the right for −1. */
  readonly side?: number;
  /** Is edged with the background, to be read across lines. */
  readonly halo?: boolean;
}

export type Shape = Stroke | Area | Dots | Glow | Ball | Words;

export const FARTHEST_STRENGTH = 0.4;
/** In pixels, and the strength of a halo. */
export const EDGES = { ring: 1.75, dot: 1, halo: 3.5, haloStrength: 0.75 };
export const GAP: Pixel = [NaN, NaN];

export const colourOf = ({ hue, symbol }: Tags): string => (hue ? `h-${hue}` : symbol ? `c-${symbol}` : "h-ink");

/** The classes of the symbols and the term that light it. */
export const lightsOf = ({ symbol, also = [], term }: Tags): string[] => [
  ...(term ? [`t-${term}`] : []),
  ...(symbol ? [symbol, ...also] : also).map((id) => `s-${id}`),
];

export const classOf = (tags: Tags): string => [colourOf(tags), ...lightsOf(tags)].join(" ");

/** Beyond this a browser draws wrongly. */
const FARTHEST = 1e6;
export const isDrawable = (pixel: Pixel): boolean => Math.abs(pixel[0]) < FARTHEST && Math.abs(pixel[1]) < FARTHEST;

export const dashesOf = (width: number): number[] => [2 + width, 3 + 1.5 * width];

export function stroke(points: readonly Pixel[], style: Style, fade = 1): Stroke {
  const { width = WEIGHT.plain, dashed, opacity = 1 } = style;
  return { kind: "stroke", points, width, dashed, tags: style, opacity: opacity * fade };
}

export const area = (points: readonly Pixel[], tags: Tags, opacity: number): Area => ({
  kind: "area",
  points,
  tags,
  opacity,
});

export function dots(points: readonly Pixel[], radius: number, style: Style, look?: Dots["look"]): Dots {
  return { kind: "dots", points, radius, look, tags: style, opacity: style.opacity ?? 1 };
}

export function glow(at: Pixel, radii: Pixel, style: Style, stops: Glow["stops"]): Glow {
  return { kind: "glow", at, radii, stops, tags: style, opacity: style.opacity ?? 1, steady: true };
}

export const scenery = <Kind extends Shape>(shape: Kind): Kind => ({ ...shape, steady: true });
