import type { Stage } from "#components/stage/stage.ts";
import { lightSymbols } from "./lighting.ts";
import { previewReferences } from "./preview.ts";

const stage = document.querySelector<Stage>("figure-stage");

// The table of symbols and the evaluator are loaded only when the reader comes to need them.
let card: Promise<(asked?: { id: string; at: Element }) => void> | undefined;

lightSymbols((asked) => {
  if (asked) card ??= import("./symbol-card.ts").then(({ createSymbolCard }) => createSymbolCard(stage));
  void card?.then((explain) => explain(asked));
});
previewReferences();
// Nothing can be copied before something is selected.
document.addEventListener("selectionchange", () => void import("./copy-tex.ts").catch(() => undefined), { once: true });

document.addEventListener("click", (event) => {
  const word = (event.target as Element).closest<HTMLAnchorElement>(".gloss");
  if (!word || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  import("#components/glossary/define.ts").then(({ define }) => define(word)).catch(() => location.assign(word.href));
});

const loadLive = (): Promise<typeof import("./card/live.ts")> => import("./card/live.ts");

document.addEventListener("click", ({ target }) => {
  const button = (target as Element).closest<HTMLElement>("[data-press]");
  if (!button) return;
  loadLive()
    .then(({ press }) => press(button))
    .catch(() => stage!.notify("That could not be loaded. Check the connection, then reload the page."));
});

const reached = new IntersectionObserver((entries) => {
  if (entries.some(({ isIntersecting }) => isIntersecting)) void loadLive().catch(() => undefined);
});
for (const tools of document.querySelectorAll(".equation-tools")) reached.observe(tools);
