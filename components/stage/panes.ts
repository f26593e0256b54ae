// Which of a figure's pictures a stage has room for.
import type { Size } from "#figure/camera.ts";
import type { Figure, Pane } from "#figure/figure.ts";
import type { Frame } from "./session.ts";

/** In pixels: the least heights of the first picture and of each other, what the first gains when there are several, and the width below which one is shown alone. */
const LEAST = { first: 250, other: 142, several: 50, width: 420 };

/** From top to bottom. */
export function panesOf(figure: Figure, frame: Frame): Pane[] {
  const plots = (figure.plots?.(...frame) ?? []).map((_, index): Pane => `plot ${index + 1}`);
  return [
    ...(figure.scene?.(...frame) ? ["scene" as const] : []),
    ...(figure.sky?.(...frame) ? ["sky" as const] : []),
    ...plots,
  ];
}

/** The chosen one always, then the scene, then the first plot. The sky can wait, since its Moon can stand in a corner. */
export function panesInSight(panes: readonly Pane[], chosen: Pane, { width, height }: Size): Pane[] {
  const others = Math.floor((height - LEAST.first - LEAST.several) / LEAST.other);
  const room = width < LEAST.width || height < LEAST.first + LEAST.other ? 1 : Math.max(2, 1 + others);
  const rank = (pane: Pane): number => (pane === chosen ? 0 : pane === "scene" || pane === "plot 1" ? 1 : 2);
  const best = panes.toSorted((a, b) => rank(a) - rank(b)).slice(0, room);
  return panes.filter((pane) => best.includes(pane));
}

export function nameOf(pane: Pane, panes: readonly Pane[]): string {
  if (pane === "scene" || pane === "sky") return pane === "scene" ? "Scene" : "Sky";
  return panes.includes("plot 2") ? pane.replace("p", "P") : "Plot";
}
