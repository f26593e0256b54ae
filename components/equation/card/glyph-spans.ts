// Where each part of a formula lies among its glyphs. A drawing holds them in the order of the tree, so they can be counted.
import { operandsOf, type Expression, type Statement } from "#formula/expression.ts";
import type { Address } from "./anatomy.ts";

/** Beside symbols, which count as one each, only these are counted: signs, brackets and roots come and go. */
export const COUNTED = /[a-z\d.π∫]/;

function countOf(part: Expression): number {
  if (typeof part === "string") return 1;
  if (typeof part === "number") return part === Math.PI ? 1 : String(part).length;
  return ownCountOf(part) + operandsOf(part).reduce<number>((sum, operand) => sum + countOf(operand), 0);
}

const ownCountOf = (part: Expression): number =>
  typeof part === "object" && /^(d|∫|(arc)?(sin|cos|tan|cot)|ln|exp)$/.test(part[0]) ? part[0].length : 0;

/** The first counted glyph of a part, and the one after its last. */
export function spanOf(statements: readonly Statement[], address: Address): [from: number, to: number] {
  let part: Expression = ["+", ...statements.map((sides): Expression => ["+", ...sides])];
  let from = 0;
  for (const index of address) {
    const operands = operandsOf(part);
    from += ownCountOf(part) + countOf(["+", ...operands.slice(0, index)]);
    part = operands[index]!;
  }
  return [from, from + countOf(part)];
}

/** The character that one of MathJax's glyphs draws, from its address, such as "#gI-1D451". */
export const characterOf = (address: string): string =>
  String.fromCodePoint(parseInt(address.slice(address.lastIndexOf("-") + 1), 16)).normalize("NFKC");
