// A question's hold on the stage.
import type { Settings } from "#classroom/exercise.ts";
import { markGoal, type Key, type Sighting } from "#classroom/mark-question.ts";
import type { Mark } from "#classroom/verdict.ts";
import type { GoalQuestion } from "#classroom/question.ts";
import { attempt, type Attempt } from "#components/stage/attempt.ts";
import { showCue } from "#components/stage/cues.ts";
import { foldStage } from "#components/stage/fold.ts";
import { insisting } from "#components/stage/insisting.ts";
import type { Session } from "#components/stage/session.ts";
import type { Stage } from "#components/stage/stage.ts";
import { setUpOf } from "./set-up.ts";

const stage = document.querySelector<Stage>("figure-stage")!;
const cueOf = (form: HTMLElement): HTMLElement => form.querySelector("[data-cue]")!;

const isOnStage = (form: HTMLElement): boolean =>
  `${stage.session?.name}/${stage.session?.state.view}` === cueOf(form).dataset.cue;

/** Brings the question's view to the stage, and does each of these to it. */
export async function showInFigure(form: HTMLElement, ...attempts: (Attempt | undefined)[]): Promise<void> {
  delete cueOf(form).dataset.start;
  foldStage(false);
  // Unfolding may have covered what the question has just said.
  form.querySelector(".why:not([hidden]), .feedback.said")?.scrollIntoView({ block: "nearest" });
  stage.dispatchEvent(new Event("chosen"));
  if (!(await insisting(() => showCue(stage, cueOf(form))))) return;
  for (const each of attempts) if (each) attempt(stage, each);
}

/** A reader may start on a question that is still low on the screen, or come back to it from Try words above. */
export function followTheReader(form: HTMLElement): void {
  form.addEventListener("pointerdown", ({ target }) => {
    if ((target as Element).closest("button, summary") || (isOnStage(form) && !cueOf(form).dataset.start)) return;
    stage.dispatchEvent(new Event("chosen"));
    void showCue(stage, cueOf(form));
  });
}

/** A reader who has begun on a goal before scrolling to it must not have the figure reset under their hand. */
export function spareEarlyWork(form: HTMLElement): void {
  for (const type of ["pointerdown", "keydown"]) {
    stage.addEventListener(type, () => {
      const { top, bottom } = form.querySelector(".asked")!.getBoundingClientRect();
      if (top > 0 && bottom < innerHeight && isOnStage(form)) delete cueOf(form).dataset.start;
    });
  }
}

async function sightingOf(session: Session): Promise<Sighting> {
  // A dragged value has only a coarse run, until it rests.
  while (session.frame() && session.models.status.kind === "working") await new Promise((done) => setTimeout(done, 50));
  const frame = session.frame();
  return {
    state: { ...session.present(), t: session.state.t },
    readouts: (frame && session.figure.readouts?.(...frame)) ?? [],
    isDirection: (key) => session.parameters[key]?.kind === "slider" && Boolean(session.parameters[key].wraps),
  };
}

export async function markFigure(form: HTMLElement, key: Key<GoalQuestion>): Promise<Mark> {
  const { session } = stage;
  if (!session || !isOnStage(form)) {
    await showInFigure(form, setUpOf(key));
    return { verdict: "unread", reading: "The figure is now set up for this question. Move it, then check." };
  }
  delete cueOf(form).dataset.start;
  session.play(false);
  const differs = (name: string, value: Settings[string]): boolean =>
    session.state[name] !== value && !(Math.abs(Number(session.state[name]) - Number(value)) < 1e-9);
  const strayed = Object.entries(key.start ?? {}).filter(
    ([name, value]) => name !== "t" && !(name in key.solution) && differs(name, value),
  );
  if (strayed.length === 0) return markGoal(key, await sightingOf(session));
  session.set(Object.fromEntries(strayed));
  const label = session.parameters[strayed[0]![0]]!.label.replaceAll("$", "");
  return { verdict: "unread", reading: `“${label}” is now back as the question gives it. Look again, then check.` };
}
