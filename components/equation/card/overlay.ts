// What lies over a formula: a bar under each term, and a mark round a factor. Only transforms change as the figure moves.
import { element, setAttributes } from "#components/controls/dom.ts";
import type { CardStatement } from "./anatomy.ts";
import type { Locate } from "./locate.ts";
import type { Seen } from "./remark.ts";

/** In pixels: half of the longest bar, at least and at most; the gap under a term; and a mark's margin. */
const SIZE = { least: 9, most: 64, gap: 3, margin: 3 };

export interface Overlay {
  readonly root: HTMLElement;
  /** To be called when the formula, or its place, has changed. */
  fit(anatomy: readonly CardStatement[], locate: Locate): void;
  show(seen: readonly Seen[] | undefined): void;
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

export function createOverlay(): Overlay {
  const root = element("div", { class: "overlay needs-script", "aria-hidden": "true" });
  let bars: HTMLElement[] = [];
  const marks = new Map<string, HTMLElement[]>();

  function fit(anatomy: readonly CardStatement[], locate: Locate): void {
    const frame = root.getBoundingClientRect();
    const placed = (left: number, top: number, width: number): string =>
      `left:${left - frame.left}px;top:${top - frame.top}px;width:${width}px;`;
    const terms = anatomy.flatMap((statement) => statement.terms);
    const lines = terms.map(({ address }) => locate(address));
    // A term that runs over lines has its bar under the last, unless little of it is there.
    const boxes = lines.map((each) => each.reduce((a, b) => (b.width > a.width / 2 ? b : a)));
    const reach = reachFor(boxes, frame);
    bars = boxes.map((box) => {
      const floor = Math.max(
        ...lines
          .flat()
          .filter((other) => areLevel(box, other))
          .map(({ bottom }) => bottom),
      );
      const style = `${placed(box.left, floor + SIZE.gap, box.width)}--reach:${reach}px`;
      return element(
        "span",
        { class: "share", style },
        element("i", { class: "less" }),
        element("i", { class: "more" }),
      );
    });
    marks.clear();
    for (const { address } of terms.flatMap(({ factors }) => factors)) {
      const styleOf = ({ left, top, width, height }: DOMRect): string =>
        `${placed(left - SIZE.margin, top - SIZE.margin, width + 2 * SIZE.margin)}height:${height + 2 * SIZE.margin}px`;
      marks.set(
        address.join(),
        locate(address).map((box) => element("span", { class: "factor", style: styleOf(box) })),
      );
    }
    root.replaceChildren(...[...marks.values()].flat(), ...bars);
  }

  function show(seen: readonly Seen[] | undefined): void {
    root.classList.toggle("idle", !seen);
    if (!seen) return;
    const lengths = seen.flatMap(({ weighed }) => weighed.terms.map(({ share }) => share / weighed.scale || 0));
    lengths.forEach((length, index) => {
      for (const half of bars[index]?.children ?? []) {
        const part = Math.max(0, Math.min(1, half.className === "less" ? -length : length));
        setAttributes(half, { style: `transform:scaleX(${part.toFixed(2)})` });
      }
    });
    const marked = new Map(
      seen.flatMap((each) => each.marked).map(({ factor, mark }) => [factor.address.join(), mark]),
    );
    for (const [key, boxes] of marks) for (const box of boxes) setAttributes(box, { "data-mark": marked.get(key) });
  }
  return { root, fit, show };
}
