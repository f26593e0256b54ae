// A typed quantity as a tree, in which each unit is a factor.
import { takesAngle, type Expression } from "../expression.ts";
import type { Choose } from "./doubts.ts";
import { parseTyped } from "./parse-typed.ts";
import { tokensOf } from "./tokens.ts";
import { unitNamed, type Unit } from "./units.ts";

const LONGEST_UNIT = 48;

/** The longest unit with which a text starts. */
function unitAt(text: string, wanted: Unit): string | undefined {
  // In 2 sec(30°) it is a function.
  if (!/^(?:[\p{L}°'"%‰]|\/ ?\p{L}|-fold)/u.test(text) || /^sec ?[(\d]/i.test(text)) return undefined;
  // A unit ends before a sum goes on, and before any number but a power.
  const stop = text.search(/\+|\d[\d.,]|[*/ °'"]\d/);
  for (let end = Math.min(LONGEST_UNIT, stop < 0 ? text.length : stop + 1); end > 0; end--) {
    const unit = text.slice(0, end);
    const isBadCut = unit.endsWith(" ") || /\p{L}\p{L}|\d\d/u.test(text.slice(end - 1, end + 1));
    // A power with no ^ can only end the text, as in km s-1. In 100 km-2 it is a subtraction.
    const isNoPower =
      /[\p{L}°'"]-?\d/u.test(unit) && (end < text.length || /^(?![kcm]?ms-)[^ /.*]*-|^[°'"]-?\d/.test(unit));
    if (!isBadCut && !isNoPower && unitNamed(unit, wanted)) return unit;
  }
  return undefined;
}

/** Whether it has a unit of its own. What is inside a sine does not count, and an arcsine is an angle. */
function hasMeasure(part: Expression, wanted: Unit): boolean {
  if (typeof part === "string") return !unitNamed(part, wanted)!.isCount;
  if (typeof part === "number" || takesAngle(part[0])) return false;
  return part[0].startsWith("arc") || part.slice(1).some((operand) => hasMeasure(operand, wanted));
}

export function treeOf(text: string, wanted: Unit, choose: Choose): Expression {
  const tokens = tokensOf(text, { choose, unitAt: (rest) => unitAt(rest, wanted) });
  const last = tokens.at(-1);
  if (last?.kind !== "unit") return parseTyped(tokens, choose);
  // A unit at the end is that of the whole, as in π/2 rad, unless other parts have units of their own.
  const amount = parseTyped(tokens.slice(0, -1), choose);
  const isWhole = hasMeasure(amount, wanted)
    ? choose("unit of the whole", "betterIfNearer")
    : !choose("unit of the last", "unlikely");
  return isWhole ? ["*", amount, last.text] : parseTyped(tokens, choose);
}
