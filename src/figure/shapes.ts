import { escapeMarkup } from "#text/escape.ts";
import type { Pixel } from "./camera.ts";
import type { Style, Tags } from "./marks.ts";
import { richText } from "./rich-text.ts";
import { WEIGHT } from "./style.ts";

/** One SVG element. The browser paints a list of them with D3, and the build writes the same list as a still. */
export interface Shape {
  readonly tag: "path" | "circle" | "text";
  readonly attributes: Readonly<Record<string, string | number | undefined>>;
  readonly markup?: string;
}

export const rounded = (pixels: number): number => Math.round(pixels * 10) / 10;

export function classOf({ symbol, also = [], term, hue, whenLit }: Tags): string {
  const colour = hue ? `h-${hue}` : symbol ? `c-${symbol}` : "h-ink";
  if (!symbol && !also.length && !term && !whenLit) return colour;
  const lights = [symbol, ...also].map((id) => id && `s-${id}`);
  return [colour, ...lights, term && `t-${term}`, whenLit && "dormant"].filter(Boolean).join(" ");
}

/** Beyond this a browser draws wrongly. */
const FARTHEST = 1e6;
export const isDrawable = (pixel: Pixel): boolean => Math.abs(pixel[0]) < FARTHEST && Math.abs(pixel[1]) < FARTHEST;

/** Every tenth of a pixel on a stage is printed once, since printing fractions is slow. */
const printed = Array<string | undefined>(12_000).fill(undefined);

function written(pixels: number): string {
  const tenths = Math.round(pixels * 10);
  return tenths > 0 && tenths < printed.length ? (printed[tenths] ??= String(tenths / 10)) : String(tenths / 10);
}

/** A point that is not a number leaves a gap. */
export function pathData(pixels: readonly Pixel[]): string {
  let data = "";
  let command = "M";
  for (const pixel of pixels) {
    if (isDrawable(pixel)) data += `${command}${written(pixel[0])} ${written(pixel[1])}`;
    command = isDrawable(pixel) ? "L" : "M";
  }
  return data;
}

export function stroke(d: string, style: Style, fade = 1): Shape {
  const { width = WEIGHT.plain, dashed, opacity = 1 } = style;
  const attributes = {
    class: `stroke ${classOf(style)}`,
    d,
    "stroke-width": width,
    "stroke-opacity": opacity * fade,
    "stroke-dasharray": dashed ? `${2 + width} ${3 + 1.5 * width}` : undefined,
  };
  return { tag: "path", attributes };
}

export function area(d: string, tags: Tags, opacity: number): Shape {
  return { tag: "path", attributes: { class: `area ${classOf(tags)}`, d, "fill-opacity": opacity } };
}

export function disc([x, y]: Pixel, radius: number, className: string, opacity = 1): Shape {
  return {
    tag: "circle",
    attributes: { class: className, cx: rounded(x), cy: rounded(y), r: rounded(radius), opacity },
  };
}

export function words([x, y]: Pixel, text: string, className: string, anchor = "middle", opacity = 1): Shape {
  const attributes = { class: className, x: rounded(x), y: rounded(y), "text-anchor": anchor, opacity };
  return { tag: "text", attributes, markup: richText(text, "tspan") };
}

export function markupOf(shapes: readonly Shape[]): string {
  const elements = shapes.map(({ tag, attributes, markup = "" }) => {
    const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
    const listed = given.map(([name, value]) => ` ${name}="${escapeMarkup(String(value))}"`).join("");
    return `<${tag}${listed}>${markup}</${tag}>`;
  });
  return elements.join("");
}
