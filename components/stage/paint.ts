import { select } from "d3";
import type { Shape } from "#figure/shapes.ts";

const painted = new WeakMap<Element, Shape>();
const children = new WeakMap<Element, readonly SVGElement[]>();

/** One element for each shape, of its kind and in its order. From one frame to the next they are mostly the same. */
function elementsFor(svg: SVGSVGElement, shapes: readonly Shape[]): readonly SVGElement[] {
  const last = children.get(svg);
  if (last?.length === shapes.length && shapes.every(({ tag }, at) => tag === painted.get(last[at]!)?.tag)) return last;
  const counts = { path: 0, circle: 0, text: 0 };
  const keyed = shapes.map(({ tag }) => ({ tag, key: tag + counts[tag]++ }));
  const joined = select(svg)
    .selectChildren<SVGElement, (typeof keyed)[number]>()
    .data(keyed, ({ key }) => key)
    .join((enter) => enter.append(({ tag }) => document.createElementNS(svg.namespaceURI, tag) as SVGElement))
    .nodes();
  children.set(svg, joined);
  return joined;
}

/** Makes an SVG's children match the shapes, touching only what has changed. */
export function paint(svg: SVGSVGElement, shapes: readonly Shape[]): void {
  elementsFor(svg, shapes).forEach((element, index) => {
    const shape = shapes[index]!;
    const before = painted.get(element);
    for (const name in before?.attributes) {
      if (shape.attributes[name] === undefined && before.attributes[name] !== undefined) element.removeAttribute(name);
    }
    for (const name in shape.attributes) {
      const value = shape.attributes[name];
      if (value !== undefined && value !== before?.attributes[name]) element.setAttribute(name, String(value));
    }
    if (shape.markup !== before?.markup) element.innerHTML = shape.markup ?? "";
    painted.set(element, shape);
  });
}
