import { create } from "d3";
import { element } from "#components/controls/dom.ts";
import type { Size } from "#figure/camera.ts";

/** An SVG that fills its box. One unit is one pixel, so text and strokes keep their size on any screen. */
export interface Surface {
  readonly root: HTMLElement;
  readonly svg: SVGSVGElement;
  size: Size;
}

export const drawingElement = (): SVGSVGElement => create("svg").attr("class", "drawing").node()!;

export function createSurface(className: string, resized: () => void): Surface {
  const svg = drawingElement();
  const surface = { root: element("div", { class: `surface ${className}` }, svg), svg, size: { width: 0, height: 0 } };
  new ResizeObserver(([entry]) => {
    surface.size = { width: entry!.contentRect.width, height: entry!.contentRect.height };
    resized();
  }).observe(surface.root);
  return surface;
}
