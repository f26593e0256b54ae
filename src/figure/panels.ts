// A scene with what stands in its corner.
import { boxAt, type Box } from "./boxes.ts";
import type { Pixel, Size } from "./camera.ts";
import { cornerBox, moonInCorner } from "./draw-portrait.ts";
import { drawScene, type DrawOptions } from "./draw-scene.ts";
import type { Common, Scene } from "./figure.ts";
import { insetSide, roomFor } from "./inset.ts";
import type { LabelMemory } from "./labels.ts";
import { area, scenery, stroke, type Shape } from "./shapes.ts";
import type { Sky } from "./sky.ts";
import { OPACITY, WEIGHT } from "./style.ts";

/** A rectangle of a picture. Its shapes are placed from its own corner, and cut off at its edges. */
export interface Panel {
  readonly at: Pixel;
  readonly size: Size;
  readonly shapes: readonly Shape[];
}

export interface Scenery {
  readonly scene: Scene;
  readonly inset?: Scene;
  /** Its Moon is shown in the corner, if no inset is. */
  readonly sky?: Sky;
}

/** Pixels between an inset and the edges of its scene. */
const INSET_GAP = 6;

function insetBox(size: Size): Box {
  const half = insetSide(size) / 2;
  return boxAt([size.width - half - INSET_GAP, half + INSET_GAP], half);
}

export function drawScenery(
  scenery: Scenery,
  pose: Common,
  size: Size,
  options: DrawOptions & { insetMemory?: LabelMemory } = {},
): Panel[] {
  const { scene, inset, sky } = scenery;
  const corner = inset ? insetBox(size) : sky && cornerBox(size);
  const reserved = corner ? [corner] : [];
  const shapes = drawScene(scene, pose, roomFor(size, Boolean(inset)), { ...options, reserved, frame: size });
  if (!inset) return [{ at: [0, 0], size, shapes: sky ? [...shapes, ...moonInCorner(sky, size)] : shapes }];

  const { x, y, halfWidth } = corner!;
  const square = { width: 2 * halfWidth, height: 2 * halfWidth };
  const within = drawScene(inset, pose, square, { lit: options.lit, memory: options.insetMemory });
  return [
    { at: [0, 0], size, shapes },
    { at: [x - halfWidth, y - halfWidth], size: square, shapes: [...frameOf(square), ...within] },
  ];
}

function frameOf({ width, height }: Size): Shape[] {
  const corners: Pixel[] = [[0, 0], [width, 0], [width, height], [0, height], [0, 0]]; // prettier-ignore
  const edge = stroke(corners, { hue: "slate", width: WEIGHT.strong, opacity: OPACITY.dim });
  return [area(corners, { hue: "panel" }, 1), edge].map(scenery);
}
