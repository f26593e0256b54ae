// An equation written out with the figure's numbers in place of its letters.
import type { Motion } from "#check/motion.ts";
import { element, setAttributes, setMarkup } from "#components/controls/dom.ts";
import { symbolNamed } from "#content/symbols.ts";
import { hasIntegral, operandsOf, operatorOf, partAt, symbolsIn, type Expression } from "#formula/expression.ts";
import { superscript } from "#text/number.ts";
import type { Address, CardStatement } from "./anatomy.ts";
import { fenced, laidOut, relationSign, sign, times } from "./layout.ts";
import type { Reader, Reading } from "./reader.ts";
import { GAP_NAMES } from "./remark.ts";
import { createSlot } from "./slot.ts";
import { tied } from "./ties.ts";
import { numberIn, quantityIn } from "./units.ts";
import { isLeaf, printedAt, workingOf } from "./working.ts";

/** Works something out from a reading, which may pause, and gives the way to show it. */
type Filler = (reading: Reading) => () => void;

/** Letters that fit under a number. */
const LONGEST_CAPTION = 14;

function captionOf(leaf: Expression, text: string): string {
  if (text.length <= LONGEST_CAPTION) return text;
  return operatorOf(leaf) === "d" ? "d(…)" : operatorOf(leaf) === "∫" ? "∫…" : "⟨…⟩";
}

/** A leaf and its whole power are set as one, so that the power stays against its number. */
function powerOfLeaf(part: Expression): number | undefined {
  const [base, power] = operandsOf(part);
  return operatorOf(part) === "^" && isLeaf(base!) && Number.isInteger(power) ? (power as number) : undefined;
}

/** A minus needs no bracket where nothing stands before it. */
const standsFirst = (side: Expression, path: Address): boolean =>
  path.every((index, depth) => {
    const operator = operatorOf(partAt(side, path.slice(0, depth)));
    return operator === "/" || operator === "term" || (index === 0 && (operator === "+" || operator === "*"));
  });

const namedTermsIn = (part: Expression, address: Address): { name: string; address: Address }[] =>
  typeof part === "object" && part[0] === "term"
    ? [{ name: part[2], address }]
    : operandsOf(part).flatMap((operand, index) => namedTermsIn(operand, [...address, index]));

/** Parts that count as zero: dropped by the reader, or switched off in the figure. */
function strikeOut(line: HTMLElement, addresses: readonly Address[]): void {
  const isWithin = (key: string): boolean => addresses.some((address) => `${key},`.startsWith(`${address.join()},`));
  for (const part of line.querySelectorAll<HTMLElement>("[data-at]"))
    part.classList.toggle(
      "struck",
      part.dataset.at!.split(" ").some(isWithin) && !part.parentElement!.closest(".struck"),
    );
}

function unitsNote({ units }: Motion): HTMLElement {
  const words = units
    ? `Lengths in ${units.length}, and times in ${units.time}s.`
    : "Lengths and times in the figure’s own units.";
  return element("p", { class: "in-units" }, words);
}

