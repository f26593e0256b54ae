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

const curves = new WeakMap<Float32Array, Datum[]>();

/** Errors against the year. A long run keeps the highest and lowest of each column, so it draws as fast as a short one. */
export function curveOf(errors: Float32Array, epoch: number): Datum[] {
  if (curves.has(errors)) return curves.get(errors)!;
  const stride = Math.ceil(errors.length / COLUMNS);
  const curve: Datum[] = [];
  const keep = (row: number): number => curve.push([yearOf(epoch + row * ROW_SPACING), errors[row]!]);
  for (let first = 0; first < errors.length; first += stride) {
    let [lowest, highest] = [first, first];
    for (let row = first + 1; row < Math.min(errors.length, first + stride); row++) {
      if (errors[row]! < errors[lowest]!) lowest = row;
      if (errors[row]! > errors[highest]!) highest = row;
    }
    keep(Math.min(lowest, highest));
    if (lowest !== highest) keep(Math.max(lowest, highest));
  }
  curves.set(errors, curve);
  return curve;
}
