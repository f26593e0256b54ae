import { TURN } from "#orbit/angle.ts";
import type { Pixel, Size } from "./camera.ts";
import type { Style } from "./marks.ts";
import { textWidth } from "./rich-text.ts";
import { classOf, words, type Shape } from "./shapes.ts";

export interface Label {
  readonly text: string;
  readonly at: Pixel;
  /** The direction, on the screen, in which it would like to stand off. Without one it sits on its point. */
  readonly away?: Pixel;
  /** How far it stands off. */
  readonly gap: number;
  readonly style: Style;
}

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly halfWidth: number;
  readonly halfHeight: number;
}

/** The place that each label took last time, which it keeps unless another is clearly better. */
export type LabelMemory = Map<string, number>;

/** In pixels: round a label's text, inside the frame, out to the second ring, and past the frame for a point to be named. */
const ROOM = { text: 2, frame: 2, ring: 12, outside: 8 };
const DIRECTIONS = 12;
const COST = { overlap: 0.25, outside: 0.3, line: 2.2, turn: 1, far: 7, change: 4 };

/** Two rings of places round a point. The likeliest is tried first, and mostly rules the others out on price alone. */
const PLACES = Array.from({ length: 2 * DIRECTIONS }, (_, index) => {
  const [turn, far] = [(index % DIRECTIONS) - DIRECTIONS / 2, Math.floor(index / DIRECTIONS)];
  return { index, turn, far, price: COST.turn * Math.abs(turn) + COST.far * far };
});

function overlap(a: Box, b: Box): number {
  const across = a.halfWidth + b.halfWidth - Math.abs(a.x - b.x);
  const up = a.halfHeight + b.halfHeight - Math.abs(a.y - b.y);
  return across > 0 && up > 0 ? Math.min(across, 2 * a.halfWidth) * Math.min(up, 2 * a.halfHeight) : 0;
}

const isMath = (text: string): boolean => /^\$[^$]*\$$/.test(text);
const isName = (text: string): boolean => /^[A-Za-z]′?$/.test(text);

/** Gives each label in turn the best of the places round its point, clear of `taken` boxes and of `inked` pixels. */
export function placeLabels(
  labels: readonly Label[],
  { taken, inked }: { taken: readonly Box[]; inked: readonly Pixel[] },
  { width, height }: Size,
  memory?: LabelMemory,
): Shape[] {
  const boxes = [...taken];
  const frame = { x: width / 2, y: height / 2, halfWidth: width / 2 - ROOM.frame, halfHeight: height / 2 - ROOM.frame };

  function place({ text, at, away, gap, style }: Label): Shape {
    const kind = isName(text) ? "name" : isMath(text) ? "formula" : "words";
    const size = kind === "words" ? 13.5 : 17;
    const [halfWidth, halfHeight] = [textWidth(text, size) / 2 + ROOM.text, size * 0.5];
    const reach = gap + 2 * halfWidth + 32;
    const near = inked.filter((ink) => Math.abs(ink[0] - at[0]) < reach && Math.abs(ink[1] - at[1]) < gap + 50);
    const key = style.name ?? text.replace(/[\d.−]+/g, "");
    let best = { box: { x: at[0], y: at[1], halfWidth, halfHeight }, cost: Infinity, index: 0 };
    const kept = memory?.get(key);

    for (const { index, turn, far, price } of away ? [PLACES[kept ?? DIRECTIONS / 2]!, ...PLACES] : []) {
      const least = price + (kept === index ? 0 : COST.change);
      if (least >= best.cost) continue;
      const angle = Math.atan2(away![1], away![0]) + (turn * TURN) / DIRECTIONS;
      const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
      const offset = gap + ROOM.ring * far + Math.min(halfWidth / Math.abs(dx), halfHeight / Math.abs(dy));
      const box = { x: at[0] + dx * offset, y: at[1] + dy * offset, halfWidth, halfHeight };
      const crossed = near.filter(([x, y]) => Math.abs(x - box.x) < halfWidth && Math.abs(y - box.y) < halfHeight);
      const cost =
        COST.overlap * boxes.reduce((sum, other) => sum + overlap(box, other), 0) +
        COST.outside * (4 * halfWidth * halfHeight - overlap(box, frame)) +
        COST.line * Math.min(6, crossed.length) +
        least;
      if (cost < best.cost) best = { box, cost, index };
    }
    memory?.set(key, best.index);
    const x = Math.max(halfWidth, Math.min(width - halfWidth, best.box.x));
    if (!style.whenLit) boxes.push({ ...best.box, x });
    return words([x, best.box.y + size * 0.3], text, `label ${kind} ${classOf(style)}`, "middle", style.opacity);
  }

  const spans = (pixel: number, side: number): boolean => pixel >= -ROOM.outside && pixel <= side + ROOM.outside;
  const inSight = labels.filter(({ at: [x, y] }) => spans(x, width) && spans(y, height));
  return [...inSight.filter(({ away }) => !away), ...inSight.filter(({ away }) => away)].map(place);
}
