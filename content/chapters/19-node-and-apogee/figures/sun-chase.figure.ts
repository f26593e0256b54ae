import type { Average } from "#check/motion.ts";
import {
  circle,
  conic,
  defineFigure,
  earth,
  FILL,
  line,
  MARGIN,
  OPACITY,
  sample,
  slider,
  sun,
  wedge,
  WEIGHT,
  type Datum,
  type StateOf,
} from "#figure";
import { ONE_DEGREE, TURN } from "#orbit/angle.ts";
import { directionOf } from "#orbit/longitude.ts";
import { NORTH, ORIGIN, scale, type Vector } from "#orbit/vector.ts";
import { fixed } from "#text/number.ts";
import {
  chase,
  firstRate,
  FORWARD_HALF,
  K,
  MONTHLY,
  monthlyStep,
  secondRate,
  yearsAt,
  type Line,
} from "../models/theory.ts";
import { motionUnder, SYMBOL } from "./averaging.ts";

const parameters = { k: slider({ label: "Month over year $k$", initial: K, min: 0.005, max: 0.16, step: 0.001 }) };
type ViewName = "apogee" | "node";
type State = StateOf<typeof parameters, ViewName>;

const YEARS = 3;
const RIM = 1.4;

const lineOf = ({ view }: State): Line => (view === "node" ? "node" : "apogee");
const symbolOf = (state: State): string => SYMBOL[lineOf(state)];

/** The line's longitude after some years: the Sun's, less β. */
const turnAfter = (state: State, years: number): number =>
  TURN * years - chase(lineOf(state), state.k).betaAt((TURN * years) / state.k);

export default defineFigure({
  title: "The chase",
  description:
    "The Sun goes round while the apogee or the node answers it. A dashed line shows where the first approximation would have it.",
  parameters,
  clock: { span: YEARS, speeds: { slow: 0.12, brisk: 0.4 }, format: (t) => `${fixed(t, 2)} years` },
  scene(state) {
    const [which, symbol, turn] = [lineOf(state), symbolOf(state), turnAfter(state, state.t)];
    const evenTurn = TURN * state.t * state.k * MONTHLY[which].steady;
    const at = (beta: number, radius: number): Vector => scale(directionOf(turn + beta), radius);
    // The season in which the line moves its usual way, or for the node faster than its average.
    const [middle, half] = which === "apogee" ? [0, FORWARD_HALF] : [TURN / 4, TURN / 8];
    const orbit = { p: 0.72, q: which === "apogee" ? 0.35 : 0, upsilon: TURN / 2, psi: 0, omega: 0, sigma: turn };
    const marks = [
      [0, TURN / 2].map((side) =>
        wedge(ORIGIN, at(middle + side - half, RIM), NORTH, 2 * half, { symbol, fill: FILL.area, width: WEIGHT.none }),
      ),
      circle(ORIGIN, RIM, { hue: "muted", width: WEIGHT.guide, opacity: OPACITY.whisper }),
      conic(orbit, { hue: "blue", fill: FILL.wash }),
      line(ORIGIN, scale(directionOf(evenTurn), RIM), { hue: "muted", dashed: true }),
      line(at(0, -RIM), at(0, RIM), { symbol, width: WEIGHT.curve, label: which, labelAt: at(0, 0.85 * RIM) }),
      sun(scale(directionOf(TURN * state.t), RIM)),
      earth(),
    ];
    return { marks, reach: RIM + MARGIN.easy, flat: true, starry: true, note: "The stars are fixed. Dashed: no chase" };
  },
  plots(state) {
    const { k, t } = state;
    const first = (360 * YEARS * MONTHLY[lineOf(state)].steady * k * k) / k;
    const points = sample(0, YEARS, 150, (years): Datum => [years, turnAfter(state, years) / ONE_DEGREE]);
    return [
      {
        title: "Degrees turned",
        says:
          lineOf(state) === "node"
            ? "The chase leaves the node a little short of the first approximation."
            : "The chase carries the apogee far past the first approximation.",
        x: { label: "years", domain: [0, YEARS] },
        now: t,
        series: [
          { points: [[0, 0], [YEARS, first]], hue: "muted", dashed: true, label: "first approximation" }, // prettier-ignore
          { points, symbol: symbolOf(state), label: "the chase", tip: true },
        ],
      },
    ];
  },
  readouts: (state) => [
    { label: "First approximation", value: `${fixed(yearsAt(firstRate(state.k), state.k), 1)} years` },
    ...(state.view === "apogee"
      ? [{ label: "Second", value: `${fixed(yearsAt(secondRate(state.k), state.k), 1)} years` }]
      : []),
    {
      label: "Exact chase",
      symbol: `${lineOf(state)}-mean`,
      value: `${fixed(yearsAt(chase(lineOf(state), state.k).rate, state.k), 1)} years`,
    },
  ],
  motion(state) {
    const { k, t } = state;
    const turn = turnAfter(state, t);
    const orbit = {
      q: 0.05,
      omega: 0.09,
      upsilon: TURN / 2,
      ...(lineOf(state) === "node" ? { psi: turn } : { sigma: turn }),
    };
    function averageOf(line: Line): Average {
      const { gain, betaAt } = chase(line, k);
      return {
        at: (laps) => k * k * monthlyStep(line, betaAt((TURN * t) / k + (TURN * laps) / gain)),
        over: "laps of the Sun",
      };
    }
    return motionUnder(orbit, TURN * t, { "node-mean": averageOf("node"), "apogee-mean": averageOf("apogee") }, k);
  },
  actions: { real: { label: "The real Moon", run: () => ({ k: K }) } },
  views: {
    apogee: {
      caption:
        "Now the stars stand still, and the ellipse turns. While the Sun is in a shaded sector, the apogee runs after it.",
      controls: ["k", "real"],
      still: { t: 2.3 },
      needs: ["t"],
    },
    node: {
      caption: "While the Sun is in a shaded sector, the node comes to meet it, and that season ends sooner.",
      controls: ["k", "real"],
      still: { t: 2.3 },
      needs: ["t"],
    },
  },
});
