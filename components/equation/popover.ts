import { element } from "#components/controls/dom.ts";

const GAP = 8;

/** A small card that floats by an element, and stays on the screen. */
export function createPopover(className: string): { root: HTMLElement; showAt(anchor: Element): void } {
  const root = element("div", { class: `popover ${className}`, role: "status", hidden: "" });
  document.querySelector("main")!.append(root);

  function showAt(anchor: Element): void {
    root.hidden = false;
    const { left, width, top, bottom } = anchor.closest(".math.display")
      ? widened(anchor)
      : anchor.getBoundingClientRect();
    const [ownWidth, ownHeight] = [root.offsetWidth, root.offsetHeight];
    const x = Math.max(
      GAP,
      Math.min(document.documentElement.clientWidth - ownWidth - GAP, left + (width - ownWidth) / 2),
    );
    const y = bottom + GAP + ownHeight < innerHeight ? bottom + GAP : top - GAP - ownHeight;
    root.style.translate = `${Math.round(x)}px ${Math.round(y)}px`;
  }
  return { root, showAt };
}

/** A letter's column through its whole formula, so that the card covers none of it. */
function widened(letter: Element): DOMRect {
  const { x, width } = letter.getBoundingClientRect();
  const { y, height } = letter.closest(".math")!.getBoundingClientRect();
  return new DOMRect(x, y, width, height);
}
