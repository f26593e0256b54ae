import { judgeFor, TRIALS, type Verdict } from "#check/check.ts";
import type { Equation } from "#common/define-equations.ts";
import { alphabet, SYMBOLS } from "#content/symbols.ts";
import { fixed, significant, superscript } from "#text/number.ts";
import { readEquation } from "#typeset/read-tex.ts";

function verdictOn({ check, reads }: Equation, tex: string): Verdict | undefined {
  return check.kind === "none" ? undefined : judgeFor(check, SYMBOLS)(readEquation(tex, alphabet(reads)));
}

const partIn = (error: number): string => `1 part in 10${superscript(Math.min(15, Math.floor(-Math.log10(error))))}`;

/** What the test of an equation found when the site was built, in words with $…$. */
export function evidenceFor(equation: Equation): string {
  const { check, tex, id } = equation;
  if (check.kind === "none") return `It cannot be tested. ${check.reason}`;
  const { holds, error, order } = verdictOn(equation, tex)!;
  if (!holds) throw new Error(`The equation "${id}" fails its check.`);
  const orbits = `${(check.kind === "approximation" && check.trials) || TRIALS} random orbits computed from Newton’s law`;
  if (check.kind === "approximation") {
    return `It is an approximation, whose relative error should shrink as power ${check.order} of ${check.in}. On ${orbits}, the power measured is ${fixed(order!, 2)}.`;
  }
  const compared = check.kind === "differential" ? "the differentials of its sides" : "its sides";
  return `This very formula was evaluated on ${orbits}${check.given ? ", each meeting its assumptions" : ""}: ${compared} agree to ${partIn(error)}.`;
}

export function evidenceAgainst(equation: Equation): string {
  const [right, wrong] = [equation.tex, equation.erratum!.tex].map((tex) => verdictOn(equation, tex)!) as [
    Verdict,
    Verdict,
  ];
  const size = (error: number): string => `${significant(100 * error, 2)}%`;
  return equation.check.kind === "approximation"
    ? `On random orbits computed from Newton’s law, the text’s form is out by ${size(wrong.error)}, and the right one by ${size(right.error)}.`
    : `On ${TRIALS} random orbits computed from Newton’s law, the sides of the text’s form differ by up to ${size(wrong.error)}. Those of the right form agree to ${partIn(right.error)}.`;
}
