import type { Size } from "#figure/camera.ts";
import type { Tags } from "#figure/marks.ts";
import { TURN } from "#orbit/angle.ts";
import type { Gauge, Setting } from "./orders.ts";
import { FAMILIES } from "./paint-words.ts";

/** In pixels, as in panel.css. */
const THUMB_EDGE = 2;

/** A line of text or a slider's thumb, just where the page would put it. */
export function paintGauge(
  context: CanvasRenderingContext2D,
  { text, fraction = 0, symbol, font, rem, isRight, margin }: Gauge & Setting,
  { width, height }: Size,
  channelsOf: (tags: Tags) => string,
): void {
  function disc(radius: number, tags: Tags): void {
    context.fillStyle = `rgb(${channelsOf(tags)})`;
    context.beginPath();
    context.arc(margin + rem / 2 + fraction * (width - 2 * margin - rem), height / 2, radius, 0, TURN);
    context.fill();
  }
  context.setTransform(context.canvas.width / width, 0, 0, context.canvas.height / height, 0, 0);
  context.clearRect(0, 0, width, height);
  if (text === undefined) return (disc(rem / 2 + THUMB_EDGE, { hue: "panel" }), disc(rem / 2, { symbol }));
  context.font = `${font} ${FAMILIES.sans}`;
  context.fillStyle = `rgb(${channelsOf({})})`;
  context.textAlign = isRight ? "right" : "left";
  const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = context.measureText("0");
  context.fillText(text, isRight ? width - margin : margin, Math.floor((height - ascent - descent) / 2) + ascent);
}
