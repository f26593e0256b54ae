import { layOutOnFocus } from "./arriving.ts";
import { followCues } from "./cues.ts";
import { watchFolding } from "./fold.ts";
import { Stage } from "./stage.ts";

function offerLink(stage: Stage): void {
  const button = stage.querySelector<HTMLButtonElement>(".stage-link")!;
  let copier: Promise<typeof import("./copy-link.ts")> | undefined;
  const load = (): NonNullable<typeof copier> => (copier ??= import("./copy-link.ts"));
  // It is fetched ahead of the click, since Safari lets a page copy only at once.
  for (const type of ["pointerover", "focusin"])
    stage.addEventListener(type, () => void load().catch(() => undefined), { once: true });
  button.addEventListener("click", () =>
    load().then(
      ({ copyLink }) => copyLink(stage, button),
      () => stage.notify("The link could not be made. Check the connection, then reload the page."),
    ),
  );
}

async function start(stage: Stage): Promise<void> {
  layOutOnFocus();
  watchFolding(stage);
  const settle = followCues(stage);
  offerLink(stage);
  stage.querySelector(".stage-notice")!.addEventListener("click", () => stage.notify(""));

  // Most visits have no link to read, so the reader of links is no part of a page's first load.
  const linked =
    /[?&](state|change)=/.test(location.search) &&
    import("./linked-state.ts")
      .then(({ readLink }) => readLink(stage))
      .catch(() => () => stage.refuseLink("part of the page could not be loaded"));
  // The browser goes on scrolling to an anchor until the page has loaded, and that would change the figure again.
  if (document.readyState !== "complete") await new Promise((loaded) => addEventListener("load", loaded));
  if (linked && (await (await linked)())) settle();
  if (stage.dataset.keepsAddress !== undefined) (await import("./keep-address.ts")).keepStateInAddress(stage);
}

customElements.define("figure-stage", Stage);
void start(document.querySelector<Stage>("figure-stage")!);
