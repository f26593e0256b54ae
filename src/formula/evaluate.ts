import { FUNCTIONS, type Expression } from "./expression.ts";

/** What a formula's symbols are worth, now and at the times around now. */
export interface World {
  /** `offset` is the time from now. */
  value(symbol: string, offset: number): number;
  /** The spacing of the samples from which a differential is found. */
  readonly spacing: number;
  /** The size of dt, by which every differential is multiplied. */
  readonly dt: number;
  /** Each differential is the whole change over dt, as in a drawing of a finite step. */
  readonly isFinite?: boolean;
  /** The integral over time, from the start to `offset`, of an integrand that holds one dt. */
  readonly sum?: (integrand: Expression, offset: number) => number;
  /** The factor on a named term. */
  readonly term?: (name: string) => number;
}

/** The central difference of order 8: weights for 1, 2, 3 and 4 spacings either side. */
const DIFFERENCE = [4 / 5, -1 / 5, 4 / 105, -1 / 280];

export function evaluate(expression: Expression, world: World, offset = 0): number {
  if (typeof expression === "number") return expression;
  if (typeof expression === "string") return world.value(expression, offset);
  const of = (operand: Expression): number => evaluate(operand, world, offset);
  switch (expression[0]) {
    case "+":
      return expression.slice(1).reduce<number>((sum, operand) => sum + of(operand), 0);
    case "*":
      return expression.slice(1).reduce<number>((product, operand) => product * of(operand), 1);
    case "/":
      return of(expression[1]) / of(expression[2]);
    case "^":
      return of(expression[1]) ** of(expression[2]);
    case "-":
      return -of(expression[1]);
    case "term":
      return (world.term?.(expression[2]) ?? 1) * of(expression[1]);
    case "d":
      return differential(expression[1], world, offset);
    case "∫":
      return (world.sum?.(expression[1], offset) ?? NaN) / world.dt;
    default:
      return FUNCTIONS[expression[0]](of(expression[1]));
  }
}

function differential(operand: Expression, world: World, offset: number): number {
  const { spacing, dt, isFinite } = world;
  if (isFinite) return evaluate(operand, world, offset + dt) - evaluate(operand, world, offset);
  const change = DIFFERENCE.reduce((sum, weight, index) => {
    const reach = (index + 1) * spacing;
    return sum + weight * (evaluate(operand, world, offset + reach) - evaluate(operand, world, offset - reach));
  }, 0);
  return (change / spacing) * dt;
}
