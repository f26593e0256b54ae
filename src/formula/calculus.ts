import { mapOperands, operandsOf, operatorOf, type Expression, type FunctionName } from "./expression.ts";
import { withoutZeros } from "./retouch.ts";

const overRoot = (x: Expression): Expression => ["/", 1, ["sqrt", ["+", 1, ["-", ["*", x, x]]]]];

const SLOPES: Readonly<Record<FunctionName, (x: Expression) => Expression>> = {
  sin: (x) => ["cos", x],
  cos: (x) => ["-", ["sin", x]],
  tan: (x) => ["^", ["cos", x], -2],
  cot: (x) => ["-", ["^", ["sin", x], -2]],
  arcsin: overRoot,
  arccos: (x) => ["-", overRoot(x)],
  arctan: (x) => ["/", 1, ["+", 1, ["*", x, x]]],
  sqrt: (x) => ["/", 0.5, ["sqrt", x]],
  abs: (x) => ["/", x, ["abs", x]],
  ln: (x) => ["/", 1, x],
  exp: (x) => ["exp", x],
};

/** Whether a letter, or a differential of one, never changes. */
export type IsSteady = (leaf: Expression) => boolean;

function differentialOf(part: Expression, isSteady: IsSteady): Expression {
  if (typeof part === "number") return 0;
  if (typeof part === "string" || part[0] === "d") return isSteady(part) ? 0 : ["d", part];
  const d = (operand: Expression): Expression => differentialOf(operand, isSteady);
  const operands = operandsOf(part);
  const [x, y] = operands as [Expression, Expression];
  switch (part[0]) {
    case "∫":
      return x;
    case "+":
    case "-":
    case "term":
      return mapOperands(part, d);
    case "*":
      return ["+", ...operands.map((_, at) => mapOperands(part, (each, index) => (index === at ? d(each) : each)))];
    case "/":
      return ["+", ["/", d(x), y], ["-", ["/", ["*", part, d(y)], y]]];
    case "^": {
      const lower: Expression = typeof y === "number" ? y - 1 : ["+", y, -1];
      return ["+", ["*", y, ["^", x, lower], d(x)], ["*", part, ["ln", x], d(y)]];
    }
    default:
      return ["*", SLOPES[part[0]](x), d(x)];
  }
}

/** Works out every differential by the rules of calculus, until d stands only before letters. */
export function expanded(expression: Expression, isSteady: IsSteady): Expression {
  const whole = mapOperands(expression, (operand) => expanded(operand, isSteady));
  return operatorOf(whole) === "d" ? withoutZeros(differentialOf(operandsOf(whole)[0]!, isSteady)) : whole;
}

/** The power of dt by which a formula shrinks with the instant. It is NaN if its terms differ in that. */
export function orderOf(expression: Expression): number {
  const orders = operandsOf(expression).map(orderOf);
  const [first = 0, second = 0] = orders;
  if (typeof expression !== "object") return 0;
  switch (expression[0]) {
    case "d":
      return first + 1;
    case "∫":
      return first - 1;
    case "*":
      return orders.reduce((sum, order) => sum + order);
    case "/":
      return first - second;
    case "^":
      return first === 0 ? second * 0 : typeof expression[2] === "number" ? first * expression[2] : NaN;
    case "sqrt":
      return first / 2;
    case "+":
    case "-":
    case "abs":
    case "term":
      return orders.every((order) => order === first) ? first : NaN;
    default:
      return first === 0 ? 0 : NaN;
  }
}

/** An equation that is true of an instant of any size must have this. */
export const isBalanced = (left: Expression, right: Expression): boolean =>
  right === 0 || left === 0 || orderOf(left) === orderOf(right);

/** How many of an operator stand one inside another. */
export const depthOf = (operator: "d" | "∫", expression: Expression): number =>
  Number(operatorOf(expression) === operator) +
  Math.max(0, ...operandsOf(expression).map((operand) => depthOf(operator, operand)));
