import { FIGURE_NAMES } from "#content/figures.ts";
import { insisting } from "./insisting.ts";
import { openLink } from "./open-link.ts";
import type { Stage } from "./stage.ts";

/** Reads a link, and returns the way to put it on the stage. That gives false if a notice says why it was not used. */
export async function readLink(stage: Stage): Promise<() => Promise<boolean>> {
  const query = new URLSearchParams(location.search);
  const [text, change] = [query.get("state"), query.get("change")];
  if (change !== null) {
    const { openChange } = await import("#components/equation/change/open-change.ts");
    return () => openChange(stage, change, text);
  }
  // Any figure may be shown, since the one in an old link need no longer be among its page's. The lab has only its own.
  const isAlone = stage.dataset.keepsAddress !== undefined;
  const opened = await openLink(text ?? "", isAlone ? stage.dataset.first!.split("/", 1) : FIGURE_NAMES);
  return async () => {
    if (typeof opened === "string") return stage.refuseLink(opened);
    const session = await insisting(() => stage.show(opened.name, opened.state.view));
    session?.play(false);
    session?.set(opened.state);
    return true;
  };
}
