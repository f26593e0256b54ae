import {
  angle,
  arc,
  arrow,
  defineFigure,
  earth,
  ground,
  line,
  lineOfNodes,
  MARGIN,
  moon,
  OPACITY,
  orbitClock,
  path,
  planeDisc,
  reachOfDisc,
  sample,
  sunward,
  wedge,
  WEIGHT,
  type Marks,
  type Plot,
  type StateOf,
} from "#figure";
import { toRadians, TURN, wrap } from "#orbit/angle.ts";
import { directionInPlane, poleOf } from "#orbit/elements.ts";
import { directionOf } from "#orbit/longitude.ts";
import { add, NORTH, ORIGIN, scale, type Vector } from "#orbit/vector.ts";
import { fixed } from "#text/number.ts";
import { firstRate, K, MONTHLY, monthlyStep, nodeStep, yearsAt } from "../models/theory.ts";
import { averagesOf, monthPlot, motionUnder, YEAR_CLOCK, yearPlot } from "./averaging.ts";

const parameters = {
  sigma: angle({ label: "Moon’s place", symbol: "sigma", initial: toRadians(100) }),
  theta: angle({ label: "Sun’s place", symbol: "theta", initial: toRadians(55) }),
};
type ViewName = "ratio" | "held" | "instant" | "month" | "year";
type State = StateOf<typeof parameters, ViewName>;

const PLANE = { psi: 0, omega: toRadians(20) };
const RIM = 1.45;

/** The Sun is held still while a month is averaged. */
const sunOf = ({ theta, t, view }: State): number => theta + (view === "ratio" || view === "year" ? K * t : 0);
const moonOf = ({ sigma, t }: State): number => sigma + t;
const onOrbit = (sigma: number): Vector => directionInPlane(PLANE, sigma);

/** The tide square to the orbit's plane, all round the orbit, coloured by the way in which it sends the node. */
function tipping(theta: number): Marks {
  return sample(0, TURN, 36, (sigma) => {
    const pull = -0.5 * Math.sin(theta) * Math.cos(sigma - theta);
    const hue = nodeStep(sigma, theta) > 1e-9 ? "green" : "violet";
    return arrow(onOrbit(sigma), add(onOrbit(sigma), scale(poleOf(PLANE), pull)), {
      hue,
      width: WEIGHT.plain,
      onTop: true,
    });
  }).slice(1);
}

/** How far each body goes while the Moon makes one turn. */
function paces(state: State): Marks {
  return [
    path(sample(state.sigma, moonOf(state), 96, onOrbit), {
      symbol: "phi",
      width: WEIGHT.ribbon,
      opacity: OPACITY.soft,
    }),
    wedge(ORIGIN, scale(directionOf(state.theta), RIM), NORTH, K * state.t, {
      symbol: "tau",
      label: "$k$ of a turn",
      opacity: Math.min(1, (4 * state.t) / TURN),
    }),
    line(ORIGIN, onOrbit(moonOf(state)), { symbol: "p", label: "$p$" }),
  ];
}

