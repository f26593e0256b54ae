import { contains, operatorOf, type Expression } from "../expression.ts";
import { doYouMean, everyReading, isUnlikely, type Choose, type Reading } from "./doubts.ts";
import { asArithmetic } from "./habits.ts";
import { COMMA, plainNumeral } from "./numeral.ts";
import { parseTyped } from "./parse-typed.ts";
import { isBare, quantityOf, type Calculator, type Quantity } from "./quantity.ts";
import { Unreadable } from "./tidy.ts";
import { tokensOf } from "./tokens.ts";
import { ANGLE, combined, isOfKind, kindOf, PURE, RADIAN, unitNamed, unitSign, type Unit } from "./units.ts";

/** `unlikely` lists what else might just have been meant. */
export type NumberReading =
  | { readonly kind: "value"; readonly value: number; readonly unlikely: readonly number[] }
  | {
      readonly kind: "ask";
      readonly options: readonly number[];
      /** Whether the first is what a calculator would make of it. Nothing says what a comma is. */
      readonly hasUsual: boolean;
      readonly unlikely: readonly number[];
    }
  | { readonly kind: "refuse"; readonly reason: string };

const LONGEST_UNIT = 48;

/**
 * A number as people type it, in the unit that is wanted. Without a unit of its own it is taken to be in that one.
 * `size` is about how large the answer is, which tells 387.261 km, meant as thousands, from 39.607°.
 */
export function readNumber(typed: string, wanted?: string, size?: number): NumberReading {
  let readings: Reading<number>[];
  try {
    readings = everyReading((choose) => valueOf(typed, wanted, choose));
  } catch (error) {
    if (error instanceof Unreadable) return { kind: "refuse", reason: error.message };
    throw error;
  }
  const likely = likelyAmong(readings, size);
  const options = distinct(likely);
  const unlikely = distinct([...likely, ...readings]).slice(options.length);
  if (options.length === 1) return { kind: "value", value: options[0]!, unlikely };
  return { kind: "ask", options, hasUsual: !likely.some(({ turns }) => turns.has(COMMA)), unlikely };
}

const distinct = (readings: readonly Reading<number>[]): number[] =>
  readings
    .map(({ result }) => result)
    .filter((value, at, all) => all.findIndex((other) => Math.abs(other - value) <= 1e-9 * Math.abs(value)) === at);

function likelyAmong(readings: readonly Reading<number>[], size = NaN): readonly Reading<number>[] {
  const tensOff = ({ result }: Reading<number>): number => Math.abs(Math.log10(Math.abs(result / size)));
  const without = ({ turns }: Reading<number>, fork: string): Reading<number> | undefined =>
    readings.find(
      (other) =>
        other.turns.size === turns.size - 1 &&
        [...other.turns.keys()].every((each) => each !== fork && turns.has(each)),
    );
  const isWarranted = (reading: Reading<number>): boolean =>
    [...reading.turns].every(([fork, odds]) => {
      const plainer = without(reading, fork);
      return odds === "likely" || !plainer || tensOff(reading) + 1 < tensOff(plainer);
    });
  const warranted = readings.filter((reading) => !isUnlikely(reading) && isWarranted(reading));
  const bettered = warranted.flatMap((reading) =>
    [...reading.turns].filter(([, odds]) => odds === "betterIfNearer").map(([fork]) => without(reading, fork)),
  );
  const likely = warranted.filter((reading) => !bettered.includes(reading));
  return likely.length > 0 ? likely : readings;
}

function valueOf(typed: string, name: string | undefined, choose: Choose): number {
  const wanted = name ? unitNamed(name)! : PURE;
  const tree = treeOf(asArithmetic(typed, wanted, choose), wanted, choose);
  const calculator = calculatorFor(tree, wanted, choose);
  const quantity = quantityOf(tree, calculator);
  const value = inUnit(quantity, tree, name, calculator);
  if (!Number.isFinite(value)) throw new Unreadable("That is not a finite number.");
  const mayBeConverted = !isBare(quantity) && hasArithmeticOnUnits(tree);
  return mayBeConverted && choose("converted by hand", "betterIfNearer")
    ? quantityOf(tree, { ...calculator, ignoresUnits: true }).value + 0
    : value + 0;
}

const hasUnit = (part: Expression): boolean => contains(part, (each) => typeof each === "string");
const hasArithmeticOnUnits = (tree: Expression): boolean =>
  contains(
    tree,
    (part) => typeof part === "object" && /[*/]/.test(part[0]) && typeof part[2] !== "string" && hasUnit(part),
  );

