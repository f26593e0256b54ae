// The reader's formula, set as it was read, with buttons under each term.
import { button, element, setAttributes } from "#components/controls/dom.ts";
import { isSame, partAt, type Expression } from "#formula/expression.ts";
import { termsOf } from "#formula/terms.ts";
import type { Address } from "../card/anatomy.ts";
import { glyph, laidOut } from "../card/layout.ts";
import type { Notation } from "../card/notation.ts";
import { tidied, unchanged } from "./change.ts";
import type { Draft, Tap } from "./draft.ts";

const TAPS: Readonly<Record<Tap, readonly [face: string, name: string]>> = {
  flip: ["±", "Flip the sign of"],
  drop: ["0", "Drop"],
  halve: ["½", "Halve"],
  double: ["×2", "Double"],
};

interface Options {
  readonly notation: Notation;
  readonly relation: string;
  /** Without it there are no buttons. */
  readonly tapped?: ((side: number, term: number, tap: Tap) => void) | undefined;
}

/** A line that has no buttons needs no room for them. */
export function closeUp(formula: HTMLElement): void {
  const items = [...formula.querySelectorAll<HTMLElement>(".laid-out > *")];
  const boxes = items.map((item) => item.getBoundingClientRect());
  const withButtons = boxes.filter((_, index) => items[index]!.classList.contains("tappable"));
  items.forEach((item, index) => {
    const middle = boxes[index]!.top + boxes[index]!.height / 2;
    item.classList.toggle("clear", !withButtons.some(({ top, bottom }) => top <= middle && middle <= bottom));
  });
}

export function touchable(draft: Draft, { notation, relation, tapped }: Options): HTMLElement {
  const { shown } = draft;
  const leaf = (part: Expression): HTMLElement | undefined =>
    typeof part === "string" ? glyph(notation.letterOf(part), `c-${part}`) : undefined;

  const { left: trueLeft, right: trueRight } = unchanged(draft.base, notation);
  const sharesOf = (side: Expression): Expression[] => termsOf(side).map(({ share }) => tidied(share));
  const [own, original] = [shown.map(sharesOf), [trueLeft, trueRight].map(sharesOf)];

  function dress(box: HTMLElement, address: Address): void {
    const [side, term] = [address[1]!, draft.termAt(address)];
    const { isDropped } = draft.touchOf(side, term);
    box.classList.toggle("dropped", isDropped);
    box.classList.toggle("touched", !original[side]!.some((share) => isSame(share, own[side]![term]!)));
    // A lone left side is what the equation gives, and stays as it is.
    if (!tapped || (side === 0 && termsOf(shown[0]!).length < 2)) return;
    box.classList.add("tappable");
    const name = notation.write(partAt(shown[side]!, address.slice(2)));
    const buttons = Object.entries(TAPS).map(([tap, [face, words]]) =>
      button(face, () => tapped(side, term, tap as Tap), {
        "data-tap": `${side} ${term} ${tap}`,
        "aria-label": `${words} ${name}`,
        "aria-pressed": tap === "drop" ? String(isDropped) : undefined,
        title: `${words} this term`,
      }),
    );
    box.append(element("span", { class: "taps" }, ...buttons));
  }

  const line = laidOut(shown, 0, relation, { leaf, dress, isModern: notation.isModern });
  for (const item of line.querySelectorAll(":scope > :not(.summand), .summand > :not(.taps)"))
    setAttributes(item, { "aria-hidden": "true" });
  const { left, right } = draft.change;
  const spoken = `${notation.write(tidied(left))} ${relation} ${notation.write(tidied(right))}`;
  return element("div", { class: tapped ? "touchable" : "", role: "group", "aria-label": spoken }, line);
}
