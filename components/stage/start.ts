import { copyWithNews } from "#components/controls/clipboard.ts";
import { keepStateInAddress, withState } from "./address.ts";
import { followCues } from "./cues.ts";
import { watchFolding } from "./fold.ts";
import { Stage } from "./stage.ts";

/** The id of the passage that the figure on show belongs to, so that a link lands beside it. */
function anchorOf({ session }: Stage): string {
  const cues = [...document.querySelectorAll(`[data-cue="${session?.name}/${session?.state.view}"]`)];
  const offset = (cue: Element): number => Math.abs(cue.getBoundingClientRect().top);
  const id = cues.toSorted((a, b) => offset(a) - offset(b))[0]?.closest("[id]")?.id;
  return id ? `#${id}` : "";
}

async function start(stage: Stage): Promise<void> {
  watchFolding(stage);
  const settle = followCues(stage);
  const link = stage.querySelector<HTMLButtonElement>(".stage-link");
  link?.addEventListener("click", () => void copyWithNews(withState(location.pathname + anchorOf(stage), stage), link));
  stage.querySelector(".stage-notice")!.addEventListener("click", () => stage.notify(""));
  const text = new URLSearchParams(location.search).get("state");
  // Most visits have no link to read, so the reader of links is no part of a page's first load.
  const linked =
    text === null
      ? undefined
      : import("./linked-state.ts")
          .then(({ readLink }) => readLink(stage, text))
          .catch(() => () => stage.refuseLink("part of the page could not be loaded"));
  // The browser goes on scrolling to an anchor until the page has loaded, and that would change the figure again.
  if (document.readyState !== "complete") await new Promise((loaded) => addEventListener("load", loaded));
  if (await (await linked)?.()) settle();
  if (stage.dataset.keepsAddress !== undefined) keepStateInAddress(stage);
}

customElements.define("figure-stage", Stage);
void start(document.querySelector<Stage>("figure-stage")!);
