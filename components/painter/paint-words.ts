import { runsOf } from "#figure/rich-text.ts";
import { EDGES, type Words } from "#figure/shapes.ts";
import { BASELINE, FACES, MATH_SCALE, textWidth } from "#figure/type.ts";

interface Line {
  readonly width: number;
  readonly runs: readonly { readonly text: string; readonly font: string; readonly start: number }[];
}

export const FAMILIES = { sans: '"Figure Sans",system-ui,sans-serif', serif: '"Figure Serif",Georgia,serif' };
const MOST_KEPT = 500;
const lines = new Map<string, Line>();

/** For when a typeface has come. */
export const forgetLines = (): void => lines.clear();

function lineOf(context: CanvasRenderingContext2D, { text, face }: Pick<Words, "text" | "face">): Line {
  if (lines.size > MOST_KEPT) lines.clear();
  const known = lines.get(face + text);
  if (known) return known;
  const { size, weight, family } = FACES[face];
  const fonts = {
    plain: `${weight} ${size}px ${FAMILIES[family]}`,
    letter: `italic ${MATH_SCALE * size}px "Figure Italic",${FAMILIES.serif}`,
    upright: `${MATH_SCALE * size}px "Figure Upright",${FAMILIES.serif}`,
  };
  let width = 0;
  const runs = runsOf(text).map((run) => {
    const start = width;
    context.font = fonts[run.style];
    width += context.measureText(run.text).width;
    return { text: run.text, font: fonts[run.style], start };
  });
  lines.set(face + text, { width, runs });
  return { width, runs };
}

/** The context's stroke is the halo's colour. */
export function paintWords(context: CanvasRenderingContext2D, words: Words): void {
  const { width, runs } = lineOf(context, words);
  const slack = ((words.side ?? 0) * (textWidth(words.text, words.face) - width)) / 2;
  const [left, baseline] = [words.at[0] - width / 2 - slack, words.at[1] + BASELINE * FACES[words.face].size];
  context.lineWidth = EDGES.halo;
  for (const pass of words.halo ? (["strokeText", "fillText"] as const) : (["fillText"] as const)) {
    for (const { text, font, start } of runs) {
      context.font = font;
      context[pass](text, left + start, baseline);
    }
  }
}
