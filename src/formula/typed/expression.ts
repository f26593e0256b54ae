import { evaluate } from "../evaluate.ts";
import type { Expression } from "../expression.ts";
import { everyReading, isUnlikely, USUALLY, type Choose } from "./doubts.ts";
import { letterOf } from "./names.ts";
import { parseTyped } from "./parse-typed.ts";
import { tidy } from "./tidy.ts";
import { tokensOf } from "./tokens.ts";

/** As a calculator reads it. Throws an Unreadable that says why, if the text is not a formula in these variables. */
export function readExpression(typed: string, variables: readonly string[], choose: Choose = USUALLY): Expression {
  return parseTyped(tokensOf(tidy(typed), { variables }), choose);
}

/** What the writer may have meant, with a calculator's reading first. */
export function readingsOf(typed: string, variables: readonly string[]): { formula: Expression; isLikely: boolean }[] {
  return everyReading((choose) => readExpression(typed, variables, choose)).map((reading) => ({
    formula: reading.result,
    isLikely: !isUnlikely(reading),
  }));
}

export function valueOf(expression: Expression, values: Readonly<Record<string, number>> = {}): number {
  return evaluate(expression, { value: (name) => values[name]!, spacing: 1, dt: 1 });
}

const BINDING: Readonly<Record<string, number>> = { "+": 1, "-": 2, "/": 2, "*": 3, "^": 4 };

/** The formula with every doubtful bracket put in, to show how it was read. */
export function printed(expression: Expression, least = 0): string {
  if (typeof expression === "string") return letterOf(expression);
  if (typeof expression === "number") {
    return expression === Math.PI ? "π" : expression === Math.PI / 180 ? "1°" : String(expression);
  }
  const [operator, first, second] = expression as readonly [string, Expression, Expression];
  const term = (each: Expression, index: number): string =>
    index === 0
      ? printed(each, 2)
      : typeof each === "object" && each[0] === "-"
        ? ` − ${printed(each[1], 2)}`
        : ` + ${printed(each, 2)}`;
  const texts: Readonly<Record<string, () => string>> = {
    "+": () => expression.slice(1).map(term).join(""),
    "-": () => `−${printed(first, 3)}`,
    "*": () => `${printed(first, 3)}·${printed(second, 3)}`,
    "/": () => `${printed(first, 3)} / ${printed(second, 4)}`,
    "^": () => `${printed(first, 5)}^${printed(second, 5)}`,
  };
  if (!(operator in texts)) return `${operator === "sqrt" ? "√" : operator}(${printed(first)})`;
  return BINDING[operator]! < least ? `(${texts[operator]!()})` : texts[operator]!();
}
