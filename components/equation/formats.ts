import type { Equation } from "#common/define-equations.ts";
import { publicHref, SITE_NAME } from "#components/site/address.ts";
import { placeOf } from "#content/equations.ts";
import { plainTex } from "#formula/tex-source.ts";
import { escapeMarkup } from "#text/escape.ts";
import { mathMl } from "#typeset/mathjax.ts";

const PAPER =
  "L. Euler, Methodus facilis motus corporum coelestium utcunque perturbatos ad rationem calculi astronomici revocandi (E348), " +
  "Novi Commentarii Academiae Scientiarum Petropolitanae 12 (1768), 129–165";

export const mathMlOf = ({ tex }: Equation): string => mathMl(plainTex(tex), true);

/** Every way to carry an equation elsewhere, by name. */
export function formatsOf(equation: Equation): Record<string, string> {
  const { id, title, section } = equation;
  const tex = plainTex(equation.tex);
  const page = publicHref(`eq/${id}/`);
  const source = section === null ? "" : `${PAPER}, ${placeOf(equation)}; as given in `;
  const frame = `src="${publicHref(`embed/${id}/`)}" title="${escapeMarkup(title)}" width="100%" height="720"`;
  return {
    Link: page,
    LaTeX: tex,
    Markdown: `$$${tex}$$\n\n[${title}](${page})`,
    BBCode: `[url=${page}][img]${publicHref(`eq/${id}.png`)}[/img]\n${title}[/url]`,
    MathML: mathMlOf(equation),
    Citation: `${source}${SITE_NAME}, “${title}”, ${page}`,
    Embed: `<iframe ${frame} style="border:0" loading="lazy"></iframe>`,
  };
}
