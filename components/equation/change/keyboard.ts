import { foldStage } from "#components/stage/fold.ts";

/** A screen that has lost this much of its height has a keyboard on it. */
const COVERED = 0.25;

/** A phone has no room for the figure, a keyboard and the box together, so the figure gives way until the keyboard goes. */
export function foldForKeyboard(box: HTMLElement): void {
  const heightNow = (): number => visualViewport!.height * visualViewport!.scale;
  let [whole, isFolded] = [0, false];
  box.addEventListener("focus", () => (whole = isFolded ? whole : heightNow()));
  visualViewport?.addEventListener("resize", () => {
    const isUp = document.activeElement === box && heightNow() < (1 - COVERED) * whole;
    if (isUp === isFolded) return;
    foldStage((isFolded = isUp));
    if (isUp) box.scrollIntoView({ block: "center" });
  });
}
