import { extent, nice, range, ticks } from "d3";
import { decimalsOf, fixed, superscript } from "#text/number.ts";
import type { Pixel, Size } from "./camera.ts";
import type { Axis, Plot, Series } from "./plot.ts";
import { textWidth } from "./rich-text.ts";
import { area, classOf, disc, isDrawable, pathData, stroke, words, type Shape } from "./shapes.ts";
import { DOT, FILL, OPACITY, WEIGHT } from "./style.ts";

interface Ruler {
  /** From 0 at one end of the axis to 1 at the other. */
  readonly place: (value: number) => number;
  readonly ticks: readonly (readonly [value: number, text: string])[];
}

const TEXT = 12;
const ROW = 16;
/** Pixels from the middle of a line of text down to its baseline. */
const DROP = 4;
/** In pixels. `edge` is from the picture's edge to any text; the others surround the axes. */
const PADDING = { edge: 4, top: 9, right: 12, bottom: ROW + 3, leastLeft: 40 };
/** Pixels from a tick's number to the axis or the axis's name, and from a rule to its label. */
const GAP = { tick: 6, rule: 4 };
/** The fewest pixels from one tick to the next. */
const TICK_SPACING = { x: 85, y: 36 };
/** Factors on the grid's opacity. */
const EMPHASIS = { zero: 3, level: 1, upright: 0.6 };
const GRID = { hue: "muted", width: WEIGHT.guide, opacity: OPACITY.grid } as const;

function rulerFor(axis: Axis, values: () => number[], count: number): Ruler {
  const straighten = axis.log ? Math.log10 : (value: number): number => value;
  const known = (axis.domain ?? [...values(), ...(axis.include ?? [])]).map(straighten).filter(Number.isFinite);
  let [low = 0, high = 1] = axis.domain ? known : extent(known);
  if (Math.abs(high - low) <= 1e-9 * Math.abs(high)) {
    const room = Math.abs(high) / 100 || 1;
    [low, high] = [low - room, high + room];
  }
  if (!axis.domain) [low, high] = axis.log ? [Math.floor(low), Math.ceil(high)] : nice(low, high, 2 * count);
  const place = (value: number): number => (straighten(value) - low) / (high - low);

  const powers = (): number[] => range(Math.ceil(low), high + 1e-9, Math.ceil((high - low) / count));
  const even = (): number[] =>
    [count, count + 2].map((wanted) => ticks(low, high, wanted)).find((all) => all.length > 1) ?? [];
  const marked = axis.ticks ?? (axis.log ? powers().map((power) => 10 ** power) : even());
  const decimals = Math.max(0, ...marked.map(decimalsOf));
  const format = axis.format ?? (axis.log ? powerOfTen : (value: number): string => fixed(value, decimals));
  return { place, ticks: marked.filter((value) => within(place(value))).map((value) => [value, format(value)]) };
}

const within = (place: number): boolean => place > -1e-9 && place < 1 + 1e-9;

function powerOfTen(value: number): string {
  const power = Math.round(Math.log10(value));
  return Math.abs(power) <= 3 ? fixed(value, Math.max(0, -power)) : `10${superscript(power)}`;
}

export function drawPlot(plot: Plot, { width, height }: Size): Shape[] {
  const { series, rules = [], x: xAxis = {}, y: yAxis = {} } = plot;
  const key = drawKey(plot, width);
  const [top, bottom] = [key.rows * ROW + PADDING.top, height - PADDING.bottom];
  const column = (index: 0 | 1) => (): number[] => series.flatMap(({ points }) => points.map((datum) => datum[index]));
  const ys = rulerFor(yAxis, column(1), Math.max(2, Math.floor((bottom - top) / TICK_SPACING.y)));
  const left = Math.max(
    PADDING.leastLeft,
    PADDING.edge + GAP.tick + Math.max(...ys.ticks.map(([, text]) => textWidth(text, TEXT))),
  );
  const right = width - PADDING.right;
  const xs = rulerFor(xAxis, column(0), Math.max(2, Math.floor((right - left) / TICK_SPACING.x)));
  const x = (value: number): number => left + (right - left) * xs.place(value);
  const y = (value: number): number => bottom + (top - bottom) * ys.place(value);
  const level = (at: number): string => pathData([[left, at], [right, at]]); // prettier-ignore
  const upright = (at: number): string => pathData([[at, top], [at, bottom]]); // prettier-ignore

  const shapes = [...key.shapes];
  for (const [value, text] of ys.ticks) {
    shapes.push(stroke(level(y(value)), GRID, value === 0 ? EMPHASIS.zero : EMPHASIS.level));
    shapes.push(words([left - GAP.tick, y(value) + DROP], text, "tick h-muted", "end"));
  }
  const labelStart = xAxis.label ? width - PADDING.edge - textWidth(xAxis.label, TEXT) : width + GAP.tick;
  for (const [value, text] of xs.ticks) {
    shapes.push(stroke(upright(x(value)), GRID, EMPHASIS.upright));
    const fits = x(value) + textWidth(text, TEXT) / 2 + GAP.tick < labelStart;
    if (fits) shapes.push(words([x(value), height - PADDING.edge], text, "tick h-muted"));
  }
  if (xAxis.label)
    shapes.push(words([width - PADDING.edge, height - PADDING.edge], xAxis.label, "tick h-muted", "end"));

  const zero = Math.max(top, Math.min(bottom, yAxis.log ? bottom : y(0)));
  for (const each of series) {
    const pixels = each.points.filter(([at]) => within(xs.place(at))).map(([at, value]): Pixel => [x(at), y(value)]);
    shapes.push(...drawSeries(each, pixels, { top, bottom, zero }));
  }
  const firstLine = top + TEXT / 2 + DROP;
  for (const rule of rules) {
    const style = { hue: rule.symbol ? undefined : "muted", ...rule, width: WEIGHT.guide, dashed: true } as const;
    const isLevel = rule.y !== undefined;
    if (!within(isLevel ? ys.place(rule.y) : xs.place(rule.x!))) continue;
    shapes.push(stroke(isLevel ? level(y(rule.y)) : upright(x(rule.x!)), style));
    if (!rule.label) continue;
    const flips = isLevel || x(rule.x!) + textWidth(rule.label, TEXT) + GAP.rule > right;
    const at: Pixel = isLevel
      ? [right, Math.max(firstLine, y(rule.y) - GAP.rule)]
      : [x(rule.x!) + (flips ? -GAP.rule : GAP.rule), firstLine];
    shapes.push(words(at, rule.label, `label note ${classOf(style)}`, flips ? "end" : "start"));
  }
  return shapes;
}

