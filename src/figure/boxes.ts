import type { Pixel } from "./camera.ts";
import type { Words } from "./shapes.ts";
import { FACES, textWidth } from "./type.ts";

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly halfWidth: number;
  readonly halfHeight: number;
}

export const boxAt = ([x, y]: Pixel, halfWidth: number, halfHeight = halfWidth): Box => ({
  x,
  y,
  halfWidth,
  halfHeight,
});

export const boxOf = ({ at, text, face }: Pick<Words, "at" | "text" | "face">): Box =>
  boxAt(at, textWidth(text, face) / 2, FACES[face].size / 2);

export const overlaps = (a: Box, b: Box): boolean =>
  Math.abs(a.x - b.x) < a.halfWidth + b.halfWidth && Math.abs(a.y - b.y) < a.halfHeight + b.halfHeight;

/** Whether a line through these points passes through the box. */
export function crosses(points: readonly Pixel[], { x, y, halfWidth, halfHeight }: Box): boolean {
  for (let index = 1; index < points.length; index++) {
    const from = points[index - 1]!;
    const to = points[index]!;
    const [runX, runY] = [(to[0] - from[0]) / 2, (to[1] - from[1]) / 2];
    const [offX, offY] = [from[0] + runX - x, from[1] + runY - y];
    // A segment misses a box only if they are apart along x, along y, or square to the segment.
    if (
      Math.abs(offX) < halfWidth + Math.abs(runX) &&
      Math.abs(offY) < halfHeight + Math.abs(runY) &&
      Math.abs(offX * runY - offY * runX) <= halfWidth * Math.abs(runY) + halfHeight * Math.abs(runX)
    )
      return true;
  }
  return false;
}
