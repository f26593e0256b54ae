import type { Equation } from "#common/define-equations.ts";
import { alphabet } from "#content/symbols.ts";
import { lettersIn, replaceLetters, replaceTerms, type Letter } from "#formula/tex-source.ts";

/** The same formula with each of Euler's letters changed for today's. */
export function inModernLetters({ tex, reads }: Equation): { tex: string; letters: Letter[] } {
  const letters = alphabet(reads);
  const bare = replaceTerms(tex, (_, body) => ` ${body} `);
  return {
    tex: replaceLetters(bare, letters, ({ tex, modern }) => `{${modern?.[0] ?? tex}}`),
    letters: lettersIn(tex, letters).map(({ id, tex, modern }) => ({ id, tex: modern?.[0] ?? tex })),
  };
}
