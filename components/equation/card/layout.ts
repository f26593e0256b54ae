// Sets a formula in the page from its tree, since MathJax runs only when the site is built. It wraps as a paragraph does.
import { element, setMarkup } from "#components/controls/dom.ts";
import { richText } from "#figure/rich-text.ts";
import { contains, operandsOf, operatorOf, symbolsIn, type Expression, type Statement } from "#formula/expression.ts";
import { termsOf } from "#formula/terms.ts";
import { isDegreeSign, numberText } from "#formula/typed/written.ts";
import type { Address } from "./anatomy.ts";
import { tied } from "./ties.ts";

export interface Setter {
  /** Sets a letter. It may take a whole differential or integral too, and is asked first. */
  leaf(part: Expression, address: Address): HTMLElement | undefined;
  /** Leaves are numbers, which need a dot between them. */
  readonly isNumeric?: boolean;
  /** Writes d² for Euler's dd. */
  readonly isModern?: boolean;
  /** May add to the box of each term that has a bar. */
  dress?(box: HTMLElement, address: Address): void;
}

const span = (className: string, ...children: (Node | string)[]): HTMLElement =>
  element("span", { class: className }, ...children);

/** Items that wrap where they may. */
const row = (className: string, ...items: HTMLElement[]): HTMLElement => span(`row ${className}`, ...tied(items));

export const glyph = (text: string, className = ""): HTMLElement =>
  setMarkup(span(`glyph ${className}`), richText(`$${text}$`));
export const sign = (text: string): HTMLElement => span("sign upright", text);
export const relationSign = (text: string): HTMLElement => span("relation upright", text);
export const times = (): HTMLElement => span("times upright", "⋅");

const isTall = (part: Expression): boolean => contains(part, (each) => operatorOf(each) === "/");
const startsWith = (address: Address, start: Address): boolean => start.every((index, at) => address[at] === index);

/** A fraction of two numbers is set small. One that holds another is not balanced about its bar, which would waste room. */
const kindOf = (fraction: Expression): string =>
  symbolsIn(fraction).length === 0 ? "small" : operandsOf(fraction).some(isTall) ? "stacked" : "";

/** Half of a fraction that has no letter needs no room for a letter's name. */
const over = (half: Expression): string => (symbolsIn(half).length === 0 ? "plain" : "");

/** A term of an inner sum is not broken from its sign, unless it has more letters than this. */
const SHORT_TERM = 5;
/** Letters that stay over the bar of a long fraction of numbers. */
const NUMERATOR = 3;

/** In lines of text. */
function heightOf(part: Expression): number {
  const heights = operandsOf(part).map(heightOf);
  if (operatorOf(part) === "^") return heights[0]!;
  if (operatorOf(part) !== "/") return Math.max(1, ...heights);
  return kindOf(part) === "small" ? 1.3 : heights[0]! + heights[1]!;
}

/** Brackets are as high as one line of what they hold, however many lines it runs to. */
export function fenced(items: readonly HTMLElement[], inside: Expression): HTMLElement[] {
  const lines = heightOf(inside);
  const fence = (side: string, text: string): HTMLElement =>
    lines > 1 ? element("span", { class: `fence ${side}`, style: `--lines:${lines}` }) : span(`upright ${side}`, text);
  return [fence("opens", "("), ...items, fence("closes", ")")];
}

/** A radical sign that is as high as what it covers. */
const RADICAL =
  '<svg viewBox="0 0 10 10" preserveAspectRatio="none" aria-hidden="true"><path d="M0 6.2 2.4 5.4 5.2 9.9 10 0"/></svg>';

