import { element, setAttributes } from "#components/controls/dom.ts";
import { boxAt, boxOf } from "#figure/boxes.ts";
import type { Size } from "#figure/camera.ts";
import { shapeAt } from "#figure/lighting.ts";
import type { Panel } from "#figure/panels.ts";
import { lightsOf } from "#figure/shapes.ts";
import { paint } from "./paint.ts";

/** Finer than this cannot be seen on a moving picture, and costs as the square. */
const MOST_DENSITY = 2;
/** Pixels by which a pointer may miss a mark. */
const REACH = { mouse: 3, touch: 10 };

/** A canvas that fills its box. Shapes are in the page's pixels, so text and strokes keep their size on any screen. */
export class Surface {
  readonly canvas = element("canvas", { role: "img" });
  readonly root: HTMLElement;
  size: Size = { width: 0, height: 0 };
  private panels: readonly Panel[] = [];
  private density = 1;
  private readonly atNight: boolean;
  /** A canvas has no elements, so this one stands in for the mark under the pointer, with its classes and its place. */
  private readonly pointed = element("span", { class: "pointed" });

  constructor(className: string, atNight: boolean, resized: () => void) {
    this.atNight = atNight;
    this.root = element("div", { class: `surface ${className}${atNight ? " night" : ""}` }, this.canvas, this.pointed);
    new ResizeObserver(([entry]) => {
      this.size = { width: Math.floor(entry!.contentRect.width), height: Math.floor(entry!.contentRect.height) };
      resized();
    }).observe(this.root);
    this.canvas.addEventListener("pointermove", (event) => event.buttons || this.point(event));
    this.canvas.addEventListener("pointerup", (event) => this.point(event));
  }

  show(panels: readonly Panel[]): void {
    const { width, height } = this.size;
    this.panels = panels;
    this.density = Math.min(MOST_DENSITY, devicePixelRatio);
    setAttributes(this.canvas, {
      width: Math.round(width * this.density),
      height: Math.round(height * this.density),
      style: `width:${width}px;height:${height}px`,
    });
    paint(this.canvas.getContext("2d")!, panels, this.atNight, this.density);
  }

  private point({ offsetX, offsetY, pointerType }: PointerEvent): void {
    const panel = this.panels.findLast(({ at: [x, y], size }) => boxHolds(offsetX - x, offsetY - y, size));
    const [left, top] = panel?.at ?? [0, 0];
    const at = [offsetX - left, offsetY - top] as const;
    const shape = panel && shapeAt(panel.shapes, at, pointerType === "mouse" ? REACH.mouse : REACH.touch);
    const { x, y, halfWidth, halfHeight } = shape?.kind === "words" ? boxOf(shape) : boxAt([0, 0], 0);
    const isFormula = shape?.kind === "words" && shape.face === "formula";
    setAttributes(this.pointed, {
      class: ["pointed", ...(shape ? lightsOf(shape.tags) : []), isFormula ? "formula" : ""].join(" "),
      style: `left:${left + x - halfWidth}px;top:${top + y - halfHeight}px;width:${2 * halfWidth}px;height:${2 * halfHeight}px`,
    });
  }
}

const boxHolds = (x: number, y: number, { width, height }: Size): boolean =>
  x >= 0 && y >= 0 && x < width && y < height;
