// The Copy buttons of an equation's page.
import { copyWithNews } from "#components/controls/clipboard.ts";
import { byId, setAttributes } from "#components/controls/dom.ts";
import { href } from "#components/site/address.ts";
import { withState } from "#components/stage/address.ts";
import type { Stage } from "#components/stage/stage.ts";
import { ADVICE, formatsOf, postsOf, type Letters, type Shareable } from "./formats.ts";

const share = byId("share");
const panel = byId("share-choices");
const opener = share.querySelector("[aria-controls]")!;
const carriesState = panel.querySelector("input")!;
const preview = panel.querySelector("textarea")!;
const equation = JSON.parse(share.dataset.shareable!) as Shareable;
/** Where the site really is, which need not be the address that it was built for. */
const home = new URL(href(), location.href).href;

let letters: Letters = "euler";
let chosen: HTMLElement | undefined;

function textFor(format: string): string {
  const stage = document.querySelector<Stage>("figure-stage")!;
  // A changed equation always travels, since the link would otherwise not show what the reader is looking at.
  const state = carriesState.checked
    ? new URL(withState(home, stage)).search.slice(1)
    : stage.session?.figure.query?.();
  const choices = { home, letters, state };
  return { ...postsOf(equation, choices), ...formatsOf(equation, choices) }[format]!;
}

/** A change of letters or of links copies again, so that the box shows what will be pasted. */
function copyChosen(): void {
  if (!chosen) return;
  const format = chosen.dataset.format!;
  preview.value = textFor(format);
  preview.parentElement!.hidden = false;
  preview.previousElementSibling!.textContent = ADVICE[format] ?? format;
  void copyWithNews(preview.value, chosen);
}

function open(isOpen: boolean): void {
  panel.hidden = !isOpen;
  setAttributes(opener, { "aria-expanded": String(isOpen) });
}

const copyLink = share.querySelector<HTMLElement>("[data-format]")!;
copyLink.addEventListener("click", () => void copyWithNews(textFor("Link"), copyLink));

for (const button of panel.querySelectorAll<HTMLElement>("[data-format]")) {
  button.addEventListener("click", () => {
    chosen?.removeAttribute("aria-current");
    (chosen = button).setAttribute("aria-current", "true");
    copyChosen();
  });
}

const alphabets = [...panel.querySelectorAll<HTMLElement>("[data-letters]")];
for (const button of alphabets) {
  button.addEventListener("click", () => {
    letters = button.dataset.letters as Letters;
    panel.querySelector<HTMLElement>("[data-modern]")!.hidden = letters !== "modern";
    for (const each of alphabets) setAttributes(each, { "aria-pressed": String(each === button) });
    copyChosen();
  });
}

carriesState.addEventListener("change", copyChosen);
opener.addEventListener("click", () => {
  open(Boolean(panel.hidden));
  panel.scrollIntoView({ block: "nearest" });
});
addEventListener("hashchange", () => location.hash === "#share" && open(true));
open(location.hash === "#share");
panel.querySelector<HTMLElement>("[data-own-machine]")!.hidden = !/^(localhost|127\.|\[::1\])/.test(location.hostname);
