// How an equation is written out in numbers, so that it can be checked on a calculator. It knows nothing of the page.
import type { Motion } from "#check/motion.ts";
import { evaluate } from "#formula/evaluate.ts";
import { operandsOf, operatorOf, partAt, type Expression, type Path } from "#formula/expression.ts";
import { DEGREE } from "#formula/typed/written.ts";
import { significant, withUnit } from "#text/number.ts";
import type { Reader, Reading } from "./reader.ts";
import { isAngular, numberIn, sizeOfUnit, unitOfLeaf } from "./units.ts";

/** What is replaced by one number. */
export const isLeaf = (part: Expression): boolean =>
  typeof part === "string" || operatorOf(part) === "d" || operatorOf(part) === "∫";

const takesAngle = (part: Expression): boolean => /^(sin|cos|tan|cot)$/.test(operatorOf(part) ?? "");
const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-9 * Math.abs(b);

/** The size of the unit in which a part comes out, if each letter keeps its figure's unit. NaN if it has none. */
function measureOf(part: Expression, motion: Motion): number {
  if (typeof part === "number" || takesAngle(part)) return part === DEGREE ? DEGREE : 1;
  if (isLeaf(part)) return sizeOfUnit(unitOfLeaf(part, motion));
  const operands = operandsOf(part);
  const measures = operands.map((operand) => measureOf(operand, motion));
  const [first, second] = measures as [number, number];
  switch (operatorOf(part)) {
    case "*":
      return measures.reduce((all, each) => all * each);
    case "/":
      return first / second;
    case "^":
      return typeof operands[1] === "number" ? first ** operands[1] : first === 1 && second === 1 ? 1 : NaN;
    case "+":
    case "-":
    case "term":
    case "abs":
      return measures.every((each) => isNear(each, first)) ? first : NaN;
    default:
      return measures.every((each) => each === 1) ? 1 : NaN;
  }
}

export interface Printed {
  readonly number: string;
  /** What follows the letter, under the number. */
  readonly note: string;
}

export interface Working {
  /** Of the result. */
  readonly unit: string;
  /** Whether each side is worked in its figure's units. If not, it is worked in radians, km and days. */
  readonly keepsUnits: readonly boolean[];
  /** What a side that is not must be multiplied by, if anything. */
  readonly conversion: Printed | undefined;
}

function conversionTo(unit: string): Printed | undefined {
  const size = sizeOfUnit(unit);
  if (size === 1) return undefined;
  if (unit === "°/month") return { number: "360°", note: "in a month" };
  if (!isAngular(unit)) return { number: significant(1 / size), note: `to ${unit}` };
  return { number: significant(1 / size) + unit[0], note: "in a radian" };
}

export function workingOf(sides: readonly Expression[], statedUnit: string, motion: Motion): Working {
  // A differential is the change in one day, and its figure may call that a rate.
  const own = isLeaf(sides[0]!) ? unitOfLeaf(sides[0]!, motion) : "";
  const unit = own && sizeOfUnit(own) === sizeOfUnit(statedUnit) ? own : statedUnit;
  const keepsUnits = sides.map((side) => side === 0 || isNear(measureOf(side, motion), sizeOfUnit(unit)));
  return { unit, keepsUnits, conversion: conversionTo(unit) };
}

/** A letter's value. The card gives the figure's very number, so only rounding in a plain drawing is taken for zero. */
function valueOf({ motion, world }: Reading, { subject }: Reader, leaf: Expression): number {
  const value = evaluate(subject.notation.meant(leaf), world);
  return !motion.units && Math.abs(value) < 1e-11 ? 0 : value;
}

/** Zeros after the point would make 1 or 47° look measured. */
function exactly(unit: string, value: number): string {
  if (!Number.isFinite(value)) return "?";
  const [text, size] = [numberIn(unit, value), value / sizeOfUnit(unit)];
  return isNear(Number(size.toPrecision(3)), size) ? text.replace(/\.0+(?!\d)|(\.\d*[1-9])0+(?!\d)/, "$1") : text;
}

/** The leaf at `path` of a side. Where its figure's unit would spoil the sum, the figure's value goes in the note. */
export function printedAt(
  side: Expression,
  path: Path,
  keepsUnits: boolean,
  reading: Reading,
  reader: Reader,
): Printed {
  const leaf = partAt(side, path);
  // A whole side has been weighed, which tells its zero from rounding.
  const isZero = reading.seen.some(({ statement, weighed }) => weighed.sides[statement.shown.indexOf(side)] === 0);
  const own = unitOfLeaf(leaf, reading.motion);
  const value = isZero && path.length === 0 ? 0 : valueOf(reading, reader, leaf);
  const isArgument = path.some((_, depth) => takesAngle(partAt(side, path.slice(0, depth))));
  const worked = isArgument && own === "signs" ? "°" : isArgument || keepsUnits || sizeOfUnit(own) === 1 ? own : "";
  const number = exactly(worked, value);
  const note = worked !== own ? ` = ${withUnit(exactly(own, value), own)}` : own && !isAngular(own) ? `, ${own}` : "";
  return { number: isAngular(worked) ? number + worked : number, note };
}
