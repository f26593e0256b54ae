// Shapes as SVG, for a still.
import { line } from "d3";
import { escapeMarkup } from "#text/escape.ts";
import type { Pixel } from "./camera.ts";
import type { Panel } from "./panels.ts";
import { richText } from "./rich-text.ts";
import {
  colourOf,
  dashesOf,
  EDGES,
  FARTHEST_STRENGTH,
  isDrawable,
  type Ball,
  type Glow,
  type Shape,
} from "./shapes.ts";
import { BASELINE, FACES, MATH_SCALE, textWidth } from "./type.ts";

/** The address of a picture of a ball: its map, if it has one, under its shade. */
export type Pictures = ReadonlyMap<Ball, string>;

const traced = line().defined(isDrawable as (pixel: [number, number]) => boolean).digits(1); // prettier-ignore
const pathData = (points: readonly Pixel[]): string => traced(points as [number, number][]) ?? "";

function tag(name: string, attributes: Record<string, string | number | undefined>, inside = ""): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const written = (value: unknown): string =>
    escapeMarkup(String(typeof value === "number" ? Number(value.toFixed(2)) : value));
  return `<${name}${given.map(([key, value]) => ` ${key}="${written(value)}"`).join("")}>${inside}</${name}>`;
}

const stopsOf = (stops: Glow["stops"]): string =>
  stops
    .map(([offset, strength]) => tag("stop", { offset, "stop-color": "currentColor", "stop-opacity": strength }))
    .join("");

/** `id` names the gradient that it may need. */
function markupOf(shape: Shape, id: string, pictures: Pictures): string {
  const colour = colourOf(shape.tags);
  const opacity = shape.opacity === 1 ? undefined : shape.opacity;
  switch (shape.kind) {
    case "stroke": {
      const dashes = shape.dashed ? dashesOf(shape.width).join(" ") : undefined;
      const look = { class: `${colour} stroke${shape.piece ? " piece" : ""}`, "stroke-dasharray": dashes };
      return tag("path", { ...look, d: pathData(shape.points), "stroke-width": shape.width, opacity });
    }
    case "area": {
      const filled = { class: colour, d: pathData(shape.points), opacity };
      if (!shape.fades) return tag("path", filled);
      const [[x1, y1], [x2, y2]] = shape.fades;
      const stops = stopsOf([[0, 1], [1, FARTHEST_STRENGTH]]); // prettier-ignore
      const gradient = tag(
        "linearGradient",
        { id, class: colour, gradientUnits: "userSpaceOnUse", x1, y1, x2, y2 },
        stops,
      );
      return gradient + tag("path", { ...filled, style: `fill:url(#${id})` });
    }
    case "dots": {
      const circles = shape.points.filter(isDrawable).map(([cx, cy]) => tag("circle", { cx, cy, r: shape.radius }));
      return tag("g", { class: `${colour} ${shape.look ?? ""}`, opacity }, circles.join(""));
    }
    case "glow": {
      const [[cx, cy], [rx, ry]] = [shape.at, shape.radii];
      const gradient = tag("radialGradient", { id, class: colour }, stopsOf(shape.stops));
      return gradient + tag("ellipse", { cx, cy, rx, ry, opacity, style: `fill:url(#${id})` });
    }
    case "ball": {
      const [[cx, cy], r] = [shape.at, shape.radius];
      const picture = tag("image", { x: cx - r, y: cy - r, width: 2 * r, height: 2 * r, href: pictures.get(shape) });
      return tag("g", { class: colour, opacity }, (shape.map ? "" : tag("circle", { cx, cy, r })) + picture);
    }
    case "words": {
      const { side = 0 } = shape;
      const [x, y] = [
        shape.at[0] - (side * textWidth(shape.text, shape.face)) / 2,
        shape.at[1] + BASELINE * FACES[shape.face].size,
      ];
      // A still cannot load the equations' typeface, and in any other a plain upsilon is a Y.
      const text = richText(shape.text, "tspan").replaceAll("Υ", "ϒ");
      return tag(
        "text",
        {
          class: `${colour} ${shape.face}${shape.halo ? " halo" : ""}`,
          x,
          y,
          opacity,
          "text-anchor": ["end", "middle", "start"][side + 1],
          // The reader's own typeface may be far wider than the one that room was kept for.
          ...(/^[^$]{5,}$/.test(shape.text) && {
            textLength: textWidth(shape.text, shape.face),
            lengthAdjust: "spacingAndGlyphs",
          }),
        },
        text,
      );
    }
  }
}

export function svgOf(panels: readonly Panel[], pictures: Pictures = new Map()): string {
  const drawn = panels.map(({ at: [x, y], size, shapes }, panel) => {
    const inside = shapes.map((shape, index) => markupOf(shape, `g${panel}-${index}`, pictures));
    return tag("svg", { class: "drawing", x, y, ...size }, inside.join(""));
  });
  return drawn.join("");
}

export const SVG_CSS = [
  ".drawing>*{fill:currentColor}",
  ".drawing>.stroke{fill:none;stroke:currentColor;stroke-linecap:round;stroke-linejoin:round}",
  ".drawing>.piece{stroke-linecap:butt}",
  `.edged{stroke:var(--panel);stroke-width:${2 * EDGES.dot};paint-order:stroke}`,
  `.drawing>.ring{fill:none;stroke:currentColor;stroke-width:${EDGES.ring}}`,

  `.halo{stroke:var(--panel);stroke-opacity:${EDGES.haloStrength};stroke-width:${EDGES.halo};stroke-linejoin:round;paint-order:stroke}`,
  ...Object.entries(FACES).map(
    ([face, { size, weight, family }]) => `.${face}{font:${weight} ${size}px var(--${family})}`,
  ),
  `.letter,.upright{font:400 ${MATH_SCALE}em var(--serif)}.letter{font-style:italic}`,
].join("");
