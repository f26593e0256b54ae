export const FUNCTIONS = {
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  cot: (x: number): number => 1 / Math.tan(x),
  arcsin: Math.asin,
  arccos: Math.acos,
  arctan: Math.atan,
  sqrt: Math.sqrt,
  abs: Math.abs,
  ln: Math.log,
  exp: Math.exp,
};
export type FunctionName = keyof typeof FUNCTIONS;

/** A formula as a tree. Arrays keep it short in a page, where it travels as JSON. */
export type Expression =
  | number
  /** A symbol's id. */
  | string
  | readonly ["+" | "*", ...Expression[]]
  | readonly [operator: "/" | "^", left: Expression, right: Expression]
  | readonly [operator: "-" | "d" | "∫" | FunctionName, operand: Expression]
  /** A named term, which a figure may light or switch off. */
  | readonly [operator: "term", operand: Expression, name: string];

/** Sides that are said to be equal: two, or more in a chain. */
export type Statement = readonly Expression[];

export function operandsOf(expression: Expression): readonly Expression[] {
  if (typeof expression !== "object") return [];
  return expression[0] === "term" ? [expression[1]] : expression.slice(1);
}

export function contains(expression: Expression, test: (part: Expression) => boolean): boolean {
  return test(expression) || operandsOf(expression).some((operand) => contains(operand, test));
}

export type Operation = Exclude<Expression, number | string>;

export const operatorOf = (expression: Expression): Operation[0] | undefined =>
  typeof expression === "object" ? expression[0] : undefined;

export const takesAngle = (operator = ""): boolean => /^(sin|cos|tan|cot)$/.test(operator);

export const hasIntegral = (expression: Expression): boolean =>
  contains(expression, (part) => operatorOf(part) === "∫");

export const symbolsIn = (expression: Expression): string[] =>
  typeof expression === "string" ? [expression] : operandsOf(expression).flatMap(symbolsIn);

export const isSame = (a: Expression, b: Expression): boolean => JSON.stringify(a) === JSON.stringify(b);

export function mapOperands(
  expression: Expression,
  change: (operand: Expression, index: number) => Expression,
): Expression {
  if (typeof expression !== "object") return expression;
  const name = expression[0] === "term" ? [expression[2]] : [];
  return [expression[0], ...operandsOf(expression).map(change), ...name] as unknown as Operation;
}

/** Puts something else for each part to which `swap` gives an answer. */
export const swapped = (expression: Expression, swap: (part: Expression) => Expression | undefined): Expression =>
  swap(expression) ?? mapOperands(expression, (operand) => swapped(operand, swap));

/** The way down to a part, as the index of an operand at each level. */
export type Path = readonly number[];

export const partAt = (expression: Expression, path: Path): Expression =>
  path.reduce((part, index) => operandsOf(part)[index]!, expression);

export function withPart(expression: Expression, [first, ...rest]: Path, part: Expression): Expression {
  if (first === undefined) return part;
  return mapOperands(expression, (operand, index) => (index === first ? withPart(operand, rest, part) : operand));
}
