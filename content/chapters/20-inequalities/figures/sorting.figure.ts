import { choice, defineFigure, DOT, MOON_CLOCK, OPACITY, sample, slider, WEIGHT } from "#figure";
import { ONE_ARCSECOND, ONE_DEGREE, TURN } from "#orbit/angle.ts";
import { rootMeanSquare, without, type Multiples } from "#sky/inequalities.ts";
import { fitFor, folded, holding, inTime, roundTheCircle, seconds } from "./fit.ts";

const SPAN = 900;

const ANGLES = {
  l: "$l$",
  D: "$D$",
  F: "Angle from node",
  twice: "$2D$",
  less: "$D − l$",
  mixed: "$2D − l$",
  more: "$2D + l$",
};
const MULTIPLES: Readonly<Record<keyof typeof ANGLES, Multiples>> = {
  l: [0, 1, 0, 0],
  D: [1, 0, 0, 0],
  F: [0, 0, 0, 1],
  twice: [2, 0, 0, 0],
  less: [1, -1, 0, 0],
  mixed: [2, -1, 0, 0],
  more: [2, 1, 0, 0],
};

export default defineFigure({
  title: "Hunting for a wave",
  description:
    "What the ellipse leaves unexplained, day by day, and the same values sorted by an angle. Sorted by the right angle they fall along a sine wave.",
  parameters: {
    by: choice("Sort by", ANGLES, "l"),
    size: slider({ label: "Size of your wave", initial: 0, min: 0, max: 7000, step: 10, unit: "″" }),
  },
  clock: { ...MOON_CLOCK, span: SPAN },
  model: { uses: [], build: async (_, job) => (await fitFor(job)).layers[1]! },
  plots({ by, size, t }, record) {
    const y = holding(record, SPAN);
    const dots = folded(record, MULTIPLES[by], t);
    const left = without({ ...record, lead: record.lead.subarray(0, SPAN + 1) }, [
      { multiples: MULTIPLES[by], size: size * ONE_ARCSECOND },
    ]);
    return [
      {
        title: "The lead, less the ellipse, sorted",
        says: "Look for a band whose middle rises and falls.",
        x: roundTheCircle(ANGLES[by]),
        y,
        series: [
          { points: dots, hue: "blue", called: "Each day", style: "dots", width: DOT.small, opacity: OPACITY.muted },
          { points: t < SPAN ? dots.slice(-1) : [], hue: "ink", style: "dots", width: DOT.present },
          {
            points: sample(0, TURN, 72, (angle) => [angle / ONE_DEGREE, size * Math.sin(angle)]),
            hue: "rose",
            width: WEIGHT.bold,
            called: "your wave",
          },
        ],
      },
      {
        title: "Day by day",
        says: "The same values in the order of time.",
        x: { label: "days", domain: [0, SPAN] },
        y,
        series: [
          { points: inTime(record, t), hue: "blue", width: WEIGHT.guide, opacity: size ? OPACITY.ghost : 1, tip: true },
          { points: size ? inTime(left, t) : [], hue: "rose", width: WEIGHT.fine, label: "less your wave" },
        ],
      },
    ];
  },
  readouts({ by, size }, record) {
    const left = without(record, [{ multiples: MULTIPLES[by], size: size * ONE_ARCSECOND }]);
    return [{ label: "Typical miss", hue: "rose", value: seconds(rootMeanSquare(left.lead)) }];
  },
  views: {
    hunt: {
      caption:
        "Each dot is one day. Find the angle that puts them in order, then the size of wave that leaves the least miss.",
      state: { t: SPAN },
      controls: ["by", "size"],
      needs: ["by", "size"],
      speed: "1 month/s",
    },
  },
});