function treeOf(text: string, wanted: Unit, choose: Choose): Expression {
  function unitAt(rest: string): string | undefined {
    // In 2 sec(30°) it is a function.
    if (!/^(?:[\p{L}°'"%‰]|\/ ?\p{L}|-fold)/u.test(rest) || /^sec ?[(\d]/i.test(rest)) return undefined;
    // A unit ends before a sum goes on, and before any number but a power.
    const stop = rest.search(/\+|\d[\d.,]|[*/ °'"]\d/);
    for (let end = Math.min(LONGEST_UNIT, stop < 0 ? rest.length : stop + 1); end > 0; end--) {
      const unit = rest.slice(0, end);
      const isCut =
        /\p{L}\p{L}|\d\d| .?$/u.test(rest.slice(end - 1, end + 1)) && !/\S /.test(rest.slice(end - 1, end + 1));
      // A power with no ^ can only end the text: km s-1.
      const hasBarePower = /[\p{L}°'"]-?\d/u.test(unit) && (end < rest.length || /^[^ /.*]*-|^[°'"]-?\d/.test(unit));
      if (!isCut && !hasBarePower && unitNamed(unit, wanted)) return unit;
    }
    return undefined;
  }
  const tokens = tokensOf(text, { choose, unitAt });
  const last = tokens.at(-1);
  if (last?.kind !== "unit") return parseTyped(tokens, choose);
  // A unit at the end is that of the whole, as in π/2 rad, unless other parts have units of their own.
  const amount = parseTyped(tokens.slice(0, -1), choose);
  const isWhole = hasMeasure(amount, wanted)
    ? choose("unit of the whole", "betterIfNearer")
    : !choose("unit of the last", "unlikely");
  return isWhole ? ["*", amount, last.text] : parseTyped(tokens, choose);
}

function hasMeasure(part: Expression, wanted: Unit): boolean {
  if (typeof part === "string") return !unitNamed(part, wanted)!.isCount;
  if (typeof part === "number" || /^(sin|cos|tan|cot)$/.test(part[0])) return false;
  return part[0].startsWith("arc") || part.slice(1).some((operand) => hasMeasure(operand, wanted));
}

/** A calculator is in one mode throughout. With an angle beyond a turn in radians, that is degrees. */
function calculatorFor(tree: Expression, wanted: Unit, choose: Choose): Calculator {
  const angles: number[] = [];
  if (contains(tree, (part) => /^(sin|cos|tan|cot)$/.test(operatorOf(part) ?? "")))
    quantityOf(tree, { wanted, choose, takesDegrees: (angle) => angles.push(Math.abs(angle)) < 0 });
  const isDegrees =
    angles.length > 0 &&
    (Math.max(...angles) > 2 * Math.PI ? !choose("in radians", "unlikely") : choose("in degrees", "likely"));
  return { wanted, choose, takesDegrees: () => isDegrees };
}

function inUnit(quantity: Quantity, tree: Expression, name: string | undefined, calculator: Calculator): number {
  const { wanted, choose } = calculator;
  const { value, powers } = quantity;
  if (isBare(quantity)) return value / bareScale(quantity, name, choose);
  if (isOfKind(quantity, wanted.powers)) return value / wanted.size;
  const isPure = isOfKind(quantity, PURE.powers);
  const angles = powers[0] - wanted.powers[0];
  // A radian is a pure number, so 2400 km × 0.57° is a length, and 24 km / 2400 km an angle.
  const isOffByAngles = isOfKind(quantity, combined(wanted.powers, ANGLE, angles)) && !isOfKind(quantity, ANGLE);
  const isWorked = hasArithmeticOnUnits(tree);
  if (isOffByAngles && (isWorked || !isPure)) {
    const isDegreeUnderstood = angles === -1 && choose("degrees understood", "betterIfNearer");
    return value / (isDegreeUnderstood ? 1 : RADIAN ** angles) / wanted.size;
  }
  // The units have cancelled, and the wanted one was left to be understood: 360°/19°, for years.
  if (isPure && isWorked) return value;
  throw new Unreadable(
    `${kindOf(wanted)} is wanted${name ? `, in ${name === "deg" ? "degrees" : unitSign(name)}` : ""}.`,
  );
}

/** A bare number is in the wanted unit. But 147 200 000 is not that many million km, and 0.14 may be 14%. */
function bareScale({ hasPi }: Quantity, name = "", choose: Choose): number {
  const multiple = /^millionth|^million/.exec(name)?.[0];
  if (multiple && choose("in full", "betterIfNearer")) return unitNamed(multiple)!.size;
  if (name === "%" && choose("as a fraction", "unlikely")) return 0.01;
  return name === "deg" && hasPi && choose("bare radians", "unlikely") ? 1 / RADIAN : 1;
}

/** For a field that wants one number: the value, or the sentence to show. */
export function numberOrReason(typed: string, wanted?: string): number | string {
  const reading = readNumber(typed, wanted);
  if (reading.kind === "value") return reading.value;
  return reading.kind === "refuse"
    ? reading.reason
    : `${doYouMean(reading.options.map(plainNumeral))} Type it that way.`;
}