/** A side, as items of one wrapping line. Each term that has a bar is one item, even inside a bracket. */
function sideOf(side: Expression, start: Address, setter: Setter): HTMLElement[] {
  const terms = termsOf(side).map(({ path }) => [...start, ...path]);

  function bracketed(part: Expression, address: Address, needed: boolean): HTMLElement[] {
    const items = set(part, address);
    if (!needed) return items;
    if (terms.some((term) => startsWith(term, address))) return fenced(items, part);
    return [row("loose", ...fenced(items, part))];
  }

  const isLoose = (part: Expression): boolean =>
    operatorOf(part) === "term" ? isLoose(operandsOf(part)[0]!) : operatorOf(part) === "+" || operatorOf(part) === "-";

  function product(factors: readonly Expression[], address: Address, from = 0, to = Infinity): HTMLElement[] {
    return factors.flatMap((factor, index) => {
      if (index < from || index >= to) return [];
      if (isDegreeSign(factors, index)) return [span("upright closes", "°")];
      const isOpenIntegral = operatorOf(factor) === "∫" && index < factors.length - 1 && !setter.isNumeric;
      const startsWithNumber =
        typeof factor === "number" || (operatorOf(factor) === "^" && typeof operandsOf(factor)[0] === "number");
      const between = index === 0 ? [] : [setter.isNumeric || startsWithNumber ? times() : span("thin")];
      return [...between, ...bracketed(factor, [...address, index], isLoose(factor) || isOpenIntegral)];
    });
  }

  /** Numbers are wide, and a fraction cannot break, so a long numerator's later factors come after it. */
  function narrowed(factors: readonly Expression[], under: Expression, address: Address): HTMLElement[] {
    const lettersUpTo = (end: number): number => factors.slice(0, end).flatMap(symbolsIn).length;
    const kept =
      lettersUpTo(factors.length) <= NUMERATOR + 1
        ? factors.length
        : Math.max(1, factors.filter((_, index) => lettersUpTo(index + 1) <= NUMERATOR).length);
    const top = row(over(["*", ...factors.slice(0, kept)]), ...product(factors, [...address, 0], 0, kept));
    return [
      span("fraction", top, row(over(under), ...set(under, [...address, 1]))),
      ...product(factors, [...address, 0], kept),
    ];
  }

  function applied(name: HTMLElement[], argument: Expression, address: Address): HTMLElement {
    const isBare = typeof argument === "string";
    return span("row unbroken", ...name, ...(isBare ? [span("thin")] : []), ...bracketed(argument, address, !isBare));
  }

  function unboxed(part: Expression, address: Address): HTMLElement[] {
    if (typeof part === "number") return [glyph(numberText(part))];
    const leaf = setter.leaf(part, address);
    if (leaf || typeof part === "string") return [leaf!];
    const operands = operandsOf(part);
    const [x, y] = operands as [Expression, Expression];
    const [first, second] = [[...address, 0], [...address, 1]]; // prettier-ignore
    switch (part[0]) {
      case "term":
        return set(x, first);
      case "+":
        return operands.flatMap((term, index) =>
          set(term, [...address, index], index > 0 && operatorOf(term) !== "-", operatorOf(term) === "+"),
        );
      case "-":
        return [sign("−"), ...bracketed(x, first, isLoose(x))];
      case "*":
        return product(operands, address);
      case "/":
        if (setter.isNumeric && operatorOf(x) === "*") return narrowed(operandsOf(x), y, address);
        return [span(`fraction ${kindOf(part)}`, row(over(x), ...set(x, first)), row(over(y), ...set(y, second)))];
      case "^": {
        const power = element(
          "span",
          { class: "power row unbroken", style: `--lines:${heightOf(x)}` },
          ...(operatorOf(y) === "/" || operatorOf(y) === "-" ? slashed(y, second) : set(y, second)),
        );
        if (/^(sin|cos|tan|cot)$/.test(operatorOf(x) ?? "") && typeof y === "number")
          return [applied([span("upright", operatorOf(x)!), power], operandsOf(x)[0]!, [...first, 0])];
        const isPlain = typeof x !== "object" || operatorOf(x) === "d";
        return [row("loose", ...bracketed(x, first, !isPlain), power)];
      }
      case "d":
        if (setter.isModern && operatorOf(x) === "d") {
          const [inside] = operandsOf(x) as [Expression];
          const order = element("span", { class: "power upright", style: "--lines:1" }, "2");
          return [
            span("row unbroken", glyph("d"), order, ...bracketed(inside, [...first, 0], typeof inside === "object")),
          ];
        }
        return [span("row unbroken", glyph("d"), ...bracketed(x, first, typeof x === "object" && x[0] !== "d"))];
      case "∫":
        return [span("integral", "∫"), ...bracketed(x, first, isLoose(x))];
      case "sqrt":
        return [span("root row unbroken", setMarkup(span("radical"), RADICAL), row("", ...set(x, first)))];
      case "abs":
        return [row("bars", ...set(x, first))];
      default:
        return [applied([span("upright", part[0])], x, first)];
    }
  }

  /** An exponent keeps to one line. */
  function slashed(part: Expression, address: Address): HTMLElement[] {
    const [x, y] = operandsOf(part) as [Expression, Expression];
    if (operatorOf(part) === "-" && !isLoose(x)) return [span("upright", "−"), ...slashed(x, [...address, 0])];
    if (operatorOf(part) !== "/" || typeof y === "object" || operatorOf(x) === "+") return set(part, address);
    return [...slashed(x, [...address, 0]), span("upright", "/"), ...set(y, [...address, 1])];
  }

  function set(part: Expression, address: Address, isAdded = false, isBracketed = false): HTMLElement[] {
    const isOpened = terms.some((term) => term.length > address.length && startsWith(term, address));
    const inner = unboxed(part, address);
    const items = [...(isAdded ? [sign("+")] : []), ...(isBracketed ? fenced(inner, part) : inner)];
    if (isOpened) return items;
    const isTerm = terms.some((term) => term.join() === address.join());
    // A product's factors stay loose within their term, so that the line can break between them.
    const isKeptWhole =
      operatorOf(part) === "+" || ((isAdded || operatorOf(part) === "-") && symbolsIn(part).length <= SHORT_TERM);
    if (!isTerm && items.length > 1 && !isKeptWhole) return items;
    const box = !isTerm && items.length === 1 ? items[0]! : row("loose", ...items);
    box.dataset.at = `${box.dataset.at ?? ""} ${address.join()}`.trim();
    if (!isTerm || setter.isNumeric) return [box];
    const holder = span("summand", box);
    setter.dress?.(holder, address);
    return [holder];
  }
  return set(side, start);
}

/** One statement, as the items of a wrapping line. `finish` may add to each side. */
export function laidOut(
  sides: Statement,
  statement: number,
  relation: string,
  setter: Setter,
  finish: (items: HTMLElement[], side: number) => HTMLElement[] = (items) => items,
): HTMLElement {
  const items = sides.flatMap((side, index) => [
    ...(index > 0 ? [relationSign(relation)] : []),
    ...finish(sideOf(side, [statement, index], setter), index),
  ]);
  // A term with buttons may take a whole line, so there the relation ends the line before.
  return span("laid-out row", ...tied(items, setter.isNumeric ? undefined : ".sign, .times, .opens"));
}
