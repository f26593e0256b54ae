// A camera that glides from a whole orbit to one small step of it.
import { fixed } from "#text/number.ts";
import { slider } from "./index.ts";

export const closeUp = slider({
  label: "Close-up",
  initial: 0,
  min: 0,
  max: 1,
  format: (part) => `${fixed(100 * part)}%`,
});

export interface Zoom {
  readonly reach: number;
  /** How far the centre is from the step to the middle of the orbit, from 0 to 1. */
  readonly away: number;
  readonly note?: string;
}

/** Handles are withheld beyond this, because the picture would move under the pointer. */
export const isMagnified = (close: number): boolean => close > 0.02;

/** The magnification glides by equal factors, and the centre keeps pace so that the step never leaves the frame. */
export function zoomBetween(whole: number, near: number, close: number): Zoom {
  const reach = whole * (near / whole) ** close;
  const times = whole / reach;
  const note = isMagnified(close) ? `Magnified ${fixed(times, times < 10 ? 1 : 0)} times` : undefined;
  return { reach, away: (reach - near) / (whole - near), note };
}
