import type { Choose } from "./doubts.ts";
import { Unreadable } from "./tidy.ts";

/** Digits with their separators. A space or an apostrophe belongs only before a group of three. */
export const DIGITS = /(?:\d|[.,](?=\d))(?:[\d.,]|[ '](?=\d{3}(?!\d)))*/;
const EXPONENT = /^ ?[eE] ?[-+]? ?\d+(?![\d.])/;
/** Where e is a letter of the formula, 2e+1 is a sum. Nobody writes so small a power of ten. */
const EXPONENT_BESIDE_E = /^[eE]-?(?:[3-9]|\d\d+)(?![\d.])/;
const LEADING_DIGITS = new RegExp(`^${DIGITS.source}`);

const GROUPED = /^[1-9]\d{0,2}(?:_\d{2})*(?:_\d{3})+$/;
/** One mark before three digits, as in 384,400 or 384.400. */
const ONE_GROUP = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** The fork at a comma that may be a decimal point. */
export const COMMA = "comma";

/** The number with which a text starts, if it does. */
export function numeralAt(
  text: string,
  choose: Choose,
  hasLetterE: boolean,
): { text: string; value: number } | undefined {
  const digits = LEADING_DIGITS.exec(text)?.[0];
  if (!digits) return undefined;
  const rest = text.slice(digits.length);
  const exponent = (hasLetterE ? EXPONENT_BESIDE_E : EXPONENT).exec(rest)?.[0] ?? "";
  // Nobody writes thousands before a power of ten.
  const mayBeGrouped = ONE_GROUP.test(digits) && !exponent && !/^ ?\* ?10 ?\^/.test(rest);
  const isGrouped =
    mayBeGrouped && (digits.includes(",") ? choose(COMMA, "likely") : choose("point", "likelyIfNearer"));
  const marks: string[] = digits.match(/[.,]/g) ?? [];
  const last = marks.at(-1);
  const hasPoint = last && marks.indexOf(last) === marks.length - 1 && !isGrouped;
  const point = hasPoint ? digits.lastIndexOf(last) : digits.length;
  const whole = digits.slice(0, point).replace(/[., ']/g, "_");
  const fraction = digits.slice(point + 1).replace(/[ ']/g, "");
  if (whole.includes("_") && !GROUPED.test(whole)) {
    throw new Unreadable(`The separators in “${digits + exponent}” do not make a number.`);
  }
  const value = Number(`${whole.replaceAll("_", "") || 0}.${fraction}${exponent.replaceAll(" ", "")}`);
  return { text: digits + exponent, value };
}

/** A number as it can be typed with no doubt about its point. */
export function plainNumeral(value: number): string {
  const text = String(Number(value.toPrecision(9)));
  return ONE_GROUP.test(text.replace("-", "")) ? `${text}0` : text;
}
