import { button, changes, element, setAttributes, setMarkup } from "#components/controls/dom.ts";
import { richText } from "#figure/rich-text.ts";
import type { Session } from "./session.ts";

/** Turns for which a picture may lag its controls without a word: about half a second. */
const PATIENCE = 12;

/** Says in words what has happened, and shows the progress of a long run with a way to stop it. */
export function createStatusPanel(session: Session): { root: HTMLElement; draw(happened?: string): void } {
  const { models } = session;
  const message = element("span", { role: "status" });
  const progress = element("progress", { "aria-label": "Progress of the run" });
  const cancel = button("Cancel", () => models.cancel());
  const retry = button("Run again", () => models.retry());
  const root = element("div", { class: "status" }, message, progress, cancel, retry);
  let turnsBehind = 0;
  const hasChanged = changes();

  function draw(happened?: string): void {
    const { status } = models;
    turnsBehind = session.isBehind ? turnsBehind + 1 : 0;
    const words = {
      working: "Working…",
      cancelled: "The run was cancelled.",
      ready: turnsBehind > PATIENCE ? "Working…" : happened,
    };
    const said = status.kind === "failed" ? status.message : words[status.kind];
    if (!hasChanged(status, said)) return;
    setMarkup(message, richText(said ?? ""));
    setAttributes(root, { "data-status": said ? status.kind : "quiet" });
    for (const part of [progress, cancel]) part.toggleAttribute("hidden", status.kind !== "working");
    retry.toggleAttribute("hidden", status.kind !== "cancelled" && status.kind !== "failed");
    if (status.kind === "working") progress.value = status.fraction;
  }
  return { root, draw };
}
