import type { Stage } from "#components/stage/stage.ts";
import { copyFormulasAsTex } from "./copy-tex.ts";
import { lightSymbols } from "./lighting.ts";
import { previewReferences } from "./preview.ts";

const stage = document.querySelector<Stage>("figure-stage");

// The table of symbols and the evaluator are loaded only when the reader comes to need them.
const loadCard = (): Promise<typeof import("./symbol-card.ts")> => import("./symbol-card.ts");
let card: Promise<(asked?: { id: string; at: Element }) => void> | undefined;

lightSymbols((asked) => {
  if (asked) card ??= loadCard().then(({ createSymbolCard }) => createSymbolCard(stage));
  void card?.then((explain) => explain(asked));
});
previewReferences();
document.addEventListener("copy", copyFormulasAsTex);

document.addEventListener("click", (event) => {
  const word = (event.target as Element).closest<HTMLAnchorElement>(".gloss");
  if (!word || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  import("#components/glossary/define.ts").then(({ define }) => define(word)).catch(() => location.assign(word.href));
});

for (const button of document.querySelectorAll<HTMLElement>("[data-legend]")) {
  button.addEventListener("click", () => void loadCard().then(({ toggleLegend }) => toggleLegend(button)));
}

const reached = new IntersectionObserver((entries) => {
  if (!stage || !entries.some(({ isIntersecting }) => isIntersecting)) return;
  reached.disconnect();
  void import("./live.ts").then(({ keepEquationsLive }) => keepEquationsLive(stage));
});
for (const tools of document.querySelectorAll("[data-live] .equation-tools")) reached.observe(tools);
