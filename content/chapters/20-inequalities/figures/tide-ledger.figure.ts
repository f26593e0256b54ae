import { ALONG_TRACK, RADIAL } from "#common/push-parts.ts";
import { defineFigure, FILL, line, OPACITY, path, polygon, sample, slider, text, WEIGHT, type Marks } from "#figure";
import { TURN } from "#orbit/angle.ts";
import type { Vector } from "#orbit/vector.ts";

const [LEFT, RIGHT, TOP, FOOT] = [-0.65, 1.75, 1.3, -1.5];
/** The drawn height of a push of k². */
const UNIT = 0.125;
const PHASES = ["new", "full", "new"];
const GUIDE = { hue: "muted", width: WEIGHT.guide, opacity: OPACITY.dim } as const;

interface Row {
  readonly name: string;
  readonly hue: "red" | "rose" | "orange" | "blue" | "green" | "teal";
  readonly level: number;
  /** In units of k². */
  readonly at: (D: number) => number;
}

const cosine =
  (size: number) =>
  (D: number): number =>
    size * Math.cos(2 * D);
const sine =
  (size: number) =>
  (D: number): number =>
    size * Math.sin(2 * D);

const ROWS: Readonly<Record<"month" | "answer", readonly Row[]>> = {
  month: [
    { name: "along-track push", hue: ALONG_TRACK.hue, level: 1.1, at: sine(-1.5) },
    { name: "its total: the gain", hue: "rose", level: 0.62, at: cosine(0.75) },
    { name: "extra fling", hue: "orange", level: 0.12, at: cosine(1.5) },
    { name: "radial wave", hue: RADIAL.hue, level: -0.42, at: cosine(1.5) },
    { name: "fling + radial", hue: "green", level: -1.1, at: cosine(3) },
  ],
  answer: [
    { name: "the push", hue: "green", level: 0.92, at: cosine(3) },
    { name: "extra distance", hue: "blue", level: 0.28, at: cosine(-1) },
    { name: "extra pace", hue: "rose", level: -0.38, at: cosine(11 / 4) },
    { name: "the lead", hue: "teal", level: -1.15, at: sine(11 / 8) },
  ],
};

const across = (D: number): number => LEFT + ((RIGHT - LEFT) * D) / TURN;

function row({ name, hue, level, at }: Row): Marks {
  const wave = sample(0, TURN, 96, (D): Vector => [across(D), level + UNIT * at(D), 0]);
  return [
    polygon([[LEFT, level, 0], ...wave, [RIGHT, level, 0]], { hue, fill: FILL.half, width: WEIGHT.none }),
    line([LEFT, level, 0], [RIGHT, level, 0], GUIDE),
    path(wave, { name, hue, width: WEIGHT.bold }),
    text([LEFT - 0.78, level, 0], name, { hue }),
  ];
}

export default defineFigure({
  title: "What shakes the spring",
  description:
    "One month of the tide as waves. The along-track push builds up a gain in angular momentum, and so an extra fling, which is in step with the swing of the radial push. Their sum drives the Moon’s distance.",
  parameters: { rows: slider({ label: "Stage", initial: 1, min: 1, max: ROWS.month.length - 1, whole: true }) },
  scene({ rows, view }) {
    const phases = PHASES.map((phase, half) => {
      const x = across((half * TURN) / 2);
      return [line([x, TOP, 0], [x, FOOT, 0], { ...GUIDE, dashed: true }), text([x, TOP + 0.17, 0], phase)];
    });
    const marks = [phases, ROWS[view].slice(0, rows + 1).map(row)];
    return { marks, centre: [-0.05, -0.05, 0], reach: [2.1, 1.7], flat: true, note: "All to the same scale" };
  },
  readouts({ rows, view }) {
    const { hue, name } = ROWS[view].slice(0, rows + 1).at(-1)!;
    return [{ label: "Last wave drawn", hue, value: name }];
  },
  views: {
    month: {
      caption:
        "One month, from new Moon to new Moon. Up is forwards in the first two rows, and outwards in the others.",
      controls: ["rows"],
    },
    answer: {
      caption: "The same month. The distance swings against the push, and the lead peaks 45° after the pace.",
      controls: ["rows"],
      still: { rows: 3 },
    },
  },
});
