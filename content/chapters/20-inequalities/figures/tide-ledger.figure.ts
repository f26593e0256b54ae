import { ALONG_TRACK, RADIAL } from "#common/push-parts.ts";
import { defineFigure, FILL, line, OPACITY, path, polygon, sample, slider, text, WEIGHT, type Marks } from "#figure";
import type { Hue } from "#figure/hues.ts";
import { TURN } from "#orbit/angle.ts";
import type { Vector } from "#orbit/vector.ts";

const [LEFT, RIGHT, TOP, FOOT] = [-0.8, 1.4, 1.35, -1.5];
/** The drawn height of a push of k². */
const UNIT = 0.125;
const PHASES = ["new", "full", "new"];
const GUIDE = { hue: "muted", width: WEIGHT.guide, opacity: OPACITY.dim } as const;

interface Row {
  readonly name: string;
  readonly hue: Hue;
  readonly level: number;
  /** In units of k², as a number and as the text writes it. */
  readonly size: readonly [number, string];
  readonly wave: (angle: number) => number;
}

const { sin, cos } = Math;
const EXTRA_H = { name: "extra $h$", hue: "violet", size: [3 / 4, "3/4"], wave: cos } as const;
const WHOLE = { name: "whole push", hue: RADIAL.hue, size: [3, "3"], wave: cos } as const;

const ROWS: Readonly<Record<"month" | "answer", readonly Row[]>> = {
  month: [
    { name: "along-track", hue: ALONG_TRACK.hue, level: 1.1, size: [-3 / 2, "−3/2"], wave: sin },
    { ...EXTRA_H, level: 0.62 },
    { name: "extra fling", hue: "orange", level: 0.12, size: [3 / 2, "3/2"], wave: cos },
    { name: "radial wave", hue: "teal", level: -0.42, size: [3 / 2, "3/2"], wave: cos },
    { ...WHOLE, level: -1.1 },
  ],
  answer: [
    { ...WHOLE, level: 0.95 },
    { name: "extra distance", hue: "rose", level: 0.38, size: [-1, "−1"], wave: cos },
    { ...EXTRA_H, level: 0.03 },
    { name: "extra pace", hue: "amber", level: -0.55, size: [11 / 4, "11/4"], wave: cos },
    { name: "the lead", hue: "green", level: -1.22, size: [11 / 8, "11/8"], wave: sin },
  ],
};

const across = (D: number): number => LEFT + ((RIGHT - LEFT) * D) / TURN;

function row({ name, hue, level, size: [size, written], wave: shape }: Row): Marks {
  const wave = sample(0, TURN, 96, (D): Vector => [across(D), level + UNIT * size * shape(2 * D), 0]);
  return [
    polygon([[LEFT, level, 0], ...wave, [RIGHT, level, 0]], { hue, fill: FILL.half, width: WEIGHT.none }),
    line([LEFT, level, 0], [RIGHT, level, 0], GUIDE),
    path(wave, { name, hue, width: WEIGHT.bold }),
    text([LEFT - 0.68, level, 0], name, { hue }),
    text([RIGHT + 0.33, level, 0], written, { hue }),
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
    return {
      marks,
      centre: [-0.05, -0.05, 0],
      reach: [2.1, 1.7],
      flat: true,
      note: "On the right: each wave’s size, in units of k²",
    };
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
      still: { rows: 4 },
    },
  },
});
