// Short texts whose letters between dollars are mathematics, in the typeface of the equations.
import { escapeMarkup } from "#text/escape.ts";

export interface Run {
  readonly text: string;
  readonly style: "plain" | "letter" | "upright";
}

const MATH_RUN = /sin|cos|tan|cot|./gu;

/** The mathematical typeface draws its prime for use as a superscript, large and low. */
const styleOf = (text: string): Run["style"] =>
  /[′″]/.test(text) ? "plain" : /^[a-zA-Zα-ω]$/.test(text) ? "letter" : "upright";

export const runsOf = (text: string): Run[] =>
  text.split("$").flatMap((part, index): Run[] => {
    if (index % 2) return (part.match(MATH_RUN) ?? []).map((text) => ({ text, style: styleOf(text) }));
    return part ? [{ text: part, style: "plain" }] : [];
  });

const MOST_KNOWN = 500;
/** The stage sets the same labels many times a second. */
const known = new Map<string, string>();

export function richText(text: string, tag: "span" | "tspan" = "span"): string {
  if (!text.includes("$")) return escapeMarkup(text);
  function set({ text, style }: Run): string {
    if (style === "plain") return escapeMarkup(text);
    // In a drawing a label has its mark's colour; in a sentence each letter has its own.
    const colour = tag === "span" && /^\p{L}$/u.test(text) ? ` data-letter="${text}"` : "";
    return `<${tag} class="${style}"${colour}>${escapeMarkup(text)}</${tag}>`;
  }
  if (known.size > MOST_KNOWN) known.clear();
  if (!known.has(tag + text)) known.set(tag + text, runsOf(text).map(set).join(""));
  return known.get(tag + text)!;
}

export const plainText = (text: string): string => text.replaceAll("$", "");
