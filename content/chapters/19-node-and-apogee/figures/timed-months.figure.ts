import {
  blend,
  circle,
  defineFigure,
  FILL,
  line,
  OPACITY,
  path,
  point,
  polygon,
  rememberedTask,
  sample,
  slider,
  sun,
  text,
  WEIGHT,
  type Marks,
  type StateOf,
} from "#figure";
import { ONE_DEGREE, TURN } from "#orbit/angle.ts";
import { add, type Vector } from "#orbit/vector.ts";
import { fixed } from "#text/number.ts";
import { isSunAlong, meanTurn, monthsOf, type Month } from "../models/months.ts";
import { K, MONTHLY, monthlyStep, type Line } from "../models/theory.ts";
import { LONG_RUN } from "../models/turning.ts";
import { SYMBOL } from "./averaging.ts";
import type measureAll from "./turning.task.ts";

const parameters = {
  heaped: slider({ label: "Heap the dots", initial: 0, min: 0, max: 1, format: (part) => `${fixed(100 * part)}%` }),
};
type State = StateOf<typeof parameters, Line>;

const DECIMALS = { node: 2, apogee: 1 };
const [FLOOR, CEILING] = [-1.3, 1.85];
const [IN_A_ROW, GAP] = [8, 0.2];
/** The Sun's angle in the middle of each half of the chart. */
const [ALONG, ACROSS] = [0, TURN / 4];

const xOf = (sunAngle: number): number => 2.2 * (sunAngle / (TURN / 4) - 0.5);
const onChart = (sunAngle: number, degrees: number): Vector => [xOf(sunAngle), 0.1 + 0.16 * degrees, 0];
const byFormula = (step: number): number => 360 * K * K * step;

const inHeap = (middle: number, rank: number): Vector => [
  xOf(middle) + GAP * ((rank % IN_A_ROW) - (IN_A_ROW - 1) / 2),
  FLOOR + GAP * (Math.floor(rank / IN_A_ROW) + 0.7),
  0,
];

/** A small orbit with its line level, and the Sun along that line or across it. */
function emblem(which: Line, middle: number): Marks {
  const centre: Vector = [xOf(middle), FLOOR - 0.72, 0];
  const from = (x: number, y: number): Vector => add(centre, [x, y, 0]);
  const outline = sample(0, TURN, 40, (angle) => from(0.3 * Math.cos(angle), 0.17 * Math.sin(angle)));
  return [
    which === "node" ? circle(centre, 0.17, { hue: "blue" }) : polygon(outline, { hue: "blue", fill: FILL.wash }),
    line(from(-0.38, 0), from(0.38, 0), { symbol: SYMBOL[which] }),
    { ...sun(middle === ALONG ? from(0.6, 0) : from(0, 0.38)), label: undefined, radius: 5 },
    text(from(0, -0.36), middle === ALONG ? "Sun along: 0°" : "across: 90°", { hue: "muted" }),
  ];
}

function chart({ view, heaped }: State): Marks {
  const [left, right] = [-TURN / 8, (3 * TURN) / 8];
  const curve = sample(left, right, 72, (angle) => onChart(angle, byFormula(monthlyStep(view, angle))));
  const opacity = blend(1, OPACITY.faint, heaped);
  const corners: Vector[] = [[xOf(left), FLOOR, 0], [0, FLOOR, 0], [0, CEILING, 0], [xOf(left), CEILING, 0]]; // prettier-ignore
  return [
    polygon(corners, { hue: "amber", fill: FILL.mist, width: WEIGHT.none }),
    line([xOf(left), FLOOR, 0], [xOf(right), FLOOR, 0], { hue: "muted", width: WEIGHT.guide }),
    [-5, 0, 5, 10].map((degrees) => [
      line(onChart(left, degrees), onChart(right, degrees), {
        hue: "muted",
        width: WEIGHT.guide,
        opacity: (degrees === 0 ? 1 : OPACITY.faint) * (1 - heaped),
      }),
      heaped < 0.5 && text(add(onChart(left, degrees), [-0.3, 0, 0]), `${fixed(degrees)}°`, { hue: "muted" }),
    ]),
    path(curve, { name: "formula", hue: "ink", width: WEIGHT.plain, opacity, onTop: heaped < 0.5 }),
    [ALONG, ACROSS].map((middle) => emblem(view, middle)),
  ];
}

function dots({ view, heaped }: State, months: readonly Month[]): Marks {
  return [ALONG, ACROSS].map((middle) => {
    const own = months.filter((month) => isSunAlong(month) === (middle === ALONG)).sort((a, b) => a.turn - b.turn);
    const marks = own.map(({ sun: angle, turn }, rank) => {
      const [from, to] = [onChart(angle, turn / ONE_DEGREE), inHeap(middle, rank)];
      const at: Vector = [blend(from[0], to[0], heaped), blend(from[1], to[1], heaped), 0];
      return [
        line([from[0], FLOOR, 0], [from[0], FLOOR + 0.2, 0], {
          symbol: SYMBOL[view],
          width: WEIGHT.guide,
          opacity: 1 - heaped,
        }),
        point(at, { symbol: SYMBOL[view], radius: blend(2.1, 4, heaped) }),
      ];
    });
    const top = inHeap(middle, own.length - 1)[1] + 0.35;
    return [marks, heaped > 0.8 && text([xOf(middle), top, 0], `${own.length} months`, { symbol: SYMBOL[view] })];
  });
}

export default defineFigure({
  title: "Month by month",
  description:
    "Each month of a full run is a dot, placed by the Sun’s angle and by that month’s turn. The dots follow the curve of the formula, but the apogee’s crowd on its crest and are sparse in its trough.",
  parameters,
  model: {
    uses: [],
    async build(_, job) {
      const run = (await rememberedTask<typeof measureAll>("turning", [LONG_RUN], job))[0]!;
      return { node: monthsOf(run, "node"), apogee: monthsOf(run, "apogee") };
    },
  },
  scene: (state, months) => ({
    marks: [chart(state), dots(state, months[state.view])],
    flat: true,
    centre: [-0.2, -0.42, 0],
    reach: [2.65, 2.42],
    note: state.heaped < 0.5 ? `The ${state.view}’s turn in a month` : "Equal time would level the heaps",
  }),
  readouts: ({ view }, months) => [
    { label: "Curve’s average", value: `${fixed(byFormula(MONTHLY[view].steady), DECIMALS[view])}°` },
    {
      label: "Dots’ average",
      symbol: SYMBOL[view],
      value: `${fixed(meanTurn(months[view]) / ONE_DEGREE, DECIMALS[view])}°`,
    },
  ],
  views: {
    apogee: {
      caption:
        "One wave of our formula, since both ends of the axis are alike. Each dot and its tick is a month, with the daily jitter smoothed out.",
      controls: ["heaped"],
    },
    node: {
      caption: "The node’s months, to the apogee’s scale. Its wave is low, and lies below zero.",
      controls: ["heaped"],
    },
  },
});
