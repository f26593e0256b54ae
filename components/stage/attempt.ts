import type { Showing } from "#classroom/question.ts";
import { viewOf } from "#figure/state.ts";
import type { Stage } from "./stage.ts";

/** What a <Try>, or a question, does to the figure. */
export interface Attempt extends Showing {
  /** Resets the view first. */
  readonly afresh?: boolean;
  /** The controls that a small stage is to keep in sight. */
  readonly needs?: readonly string[];
}

export function attempt(stage: Pick<Stage, "session" | "glideTo">, given: Attempt): void {
  const { set = {}, action, play = false, until, show, afresh, needs } = given;
  const session = stage.session!;
  const { controls = [], lead } = viewOf(session.figure, session.state.view);
  const named = Object.keys(set).filter((key) => controls.includes(key));
  const touched = [...named.filter((key) => set[key] !== session.state[key]), ...named].slice(0, 1);
  const keepsPlayer = play || session.needs.includes("t");
  // What the words move is what the reader will reach for next.
  if (needs) session.needs = needs;
  else if (touched.length && !afresh) session.needs = keepsPlayer ? ["t", ...touched] : touched;
  else if (play) session.needs = [...session.needs, "t"];
  session.pane = show ?? lead;
  if (afresh) {
    session.reset();
    session.set(set);
  } else stage.glideTo(set);
  if (action) session.act(action);
  session.play(Boolean(play), typeof play === "string" ? play : undefined, until);
}
