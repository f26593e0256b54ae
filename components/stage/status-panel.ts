import { button, element, setMarkup } from "#components/controls/dom.ts";
import { richText } from "#figure/rich-text.ts";
import type { Frame, Session } from "./session.ts";

/** Says in words what has happened, and shows the progress of a long run with a way to stop it. */
export function createStatusPanel(session: Session): { root: HTMLElement; draw(frame?: Frame): void } {
  const { models, figure } = session;
  const message = element("span", { role: "status" });
  const progress = element("progress", { "aria-label": "Progress of the run" });
  const cancel = button("Cancel", () => models.cancel());
  const retry = button("Run again", () => models.retry());
  const root = element("div", { class: "status" }, message, progress, cancel, retry);

  function draw(frame?: Frame): void {
    const { status } = models;
    const said =
      status.kind === "failed"
        ? status.message
        : { working: "Working…", cancelled: "The run was cancelled.", ready: frame && figure.message?.(...frame) }[
            status.kind
          ];
    setMarkup(message, richText(said ?? ""));
    root.dataset.status = said ? status.kind : "quiet";
    progress.hidden = cancel.hidden = status.kind !== "working";
    retry.hidden = status.kind !== "cancelled" && status.kind !== "failed";
    if (status.kind === "working") progress.value = status.fraction;
  }
  return { root, draw };
}
