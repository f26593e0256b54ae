import type { Pixel } from "#figure/camera.ts";
import type { Tags } from "#figure/marks.ts";
import type { Panel } from "#figure/panels.ts";
import { dashesOf, EDGES, FARTHEST_STRENGTH, isDrawable, type Dots, type Glow, type Shape } from "#figure/shapes.ts";
import { TURN } from "#orbit/angle.ts";
import { paintBall } from "./paint-ball.ts";
import { paintWords } from "./paint-words.ts";

type Context = CanvasRenderingContext2D;
/** The colour of a mark, as "red,green,blue". */
type Channels = (tags: Tags) => string;

/** Points of a line that are nearer together than this, in pixels, add nothing that can be seen. */
const FINEST = 1.5;
/** A dot smaller than this cannot be told from a square, which is far quicker to paint. */
const SPECK = 1.3;

function trace(context: Context, points: readonly Pixel[]): void {
  context.beginPath();
  let last: Pixel | undefined;
  for (let index = 0; index < points.length; index++) {
    const at = points[index]!;
    if (!isDrawable(at)) last = undefined;
    else if (!last) context.moveTo((last = at)[0], at[1]);
    else if (
      Math.abs(at[0] - last[0]) + Math.abs(at[1] - last[1]) > FINEST ||
      !isDrawable(points[index + 1] ?? [NaN, 0])
    )
      context.lineTo((last = at)[0], at[1]);
  }
}

function paintDots(context: Context, { points, radius, look }: Dots, background: string): void {
  const colour = context.fillStyle;
  function outline([x, y]: Pixel, size: number): Context {
    context.beginPath();
    context.arc(x, y, size, 0, TURN);
    return context;
  }
  context.lineWidth = EDGES.ring;
  if (look === "edged") {
    context.fillStyle = `rgb(${background})`;
    for (const at of points) outline(at, radius + EDGES.dot).fill();
    context.fillStyle = colour;
  }
  for (const at of points) {
    if (look === "ring") outline(at, radius).stroke();
    else if (radius < SPECK) context.fillRect(at[0] - 0.9 * radius, at[1] - 0.9 * radius, 1.8 * radius, 1.8 * radius);
    else outline(at, radius).fill();
  }
}

function shaded(gradient: CanvasGradient, channels: string, stops: Glow["stops"]): CanvasGradient {
  for (const [offset, strength] of stops) gradient.addColorStop(offset, `rgba(${channels},${strength})`);
  return gradient;
}

function paintGlow(context: Context, { at, radii, stops }: Glow, channels: string): void {
  if (!isDrawable(at) || !isDrawable(radii) || radii[1] < 0.1) return;
  context.save();
  context.transform(radii[0], 0, 0, radii[1], ...at);
  context.fillStyle = shaded(context.createRadialGradient(0, 0, 0, 0, 0, 1), channels, stops);
  context.beginPath();
  // WebKitGTK puts a bright seam in a circle that runs off the canvas, and a glow that fades to nothing needs no circle.
  if (stops.at(-1)![1] === 0) context.rect(-1, -1, 2, 2);
  else context.arc(0, 0, 1, 0, TURN);
  context.fill();
  context.restore();
}

function paintShape(context: Context, shape: Shape, channelsOf: Channels, density: number): void {
  const channels = channelsOf(shape.tags);
  const colour = `rgb(${channels})`;
  context.globalAlpha = Math.max(0, Math.min(1, shape.opacity));
  if (shape.kind === "glow") return paintGlow(context, shape, channels);
  if (shape.kind === "stroke") {
    context.strokeStyle = colour;
    context.lineWidth = shape.width;
    context.lineCap = shape.piece || shape.width <= 1 ? "butt" : "round";
    if (shape.dashed) context.setLineDash(dashesOf(shape.width));
    trace(context, shape.points);
    context.stroke();
    if (shape.dashed) context.setLineDash([]);
    return;
  }
  context.fillStyle = colour;
  if (shape.kind === "area") {
    const stops = [[0, 1], [1, FARTHEST_STRENGTH]] as const; // prettier-ignore
    if (shape.fades?.every(isDrawable))
      context.fillStyle = shaded(context.createLinearGradient(...shape.fades[0], ...shape.fades[1]), channels, stops);
    trace(context, shape.points);
    return context.fill();
  }
  if (shape.kind === "ball") return paintBall(context, shape, density);
  const background = channelsOf({ hue: "panel" });
  context.strokeStyle = shape.kind === "words" ? `rgba(${background},${EDGES.haloStrength})` : colour;
  if (shape.kind === "words") paintWords(context, shape);
  else paintDots(context, shape, background);
}

/** `density` is how many of the canvas's pixels make one of the page's. */
export function paint(context: Context, panels: readonly Panel[], channelsOf: Channels, density: number): void {
  context.clearRect(0, 0, context.canvas.width, context.canvas.height);
  context.lineJoin = "round";
  for (const { at, size, shapes } of panels) {
    context.save();
    context.setTransform(density, 0, 0, density, density * at[0], density * at[1]);
    if (at[0] || at[1]) {
      context.beginPath();
      context.rect(0, 0, size.width, size.height);
      context.clip();
    }
    for (const shape of shapes) paintShape(context, shape, channelsOf, density);
    context.restore();
  }
}
