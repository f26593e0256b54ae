// An equation written out with the figure's numbers in place of its letters.
import { element, setAttributes, setMarkup } from "#components/controls/dom.ts";
import { richText } from "#figure/rich-text.ts";
import { evaluate } from "#formula/evaluate.ts";
import { hasIntegral, operatorOf, symbolsIn, type Expression } from "#formula/expression.ts";
import { significant, withUnit } from "#text/number.ts";
import { laidOut, sign } from "./layout.ts";
import type { Reader, Reading } from "./reader.ts";
import { GAP_NAMES } from "./remark.ts";
import { numberIn, quantityIn, unitOfLeaf } from "./units.ts";

/** What is replaced by one number. */
export const isLeaf = (part: Expression): boolean =>
  typeof part === "string" || operatorOf(part) === "d" || operatorOf(part) === "∫";

/** Letters that fit under a number. */
const LONGEST_CAPTION = 14;

/** A letter's number, and its unit. The card gives the figure's very value, so nothing here is rounded to zero. */
export function leafIn(
  { motion, world }: Reading,
  { subject }: Reader,
  leaf: Expression,
): [number: string, unit: string] {
  const unit = unitOfLeaf(leaf, motion);
  const value = evaluate(subject.notation.meant(leaf), world);
  const isRounding = !motion.units && Math.abs(value) < 1e-11;
  return [Number.isFinite(value) ? numberIn(unit, isRounding ? 0 : value) : "?", unit];
}

interface Slot {
  readonly root: HTMLElement;
  set(number: string, name: string, note?: string): void;
}

/** Its text lies over an unseen copy of the longest that it has been, so that nothing else is laid out as it changes. */
function createLine(className: string): { root: HTMLElement; set(markup: string): void } {
  const text = element("span");
  const root = element("span", { class: className, "data-room": "" }, text);
  return {
    root,
    set(markup) {
      const { textContent } = setMarkup(text, markup);
      if (textContent.length > root.dataset.room!.length) root.dataset.room = textContent;
    },
  };
}

function createSlot(className: string): Slot {
  const [number, note] = [createLine("number"), createLine("")];
  const name = element("span");
  return {
    root: element(
      "span",
      { class: `slot ${className}` },
      number.root,
      element("span", { class: "called" }, name, note.root),
    ),
    set(text, words, more = "") {
      number.set(richText(text));
      setMarkup(name, richText(words));
      note.set(more && `, ${more}`);
    },
  };
}

/** Returns the way to fill them in. That may pause, and then gives the way to show the result. */
export function writeNumbers(root: HTMLElement, reader: Reader): (reading: Reading) => () => void {
  const { notation, statements } = reader.subject;
  const fillers: ((reading: Reading) => () => void)[] = [];

  function leaf(part: Expression): HTMLElement | undefined {
    if (!isLeaf(part)) return undefined;
    const [symbol, ...others] = symbolsIn(part);
    const slot = createSlot(others.length > 0 ? "" : `c-${symbol}`);
    const text = notation.write(part);
    const name =
      text.length <= LONGEST_CAPTION
        ? text
        : operatorOf(part) === "d"
          ? "d(…)"
          : operatorOf(part) === "∫"
            ? "∫…"
            : "⟨…⟩";
    fillers.push((reading) => {
      const [number, unit] = leafIn(reading, reader, part);
      const isAgainst = /^[°′″]/.test(unit);
      const shown = isAgainst ? withUnit(number, unit) : number;
      // The step of an angle multiplies as radians, unless the result is an angle too.
      const needsRadians =
        isAgainst && operatorOf(part) === "d" && !reader.subject.units.some((each) => /^[°′″]/.test(each));
      const note = needsRadians
        ? `${significant(evaluate(notation.meant(part), reading.world))} rad`
        : !isAgainst && unit;
      const isBracketed = /^−|×/.test(shown) || (isAgainst && slot.root.matches(".raised > *"));
      return () => slot.set(isBracketed ? `(${shown})` : shown, `$${name}$`, note || "");
    });
    return slot.root;
  }

  /** What the formula itself does not hold: so the line always balances, and says what makes up the difference. */
  function extra(
    valueIn: (reading: Reading) => number,
    nameIn: (reading: Reading) => string,
    index: number,
  ): HTMLElement {
    const [slot, plus] = [createSlot("extra"), sign("+")];
    const holder = element("span", { class: "row unbroken" }, plus, slot.root);
    fillers.push((reading) => () => {
      const value = valueIn(reading);
      holder.toggleAttribute("hidden", !value);
      setMarkup(plus, value < 0 ? "−" : "+");
      slot.set(quantityIn(reading.seen[index]!.unit, Math.abs(value)), nameIn(reading));
    });
    return holder;
  }

  const lines = statements.map((sides, index) => {
    const after = (side: number): HTMLElement[] =>
      side === 0
        ? []
        : [
            extra(
              ({ constant, seen }) => (Math.abs(constant) > 1e-9 * seen[index]!.weighed.scale ? constant : 0),
              () => (hasIntegral(sides[side]!) ? "at the start" : "whole turn"),
              index,
            ),
            extra(
              ({ seen }) => seen[index]!.weighed.gaps[side]!,
              ({ reason }) => GAP_NAMES[reason],
              index,
            ),
          ];
    const line = laidOut(sides, index, "=", { leaf, isNumeric: true }, after);
    if (isLeaf(sides[0]!) || sides.at(-1) === 0) return line;
    const total = createSlot("total");
    fillers.push(
      ({ seen }) =>
        () =>
          total.set(quantityIn(seen[index]!.unit, seen[index]!.weighed.sides[0]!), ""),
    );
    line.append(
      element("span", { class: "row unbroken" }, element("span", { class: "relation upright" }, "="), total.root),
    );
    return line;
  });
  root.replaceChildren(...lines);
  const parts = root.querySelectorAll<HTMLElement>("[data-at]");

  return (reading) => {
    const steps = fillers.map((fill) => fill(reading));
    return () => {
      for (const step of steps) step();
      const marked = new Map(
        (reading.isMoving ? [] : reading.seen)
          .flatMap((each) => each.marked)
          .map(({ factor, mark }) => [factor.address.join(), mark]),
      );
      for (const part of parts)
        setAttributes(part, {
          "data-mark": part.dataset
            .at!.split(" ")
            .map((key) => marked.get(key))
            .find(Boolean),
        });
    };
  };
}
