import type { Patch, State } from "#figure/figure.ts";
import { confine, fractionOf, valueAt, type Parameters } from "#figure/parameters.ts";
import { wrapNear } from "#orbit/angle.ts";

export const TWEEN_SECONDS = 0.8;

/** The sliders that differ, part of the way from one state to another, easing in and out. */
export function tweened(from: State, to: State, parameters: Parameters, jumps: readonly string[], part: number): Patch {
  const eased = part * part * (3 - 2 * part);
  const moving = Object.entries(parameters).flatMap(([key, slider]) => {
    if (slider.kind !== "slider" || slider.whole || jumps.includes(key) || from[key] === to[key]) return [];
    const last = to[key] as number;
    const first = slider.wraps ? wrapNear(from[key] as number, last) : (from[key] as number);
    const [start, end] = [fractionOf(slider, first), fractionOf(slider, last)];
    return [[key, confine(slider, valueAt(slider, start + (end - start) * eased))]];
  });
  return Object.fromEntries(moving) as Patch;
}
