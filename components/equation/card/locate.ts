// Finds the parts of a formula on the screen, in MathJax's drawing or in the card's own.
import type { Statement } from "#formula/expression.ts";
import type { Address } from "./anatomy.ts";
import { characterOf, COUNTED, spanOf } from "./glyph-spans.ts";

/** The boxes of a part, one for each line that it runs over. */
export type Locate = (address: Address) => DOMRect[];

function inLines(boxes: readonly DOMRect[]): DOMRect[] {
  const lines: DOMRect[] = [];
  for (const box of boxes) {
    const last = lines.at(-1);
    if (!last || box.top > last.bottom) lines.push(box);
    else {
      const [left, top] = [Math.min(last.left, box.left), Math.min(last.top, box.top)];
      lines.splice(
        -1,
        1,
        new DOMRect(left, top, Math.max(last.right, box.right) - left, Math.max(last.bottom, box.bottom) - top),
      );
    }
  }
  return lines;
}

function boxAround(elements: readonly Element[]): DOMRect {
  const boxes = elements.map((each) => each.getBoundingClientRect()).filter(({ width }) => width > 0);
  const [left, top] = [Math.min(...boxes.map((box) => box.left)), Math.min(...boxes.map((box) => box.top))];
  return new DOMRect(
    left,
    top,
    Math.max(...boxes.map((box) => box.right)) - left,
    Math.max(...boxes.map((box) => box.bottom)) - top,
  );
}

export function inDrawing(math: Element, statements: readonly Statement[]): Locate {
  const symbol = "[class^='s-']";
  const glyphs = [...math.querySelectorAll(`svg ${symbol}, svg use`)].filter(
    (each) => !each.parentElement!.closest(symbol),
  );
  const characters = glyphs.map((each) => (each.matches(symbol) ? "s" : characterOf(each.getAttribute("href")!)));
  const counted = characters.flatMap((character, index) => (COUNTED.test(character) ? [index] : []));

  return (address) => {
    const [from, to] = spanOf(statements, address);
    let [first, end] = [counted[from]!, counted[to - 1]! + 1];
    const openAt = (): number =>
      characters
        .slice(first, end)
        .reduce((open, each) => open + Number("([".includes(each)) - Number(")]".includes(each)), 0);
    // Brackets that belong to the part, or hold nothing else, are taken in.
    while (openAt() > 0 && ")]".includes(characters[end] ?? "?")) end++;
    while (openAt() < 0 && "([".includes(characters[first - 1] ?? "?")) first--;
    const pieces = new Map<Element, Element[]>();
    for (const glyph of glyphs.slice(first, end))
      pieces.set(glyph.closest("svg")!, [...(pieces.get(glyph.closest("svg")!) ?? []), glyph]);
    return inLines([...pieces.values()].map(boxAround));
  };
}

export const inLayout =
  (root: Element): Locate =>
  (address) =>
    [...root.querySelectorAll(`[data-at~="${address.join()}"]`)].map((each) => each.getBoundingClientRect());
