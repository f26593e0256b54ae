/** What is wrong with something typed, in a sentence for the person who typed it. */
export class Unreadable extends Error {
  /** The tidied text, cut where the trouble starts and where it ends. */
  readonly where: readonly [before: string, trouble: string, after: string] | undefined;

  constructor(message: string, where?: Unreadable["where"]) {
    super(message);
    this.where = where;
  }
}

export const cutAt = (text: string, at: number, length: number): Unreadable["where"] => [
  text.slice(0, at),
  text.slice(at, at + length),
  text.slice(at + length),
];

export const LONGEST_ANSWER = 300;

/** A fraction of one character, such as ½. It is one number, so tidying leaves it whole. */
export const FRACTION = /[¼-¾⅐-⅞]/;

const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
const lowered = (raised: string): string =>
  [...raised].map((each) => "0123456789-+"[RAISED.indexOf(each)] ?? "/").join("");

/** Gives one spelling to what keyboards, phones and word processors spell in many ways. */
export function tidy(typed: string): string {
  if (typed.length > LONGEST_ANSWER) throw new Unreadable(`An answer may have at most ${LONGEST_ANSWER} characters.`);
  const text = typed
    .replace(/[\u200b-\u200f\u202a-\u202e\u2060\ufeff$]/g, "")
    .replace(/[⁰¹²³⁴-⁹⁻⁺]+(?:[⁄/ᐟ][²³⁴])?/g, (raised) => `^(${lowered(raised)})`)
    .replace(/[º˚∘]|\^\{\\circ\}|\^\\circ|\\degree/g, "°")
    .replace(/\\(?:text|textrm|mathrm|operatorname)\{((?:[^{}]|\{[^{}]*\})*)\}/g, " $1")
    .replace(/\\[dt]?frac ?(\d)(\d)/g, "\\frac{$1}{$2}")
    .replace(/\\sqrt\[3\]/g, "∛")
    .replace(/\{,\}/g, ",")
    .replace(/[″“”]|['′’‘´`]{2}/g, '"')
    .replace(/[′’‘´`]/g, "'")
    .replace(/[^¼-¾⅐-⅞]+/g, (part) => part.normalize("NFKC"))
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[−‐-―]/g, "-")
    .replace(/\*\*|ˆ/g, "^")
    .replace(/[×✕·⋅∙•∗]|\\cdot|\\times/g, "*")
    .replace(/[÷⁄∕]/g, "/")
    .replace(/∆/g, "Δ")
    .replace(/\\left|\\right|\\[,;! ()[\]]|\\(?=%)|(?!^)~/g, " ")
    .replace(/\\approx/g, "≈")
    .replace(/\s+/g, " ")
    // People often write the question's letter first: "v = …".
    .replace(/^.*[=≈≃≅]|^ ?(~|about |approx\.? )/i, "")
    .trim();
  if (text === "") throw new Unreadable("There is no answer here yet.");
  return text;
}
