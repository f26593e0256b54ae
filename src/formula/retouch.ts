// The changes that a tap makes to a formula, and the tidying that follows them.
import { mapOperands, operandsOf, operatorOf, type Expression } from "./expression.ts";

const negated = (expression: Expression): Expression =>
  expression === 0 ? 0 : operatorOf(expression) === "-" ? operandsOf(expression)[0]! : ["-", expression];

const unsigned = (expression: Expression): Expression =>
  operatorOf(expression) === "-" ? operandsOf(expression)[0]! : expression;

function productOf(factors: readonly Expression[]): Expression {
  const flat = factors.flatMap((factor) => (operatorOf(factor) === "*" ? operandsOf(factor) : [factor]));
  return flat.length === 1 ? flat[0]! : ["*", ...flat];
}

/** The same formula with each run of factors in one product, and a product's leading minus brought to the front. */
export function gathered(expression: Expression): Expression {
  const whole = mapOperands(expression, gathered);
  const [operator, [first, ...rest]] = [operatorOf(whole), operandsOf(whole)];
  if (operator !== "*" && operator !== "/") return whole;
  const bare: Expression =
    operator === "*" ? productOf([unsigned(first!), ...rest]) : ["/", unsigned(first!), rest[0]!];
  return operatorOf(first!) === "-" ? ["-", bare] : bare;
}

const leadOf = (term: Expression): number =>
  typeof term === "number" ? term : operatorOf(term) === "*" ? leadOf(operandsOf(term)[0]!) : 1;

/** Whole numbers stay whole where they can: half of 3/4 is 3/8, and twice it is 3/2. */
function enlargedFraction(over: Expression, under: Expression, factor: number): Expression {
  const goesUnder = factor < 1 ? !Number.isInteger(leadOf(over) * factor) : Number.isInteger(leadOf(under) / factor);
  if (!goesUnder) return ["/", enlarged(over, factor), under];
  const divisor = enlarged(under, 1 / factor);
  // A sum keeps its bar, or it would fall apart into several terms.
  return divisor === 1 && operatorOf(over) !== "+" ? over : ["/", over, divisor];
}

/** A number that leads the term takes up the factor, so that half of 2αB is αB. */
function enlarged(term: Expression, factor: number): Expression {
  if (typeof term === "number") return term * factor;
  const [first, ...rest] = operandsOf(term);
  if (operatorOf(term) === "term") return mapOperands(term, (named) => enlarged(named, factor));
  if (operatorOf(term) === "/") return enlargedFraction(first!, rest[0]!, factor);
  if (operatorOf(term) !== "*") return ["*", factor, term];
  const lead = enlarged(first!, factor);
  return productOf(lead === 1 ? rest : [lead, ...rest]);
}

export function scaled(term: Expression, factor: number): Expression {
  if (factor === 0) return 0;
  const size = Math.abs(factor) === 1 ? unsigned(term) : enlarged(unsigned(term), Math.abs(factor));
  return factor < 0 === (operatorOf(term) === "-") ? size : negated(size);
}

/** Without the terms that are 0, and without the names of terms. */
export function withoutZeros(expression: Expression): Expression {
  const whole = mapOperands(expression, withoutZeros);
  const [operator, operands] = [operatorOf(whole), operandsOf(whole)];
  if (operator === "term") return operands[0]!;
  if (operator === "+") {
    const left = operands.filter((term) => term !== 0);
    return left.length > 1 ? ["+", ...left] : (left[0] ?? 0);
  }
  const vanishes =
    operator === "*" ? operands.includes(0) : (operator === "-" || operator === "/") && operands[0] === 0;
  return vanishes ? 0 : whole;
}
