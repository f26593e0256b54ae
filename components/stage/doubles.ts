// To change a digit or move a slider has the browser lay out and paint the page, which is most of a frame. So while a
// figure moves, the painter draws a double of each on a small canvas. The page's own are kept up to date, out of sight.
import { atRest } from "#components/controls/at-rest.ts";
import { element, setAttributes } from "#components/controls/dom.ts";
import { watcher } from "#components/controls/reading.ts";
import type { Gauge, Setting } from "#components/painter/orders.ts";
import type { Size } from "#figure/camera.ts";
import { handOver, send } from "./painter-link.ts";
import type { Session } from "./session.ts";

interface Easel {
  readonly canvas: HTMLCanvasElement;
  readonly id: number;
}

interface Double extends Easel {
  gauge: Gauge;
  /** It is unknown until the host has been laid out, and stays so for one that is hidden or has several lines. */
  place?: { readonly size: Size; readonly setting: Setting };
}

/** In milliseconds: what the painter is given to have a double ready, and how long a figure must rest to lose them. */
const WAIT = { paint: 50, rest: 400 };
/** Pixels by which a canvas overhangs its host on each side, as in controls.css. */
const OVERHANG = 4;

const doubles = new Map<HTMLElement, Double>();
/** The painter never lets go of a canvas, so each is used again. */
const spare: Easel[] = [];

function newEasel(): Easel {
  const canvas = element("canvas", { class: "double", role: "img" });
  return { canvas, id: handOver(canvas) };
}

function paint({ canvas, id, gauge, place }: Double): void {
  if (!place) return;
  send({ id, subject: { kind: "gauge", ...gauge, ...place.setting }, size: place.size, density: devicePixelRatio });
  setAttributes(canvas, { "aria-label": gauge.text, "aria-hidden": gauge.text ? undefined : "true" });
}

function placeOf(host: HTMLElement, { width, height }: Size, { text }: Gauge): Double["place"] {
  const { fontWeight, fontSize, textAlign } = getComputedStyle(host);
  const size = parseFloat(fontSize);
  if (!width || (text !== undefined && height > 2 * size)) return undefined;
  const isNight = host.closest(".night") !== null;
  const setting = {
    font: `${fontWeight} ${fontSize}`,
    rem: parseFloat(getComputedStyle(document.documentElement).fontSize),
    isRight: textAlign === "right",
    isNight,
    margin: OVERHANG,
  };
  return { size: { width: width + 2 * OVERHANG, height }, setting };
}

function swapAll(): void {
  for (const [host, { canvas, place }] of doubles) {
    if (!place) canvas.remove();
    else if (canvas.parentNode !== host) host.append(canvas);
    host.classList.toggle("doubled", Boolean(place));
  }
}

const sizes = new ResizeObserver((entries) => {
  for (const { target, contentRect } of entries) {
    const double = doubles.get(target as HTMLElement)!;
    double.place = placeOf(target as HTMLElement, contentRect, double.gauge);
    paint(double);
  }
  setTimeout(swapAll, WAIT.paint);
});

function release(host: HTMLElement): void {
  const { canvas, id } = doubles.get(host)!;
  canvas.remove();
  spare.push({ canvas, id });
  sizes.unobserve(host);
  host.classList.remove("doubled");
  doubles.delete(host);
}

function hear(host: HTMLElement, gauge: Gauge): void {
  const double = doubles.get(host);
  if (double) return paint(Object.assign(double, { gauge }));
  for (const other of doubles.keys()) if (!other.isConnected) release(other);
  doubles.set(host, { ...(spare.pop() ?? newEasel()), gauge });
  sizes.observe(host);
}

export function useDoubles(stage: EventTarget & { readonly session?: Session }): void {
  if (!CSS.supports("content-visibility", "hidden")) return;
  const forcedColours = matchMedia("(forced-colors: active)");
  const endAtRest = atRest(WAIT.rest, () => {
    watcher.hear = undefined;
    for (const host of doubles.keys()) release(host);
  });
  stage.addEventListener("draw", () => {
    if ((stage.session?.playing || stage.session?.isHeld) && !endAtRest() && !forcedColours.matches)
      watcher.hear = hear;
  });
}
