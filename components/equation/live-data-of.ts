import { differentiated } from "#check/check.ts";
import type { Equation } from "#common/define-equations.ts";
import { alphabet } from "#content/symbols.ts";
import { hasIntegral, type Statement } from "#formula/expression.ts";
import { readEquation } from "#typeset/read-tex.ts";
import type { LiveData } from "./live-data.ts";

const statementsOf = ({ tex, reads, check }: Equation): Statement[] =>
  check.kind === "none" ? [] : readEquation(tex, alphabet(reads));

/** An integral over a long run is too slow to take at every frame, so such an equation shows its differentials. */
export const showsDifferentials = (equation: Equation): boolean =>
  equation.check.kind === "differential" || statementsOf(equation).flat().some(hasIntegral);

export function liveDataOf(equation: Equation): LiveData {
  const { unit = "", figure, terms = {}, check } = equation;
  const statements = statementsOf(equation);
  const switches = Object.entries(terms).flatMap(([name, term]) => (term.switch ? [[name, term.switch]] : []));
  return {
    statements: showsDifferentials(equation) ? statements.map(differentiated) : statements,
    units: statements.map((_, index) => (typeof unit === "string" ? unit : (unit[index] ?? ""))),
    figure,
    switches: Object.fromEntries(switches) as Record<string, string>,
    approximate: check.kind === "approximation",
  };
}
