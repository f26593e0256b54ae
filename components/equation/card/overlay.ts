// What lies over a formula: a bar under each term, and a mark round a factor.
import { element, setAttributes } from "#components/controls/dom.ts";
import type { CardStatement } from "./anatomy.ts";
import { badgesOf } from "./badges.ts";
import type { Locate } from "./locate.ts";
import { createOverlayDouble, type Places } from "./overlay-double.ts";
import type { Seen } from "./remark.ts";

/** In pixels: half of the longest bar, at least and at most; the gap under a term; and a mark's margins and least height. */
const SIZE = { least: 9, most: 64, gap: 3, above: 3, beside: 1, lowest: 20 };

export interface Overlay {
  readonly root: HTMLElement;
  /** To be called when the formula, or its place, has changed. */
  fit(anatomy: readonly CardStatement[], locate: Locate): void;
  show(seen: readonly Seen[] | undefined, isMoving: boolean): void;
}

const middleOf = (box: DOMRect): number => box.left + box.width / 2;
const areLevel = (a: DOMRect, b: DOMRect): boolean => a.top < b.bottom && b.top < a.bottom;

/** All the bars of a card have one scale, which is the most that lets none touch its neighbour. */
function reachFor(boxes: readonly DOMRect[], frame: DOMRect): number {
  const room = boxes.flatMap((box) => [
    middleOf(box) - frame.left,
    frame.right - middleOf(box),
    ...boxes
      .filter((other) => other !== box && areLevel(box, other))
      .map((other) => Math.abs(middleOf(other) - middleOf(box)) / 2),
  ]);
  return Math.max(SIZE.least, Math.min(SIZE.most, Math.min(...room) - 2));
}

/** A term that runs over lines has its bar under the last, unless little of it is there. */
function placeOfBar(own: readonly DOMRect[], others: readonly DOMRect[]): DOMRect {
  const last = own.reduce((a, b) => (b.width > a.width / 2 ? b : a));
  if (others.some((other) => areLevel(last, other))) return last;
  // A bracket under the last line alone would seem to weigh only that factor.
  const [left, right] = [Math.min(...own.map((box) => box.left)), Math.max(...own.map((box) => box.right))];
  return new DOMRect(left, last.y, right - left, last.height);
}

function placesOf(anatomy: readonly CardStatement[], locate: Locate, frame: DOMRect): Places {
  const terms = anatomy.flatMap((statement) => statement.terms);
  const lines = terms.map(({ address }) => locate(address));
  const boxes = lines.map((own) => placeOfBar(own, lines.filter((each) => each !== own).flat()));
  const floorOf = (box: DOMRect): number =>
    Math.max(
      ...lines
        .flat()
        .filter((other) => areLevel(box, other))
        .map(({ bottom }) => bottom),
    );
  const { above, beside, lowest, gap } = SIZE;
  function around({ x, y, width, height }: DOMRect): DOMRect {
    const rise = Math.max(above, lowest - height - above);
    return new DOMRect(x - frame.x - beside, y - frame.y - rise, width + 2 * beside, height + rise + above);
  }
  return {
    reach: reachFor(boxes, frame),
    bars: boxes.map((box) => new DOMRect(box.x - frame.x, floorOf(box) - frame.y + gap, box.width, gap)),
    marks: new Map(
      terms.flatMap(({ factors }) => factors.map(({ address }) => [address.join(), locate(address).map(around)])),
    ),
  };
}

const placed = (className: string, { x, y, width, height }: DOMRect, ...children: HTMLElement[]): HTMLElement =>
  element(
    "span",
    { class: className, style: `left:${x}px;top:${y}px;width:${width}px;height:${height}px` },
    ...children,
  );

export function createOverlay(): Overlay {
  const root = element("div", { class: "overlay needs-script", "aria-hidden": "true" });
  const double = createOverlayDouble();
  let bars: HTMLElement[] = [];
  let marks = new Map<DOMRect, HTMLElement>();
  let places: Places | undefined;

  function fit(anatomy: readonly CardStatement[], locate: Locate): void {
    places = placesOf(anatomy, locate, root.getBoundingClientRect());
    bars = places.bars.map((box) =>
      placed("share", box, element("i", { class: "less" }), element("i", { class: "more" })),
    );
    marks = new Map([...places.marks.values()].flat().map((box) => [box, placed("factor", box)]));
    root.style.setProperty("--reach", `${places.reach}px`);
    root.replaceChildren(...marks.values(), ...bars, double.canvas);
    double.fit(places);
  }

  function show(seen: readonly Seen[] | undefined, isMoving: boolean): void {
    root.classList.toggle("idle", !seen);
    if (!seen || !places) return;
    const lengths = seen.flatMap(({ weighed }) =>
      weighed.terms.map(({ bar }) => Math.max(-1, Math.min(1, bar / weighed.scale || 0))),
    );
    const badges = badgesOf(seen, places.marks);
    const starts = isMoving && !root.classList.contains("moving");
    if (isMoving) double.paint(lengths, badges, starts);
    root.classList.toggle("moving", isMoving);
    if (isMoving) return;
    lengths.forEach((length, index) => {
      for (const half of bars[index]?.children ?? []) {
        const part = Math.max(0, half.className === "less" ? -length : length);
        setAttributes(half, { style: `transform:scaleX(${part.toFixed(2)})` });
      }
    });
    for (const [box, shown] of marks) {
      const { mark, tag } = badges.find((badge) => badge.box === box) ?? {};
      setAttributes(shown, { "data-mark": mark, "data-tag": tag || undefined });
    }
  }
  return { root, fit, show };
}
