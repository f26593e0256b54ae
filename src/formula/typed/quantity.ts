// Arithmetic that carries its units.
import { FUNCTIONS, operandsOf, takesAngle, type Expression, type FunctionName } from "../expression.ts";
import type { Choose } from "./doubts.ts";
import { Unreadable } from "./tidy.ts";
import { ANGLE, combined, isOfKind, PURE, RADIAN, unitNamed, type Powers, type Unit } from "./units.ts";

export interface Quantity {
  /** In degrees, kilometres and days. */
  readonly value: number;
  readonly powers: Powers;
  /** The size of the unit that it was written in. A bare number has none. */
  readonly written?: number;
  /** A bare number made with π is an angle in radians, wherever an angle is needed. */
  readonly hasPi?: boolean;
}

export interface Calculator {
  readonly wanted: Unit;
  readonly choose: Choose;
  /** Whether the sine of this bare number takes it as degrees. */
  takesDegrees(angle: number): boolean;
  /** Units are ignored outside a sine, as when 2 h × 60 is written for 120 minutes. */
  readonly ignoresUnits?: boolean;
}

const bare = (value: number, hasPi = false): Quantity => ({ value, powers: PURE.powers, hasPi });
export const isBare = ({ written }: Quantity): boolean => written === undefined;

export function quantityOf(expression: Expression, calculator: Calculator): Quantity {
  if (typeof expression === "number") return bare(expression, expression === Math.PI);
  if (typeof expression === "string") return measureOf(unitNamed(expression, calculator.wanted)!, calculator);
  const [operator] = expression;
  const inner = takesAngle(operator) ? { ...calculator, ignoresUnits: false } : calculator;
  const operands = operandsOf(expression).map((operand) => quantityOf(operand, inner));
  const [first, second] = operands as [Quantity, Quantity];
  switch (operator) {
    case "+":
      return sumOf(operands, calculator);
    case "-":
      return { ...first, value: -first.value };
    case "abs":
      return { ...first, value: Math.abs(first.value) };
    case "*":
      return typeof expression[2] === "string" ? withUnit(first, second) : productOf(first, second, 1);
    case "/":
      return productOf(first, second, -1);
    case "^":
      return productOf(bare(1), first, pure(second, "A power"));
    case "sqrt":
      return productOf(bare(1), first, 0.5);
    default:
      return applied(operator as FunctionName, first, calculator);
  }
}

function measureOf({ size, powers, isCount }: Unit, { ignoresUnits }: Calculator): Quantity {
  return isCount ? bare(size) : ignoresUnits ? bare(1) : { value: size, powers, written: size };
}

/** A unit after something that is already of its kind only names it, as in arcsin(0.5) degrees. */
export const withUnit = (amount: Quantity, unit: Quantity): Quantity =>
  !isOfKind(unit, PURE.powers) && isOfKind(amount, unit.powers) ? amount : productOf(amount, unit, 1);

function productOf(one: Quantity, other: Quantity, exponent: number): Quantity {
  return {
    value: exponent === -1 ? one.value / other.value : one.value * other.value ** exponent,
    powers: combined(one.powers, other.powers, exponent),
    written: isBare(one) && isBare(other) ? undefined : (one.written ?? 1) * (other.written ?? 1) ** exponent,
    hasPi: one.hasPi || other.hasPi,
  };
}

/** A bare term is in its neighbour's unit, as in 360 − 77.97°. */
function sumOf(terms: readonly Quantity[], { wanted, choose }: Calculator): Quantity {
  const model = terms.find((term) => !isBare(term));
  function sizeOf(term: Quantity): number {
    if (!model) return 1;
    if (!isBare(term)) {
      if (isOfKind(term, model.powers)) return 1;
      throw new Unreadable("Those terms are of different kinds, and cannot be added.");
    }
    if (term.hasPi && isOfKind(model, ANGLE)) return RADIAN;
    if (isOfKind(model, ANGLE) && choose("term in radians", "unlikely")) return RADIAN;
    return isOfKind(model, wanted.powers) && choose("term as wanted", "unlikely") ? wanted.size : model.written!;
  }
  const value = terms.reduce((sum, term) => sum + term.value * sizeOf(term), 0);
  const hasPi = terms.some((term) => term.hasPi);
  return model ? { ...model, value } : bare(value, hasPi);
}

function pure(quantity: Quantity, what: string): number {
  if (!isOfKind(quantity, PURE.powers)) throw new Unreadable(`${what} must be a pure number, with no unit.`);
  return quantity.value;
}

function applied(name: FunctionName, argument: Quantity, calculator: Calculator): Quantity {
  const { choose } = calculator;
  if (takesAngle(name)) {
    const isAngle = isOfKind(argument, ANGLE);
    if (!isAngle && !isOfKind(argument, PURE.powers)) throw new Unreadable(`What follows ${name} must be an angle.`);
    const isDegrees = isAngle || (isBare(argument) && !argument.hasPi && calculator.takesDegrees(argument.value));
    return bare(FUNCTIONS[name](isDegrees ? argument.value / RADIAN : argument.value));
  }
  const value = FUNCTIONS[name](pure(argument, `What follows ${name}`));
  if (!name.startsWith("arc")) return bare(value);
  // Whoever goes on to convert it by hand, with × 180/π or × 60, takes it as a calculator's bare number.
  if (choose("arc in radians", "betterIfNearer")) return bare(value, true);
  if (choose("arc in degrees", "betterIfNearer")) return bare(value * RADIAN);
  return { value: value * RADIAN, powers: ANGLE, written: 1 };
}
