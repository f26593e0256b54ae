import { element, setAttributes } from "#components/controls/dom.ts";
import type { Subject } from "#components/painter/orders.ts";
import { takeNumbers } from "#components/painter/pack.ts";
import type { Size } from "#figure/camera.ts";
import { handOver, send } from "./painter-link.ts";

/** Finer than this cannot be seen on a moving picture, and costs as the square. */
const MOST_DENSITY = 2;
/** Pixels by which a pointer may miss a mark. */
const REACH = { mouse: 3, touch: 10 };

/** A canvas that fills its box. Shapes are in the page's pixels, so text and strokes keep their size on any screen. */
export class Surface {
  readonly canvas = element("canvas", { role: "img" });
  readonly root: HTMLElement;
  size: Size = { width: 0, height: 0 };
  private readonly id: number;

  constructor(className: string, resized: () => void) {
    // A canvas has no elements, so this one stands in for the mark under the pointer, with its classes and its place.
    const pointed = element("span", { class: "pointed" });
    this.root = element("div", { class: `surface ${className}` }, this.canvas, pointed);
    this.id = handOver(this.canvas, ({ lights, box }) => {
      setAttributes(pointed, {
        class: `pointed ${lights.join(" ")}${box ? " formula" : ""}`,
        style: box && `inset:${box.y - box.halfHeight}px auto auto ${box.x}px;height:${2 * box.halfHeight}px`,
      });
      pointed.dispatchEvent(new Event("pointed", { bubbles: true }));
    });
    new ResizeObserver(([entry]) => {
      this.size = { width: Math.round(entry!.contentRect.width), height: Math.round(entry!.contentRect.height) };
      resized();
    }).observe(this.root);
    const point = ({ offsetX, offsetY, pointerType, buttons }: PointerEvent): void => {
      if (!buttons)
        send({ id: this.id, pointer: [offsetX, offsetY], reach: REACH[pointerType === "mouse" ? "mouse" : "touch"] });
    };
    this.canvas.addEventListener("pointermove", point);
    this.canvas.addEventListener("pointerup", point);
  }

  show(subject: Subject, description: string): void {
    send({
      id: this.id,
      subject,
      size: this.size,
      density: Math.min(MOST_DENSITY, devicePixelRatio),
      numbers: takeNumbers(),
    });
    setAttributes(this.canvas, { "aria-label": description });
  }
}
