import {
  angle,
  arc,
  defineFigure,
  earth,
  FILL,
  line,
  slider,
  sun,
  text,
  towards,
  wedge,
  WEIGHT,
  type Marks,
  type StateOf,
} from "#figure";
import { toRadians, TURN, wrapNear } from "#orbit/angle.ts";
import { add, NORTH, ORIGIN } from "#orbit/vector.ts";
import { SIDEREAL_MONTH } from "#sky/constants.ts";
import { fixed } from "#text/number.ts";
import { chase, K, monthlyStep } from "../models/theory.ts";
import { ellipseTowards } from "./apsis-marks.ts";

const parameters = {
  beta: angle({ label: "Sun from apogee", symbol: "beta-apogee", initial: toRadians(80) }),
  share: slider({
    label: "True spacing",
    initial: 0,
    min: 0,
    max: 1,
    step: 0.05,
    format: (share) => `${fixed(100 * share)}%`,
  }),
};
type State = StateOf<typeof parameters>;

const RIM = 1.4;
/** The apogee’s hand reaches past the Sun, so that their two arrows can be compared. */
const HAND = RIM + 0.48;
/** The Moon's travel in a week. */
const STRIDE = (7 * TURN) / SIDEREAL_MONTH;

const QUARTER = TURN / 4;
/** The middles of the four quarters: along the axis, across it, along it and across it. */
const MIDDLES = [0, 1, 2, 3].map((quarter) => quarter * QUARTER);
const hueAt = (beta: number): "orange" | "teal" => (Math.cos(2 * beta) > 0 ? "orange" : "teal");

/** The Sun's angle about once a week, for one lap of the ellipse. */
function weeksOf({ share }: State): number[] {
  const { gain, betaAt } = chase("apogee", K, share);
  const count = 2 * Math.round(TURN / gain / STRIDE / 2);
  return Array.from({ length: count }, (_, week) => betaAt((week * TURN) / gain / count));
}

function quarters(weeks: readonly number[]): Marks {
  return MIDDLES.map((middle) => {
    const own = weeks.filter((beta) => Math.abs(wrapNear(beta - middle)) < QUARTER / 2);
    const hue = hueAt(middle);
    return [
      wedge(ORIGIN, towards(middle - QUARTER / 2, RIM), NORTH, QUARTER, { hue, fill: FILL.area, width: WEIGHT.none }),
      own.map((beta) => line(towards(beta, 0.84 * RIM), towards(beta, RIM), { hue, width: WEIGHT.strong })),
      text(add(towards(middle, 0.72), [0, hue === "orange" ? -0.2 : 0, 0]), `${own.length} weeks`, { hue }),
    ];
  });
}

export default defineFigure({
  title: "The two seasons",
  description:
    "The Sun’s place every week, as seen from the turning ellipse. Once the apogee’s own motion is counted, the marks crowd into the two quarters along the axis.",
  parameters,
  scene(state) {
    const { beta } = state;
    const advance = TURN * K * K * monthlyStep("apogee", beta);
    const marks = [
      quarters(weeksOf(state)),
      ellipseTowards(0, 0.18, 0.45, { hue: "blue", fill: FILL.area }),
      line(ORIGIN, [HAND, 0, 0], { symbol: "Pi-apogee", width: WEIGHT.plain }),
      Math.abs(advance) > 0.01 &&
        arc(ORIGIN, [HAND, 0, 0], NORTH, 2 * advance, {
          hue: advance > 0 ? "orange" : "teal",
          head: true,
          width: WEIGHT.heavy,
        }),
      arc(ORIGIN, towards(beta, RIM + 0.17), NORTH, 2 * TURN * K, { hue: "amber", head: true, width: WEIGHT.heavy }),
      text([HAND + 0.12, advance > 0 ? -0.25 : 0.2, 0], "apogee", { symbol: "Pi-apogee" }),
      earth({ radius: 6 }),
      sun(towards(beta, RIM + 0.17)),
    ];
    return {
      marks,
      flat: true,
      centre: [0.25, -0.05, 0],
      reach: [2.15, 1.8],
      note: state.share > 0 ? "Marks: the Sun, every week" : "Marks: equal time, as we assumed",
    };
  },
  handles: ({ beta }) => [{ label: "the Sun", at: towards(beta, RIM + 0.17), moves: ["beta"], symbol: "theta" }],
  readouts: ({ beta }) => [
    { label: "Sun", hue: "amber", value: `${fixed(360 * K)}° a month` },
    { label: "Apogee", symbol: "Pi-apogee", value: `${fixed(360 * K * K * monthlyStep("apogee", beta))}° a month` },
  ],
  views: {
    seasons: {
      caption:
        "The apogee is always drawn on the right. Arrows show how far it and the Sun go among the stars in two months.",
      controls: ["beta", "share"],
      needs: ["beta", "share"],
      still: { share: 1 },
    },
  },
});
