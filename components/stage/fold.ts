// Where the stage stands over the text, it folds up to its bar: when asked, and while a question is being answered.
import { standsOverText } from "./over-text.ts";

const page = document.documentElement;
/** Pixels between the stage and whatever is brought out from under it. */
const CLEARANCE = 8;
let stage: HTMLElement;
/** The question for which the stage folded itself. */
let answering: Element | undefined;

/** The screen is too low to hold both the figure and the text, as at 400% zoom. */
const isCramped = (): boolean => getComputedStyle(stage).getPropertyValue("--cramped") === "1";

export function foldStage(folds: boolean): void {
  answering = undefined;
  if (page.classList.contains("stage-folded") === folds) return;
  const text = document.querySelector(".lesson > .text");
  const isStuck = stage.getBoundingClientRect().top <= 0;
  const before = text?.getBoundingClientRect().top ?? 0;
  page.classList.toggle("stage-folded", folds);
  stage.querySelector(".stage-fold")!.setAttribute("aria-expanded", String(!folds));
  // The text stays where the reader has it. Only some browsers see to that themselves.
  if (text && isStuck) scrollBy(0, text.getBoundingClientRect().top - before);
}

/** To be called when the reader comes to another figure. */
export function unfoldAfterAnswer(): void {
  const box = answering?.getBoundingClientRect();
  if (box && (box.bottom < innerHeight / 2 || box.top > innerHeight) && !isCramped()) foldStage(false);
}

export function watchFolding(watched: HTMLElement): void {
  stage = watched;
  if (isCramped()) foldStage(true);
  stage
    .querySelector(".stage-fold")!
    .addEventListener("click", () => foldStage(!page.classList.contains("stage-folded")));
  stage.addEventListener("uncover", (event) => {
    const question = (event as CustomEvent<Element>).detail;
    foldStage(false);
    if (standsOverText() && !isCramped()) question.scrollIntoView();
  });
  document.addEventListener("focusin", (event) => {
    const target = event.target as HTMLElement;
    if (!target.closest(".text") || !standsOverText()) return;
    const question = target.matches(".exercise input, .ask [type=text]") ? target.closest("form")! : undefined;
    if ((question || isCramped()) && !page.classList.contains("stage-folded")) {
      foldStage(true);
      answering = question;
    }
    // Not every browser minds a scroll margin when it moves the focus.
    const hidden = stage.getBoundingClientRect().bottom - target.getBoundingClientRect().top;
    if (hidden > 0 && target.matches(":focus-visible")) scrollBy(0, -hidden - CLEARANCE);
  });
  // A key that turns the page must not skip what lies under the stage.
  addEventListener("keydown", ({ key }) => page.classList.toggle("paging", [" ", "PageDown", "PageUp"].includes(key)));
  addEventListener("keyup", () => page.classList.remove("paging"));
}
