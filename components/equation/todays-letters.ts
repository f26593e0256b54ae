import type { Equation } from "#common/define-equations.ts";
import { symbolNamed } from "#content/symbols.ts";
import { plainTex } from "#formula/tex-source.ts";
import { displayMath, inlineMath, withPunctuation } from "#typeset/html.ts";
import { inModernLetters } from "./modern.ts";

export const differsToday = (equation: Equation): boolean =>
  plainTex(inModernLetters(equation).tex) !== plainTex(equation.tex);

/** An equation in today's letters, and which of Euler's each stands for, since the figures and the prose keep his. */
export function todaysLetters(equation: Equation): string {
  const { tex, letters } = inModernLetters(equation);
  const changes = letters.flatMap(({ id, tex, isTurned }) => {
    const old = symbolNamed(id).tex;
    const both = [
      { id, tex },
      { id, tex: old },
    ];
    return tex === old ? [] : [`${inlineMath(tex, both)} for ${inlineMath(isTurned ? `${old} - \\pi` : old, both)}`];
  });
  const key = changes.map((change, at) => withPunctuation(change, at + 1 < changes.length ? "," : ".")).join(" ");
  return `<div class="todays-letters" data-pagefind-ignore>${displayMath(tex, letters, Infinity)}${key && `<p>With ${key}</p>`}</div>`;
}

/** A record, and the wrong form of it if it has one, by the names under which `letters/<chapter>.json` holds them. */
export const formsOf = (equation: Equation): Record<string, Equation> => ({
  [equation.id]: equation,
  ...(equation.erratum && { [`${equation.id} erratum`]: { ...equation, tex: equation.erratum.tex } }),
});
