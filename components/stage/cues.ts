// Keeps the stage on the figure of the passage being read.
import type { Attempt } from "./attempt.ts";
import { foldStage, unfoldAfterAnswer } from "./fold.ts";
import type { Session } from "./session.ts";
import { NOT_LOADED, type Stage } from "./stage.ts";

/** How far down the free part of the screen the reader's eye is taken to be. */
const READING_LINE = 0.42;

/** For the cue of an equation that the reader has hold of: the way to show the figure that obeys it. */
export const standIns = new Map<HTMLElement | undefined, () => Promise<unknown>>();

const allCues = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>("[data-cue]")];

const isBefore = (first: Element, second: Element): number =>
  first.compareDocumentPosition(second) & Node.DOCUMENT_POSITION_FOLLOWING;

/** The cue in force at an element: its own, or the last one before it. */
export const cueAt = (element: Element): HTMLElement | undefined =>
  allCues().findLast((cue) => cue === element || isBefore(cue, element));

function perform(stage: Stage, session: Session, json: string): Promise<void> {
  const { view } = session.state;
  return import("./attempt.ts").then(
    ({ attempt }) => {
      if (stage.session === session && session.state.view === view) attempt(stage, JSON.parse(json) as Attempt);
    },
    () => stage.notify(NOT_LOADED),
  );
}

/** Takes back the last set-up of a question, for a reader who turns out to be still in the text above it. */
let takeBack: ((pressed: Element, session: Session) => void) | undefined;

export async function showCue(stage: Stage, cue: HTMLElement | undefined): Promise<Session | undefined> {
  const [figure, view] = (cue?.dataset.cue ?? stage.dataset.first ?? "").split("/") as [string, string];
  if (!figure) return undefined;
  // A question’s figure does not start by itself, and is set up only the first time.
  const session = await stage.show(figure, view, !cue?.closest("form"));
  const start = cue?.dataset.start;
  if (session && start) {
    const before = session.state;
    takeBack = (pressed, shown) => {
      if (!isBefore(pressed, cue) || shown !== session || shown.state.view !== view) return;
      takeBack = undefined;
      cue.dataset.start = start;
      session.set(before);
    };
    delete cue.dataset.start;
    await perform(stage, session, start);
  }
  return session;
}

function cueBeingRead(stage: Stage): HTMLElement | undefined {
  const { bottom, width, top } = stage.getBoundingClientRect();
  const covered = width > 0.7 * innerWidth && top <= 1 ? Math.max(0, bottom) : 0;
  const line = covered + READING_LINE * (innerHeight - covered);
  let passed: HTMLElement | undefined;
  // From the top, since measuring a cue makes the browser lay out its passage.
  for (const cue of allCues()) {
    if (cue.closest("details:not([open]), [hidden]")) continue;
    if (cue.getBoundingClientRect().top >= line) break;
    passed = cue;
  }
  return passed;
}

/** Returns a way to say that the stage already shows what is wanted here. */
export function followCues(stage: Stage): () => void {
  let current: HTMLElement | undefined;
  const settle = (): void => void (current = cueBeingRead(stage));
  /** A scroll is heard a frame late, and one made before a press must not undo it. */
  let isStillAtPress: (() => boolean) | undefined;
  addEventListener("scroll", () => {
    if (isStillAtPress?.()) return;
    isStillAtPress = undefined;
    const before = current;
    settle();
    if (current === before) return;
    void (standIns.get(current)?.() ?? showCue(stage, current));
    unfoldAfterAnswer();
  });
  settle();
  void showCue(stage, current);

  // Something else, such as an exercise, has chosen the figure: it stays until the reader moves on to another cue.
  stage.addEventListener("chosen", settle);

  let cameFrom: HTMLElement | undefined;
  document.addEventListener("click", (event) => {
    const button = (event.target as Element).closest<HTMLElement>("[data-try], [data-enter]");
    if (!button) return;
    const { top } = button.getBoundingClientRect();
    isStillAtPress = () => Math.abs(button.getBoundingClientRect().top - top) < 1;
    settle();
    // A cue below these words may have been reached already, and must come up again when the reader moves on.
    if (current && isBefore(button, current)) current = cueAt(button);
    void showCue(stage, cueAt(button)).then((session) => {
      // A question that was reached while the figure loaded keeps its own set-up.
      if (!session || (current?.closest("form") && isBefore(button, current))) return;
      foldStage(false);
      takeBack?.(button, session);
      if (button.dataset.try) return perform(stage, session, button.dataset.try);
      cameFrom = button;
      stage.querySelector("figure")!.focus({ preventScroll: true });
    });
  });
  // A <Try> is a span, so that it can run over a line's end, and must be given a button's keys.
  document.addEventListener("keydown", (event) => {
    const target = event.target as HTMLElement;
    if (!target.dataset.try || (event.key !== "Enter" && event.key !== " ")) return;
    event.preventDefault();
    target.click();
  });
  stage.addEventListener("keydown", ({ key }) => key === "Escape" && cameFrom?.focus());
  return settle;
}
