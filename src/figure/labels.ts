// Finds each label a place where it covers no other label, no point, and not the line that it names.
import { TURN } from "#orbit/angle.ts";
import { boxAt, boxOf, crosses, overlaps, type Box } from "./boxes.ts";
import type { Pixel, Size } from "./camera.ts";
import type { Ink } from "./ink.ts";
import type { Style } from "./marks.ts";
import { stroke, type Shape, type Words } from "./shapes.ts";
import { OPACITY, WEIGHT } from "./style.ts";
import { faceOf, textWidth, type Face } from "./type.ts";

export interface Label {
  readonly text: string;
  readonly at: Pixel;
  /** The direction, on the screen, in which it would like to stand off. Without one it sits on its point if it can. */
  readonly away?: Pixel;
  /** How far it stands off. */
  readonly gap: number;
  readonly style: Style;
  readonly face?: Face;
  /** The line that it names. */
  readonly own?: readonly Pixel[];
}

/** What labels must keep clear of. */
export interface Obstacles {
  /** Notes and insets. */
  readonly reserved: readonly Box[];
  /** Points and bodies. */
  readonly taken: readonly Box[];
  readonly ink: Ink;
}

/** The place that each label took last time, which it keeps unless another is clearly better. */
export type LabelMemory = Map<string, number>;

/** In pixels: round a label's text, and past the frame for a point still to be named. */
const ROOM = { beside: 1.5, above: 0.5, outside: 8 };
const DIRECTIONS = 12;
/** Pixels out to each ring of places. From `LEADER_FROM` on, a fine line leads back to the point. */
const RINGS = [0, 9, 22, 40, 64, 96];
const LEADER_FROM = 20;
const COST = { covering: 1000, inkedCell: 1.3, mostInk: 16, turn: 1, pixelOut: 0.7, change: 4 };

/** Cheapest first, so that the search can stop as soon as no later place could win. */
const PLACES = RINGS.flatMap((out) =>
  Array.from({ length: DIRECTIONS }, (_, index) => {
    const turn = index - DIRECTIONS / 2;
    return { turn: (turn * TURN) / DIRECTIONS, out, price: COST.turn * Math.abs(turn) + COST.pixelOut * out };
  }),
).sort((a, b) => a.price - b.price);

const clamp = (value: number, margin: number, side: number): number => Math.max(margin, Math.min(side - margin, value));

/** Text that starts at a point, ends at it, or is centred on it: `side` is 1, −1 or 0. */
export function words([x, y]: Pixel, text: string, face: Face, style: Style, side = 0): Words {
  const at: Pixel = [x + (side * textWidth(text, face)) / 2, y];
  return { kind: "words", at, text, face, side, tags: style, opacity: style.opacity ?? 1 };
}

function leaderTo(box: Box, { at, gap, style }: Label): Shape {
  const end: Pixel = [
    Math.max(box.x - box.halfWidth, Math.min(box.x + box.halfWidth, at[0])),
    Math.max(box.y - box.halfHeight, Math.min(box.y + box.halfHeight, at[1])),
  ];
  const part = Math.min(1, (0.7 * gap) / Math.hypot(end[0] - at[0], end[1] - at[1]));
  const start: Pixel = [at[0] + part * (end[0] - at[0]), at[1] + part * (end[1] - at[1])];
  return stroke([start, end], { ...style, width: WEIGHT.hairline, dashed: false }, OPACITY.soft);
}

export function placeLabels(
  labels: readonly Label[],
  { reserved, taken, ink }: Obstacles,
  { width, height }: Size,
  memory?: LabelMemory,
): Shape[] {
  const placed = [...reserved];

  function place(label: Label): Shape[] {
    const { text, at, away, gap, style, own, face = faceOf(text) } = label;
    const tight = boxOf({ at, text, face });
    const [halfWidth, halfHeight] = [tight.halfWidth + ROOM.beside, tight.halfHeight + ROOM.above];
    const boxFor = (x: number, y: number): Box =>
      boxAt([clamp(x, halfWidth, width), clamp(y, halfHeight, height)], halfWidth, halfHeight);
    const covered = (box: Box, others: readonly Box[]): number =>
      others.reduce((count, other) => count + Number(overlaps(box, other)), 0);

    let best = { box: boxFor(...at), index: -1, cost: Infinity };
    if (!away && !covered(best.box, placed)) best.cost = 0;
    const key = style.name ?? (style.symbol ?? style.hue ?? "") + text.replace(/[\d.−]+/g, "");
    const kept = memory?.get(key);
    const facing = away ? Math.atan2(away[1], away[0]) : -TURN / 4;

    function consider(index: number, surcharge: number): void {
      const { turn, out, price } = PLACES[index]!;
      const [dx, dy] = [Math.cos(facing + turn), Math.sin(facing + turn)];
      // How far the box reaches back towards its point, so that no corner of it comes nearer than the gap.
      const offset = gap + out + halfWidth * Math.abs(dx) + halfHeight * Math.abs(dy);
      const box = boxFor(
        at[0] + hug(dx * offset, gap + out + halfWidth),
        at[1] + hug(dy * offset, gap + out + halfHeight),
      );
      const covers = covered(box, placed) + covered(box, taken) + Number(own !== undefined && crosses(own, box));
      const cost =
        COST.covering * covers + Math.min(COST.mostInk, COST.inkedCell * ink.within(box)) + price + surcharge;
      if (cost < best.cost) best = { box, index, cost };
    }
    if (best.cost > 0 && kept !== undefined && kept >= 0) consider(kept, 0);
    for (let index = 0; index < PLACES.length && PLACES[index]!.price + COST.change < best.cost; index++)
      consider(index, COST.change);

    memory?.set(key, best.index);
    placed.push(best.box);
    const lettering = { ...words([best.box.x, best.box.y], text, face, style), halo: true };
    return best.index >= 0 && PLACES[best.index]!.out > LEADER_FROM
      ? [leaderTo(best.box, label), lettering]
      : [lettering];
  }

  const spans = (pixel: number, side: number): boolean => pixel >= -ROOM.outside && pixel <= side + ROOM.outside;
  // Fixed text goes first, and what is seen only while lit goes last, so that lighting it moves nothing else.
  const rank = ({ away, style }: Label): number => (style.whenLit ? 2 : away ? 1 : 0);
  return labels
    .filter(({ at: [x, y] }) => spans(x, width) && spans(y, height))
    .sort((a, b) => rank(a) - rank(b))
    .flatMap(place);
}

/** A long label beside a slanting line need stand no farther off than a level or an upright one would. */
const hug = (offset: number, most: number): number => Math.max(-most, Math.min(most, offset));
