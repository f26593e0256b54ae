import { range, ticks } from "d3";
import { decimalsOf, fixed, superscript } from "#text/number.ts";
import type { Size } from "./camera.ts";
import { placeOn, within, type Axis, type Plot, type Series } from "./plot.ts";

export interface Ruler {
  /** Its ends, or their logarithms. */
  readonly low: number;
  readonly high: number;
  readonly log?: boolean;
  readonly label?: string;
  readonly ticks: readonly (readonly [value: number, text: string])[];
}

/** A plot whose axes are settled. It holds no functions, so it can be sent to a worker. */
export interface RuledPlot extends Omit<Plot, "x" | "y"> {
  readonly x: Ruler;
  readonly y: Ruler;
}

/** In pixels: what the words round a plot take of its size, and the least from one tick to the next. */
const TICKS = { x: { words: 50, apart: 75, most: 10 }, y: { words: 45, apart: 26, most: 5 } };

/** What a fitted axis leaves free at each end, as a part of what it holds. */
const BREATH = 0.06;

/** The least and the greatest of the values that an axis must hold. */
function extentOf({ include = [], log }: Axis, series: readonly Series[], column: 0 | 1): [number, number] {
  let [low, high] = [Math.min(...include), Math.max(...include)];
  for (const { points } of series) {
    for (const datum of points) {
      const value = datum[column];
      if (!Number.isFinite(value) || (log && value <= 0)) continue;
      if (value < low) low = value;
      if (value > high) high = value;
    }
  }
  return low <= high ? [low, high] : [1, 10];
}

function rulerFor(axis: Axis, series: readonly Series[], column: 0 | 1, count: number): Ruler {
  const straighten = axis.log ? Math.log10 : (value: number): number => value;
  const [first, last] = (axis.domain ?? extentOf(axis, series, column)).map(straighten) as [number, number];
  const isLevel = Math.abs(last - first) <= 1e-9 * Math.abs(last);
  const room = isLevel ? Math.abs(last) / 100 || 1 : axis.domain ? 0 : BREATH * (last - first);
  const [low, high] = [first - room, last + room];
  const scale = { low, high, log: axis.log };

  const powers = (): number[] => range(Math.ceil(low), high + 1e-9, Math.ceil((high - low) / count));
  const even = (): number[] =>
    [count, count + 2].map((wanted) => ticks(low, high, wanted)).find((all) => all.length > 1) ?? [];
  const marked = axis.ticks ?? (axis.log ? powers().map((power) => 10 ** power) : even());
  const decimals = Math.max(0, ...marked.map(decimalsOf));
  const format = axis.format ?? (axis.log ? powerOfTen : (value: number): string => fixed(value, decimals));
  return {
    ...scale,
    label: axis.label,
    ticks: marked.filter((value) => within(placeOn(scale, value))).map((value) => [value, format(value)]),
  };
}

function powerOfTen(value: number): string {
  const power = Math.round(Math.log10(value));
  return Math.abs(power) <= 3 ? fixed(value, Math.max(0, -power)) : `10${superscript(power)}`;
}

export function ruled(plot: Plot, { width, height }: Size): RuledPlot {
  const count = ({ words, apart, most }: typeof TICKS.x, side: number): number =>
    Math.max(2, Math.min(most, Math.floor((side - words) / apart)));
  const { x = {}, y = {}, series } = plot;
  return {
    ...plot,
    x: rulerFor(x, series, 0, count(TICKS.x, width)),
    y: rulerFor(y, series, 1, count(TICKS.y, height)),
  };
}
