import {
  defineFigure,
  FILL,
  line,
  polygon,
  rememberedTask,
  slider,
  text,
  WEIGHT,
  type Marks,
  type Tags,
} from "#figure";
import type { Vector } from "#orbit/vector.ts";
import { fixed } from "#text/number.ts";
import { chase, firstRate, K, secondRate, yearsAt } from "../models/theory.ts";
import { LONG_RUN } from "../models/turning.ts";
import type measureAll from "./turning.task.ts";

const PIECES: readonly (Pick<Tags, "hue"> & { readonly name: string })[] = [
  { name: "the steady rate", hue: "orange" },
  { name: "the chase", hue: "green" },
  { name: "lost in our short cuts", hue: "green" },
  { name: "further terms", hue: "blue" },
];
const [ROW, BAR] = [0.68, 0.3];
/** A bar that is shorter than this has its words on its left. */
const SHORT = 0.5;

/** The apogee's rate after each piece is counted, from nothing up to that of a full run. */
const totalsUpTo = (full: number): number[] => [0, firstRate(K), secondRate(K), chase("apogee", K).rate, full];
const inDegrees = (rate: number): number => 360 * rate;

function bar(row: number, from: number, to: number, label: string, { hue }: Pick<Tags, "hue">): Marks {
  const top = -ROW * row;
  const corners = [[from, top], [to, top], [to, top - BAR], [from, top - BAR]] as const; // prettier-ignore
  const outline = corners.map(([x, y]): Vector => [x, y, 0]);
  const [style, middle] = [{ hue, fill: FILL.planet }, top - BAR / 2];
  return to - from < SHORT
    ? polygon(outline, { ...style, label, labelAt: [from, middle, 0], labelFrom: [to, middle, 0] })
    : [polygon(outline, style), text([(from + to) / 2, top + 0.15, 0], label, { hue })];
}

export default defineFigure({
  title: "The apogee’s account",
  description:
    "Bars laid end to end, in degrees a month. The steady rate reaches half way to the sky’s rate, the chase covers most of the rest, and a small piece is left for further terms.",
  parameters: { pieces: slider({ label: "Pieces counted", initial: 2, min: 1, max: PIECES.length, step: 1 }) },
  model: {
    uses: [],
    build: async (_, job) =>
      totalsUpTo((await rememberedTask<typeof measureAll>("turning", [LONG_RUN], job))[0]!.rates.apogee),
  },
  scene({ pieces }, totals) {
    const ends = totals.map(inDegrees);
    const sky = ends.at(-1)!;
    const marks = [
      PIECES.slice(0, pieces).map((piece, row) => {
        const [from, to] = [ends[row]!, ends[row + 1]!];
        return bar(row, from, to, `${piece.name}: ${row > 0 ? "+" : ""}${fixed(to - from, 2)}°`, piece);
      }),
      bar(PIECES.length, 0, sky, `the eight equations: ${fixed(sky, 2)}°`, { hue: "ink" }),
      line([sky, 0.2, 0], [sky, -ROW * PIECES.length, 0], { hue: "muted", dashed: true, width: WEIGHT.guide }),
    ];
    return { marks, flat: true, centre: [sky / 2, -1.45, 0], reach: [1.9, 1.95], note: "Degrees a month" };
  },
  readouts: ({ pieces }, totals) => [
    { label: "So far", value: `${fixed(inDegrees(totals[Math.round(pieces)]!), 2)}° a month` },
    {
      label: "Circuit",
      symbol: "Pi-apogee",
      value: `${fixed(yearsAt(totals[Math.round(pieces)]!), pieces < PIECES.length ? 1 : 2)} years`,
    },
  ],
  views: {
    account: { caption: "Each piece starts where the one above it ends.", controls: ["pieces"] },
  },
});
