import { copyWithNews } from "#components/controls/clipboard.ts";
import { withState } from "./address.ts";
import type { Stage } from "./stage.ts";

/** The id of the passage that the figure on show belongs to, so that a link lands beside it. */
function anchorOf({ session }: Stage): string {
  const changed = session?.figure.query?.()?.split("~")[1];
  if (changed) return document.querySelector(".text .equation") ? `#${changed}` : "";
  const cues = [...document.querySelectorAll(`[data-cue="${session?.name}/${session?.state.view}"]`)];
  const offset = (cue: Element): number => Math.abs(cue.getBoundingClientRect().top);
  const id = cues.toSorted((a, b) => offset(a) - offset(b))[0]?.closest("[id]")?.id;
  return id ? `#${id}` : "";
}

export const copyLink = (stage: Stage, button: HTMLButtonElement): Promise<void> =>
  copyWithNews(withState(location.pathname + anchorOf(stage), stage), button);
