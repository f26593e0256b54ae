import { boxOf } from "#figure/boxes.ts";
import type { Pixel } from "#figure/camera.ts";
import type { Panel } from "#figure/panels.ts";
import { shapeAt } from "#figure/shape-at.ts";
import { lightsOf } from "#figure/shapes.ts";
import type { Report } from "./orders.ts";

export function pointedIn(
  panels: readonly Panel[],
  [x, y]: Pixel,
  reach: number,
): Omit<Extract<Report, { id: number }>, "id"> {
  const panel = panels.findLast(({ at, size }) => x >= at[0] && y >= at[1] && y < at[1] + size.height);
  const shape = panel && shapeAt(panel.shapes, [x - panel.at[0], y - panel.at[1]], reach);
  if (!shape) return { lights: [] };
  const box = shape.kind === "words" && shape.face === "formula" ? boxOf(shape) : undefined;
  return { lights: lightsOf(shape.tags), box: box && { ...box, x: box.x + panel.at[0], y: box.y + panel.at[1] } };
}
