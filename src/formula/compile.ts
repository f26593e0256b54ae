import { FUNCTIONS, operandsOf, type Expression } from "./expression.ts";

export type Compiled = () => number;

/**
 * A formula that is to be evaluated thousands of times, as a tree of closures. No text becomes code.
 * `leaf` gives the letters, the differentials and the integrals.
 */
export function compile(expression: Expression, leaf: (part: Expression) => Compiled): Compiled {
  if (typeof expression === "number") return () => expression;
  if (typeof expression === "string" || expression[0] === "d" || expression[0] === "∫") return leaf(expression);
  const operands = operandsOf(expression).map((operand) => compile(operand, leaf));
  const [x, y] = operands as [Compiled, Compiled];
  switch (expression[0]) {
    case "+":
      return operands.reduce((a, b) => () => a() + b());
    case "*":
      return operands.reduce((a, b) => () => a() * b());
    case "/":
      return () => x() / y();
    case "^":
      return raised(x, y, expression[2]);
    case "-":
      return () => -x();
    case "term":
      return x;
    default: {
      const apply = FUNCTIONS[expression[0]];
      return () => apply(x());
    }
  }
}

/** A general power costs as much as all the rest of a formula. */
function raised(base: Compiled, power: Compiled, exponent: Expression): Compiled {
  if (exponent === 1) return base;
  if (exponent !== 2 && exponent !== 3 && exponent !== 4) return () => base() ** power();
  return () => {
    const x = base();
    return x * x * (exponent === 2 ? 1 : exponent === 3 ? x : x * x);
  };
}
