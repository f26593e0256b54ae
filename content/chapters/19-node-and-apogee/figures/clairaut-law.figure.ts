import {
  arrow,
  defineFigure,
  earth,
  FILL,
  line,
  OPACITY,
  path,
  point,
  sample,
  slider,
  text,
  towards,
  WEIGHT,
  type Marks,
  type PathMark,
  type StateOf,
} from "#figure";
import { TURN } from "#orbit/angle.ts";
import { ORIGIN } from "#orbit/vector.ts";
import { fixed } from "#text/number.ts";
import { addedRate, SKY_YEARS, turnsIn } from "../models/clairaut.ts";
import { firstRate, K } from "../models/theory.ts";
import { ellipseTowards } from "./apsis-marks.ts";

const parameters = {
  extra: slider({
    label: "Added $1/v⁴$ pull",
    initial: 0,
    min: -0.4,
    max: 0.8,
    step: 0.01,
    format: (percent) =>
      Math.abs(percent) < 0.005 ? "none" : `${fixed(Math.abs(percent), 2)}% ${percent > 0 ? "in" : "out"}`,
  }),
};
type State = StateOf<typeof parameters>;

const [P, Q] = [0.6, 0.4];
const [THEORY, SKY] = [1.14, 1.36];
/** Both hands start straight up. */
const START = TURN / 4;
/** The years between the faint ellipses. */
const PETAL = SKY_YEARS / 12;

const rateOf = ({ extra }: State): number => firstRate(K) + addedRate(extra / 100);
const directionAfter = (turns: number): number => START + TURN * turns;

/** A second lap is drawn inside the first. */
const lap = (radius: number, from: number, to: number, style: Partial<PathMark>): PathMark =>
  path(
    sample(from, to, 96, (turns) => towards(directionAfter(turns), radius - Math.min(0.11, Math.max(0, turns - 1.01)))),
    { width: WEIGHT.band, ...style },
  );

/** The added pull round the present ellipse. Each arrow is as long as the pull is strong. */
function addedPull({ extra }: State, apogee: number): Marks {
  return sample(-2, 2, 4, (index) => {
    const fromPerigee = 0.7 * index;
    const v = P / (1 + Q * Math.cos(fromPerigee));
    const size = 0.7 * extra * (P / (1 + Q) / v) ** 4;
    const direction = apogee + TURN / 2 + fromPerigee;
    const [from, to] = size > 0 ? [v + size, v] : [v, v - size];
    return Math.abs(size) > 0.02 && arrow(towards(direction, from), towards(direction, to), { hue: "rose" });
  });
}

function circuit(state: State): string {
  const years = 1 / turnsIn(1, rateOf(state));
  return years < 100 ? `${fixed(years, years < 10 ? 2 : 1)} years` : "over 100 years";
}

export default defineFigure({
  title: "Clairaut’s law",
  description:
    "The Moon’s ellipse turning for nine years. The real apogee goes right round, and the theory’s goes half way, until a small inverse fourth power is added to the Earth’s pull.",
  parameters,
  clock: { span: SKY_YEARS, speeds: { "1.5 years/s": 1.5 }, format: (t) => `${fixed(t, 2)} years` },
  scene(state) {
    const { t } = state;
    const [bySun, byTheory, bySky] = [turnsIn(t, firstRate(K)), turnsIn(t, rateOf(state)), t / SKY_YEARS];
    const apogee = directionAfter(byTheory);
    const petals = Array.from({ length: Math.ceil(t / PETAL - 0.01) }, (_, index) => index * PETAL);
    const marks = [
      petals.map((years) =>
        ellipseTowards(directionAfter(turnsIn(years, rateOf(state))), P, Q, {
          hue: "blue",
          width: WEIGHT.guide,
          opacity: OPACITY.faint,
        }),
      ),
      lap(SKY, 0, bySky, { hue: "muted", opacity: OPACITY.soft }),
      lap(THEORY, 0, Math.min(bySun, byTheory), { symbol: "Pi-apogee" }),
      byTheory > bySun && lap(THEORY, bySun, byTheory, { hue: "rose" }),
      ellipseTowards(apogee, P, Q, { hue: "blue", width: WEIGHT.bold, fill: FILL.area }),
      line(ORIGIN, towards(apogee, THEORY), { name: "theory", symbol: "Pi-apogee", width: WEIGHT.heavy }),
      addedPull(state, apogee),
      point(towards(apogee, THEORY), { symbol: "Pi-apogee", radius: 6 }),
      point(towards(directionAfter(bySky), SKY), { name: "sky", hue: "ink", radius: 6 }),
      text([-1.15, 1.4, 0], "real apogee", { hue: "ink" }),
      text([-1.25, -1.33, 0], "Sun’s share", { symbol: "Pi-apogee" }),
      byTheory > bySun && text([1.25, -1.33, 0], "new term", { hue: "rose" }),
      earth({ radius: 7 }),
    ];
    return {
      marks,
      flat: true,
      starry: true,
      centre: [0, -0.08, 0],
      reach: [1.85, 1.65],
      note: "Ellipse and arrows exaggerated",
    };
  },
  readouts: (state) => [
    { label: "Theory’s circuit", symbol: "Pi-apogee", value: circuit(state) },
    { label: "The sky’s", value: `${fixed(SKY_YEARS, 2)} years` },
  ],
  views: {
    tuning: {
      caption:
        "The outer band is the real apogee’s journey, the inner the theory’s. The added pull is a share of the Earth’s.",
      state: { t: SKY_YEARS },
      controls: ["extra"],
      needs: ["extra"],
    },
  },
});