/** The lines of one statement: its terms if it has several, and then the formula. */
function linesOf(statement: CardStatement, index: number, reader: Reader, first: Reading, fillers: Filler[]): Node[] {
  const { shown: sides, terms } = statement;
  const { notation, units, dropped = [] } = reader.subject;
  const { unit, keepsUnits, conversion } = workingOf(sides, units[index]!, first.motion);

  const counts = sides.map((_, side) => terms.filter(({ address }) => address[1] === side).length);
  const isPlain = terms.every(({ address: [, side, ...path] }) => {
    const term = partAt(sides[side!]!, path);
    return isLeaf(operatorOf(term) === "-" ? operandsOf(term)[0]! : term);
  });
  const goesByTerm = !isPlain && counts.some((count) => count > 1);
  /** A long unit is named once for a line of terms. */
  const namesUnit = goesByTerm && unit !== "" && !/^[°′″]$/.test(unit);

  function leaf(part: Expression, [, side, ...path]: Address): HTMLElement | undefined {
    const power = powerOfLeaf(part);
    if (!isLeaf(part) && power === undefined) return undefined;
    const [whole, at] = [sides[side!]!, power === undefined ? path : [...path, 0]];
    const base = partAt(whole, at);
    const [symbol, ...others] = symbolsIn(base);
    const slot = createSlot(others.length > 0 ? "" : `c-${symbol}`, `$${captionOf(base, notation.write(base))}$`);
    const isRaised = at.length > 0 && operatorOf(partAt(whole, at.slice(0, -1))) === "^";
    const needsBracket = isRaised ? /^−|[×°′″]/ : standsFirst(whole, at) ? undefined : /^−/;
    fillers.push((reading) => {
      const { number, note } = printedAt(whole, at, keepsUnits[side!]!, reading, reader);
      const text = needsBracket?.test(number) ? `(${number})` : number;
      return () => slot.set(power === undefined ? text : text + superscript(power), note);
    });
    return slot.root;
  }

  /** One of the numbers that are added up. */
  function summand(
    valueIn: (reading: Reading) => number,
    isFirst: boolean,
    name?: (reading: Reading) => string,
  ): HTMLElement {
    const [slot, plus] = [createSlot(name ? "extra" : "share-value"), sign("+")];
    const holder = element("span", { class: "row unbroken" }, isFirst ? "" : plus, slot.root);
    fillers.push((reading) => () => {
      const value = valueIn(reading);
      holder.toggleAttribute("hidden", Boolean(name) && !value);
      holder.classList.toggle("less", value < 0);
      setMarkup(plus, value < 0 ? "−" : "+");
      slot.set((namesUnit ? numberIn : quantityIn)(unit, isFirst ? value : Math.abs(value)), name?.(reading));
    });
    return holder;
  }

  /** What the formula itself does not hold: so the line always balances, and says what makes up the difference. */
  const extrasOf = (side: number): HTMLElement[] =>
    side === 0
      ? []
      : [
          summand(
            ({ constant, seen }) => (Math.abs(constant) > 1e-9 * seen[index]!.weighed.scale ? constant : 0),
            false,
            () => (hasIntegral(sides[side]!) ? "the constant" : "whole turn"),
          ),
          summand(
            ({ seen }) => seen[index]!.weighed.gaps[side]!,
            false,
            ({ reason }) => GAP_NAMES[reason],
          ),
        ];

  function finished(items: HTMLElement[], side: number): HTMLElement[] {
    if (keepsUnits[side] || !conversion) return [...items, ...extrasOf(side)];
    const factor = createSlot("extra");
    factor.set(conversion.number, conversion.note);
    const whole = operatorOf(sides[side]!) === "+" ? fenced(items, sides[side]!) : items;
    // It joins a product's own row, whose last line may have room for it.
    const product = whole.length === 1 && whole[0]!.matches(".loose") ? whole[0]! : undefined;
    const converts = tied([times(), factor.root]);
    product?.append(...converts);
    return [...whole, ...(product ? [] : converts), ...extrasOf(side)];
  }

  const sharesOf = (side: number): HTMLElement[] =>
    terms
      .flatMap(({ address }, at) => (address[1] === side ? [at] : []))
      .map((at, place) => summand(({ seen }) => seen[index]!.weighed.terms[at]!.share, place === 0));

  const line = laidOut(sides, index, "=", { leaf, isNumeric: true }, finished);
  const named = sides.flatMap((side, at) => namedTermsIn(side, [index, at]));
  fillers.push(
    ({ world }) =>
      () =>
        strikeOut(line, [
          ...dropped,
          ...named.filter(({ name }) => world.term?.(name) === 0).map(({ address }) => address),
        ]),
  );
  const total = (): HTMLElement[] => [relationSign("="), summand(({ seen }) => seen[index]!.weighed.sides[0]!, true)];
  if (!goesByTerm) {
    if (!sides.some((side, at) => side === 0 || (isLeaf(side) && keepsUnits[at]))) line.append(...tied(total()));
    return [line];
  }
  const items = sides.flatMap((_, side) => [
    ...(side > 0 ? [relationSign("=")] : []),
    ...(counts[side] ? sharesOf(side) : [element("span", {}, "0")]),
    ...extrasOf(side),
  ]);
  const label = element("span", { class: "label" }, namesUnit ? `Term by term (${unit}):` : "Term by term:");
  const ending = counts.every((count) => count > 1) ? total() : [];
  return [element("span", { class: "laid-out row by-term" }, label, ...tied([...items, ...ending])), line];
}

/** Returns the way to fill them in. They are set when the first reading tells which units the figure has. */
export function writeNumbers(root: HTMLElement, reader: Reader): Filler {
  let written: { units: string; lines: Node[]; fillers: Filler[] } | undefined;
  root.replaceChildren();

  return (reading) => {
    const units = JSON.stringify([reading.motion.units, reading.motion.shownIn]);
    if (written?.units !== units) {
      const fillers: Filler[] = [];
      const lines = reader.anatomy.flatMap((each, index) => linesOf(each, index, reader, reading, fillers));
      const hasSizes = reader.subject.statements
        .flat()
        .flatMap(symbolsIn)
        .some((id) => /length|time/.test(symbolNamed(id).kind ?? ""));
      if (hasSizes) lines.push(unitsNote(reading.motion));
      written = { units, lines, fillers };
    }
    const { lines, fillers } = written;
    const steps = fillers.map((fill) => fill(reading));
    return () => {
      for (const step of steps) step();
      if (root.firstChild !== lines[0]) root.replaceChildren(...lines);
      const marked = new Map(
        (reading.isMoving ? [] : reading.seen)
          .flatMap((each) => each.marked)
          .map(({ factor, mark }) => [factor.address.join(), mark]),
      );
      for (const part of root.querySelectorAll<HTMLElement>("[data-at]"))
        setAttributes(part, {
          "data-mark": part.dataset
            .at!.split(" ")
            .map((key) => marked.get(key))
            .find(Boolean),
        });
    };
  };
}
