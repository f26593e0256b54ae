import { symbolNamed } from "#content/symbols.ts";
import { swapped, type Expression, type Statement } from "#formula/expression.ts";
import { written } from "#formula/typed/written.ts";
import type { LiveData } from "./live-data.ts";

/** An equation in Euler's letters, or in today's. */
export interface Notation {
  readonly isModern: boolean;
  readonly statements: readonly Statement[];
  readonly letterOf: (id: string) => string;
  /** A formula as one line of text. */
  readonly write: (expression: Expression) => string;
  /** The same formula in the symbols as they are measured. */
  readonly meant: (expression: Expression) => Expression;
}

export const showsModernLetters = (): boolean => document.documentElement.classList.contains("modern");

export function notationOf(
  { statements, turned }: Pick<LiveData, "statements" | "turned">,
  isModern: boolean,
): Notation {
  const turns = (isModern && turned?.symbols) || [];

  function letterOf(id: string): string {
    const { text, modern } = symbolNamed(id);
    if (!isModern || !modern) return text;
    if (turns.includes(id)) return modern[1].replace(" + π", "");
    return modern[0].startsWith("(") ? `(${modern[1]})` : modern[1];
  }
  const turnedBack = (part: Expression): Expression | undefined =>
    turns.includes(part as string) ? ["+", part, -Math.PI] : undefined;
  return {
    isModern,
    statements: (isModern && turned?.statements) || statements,
    letterOf,
    write: (expression) => written(expression, letterOf, isModern ? "d²" : "dd"),
    meant: (expression) => (turns.length > 0 ? swapped(expression, turnedBack) : expression),
  };
}
