import type { Size } from "./camera.ts";
import type { Box } from "./labels.ts";

/** Pixels between an inset and the edges of its scene. */
const INSET_GAP = 4;

/** The square in the top right corner of a scene that its inset takes. */
export function insetBox({ width, height }: Size): Box {
  const half = Math.round(Math.min(0.2 * width, 0.3 * height, 125));
  return { x: width - half - INSET_GAP, y: half + INSET_GAP, halfWidth: half, halfHeight: half };
}

export const sizeOf = ({ halfWidth, halfHeight }: Box): Size => ({ width: 2 * halfWidth, height: 2 * halfHeight });

/** A scene with an inset moves over by this much, to leave it room. */
export const roomForInset = (size: Size): Size => ({ ...size, width: size.width - 1.3 * insetBox(size).halfWidth });
