import { isDeepStrictEqual } from "node:util";
import { operandsOf } from "#formula/expression.ts";

/** cos²x + sin²x, in either order. */
function isPythagorean(expression) {
  if (expression[0] !== "+" || expression.length !== 3) return false;
  const angle = expression[1][1]?.[1];
  const squares = ["cos", "sin"].map((name) => ["^", [name, angle], 2]);
  return squares.every((square) => expression.some((term) => isDeepStrictEqual(term, square)));
}

const isOne = (expression) => expression === 1 || isPythagorean(expression);

/** Every formula that differs from this one by one flipped sign, one dropped factor or one dropped power. */
function* mutantsOf(expression, equalsZero = false) {
  if (typeof expression !== "object") return;
  const [operator] = expression;
  const operands = operandsOf(expression);
  const withOperand = (index, operand) => expression.with(index + 1, operand);

  if (operator === "-") yield operands[0];
  if (operator === "^") yield operands[0];
  for (const [index, operand] of operands.entries()) {
    if (operator === "+" && operand[0] !== "-") yield withOperand(index, ["-", operand]);
    // A product that equals zero is still zero without a factor.
    if ((operator === "*" || operator === "/") && !isOne(operand) && !equalsZero) yield withOperand(index, 1);
    for (const mutant of mutantsOf(operand)) yield withOperand(index, mutant);
  }
}

/** Each mutant comes as the one statement that it spoils. */
export function* mutatedStatements(statements) {
  for (const sides of statements) {
    const equalsZero = sides.includes(0);
    for (const [index, side] of sides.entries()) {
      if (!equalsZero) yield sides.with(index, ["-", side]);
      if (equalsZero && side[0] === "-") continue;
      for (const mutant of mutantsOf(side, equalsZero)) yield sides.with(index, mutant);
    }
  }
}
