// Sets a formula in the page from its tree, since MathJax runs only when the site is built. It wraps as a paragraph does.
import { element, setMarkup } from "#components/controls/dom.ts";
import { richText } from "#figure/rich-text.ts";
import { contains, operandsOf, operatorOf, symbolsIn, type Expression, type Statement } from "#formula/expression.ts";
import { termsOf } from "#formula/terms.ts";
import { numberText } from "#formula/typed/written.ts";
import type { Address } from "./anatomy.ts";

export interface Setter {
  /** Sets a letter. It may take a whole differential or integral too, and is asked first. */
  leaf(part: Expression): HTMLElement | undefined;
  /** Leaves are numbers, which need a dot between them. */
  readonly isNumeric?: boolean;
  /** May add to the box of each term that has a bar. */
  dress?(box: HTMLElement, address: Address): void;
}

const span = (className: string, ...children: (Node | string)[]): HTMLElement =>
  element("span", { class: className }, ...children);

export const glyph = (text: string, className = ""): HTMLElement => setMarkup(span(className), richText(`$${text}$`));
export const sign = (text: string): HTMLElement => span("sign upright", text);

const isTall = (part: Expression): boolean => contains(part, (each) => operatorOf(each) === "/");
const startsWith = (address: Address, start: Address): boolean => start.every((index, at) => address[at] === index);

/** A fraction of two numbers is set small. One that holds another is not balanced about its bar, which would waste room. */
const kindOf = (fraction: Expression): string =>
  symbolsIn(fraction).length === 0 ? "small" : operandsOf(fraction).some(isTall) ? "stacked" : "";

/** A term of an inner sum is not broken from its sign, unless it has more letters than this. */
const SHORT_TERM = 5;

function fence(text: string, inside: Expression): HTMLElement {
  return isTall(inside) ? span(text === "(" ? "fence opens" : "fence closes") : span("upright", text);
}

/** A side, as items of one wrapping line. Each term that has a bar is one item, even inside a bracket. */
function sideOf(side: Expression, start: Address, setter: Setter): HTMLElement[] {
  const terms = termsOf(side).map(({ path }) => [...start, ...path]);

  function bracketed(part: Expression, address: Address, needed: boolean): HTMLElement[] {
    const items = set(part, address);
    if (!needed) return items;
    if (terms.some((term) => startsWith(term, address))) return [fence("(", part), ...items, fence(")", part)];
    return [span("row unbroken", fence("(", part), span("row", ...items), fence(")", part))];
  }

  const isLoose = (part: Expression): boolean =>
    operatorOf(part) === "term" ? isLoose(operandsOf(part)[0]!) : operatorOf(part) === "+" || operatorOf(part) === "-";

  function product(factors: readonly Expression[], address: Address): HTMLElement[] {
    return factors.flatMap((factor, index) => {
      const isOpenIntegral = operatorOf(factor) === "∫" && index < factors.length - 1 && !setter.isNumeric;
      const startsWithNumber =
        typeof factor === "number" || (operatorOf(factor) === "^" && typeof operandsOf(factor)[0] === "number");
      const between =
        index === 0 ? [] : [setter.isNumeric || startsWithNumber ? span("times upright", "⋅") : span("thin")];
      return [...between, ...bracketed(factor, [...address, index], isLoose(factor) || isOpenIntegral)];
    });
  }

  function applied(name: HTMLElement[], argument: Expression, address: Address): HTMLElement {
    const isBare = typeof argument === "string";
    return span("row unbroken", ...name, ...(isBare ? [span("thin")] : []), ...bracketed(argument, address, !isBare));
  }

  function unboxed(part: Expression, address: Address): HTMLElement[] {
    if (typeof part === "number") return [glyph(numberText(part))];
    const leaf = setter.leaf(part);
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
        return [span(`fraction ${kindOf(part)}`, span("row", ...set(x, first)), span("row", ...set(y, second)))];
      case "^": {
        const power = span(
          isTall(x) ? "power row high" : "power row",
          ...(operatorOf(y) === "/" || operatorOf(y) === "-" ? slashed(y, second) : set(y, second)),
        );
        if (/^(sin|cos|tan|cot)$/.test(operatorOf(x) ?? "") && typeof y === "number")
          return [applied([span("upright", operatorOf(x)!), power], operandsOf(x)[0]!, [...first, 0])];
        const isPlain = typeof x !== "object" || operatorOf(x) === "d";
        return [span("raised row unbroken", ...bracketed(x, first, !isPlain), power)];
      }
      case "d":
        return [span("row unbroken", glyph("d"), ...bracketed(x, first, typeof x === "object" && x[0] !== "d"))];
      case "∫":
        return [span("integral", "∫"), ...bracketed(x, first, isLoose(x))];
      case "sqrt":
        return [span("root row", span("row", ...set(x, first)))];
      case "abs":
        return [span("bars row", ...set(x, first))];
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
    const items = [
      ...(isAdded ? [sign("+")] : []),
      ...(isBracketed ? [fence("(", part), ...inner, fence(")", part)] : inner),
    ];
    if (isOpened) return items;
    const isTerm = terms.some((term) => term.join() === address.join());
    // A product's factors stay loose within their term, so that the line can break between them.
    const isKeptWhole =
      operatorOf(part) === "+" || ((isAdded || operatorOf(part) === "-") && symbolsIn(part).length <= SHORT_TERM);
    if (!isTerm && items.length > 1 && !isKeptWhole) return items;
    const box = !isTerm && items.length === 1 ? items[0]! : span("row", ...items);
    box.dataset.at = `${box.dataset.at ?? ""} ${address.join()}`.trim();
    if (!isTerm) return [box];
    const holder = span("summand", box);
    setter.dress?.(holder, address);
    return [holder];
  }
  return set(side, start);
}

/** One statement, as the items of a wrapping line. `after` may add to the end of each side. */
export function laidOut(
  sides: Statement,
  statement: number,
  relation: string,
  setter: Setter,
  after: (side: number) => HTMLElement[] = () => [],
): HTMLElement {
  const items = sides.flatMap((side, index) => [
    ...(index > 0 ? [span("relation upright", relation)] : []),
    ...sideOf(side, [statement, index], setter),
    ...after(index),
  ]);
  return span("laid-out row", ...items);
}
