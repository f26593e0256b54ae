import type { Box } from "./boxes.ts";
import type { Camera, Size } from "./camera.ts";
import type { IsHidden } from "./hidden.ts";
import type { Ink } from "./ink.ts";
import type { Label } from "./labels.ts";
import type { Shape } from "./shapes.ts";

/** In the order in which they are painted. */
export const LAYERS = [
  "backdrop",
  "behind",
  "solids",
  "shadows",
  "areas",
  "lines",
  "bodies",
  "arrows",
  "points",
] as const;

/** A scene part-way to being shapes. */
export interface Sketch {
  readonly camera: Camera;
  readonly size: Size;
  /** The whole picture, which is wider than `size` if the scene has moved over for an inset. */
  readonly frame: Size;
  readonly flat: boolean;
  readonly isHidden?: IsHidden;
  /** The radius of the fixed plane, or 0 if it is not drawn. */
  readonly ground: number;
  readonly layers: Readonly<Record<(typeof LAYERS)[number], Shape[]>>;
  readonly labels: Label[];
  readonly taken: Box[];
  readonly ink: Ink;
}

/** What is left of a mark's strength behind a solid. */
export const BEHIND = { line: 0.42, fill: 0.45, point: 0.7 };

/** Pixels between a label and the line or point that it names. */
export const LABEL_GAP = { line: 3, point: 3 };
