import type { Pixel } from "#figure/camera.ts";

/** Follows one pointer from press to release. `start` returns what to do with each move, or nothing to let it go. */
export function onDrag(
  element: HTMLElement | SVGElement,
  start: (press: PointerEvent) => ((moved: Pixel) => void) | undefined,
): void {
  element.addEventListener("pointerdown", (event) => {
    const press = event as PointerEvent;
    const move = press.button === 0 ? start(press) : undefined;
    if (!move) return;
    element.setPointerCapture(press.pointerId);
    const listening = new AbortController();
    const follow = (event: Event): void => {
      const { clientX, clientY, pointerId } = event as PointerEvent;
      if (pointerId === press.pointerId) move([clientX - press.clientX, clientY - press.clientY]);
    };
    for (const type of ["pointermove", "pointerup"]) element.addEventListener(type, follow, listening);
    // WebKit starts a selection even from what cannot be selected, and carries it into the text beside the figure.
    element.addEventListener(
      "mousedown",
      (down) => (down.preventDefault(), element.focus({ preventScroll: true })),
      listening,
    );
    for (const end of ["pointerup", "pointercancel"]) element.addEventListener(end, () => listening.abort(), listening);
  });
}

/** Which of up to three values a key changes, and in which direction. */
export const ARROWS: Readonly<Record<string, readonly [which: number, sign: number]>> = {
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  ArrowDown: [1, -1],
  ArrowUp: [1, 1],
  PageDown: [2, -1],
  PageUp: [2, 1],
};
