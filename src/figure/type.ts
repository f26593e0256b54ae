// The type that figures are lettered in, and how much room it takes, with no browser to measure it.
import { runsOf, type Run } from "./rich-text.ts";

/** Sizes are in pixels. A name is a lone letter that stands for a point. */
export const FACES = {
  words: { size: 13.5, weight: 500, family: "sans" },
  formula: { size: 16, weight: 500, family: "sans" },
  name: { size: 16, weight: 500, family: "serif" },
  small: { size: 12, weight: 400, family: "sans" },
  title: { size: 13, weight: 600, family: "sans" },
} as const;
export type Face = keyof typeof FACES;

/** Mathematics is set this much larger than the words beside it, to look as large. */
export const MATH_SCALE = 1.1;
/** Of the size: from the middle of a line down to its baseline. */
export const BASELINE = 0.32;

type Widths = readonly (readonly [ems: number, characters: string])[];

/** Measured on the site's typefaces, and rounded up. */
// prettier-ignore
const WIDTHS: Readonly<Record<Run["style"], Widths>> = {
  plain: [[0.2, " \u00a0"], [0.3, "fijlI.,:;’′·"], [0.36, "rt°()/"], [0.51, "aceksvxyzFJL0123456789−+=×″"], [0.66, "BCDGHKNPRU"], [0.85, "mwMOQW%←→"]],
  letter: [[0.4, "ilt"], [0.5, "bcefgjopqrsvyzηθνξτ"], [0.66, "FPSαφχψω"], [0.85, "wABCDEGHKLNOQRUXZ"], [1, "mMW"]],
  upright: [[0.3, " i,."], [0.4, "st()²³⁴₀"], [0.85, "ΠΥΔ−+=<>"]],
};
const USUAL_WIDTH = { plain: 0.56, letter: 0.6, upright: 0.53 };
const NAME_WIDTH = { capital: 0.75, small: 0.58 };

function emsOf({ text, style }: Run): number {
  let ems = 0;
  for (const each of text) ems += WIDTHS[style].find(([, all]) => all.includes(each))?.[0] ?? USUAL_WIDTH[style];
  return style === "plain" ? ems : MATH_SCALE * ems;
}

const MOST_KEPT = 2000;
const kept = new Map<string, number>();

export function textWidth(text: string, face: Face): number {
  const { size } = FACES[face];
  if (face === "name") return size * text.length * (text < "a" ? NAME_WIDTH.capital : NAME_WIDTH.small);
  if (kept.size > MOST_KEPT) kept.clear();
  if (!kept.has(text)) kept.set(text, runsOf(text).reduce((sum, run) => sum + emsOf(run), 0)); // prettier-ignore
  return size * kept.get(text)!;
}

export const faceOf = (label: string): Face =>
  /^[A-Za-z]′?$/.test(label) ? "name" : /^\$[^$]*\$$/.test(label) ? "formula" : "words";