/** In pixels. `middle` is the first row's; `dot` and `name` are from an entry's start; `entry` is its width less the name's. */
const KEY = { middle: 9, titleSize: 13.5, afterTitle: 22, swatch: 16, dot: 11, name: 20, entry: 22, between: 14 };

/** The title, and after it the name of each series, running on to more rows if need be. */
function drawKey({ title, series }: Plot, width: number): { shapes: Shape[]; rows: number } {
  const shapes = [words([PADDING.edge, KEY.middle + DROP], title, "title h-ink", "start")];
  let [at, rows] = [KEY.afterTitle + textWidth(title, KEY.titleSize), 1];
  for (const each of series) {
    if (!each.label) continue;
    const length = KEY.entry + textWidth(each.label, TEXT);
    if (at + length > width) [at, rows] = [PADDING.edge, rows + 1];
    const y = KEY.middle + (rows - 1) * ROW;
    const swatch = stroke(`M${at} ${y}h${KEY.swatch}`, { width: WEIGHT.strong, ...each });
    shapes.push(each.style === "dots" ? disc([at + KEY.dot, y], 3, `dot ${classOf(each)}`) : swatch);
    shapes.push(words([at + KEY.name, y + DROP], each.label, `tick ${classOf(each)}`, "start"));
    at += length + KEY.between;
  }
  return { shapes, rows };
}

type Levels = Readonly<Record<"top" | "bottom" | "zero", number>>;

function drawSeries(series: Series, all: readonly Pixel[], { top, bottom, zero }: Levels): Shape[] {
  const { style = "line", width = style === "dots" ? DOT.plain : WEIGHT.curve } = series;
  const inFrame = ([, y]: Pixel): boolean => y >= top - 0.5 && y <= bottom + 0.5;
  const held = ([x, y]: Pixel): Pixel => [x, Math.max(top, Math.min(bottom, y))];
  const drawn = (d: string): Shape => stroke(d, { ...series, width });
  if (style === "dots")
    return [
      drawn(
        all
          .filter(inFrame)
          .map((pixel) => `${pathData([pixel])}h0`)
          .join(""),
      ),
    ];
  if (style === "stems") return [drawn(all.map((pixel) => pathData([[pixel[0], zero], held(pixel)])).join(""))];

  const pixels = thinned(all);
  // A line that leaves the frame is drawn to its edge, and then has a gap.
  const touches = (index: number): boolean => pixels.slice(Math.max(0, index - 1), index + 2).some(inFrame);
  const shapes = [drawn(pathData(pixels.map((pixel, index) => (touches(index) ? held(pixel) : [NaN, NaN]))))];
  const solid = pixels.map(held).filter(isDrawable);
  const last = all.at(-1);
  if (style === "area" && solid.length) {
    shapes.unshift(area(pathData([[solid[0]![0], zero], ...solid, [solid.at(-1)![0], zero]]), series, FILL.area));
  }
  if (series.tip && last && inFrame(last)) shapes.push(disc(last, 3.5, `dot ${classOf(series)}`));
  return shapes;
}

/** Of many points in one column of pixels, keeps the highest and the lowest. */
function thinned(pixels: readonly Pixel[]): readonly Pixel[] {
  if (pixels.length < 1500) return pixels;
  const kept: Pixel[] = [];
  for (let start = 0, end: number; start < pixels.length; start = end) {
    let [high, low] = [start, start];
    for (end = start + 1; end < pixels.length && Math.abs(pixels[end]![0] - pixels[start]![0]) < 1; end++) {
      if (pixels[end]![1] < pixels[high]![1]) high = end;
      if (pixels[end]![1] > pixels[low]![1]) low = end;
    }
    kept.push(pixels[Math.min(high, low)]!, pixels[Math.max(high, low)]!);
  }
  return kept;
}
