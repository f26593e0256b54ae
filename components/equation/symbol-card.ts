import type { Motion } from "#check/motion.ts";
import type { MathSymbol } from "#common/define-symbols.ts";
import { element, setMarkup } from "#components/controls/dom.ts";
import type { Stage } from "#components/stage/stage.ts";
import { symbolNamed, SYMBOLS } from "#content/symbols.ts";
import { richText } from "#figure/rich-text.ts";
import { figureWorld } from "./card/figure-world.ts";
import { quantityIn, unitOfLeaf } from "./card/units.ts";
import { showsModernLetters } from "./card/notation.ts";
import { createLettersSwitch } from "./letters-switch.ts";
import { createPopover } from "./popover.ts";
import { throttled } from "./throttle.ts";

const letterOf = ({ id, text }: Pick<MathSymbol, "id" | "text">): HTMLElement =>
  setMarkup(element("span", { class: `symbol c-${id}` }), richText(`$${text}$`));

function valueText({ id, value }: MathSymbol, motion: Motion | undefined): string {
  if (!motion || (!value && motion.values?.[id] === undefined)) return "";
  return `Now ${quantityIn(unitOfLeaf(id, motion), figureWorld(motion).value(id, 0))}`;
}

/** Tells a symbol's meaning, its present value and its modern name. */
export function createSymbolCard(stage: Stage | null): (asked?: { id: string; at: Element }) => void {
  const { root, showAt } = createPopover("symbol-card");
  // It changes too often to be read aloud each time.
  const value = element("span", { class: "now", "aria-live": "off" });
  let shown: MathSymbol | undefined;
  const showValue = (): void => void (shown && (value.textContent = valueText(shown, stage?.session?.motion())));
  const refresh = throttled(showValue);
  stage?.addEventListener("draw", () => shown && refresh());

  return (asked) => {
    shown = asked && SYMBOLS.get(asked.id);
    root.hidden = !shown;
    if (!asked || !shown) return;
    const modern = shown.modern ? ["Today: ", letterOf({ id: shown.id, text: shown.modern[1] })] : [];
    root.replaceChildren(
      element("p", { class: "popover-title" }, letterOf(shown), " ", shown.name),
      element("p", {}, shown.meaning),
      element("p", { class: "facts" }, value, element("span", {}, ...modern)),
    );
    showValue();
    showAt(asked.at);
  };
}

const keyToBars = (): HTMLElement =>
  element(
    "p",
    { class: "key" },
    element("span", { class: "more" }, "a term that adds"),
    element("span", { class: "less" }, "one that takes away"),
    element("span", { class: "marked" }, "a factor that is nearly 0, or has just changed sign"),
  );

/** Lays out an equation's symbols as buttons, so that a keyboard can reach them without a stop at every formula. */
export function toggleLegend(button: HTMLElement): void {
  const legend = button.parentElement!.querySelector<HTMLElement>(".legend")!;
  const letters = button.closest(".equation")!.querySelectorAll(":scope > .math svg [class^='s-']");
  const ids = new Set([...letters].map((letter) => letter.classList[0]!.slice(2)));
  function chip(id: string): HTMLElement {
    const { name, text, modern } = symbolNamed(id);
    const today = modern && showsModernLetters() ? ["(today ", letterOf({ id, text: modern[1] }), ")"] : [];
    return element(
      "button",
      { type: "button", class: `s-${id}` },
      letterOf({ id, text }),
      name,
      ...(today.length ? [element("span", {}, ...today)] : []),
    );
  }
  legend.replaceChildren(...[...ids].map(chip), createLettersSwitch(), keyToBars());
  legend.hidden = !legend.hidden;
  button.ariaExpanded = String(!legend.hidden);
}
