import type { Size } from "./camera.ts";

/** The side of the square in the top right corner of a scene that its inset takes. */
export const insetSide = ({ width, height }: Size): number => 2 * Math.round(Math.min(0.2 * width, 0.3 * height, 125));

/** A scene with an inset moves over, to leave it room. */
export const roomFor = (size: Size, hasInset: boolean): Size =>
  hasInset ? { ...size, width: size.width - 0.65 * insetSide(size) } : size;