export default defineFigure({
  title: "Averaging the node",
  description:
    "A round, tilted orbit with arrows for the normal push, and plots of the node’s rate through a month and through a year.",
  parameters,
  camera: { yaw: toRadians(64), pitch: toRadians(34) },
  clock: { ...orbitClock(1), loops: true },
  scene(state) {
    const { view, pitch } = state;
    const [theta, sigma] = [sunOf(state), moonOf(state)];
    const [S, Z] = [directionOf(theta), onOrbit(sigma)];
    const node: Vector = [RIM, 0, 0];
    const isInstant = view === "held" || view === "instant";
    const retreat = 0.35 * (isInstant ? nodeStep(sigma, theta) / 2 : monthlyStep("node", theta));
    const marks = [
      ground(RIM, { label: "ecliptic" }),
      planeDisc(PLANE, 1, { width: WEIGHT.curve, also: ["phi"] }),
      lineOfNodes(PLANE, RIM, { label: "node", width: WEIGHT.fine }),
      sunward(S, RIM, { also: ["u", "a", "n", "theta"] }),
      view === "ratio"
        ? paces(state)
        : [
            tipping(theta),
            arc(ORIGIN, node, NORTH, retreat, {
              hue: retreat > 0 ? "green" : "violet",
              also: ["psi"],
              head: true,
              width: WEIGHT.heavy,
            }),
            line(ORIGIN, Z, { symbol: "v", width: WEIGHT.fine }),
            wedge(ORIGIN, [0.3, 0, 0], poleOf(PLANE), sigma % TURN, {
              symbol: "sigma",
              label: "$σ$",
              whenLit: !isInstant,
            }),
            arc(ORIGIN, [state.view === "held" ? 1.32 : 0.62, 0, 0], NORTH, theta % TURN, {
              symbol: "theta",
              label: "$θ − ψ$",
            }),
            arc(ORIGIN, scale(S, 0.8), NORTH, (sigma - theta) % TURN, {
              symbol: "eta-flat",
              label: "$η$",
              whenLit: true,
            }),
          ],
      earth(),
      moon(Z),
    ];
    return { marks, reach: reachOfDisc(RIM + MARGIN.snug, 0.5, pitch), share: 2.4, note: "Tilt exaggerated" };
  },
  handles: (state) => [
    { label: "the Moon", at: onOrbit(moonOf(state)), moves: ["sigma"] },
    { label: "the Sun", at: scale(directionOf(sunOf(state)), RIM), moves: ["theta"], symbol: "theta" },
  ],
  plots(state) {
    const theta = sunOf(state);
    const month = monthPlot(
      "node",
      (sigma) => nodeStep(sigma, theta),
      moonOf(state),
      { domain: [-3.1, 0.6] },
      state.view === "month" ? theta : undefined,
    );
    const year = yearPlot("node", theta, state.view === "year");
    const plotted: Record<ViewName, Plot[]> = { ratio: [], held: [], instant: [month], month: [month], year: [year] };
    return plotted[state.view];
  },
  readouts(state) {
    if (state.view === "ratio") {
      return [
        { label: "Month over year $k$", value: fixed(K, 4) },
        { label: "Tide over Earth’s pull $k²$", value: `1/${fixed(K ** -2)}` },
      ];
    }
    if (state.view === "held")
      return [{ label: "Sun from the node", value: `${fixed(wrap(state.theta) / toRadians(1))}°` }];
    const month = {
      label: "This month",
      symbol: "node-monthly",
      value: `${fixed(360 * K * K * monthlyStep("node", sunOf(state)), 2)}°`,
    };
    if (state.view !== "year") return [month];
    return [
      month,
      { label: "Average", symbol: "node-mean", value: `${fixed(360 * K * K * MONTHLY.node.steady, 2)}°` },
      { label: "Circuit", value: `${fixed(yearsAt(firstRate(K)), 1)} years` },
    ];
  },
  motion(state) {
    const [sigma, theta] = [moonOf(state), sunOf(state)];
    const averages = averagesOf("node", (angle) => nodeStep(angle, theta), sigma, theta);
    return motionUnder({ omega: toRadians(5), sigma }, theta, averages);
  },
  views: {
    ratio: {
      caption: "While the Moon goes once round, the Sun goes the fraction $k$ of the way.",
      state: { pitch: toRadians(50) },
      clock: { loops: false },
      speed: "brisk",
      play: true,
      still: { t: TURN },
    },
    held: {
      caption:
        "The normal push all round the orbit. Violet arrows send the node backwards, and any green ones forwards.",
      state: { theta: toRadians(90), sigma: toRadians(50) },
      controls: ["sigma", "theta"],
      clock: false,
    },
    instant: {
      caption: "The node’s rate through one month, with the Sun held still. Below zero is backwards.",
      state: { theta: toRadians(90) },
      lead: "plot 1",
    },
    month: { caption: "Drag the Sun. Green never outweighs violet.", controls: ["theta"] },
    year: {
      lead: "plot 1",
      caption: "The Sun goes round, and the month’s retreat swings evenly about its average.",
      clock: YEAR_CLOCK,
      speed: "fast",
    },
  },
});
