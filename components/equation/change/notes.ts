// What a reader should know about the formula in the box, beside what the figure shows.
import { symbolNamed } from "#content/symbols.ts";
import { symbolsIn } from "#formula/expression.ts";
import type { LiveData } from "../card/live-data.ts";
import type { Notation } from "../card/notation.ts";
import { isChanged, textOfChange, unchanged, type Change } from "./change.ts";
import { isInKm } from "./obedient-run.ts";

/** A letter that the equation does not have may well be meant as something else: r is not the Moon's distance. */
export function strangersIn({ left, right }: Change, { statements, letterOf }: Notation): string {
  const own = new Set(["t", ...statements.flat().flatMap(symbolsIn)]);
  const others = new Set([left, right].flatMap(symbolsIn).filter((id) => !own.has(id)));
  const named = [...others].map((id) => `$${letterOf(id)}$, ${symbolNamed(id).name}`);
  return named.length > 0 ? `New to this equation: ${named.join("; ")}.` : "";
}

/** With $…$. `isModern` is the reader's setting, which a change cannot always follow. */
export function noteOn(change: Change, notation: Notation, data: LiveData, isModern: boolean): string {
  if (!isChanged(change, notation))
    return `Angles are in radians, unless you type °.${isInKm(data) ? " Lengths are in km, and times in days." : ""}`;
  const letters = `This change is in ${notation.isModern ? "today’s" : "Euler’s"} letters, until you reset it. `;
  return `${isModern === notation.isModern ? "" : letters}It was $${textOfChange(unchanged(change, notation), notation)}$`;
}
