// Keeps the equations on the screen in step with the figure on the stage, and answers their buttons.
import { atRest } from "#components/controls/at-rest.ts";
import { cueAt, showCue } from "#components/stage/cues.ts";
import { foldStage } from "#components/stage/fold.ts";
import type { Stage } from "#components/stage/stage.ts";
import { inSlice } from "#orbit/haste.ts";
import type { Editor } from "../change/editor.ts";
import { toggleLegend } from "../symbol-card.ts";
import { READABLE_MILLISECONDS } from "../throttle.ts";
import { Card } from "./card.ts";

/** In milliseconds: the work that may be done in a moving frame, and at one go when nothing moves. */
const SLICE = { moving: 2, resting: 12 };
const REST_MILLISECONDS = 100;

const stage = document.querySelector<Stage>("figure-stage")!;
const cards = new Map<Element, Card>();
const onScreen = new Set<Card>();
let show: (() => void) | undefined;
let [count, lastTime] = [0, 0];

const refreshAll: () => boolean = atRest(REST_MILLISECONDS, function refresh(): void {
  show = undefined;
  const shows = [...onScreen].map((card) => inSlice(SLICE.resting, () => card.prepare(stage.session, true)));
  for (const each of shows) each?.result();
  if (shows.includes(undefined)) setTimeout(() => (stage.onScreen && stage.session?.isMoving) || refresh());
});

/** While it moves, one equation is evaluated in a frame that writes no words, and shown in the next that does. */
function refreshInTurn(): void {
  refreshAll();
  if (stage.turn === 0) show = void show?.();
  if (stage.turn !== 1 || !onScreen.size || performance.now() - lastTime < READABLE_MILLISECONDS) return;
  // A figure whose run is catching up has no time to spare, and nothing new to read.
  if (stage.session?.isBehind) return;
  const card = [...onScreen][count % onScreen.size]!;
  show = inSlice(SLICE.moving, () => card.prepare(stage.session, false))?.result;
  if (show) [count, lastTime] = [count + 1, performance.now()];
}

export function cardOf(root: HTMLElement): Card {
  if (!cards.has(root)) cards.set(root, new Card(root, refreshAll));
  return cards.get(root)!;
}

const editors = new Map<Card, Editor>();

export async function editorOf(card: Card): Promise<Editor> {
  const { Editor } = await import("../change/editor.ts");
  if (!editors.has(card)) editors.set(card, new Editor(card, stage));
  return editors.get(card)!;
}

async function showOnStage(card: Card): Promise<void> {
  stage.dispatchEvent(new Event("chosen"));
  foldStage(false);
  await (card.root.classList.contains("in-hand") ? editors.get(card)!.present() : showCue(stage, cueAt(card.root)));
}

export async function press(button: HTMLElement): Promise<void> {
  const holder = button.closest(".equation") ?? document.getElementById(button.dataset.of!)!;
  const card = cardOf(holder as HTMLElement);
  const name = button.dataset.press;
  if (name === "symbols") return toggleLegend(button);
  if (name === "numbers") card.showNumbers();
  if (name === "show" || (name === "numbers" && card.root.classList.contains("idle"))) return showOnStage(card);
  if (name === "change") (await editorOf(card)).toggle();
  if (name !== "slip") return;
  (await editorOf(card)).take(card.data.tries.at(-1)!);
  card.root.scrollIntoView({ block: "start" });
}

const observer = new IntersectionObserver((entries) => {
  for (const { target, isIntersecting } of entries) {
    if (isIntersecting) onScreen.add(cardOf(target as HTMLElement));
    else onScreen.delete(cards.get(target)!);
  }
  refreshAll();
});

for (const root of document.querySelectorAll<HTMLElement>("[data-live]")) {
  observer.observe(root);
  root.addEventListener("change", (event) => {
    const { checked, dataset } = event.target as HTMLInputElement;
    if (dataset.switch)
      void showCue(stage, cueAt(root)).then((session) => session?.set({ [dataset.switch!]: checked }));
  });
}
stage.addEventListener("draw", refreshInTurn);
// On a phone, an equation's own page has its figure below the screen, where nothing is drawn.
stage.addEventListener("unseen", refreshAll);
document.addEventListener("letters", () => {
  for (const each of [...cards.values(), ...editors.values()]) each.followLetters();
});
