import { range, ticks } from "d3";
import { decimalsOf, fixed, superscript } from "#text/number.ts";
import type { Axis, Series } from "./plot.ts";

export interface Ruler {
  /** From 0 at one end of the axis to 1 at the other. */
  readonly place: (value: number) => number;
  readonly ticks: readonly (readonly [value: number, text: string])[];
}

/** What a fitted axis leaves free at each end, as a part of what it holds. */
const BREATH = 0.06;

export const within = (place: number): boolean => place > -1e-9 && place < 1 + 1e-9;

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

export function rulerFor(axis: Axis, series: readonly Series[], column: 0 | 1, count: number): Ruler {
  const straighten = axis.log ? Math.log10 : (value: number): number => value;
  const [first, last] = (axis.domain ?? extentOf(axis, series, column)).map(straighten) as [number, number];
  const isLevel = Math.abs(last - first) <= 1e-9 * Math.abs(last);
  const room = isLevel ? Math.abs(last) / 100 || 1 : axis.domain ? 0 : BREATH * (last - first);
  const [low, high] = [first - room, last + room];
  const place = (value: number): number => (straighten(value) - low) / (high - low);

  const powers = (): number[] => range(Math.ceil(low), high + 1e-9, Math.ceil((high - low) / count));
  const even = (): number[] =>
    [count, count + 2].map((wanted) => ticks(low, high, wanted)).find((all) => all.length > 1) ?? [];
  const marked = axis.ticks ?? (axis.log ? powers().map((power) => 10 ** power) : even());
  const decimals = Math.max(0, ...marked.map(decimalsOf));
  const format = axis.format ?? (axis.log ? powerOfTen : (value: number): string => fixed(value, decimals));
  return { place, ticks: marked.filter((value) => within(place(value))).map((value) => [value, format(value)]) };
}

function powerOfTen(value: number): string {
  const power = Math.round(Math.log10(value));
  return Math.abs(power) <= 3 ? fixed(value, Math.max(0, -power)) : `10${superscript(power)}`;
}
