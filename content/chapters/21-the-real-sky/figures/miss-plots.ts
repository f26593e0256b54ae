import { yearOf } from "#common/run-span.ts";
import type { Datum } from "#figure";
import { ROW_SPACING } from "#sky/table-range.ts";

export const TITLES = {
  longitude: "Error in longitude, ″",
  latitude: "Error in latitude, ″",
  distance: "Error in distance, km",
} as const;

export const SAYINGS = {
  longitude: "How far ahead of the real Moon ours runs. Below zero it is late.",
  latitude: "How far north or south of the real Moon ours passes.",
  distance: "How much farther from the Earth than the real Moon ours is.",
} as const;

const COLUMNS = 480;

/** Errors against the year. A long run keeps the highest and lowest of each column, so it draws as fast as a short one. */
export function curveOf(errors: Float32Array, epoch: number): Datum[] {
  const stride = Math.ceil(errors.length / COLUMNS);
  const kept: number[] = [];
  for (let first = 0; first < errors.length; first += stride) {
    const column = errors.subarray(first, first + stride);
    const extremes = [Math.min(...column), Math.max(...column)].map((value) => first + column.indexOf(value));
    kept.push(...new Set(extremes.sort((a, b) => a - b)));
  }
  return kept.map((row) => [yearOf(epoch + row * ROW_SPACING), errors[row]!]);
}
