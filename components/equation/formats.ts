// Every way to carry an equation elsewhere. docs/sharing.md says what each site needs, and where that is written.
import { SITE_NAME } from "#components/site/address.ts";
import { escapeMarkup } from "#text/escape.ts";

export type Letters = "euler" | "modern";

/** An equation in one set of letters. */
export interface Written {
  readonly tex: string;
  /** The same, broken to fit a forum's column. */
  readonly lines: string;
  readonly text: string;
  readonly mathMl: string;
  readonly key: readonly { readonly tex: string; readonly text: string; readonly name: string }[];
}

export interface Shareable extends Record<Letters, Written> {
  readonly id: string;
  readonly title: string;
  /** How a citation begins. */
  readonly source: string;
}

export interface Choices {
  /** The address of the site's home page. */
  readonly home: string;
  readonly letters?: Letters;
  /** A figure's state or a changed equation, as `state=…` or `change=…`. */
  readonly state?: string;
}

export const FRAME_HEIGHT = 720;

function address(page: string, ...settings: (string | false | undefined)[]): string {
  return [page, settings.filter(Boolean).join("&")].filter(Boolean).join("?");
}

/** One line that names each letter. `set` puts a letter's TeX between a site's delimiters; with none, it is text. */
export function keyLine({ key }: Written, set?: (tex: string) => string): string {
  return `Key: ${key.map(({ tex, text, name }) => `${set?.(tex) ?? text} = ${name}`).join("; ")}.`;
}

export function frameFor(
  { id, title }: Pick<Shareable, "id" | "title">,
  { home, letters, state }: Choices,
  width: string,
): string {
  const source = escapeMarkup(address(`${home}embed/${id}/`, state, letters === "modern" && "letters=modern"));
  const size = `width="${width}" height="${FRAME_HEIGHT}" style="border:0;max-width:100%"`;
  return `<iframe src="${source}" title="${escapeMarkup(title)}" ${size} allow="clipboard-write" loading="lazy"></iframe>`;
}

const paragraphs = (...texts: string[]): string => texts.join("\n\n");
const inDollars = (tex: string): string => `$${tex}$`;

/** A whole post, as each site needs it. */
export function postsOf(equation: Shareable, { home, letters = "euler", state }: Choices): Record<string, string> {
  const { id, title } = equation;
  const written = equation[letters];
  const { lines, text } = written;
  const page = address(`${home}eq/${id}/`, state);
  const link = `[${title}](${page})`;
  return {
    "Stack Exchange": paragraphs(`$$${lines}$$`, keyLine(written, inDollars), link),
    // Between dollars GitHub reads Markdown first, which turns \, into a comma. It leaves code alone.
    GitHub: paragraphs(
      `\`\`\`math\n${lines}\n\`\`\``,
      keyLine(written, (tex) => `$\`${tex}\`$`),
      link,
    ),
    Discourse: paragraphs(`$$\n${lines}\n$$`, keyLine(written, inDollars), link),
    "Physics Forums": [`$$${lines}$$`, keyLine(written, (tex) => `##${tex}##`), `[URL=${page}]${title}[/URL]`].join(
      "\n",
    ),
    "Reddit or Discord": paragraphs(text.replaceAll(", ", ",\n\n"), keyLine(written), `${title}: ${page}`),
  };
}

/** The forms that are for no one site. */
export function formatsOf(equation: Shareable, choices: Choices): Record<string, string> {
  const { id, title, source } = equation;
  const { home, letters = "euler", state } = choices;
  const written = equation[letters];
  const page = address(`${home}eq/${id}/`, state);
  const picture = letters === "modern" ? `${home}eq/${id}/modern.png` : `${home}eq/${id}.png`;
  return {
    Link: page,
    LaTeX: written.tex,
    Markdown: paragraphs(`$$${written.tex}$$`, keyLine(written, inDollars), `[${title}](${page})`),
    BBCode: `[url=${page}][img]${picture}[/img]\n${title}[/url]\n${keyLine(written)}`,
    MathML: written.mathMl,
    Key: keyLine(written),
    Citation: `${source}${SITE_NAME}, “${title}”, ${page}`,
    Embed: frameFor(equation, choices, "100%"),
  };
}

/** Where each form is pasted. */
export const ADVICE: Readonly<Record<string, string>> = {
  "Stack Exchange": "For a question or an answer on Physics, Astronomy, Mathematics or any other site with MathJax.",
  GitHub: "For an issue, a discussion, a wiki or a README.",
  Discourse: "For the Markdown editor of a forum that has its mathematics switched on.",
  "Physics Forums": "For a new thread or a reply.",
  "Reddit or Discord": "Plain text, for anywhere that sets no mathematics.",
  Link: "This page’s address, which will not change.",
  LaTeX: "The formula alone, to go between your own dollar signs.",
  Markdown: "For Jupyter, Obsidian, Pandoc and the like.",
  BBCode: "A picture and a link, for a forum that sets no mathematics.",
  MathML: "For a web page, or an editor of equations.",
  Key: "One line that names the letters.",
  Citation: "For a list of references.",
  Embed: "For the HTML of a blog or a course page. It brings the live figure.",
};
