import { escapeMarkup } from "#text/escape.ts";

const MATH_RUN = /(sin|cos|tan|cot|[^a-zA-Zα-ω]|[a-zA-Zα-ω])/g;

/** Markup for a short text whose letters between dollars are mathematics, in the typeface of the equations. */
export function richText(text: string, tag: "span" | "tspan" = "span"): string {
  const set = (run: string): string => {
    // The mathematical typeface draws its prime for use as a superscript, large and low.
    if (run === "′" || run === "″") return run;
    const style = /^[a-zA-Zα-ω]$/.test(run) ? "letter" : "upright";
    // In a drawing a label has its mark's colour; in a sentence each letter has its own.
    const colour = tag === "span" && /^\p{L}$/u.test(run) ? ` data-letter="${run}"` : "";
    return `<${tag} class="${style}"${colour}>${escapeMarkup(run)}</${tag}>`;
  };
  return text
    .split("$")
    .map((part, index) => (index % 2 ? part.replace(MATH_RUN, set) : escapeMarkup(part)))
    .join("");
}

export const plainText = (text: string): string => text.replaceAll("$", "");

/** Near enough to keep labels apart, with no browser to measure them. */
export function textWidth(text: string, size: number): number {
  const plain = plainText(text);
  const count = (pattern: RegExp): number => plain.match(pattern)?.length ?? 0;
  return size * (0.5 * plain.length + 0.2 * count(/[A-Zmw=+−]/g) - 0.22 * count(/[ .,:;il1′°()]/g));
}
