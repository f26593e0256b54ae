import type { Pixel } from "./camera.ts";
import type { Series } from "./plot.ts";
import { area, dots, GAP, isDrawable, stroke, type Shape } from "./shapes.ts";
import { DOT, FILL, OPACITY, WEIGHT } from "./style.ts";

/** In pixels: the frame's top and bottom, the level of zero, and the present. */
export interface Levels extends Readonly<Record<"top" | "bottom" | "zero", number>> {
  readonly now?: number;
}

const TIP_RADIUS = 3.5;
/** A line that travels this many pixels up and down for each one across is a blur, and is drawn as a band. */
const BLUR = 14;
/** The width of a column of a band, in pixels. */
const COLUMN = 3;

export function drawSeries(series: Series, pixels: readonly Pixel[], levels: Levels): Shape[] {
  const { style = "line", width = style === "dots" ? DOT.plain : WEIGHT.curve } = series;
  const { top, bottom, zero, now } = levels;
  const inFrame = ([, y]: Pixel): boolean => y >= top - 0.5 && y <= bottom + 0.5;
  const held = ([x, y]: Pixel): Pixel => [x, Math.max(top, Math.min(bottom, y))];
  if (style === "dots") return [dots(pixels.filter(inFrame), width / 2, series)];
  if (style === "stems") return [stroke(pixels.flatMap((at): Pixel[] => [[at[0], zero], held(at), GAP]), { ...series, width })]; // prettier-ignore

  const isBlur = isBlurred(pixels);
  function curve(points: readonly Pixel[], fade: number): Shape[] {
    if (points.length < 2) return [];
    if (isBlur) return [area(bandOf(points.map(held)), series, fade * (series.opacity ?? 1) * OPACITY.quiet)];
    // A line that leaves the frame is drawn to its edge, and then has a gap.
    const touches = (index: number): boolean => points.slice(Math.max(0, index - 1), index + 2).some(inFrame);
    const shown = points.every(inFrame) ? points : points.map((at, index) => (touches(index) ? held(at) : GAP));
    const line = stroke(shown, { ...series, width: fade < 1 ? Math.min(width, WEIGHT.guide) : width }, fade);
    const solid = style === "area" ? points.map(held).filter(isDrawable) : [];
    if (solid.length === 0) return [line];
    return [area([[solid[0]![0], zero], ...solid, [solid.at(-1)![0], zero]], series, fade * FILL.area), line];
  }

  const [past, future] = series.tip && now !== undefined ? cutAt(pixels, now) : [pixels, []];
  const last = past.at(-1);
  const tip = series.tip && last && inFrame(last) ? [dots([last], TIP_RADIUS, { ...series, opacity: 1 }, "edged")] : [];
  return [...curve(future, OPACITY.dim), ...curve(past, 1), ...tip];
}

/** The parts before and after an x. Both hold the point at that x. */
function cutAt(pixels: readonly Pixel[], x: number): [readonly Pixel[], readonly Pixel[]] {
  const next = pixels.findIndex((at) => at[0] > x);
  if (next <= 0) return next < 0 ? [pixels, []] : [[], pixels];
  const [before, after] = [pixels[next - 1]!, pixels[next]!];
  const cut: Pixel = [x, before[1] + ((after[1] - before[1]) * (x - before[0])) / (after[0] - before[0])];
  return [[...pixels.slice(0, next), cut], [cut, ...pixels.slice(next)]]; // prettier-ignore
}

function isBlurred(pixels: readonly Pixel[]): boolean {
  const across = (pixels.at(-1)?.[0] ?? 0) - (pixels[0]?.[0] ?? 0);
  if (pixels.length < across) return false;
  let [travel, turns] = [0, 0];
  for (let index = 2; index < pixels.length; index++) {
    const rise = pixels[index]![1] - pixels[index - 1]![1];
    travel += Math.abs(rise) || 0;
    if (rise * (pixels[index - 1]![1] - pixels[index - 2]![1]) < 0) turns++;
  }
  return turns > across / COLUMN && turns * BLUR + travel > BLUR * across;
}

/** The outline through the highest and the lowest point of each column. */
function bandOf(pixels: readonly Pixel[]): Pixel[] {
  const [upper, lower]: [Pixel[], Pixel[]] = [[], []];
  for (let start = 0, end = 0; start < pixels.length; start = end) {
    let [high, low] = [Infinity, -Infinity];
    for (; end < pixels.length && pixels[end]![0] - pixels[start]![0] < COLUMN; end++) {
      if (pixels[end]![1] < high) high = pixels[end]![1];
      if (pixels[end]![1] > low) low = pixels[end]![1];
    }
    if (high > low) continue;
    upper.push([pixels[start]![0], high - 0.75]);
    lower.push([pixels[start]![0], low + 0.75]);
  }
  return [...upper, ...lower.reverse()];
}
