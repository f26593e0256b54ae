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
import { toRadians, TURN } from "#orbit/angle.ts";
import { NORTH, ORIGIN } from "#orbit/vector.ts";
import { SIDEREAL_MONTH } from "#sky/constants.ts";
import { fixed } from "#text/number.ts";
import { chase, FORWARD_HALF, K, monthlyStep } from "../models/theory.ts";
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

const sector = (middle: number, half: number, hue: "orange" | "teal"): Marks =>
  wedge(ORIGIN, towards(middle - half, RIM), NORTH, 2 * half, { hue, fill: FILL.area, width: WEIGHT.none });

const countOf = (gain: number): number => 2 * Math.round(TURN / gain / STRIDE / 2);

/** A spoke to the Sun about once a week, for one lap of the ellipse. */
function footprints({ share }: State): Marks {
  const { gain, betaAt } = chase("apogee", K, share);
  const marks = countOf(gain);
  return Array.from({ length: marks }, (_, mark) => {
    const beta = betaAt((mark * TURN) / gain / marks);
    return line(towards(beta, 0.78 * RIM), towards(beta, RIM), {
      hue: monthlyStep("apogee", beta) > 0 ? "orange" : "teal",
      width: WEIGHT.strong,
    });
  });
}

export default defineFigure({
  title: "The two seasons",
  description:
    "The Sun’s place every week, as seen from the turning ellipse. Once the apogee’s own motion is counted, the marks crowd into the sectors where the apogee runs forwards.",
  parameters,
  scene(state) {
    const { beta } = state;
    const advance = TURN * K * K * monthlyStep("apogee", beta);
    const marks = [
      [0, TURN / 2].map((side) => [
        sector(side, FORWARD_HALF, "orange"),
        sector(side + TURN / 4, TURN / 4 - FORWARD_HALF, "teal"),
      ]),
      footprints(state),
      ellipseTowards(0, 0.24, 0.45, { hue: "blue", fill: FILL.area }),
      line(ORIGIN, [HAND, 0, 0], { symbol: "Pi-apogee", width: WEIGHT.plain }),
      Math.abs(advance) > 0.01 &&
        arc(ORIGIN, [HAND, 0, 0], NORTH, 2 * advance, {
          hue: advance > 0 ? "orange" : "teal",
          head: true,
          width: WEIGHT.heavy,
        }),
      arc(ORIGIN, towards(beta, RIM + 0.17), NORTH, 2 * TURN * K, { hue: "amber", head: true, width: WEIGHT.heavy }),
      [1, -1].map((side) => text([side * 0.58, -0.33, 0], "forward", { hue: "orange" })),
      [1, -1].map((side) => text([0, side * 0.78, 0], "backward", { hue: "teal" })),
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
      caption: "The picture turns with the apogee. Arrows show how far Sun and apogee go in two months.",
      controls: ["beta", "share"],
      needs: ["beta", "share"],
      still: { share: 1 },
    },
  },
});
