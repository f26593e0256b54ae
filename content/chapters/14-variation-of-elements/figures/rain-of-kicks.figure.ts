import { bodyOn, onRequest, orbitLetters, sunLetters, type Letter } from "#common/element-letters.ts";
import {
  arrow,
  conic,
  defineFigure,
  earth,
  FILL,
  ground,
  history,
  line,
  lineOfNodes,
  moon,
  motionOfRun,
  onConic,
  OPACITY,
  orbitClock,
  polygon,
  sunward,
  WEIGHT,
  type Marks,
  type Plot,
  type Readout,
  type Scene,
  type Steps,
  type View,
} from "#figure";
import { toRadians, TURN, wrapNear } from "#orbit/angle.ts";
import { disturberPosition } from "#orbit/disturber.ts";
import type { Elements } from "#orbit/elements.ts";
import type { Run } from "#orbit/run.ts";
import { add, length, ORIGIN, scale, unit, type Vector } from "#orbit/vector.ts";
import { fixed, formatDegrees } from "#text/number.ts";
import { inverseAxisOf } from "../models/gauss.ts";
import { axesOf } from "../models/kick.ts";
import { parameters, PERIOD, pushAt, runIn, scenarioIn, SPAN, type TideState, type ViewName } from "./tide-model.ts";
import { pacePlot, PARTS, pushPlot, ratePlot, slipPlot, totalsPlot } from "./tide-plots.ts";

const RIM = 1.65;
/** The length of the arrow for an acceleration of 1. */
const ARROW = 110;
/** What each part of the push is called while it is negative. */
const REVERSED = ["inward", "backward", "downward"];

interface Model {
  readonly run: Run;
  readonly plot: Plot;
}

/** For each view: the letters that it draws, the parts of the push, and its plot. */
const TOPICS: Readonly<Record<ViewName, { letters: Letter[]; parts: number[]; plot: (run: Run) => Steps<Plot> }>> = {
  totals: { letters: ["p", "r"], parts: [0, 1], plot: totalsPlot },
  width: { letters: ["p"], parts: [1], plot: (run) => ratePlot(run, "p") },
  axis: { letters: ["r"], parts: [0, 1], plot: (run) => ratePlot(run, "inverseAxis") },
  shape: { letters: ["q"], parts: [0, 1], plot: (run) => ratePlot(run, "q") },
  apse: { letters: ["upsilon"], parts: [0, 1], plot: (run) => ratePlot(run, "apse") },
  pace: { letters: ["v"], parts: [], plot: pacePlot },
  node: { letters: ["sigma"], parts: [2], plot: (run) => ratePlot(run, "psi") },
  tilt: { letters: ["omega"], parts: [2], plot: (run) => ratePlot(run, "omega") },
  latitude: { letters: ["sigma"], parts: [2], plot: slipPlot },
  parts: { letters: [], parts: [0, 1, 2], plot: pushPlot },
};

const sunIn = (state: TideState): Vector => scale(unit(disturberPosition(scenarioIn(state), state.t)), RIM);

function pushArrows(run: Run, orbit: Elements, { t, view }: TideState): Marks {
  const Z = bodyOn(orbit);
  const push = pushAt(run, orbit, t);
  const arms = axesOf(orbit).map((axis, index) => scale(axis, (ARROW * push[index]!) / length(Z) ** 2));
  const { parts } = TOPICS[view];
  return [
    parts.length > 0 &&
      arrow(Z, arms.reduce(add, Z), {
        name: "tide",
        symbol: "n",
        label: parts.length < 3 ? "tide" : undefined,
        width: WEIGHT.fine,
        onTop: true,
      }),
    parts.map((index) =>
      arrow(Z, add(Z, arms[index]!), {
        ...PARTS[index]!,
        name: PARTS[index]!.term,
        label: push[index]! < 0 ? REVERSED[index] : PARTS[index]!.label,
        onTop: true,
      }),
    ),
  ];
}

function scene(state: TideState, { run }: Model): Scene {
  const { t, view, tilt } = state;
  const orbit = run.at(t).elements;
  const letters = orbitLetters(orbit);
  const sun = sunIn(state);
  const swept = history(run, t - 0.5, t, 0.05).map(({ position }) => position);
  const shown = [
    tilt > 0 && [ground(RIM), lineOfNodes(orbit, RIM, { label: "N", width: WEIGHT.fine })],
    sunward(sun, RIM, { label: "to S", also: ["u", "theta", "n", "tau", "a"] }),
    conic(run.at(0).elements, { hue: "muted", width: WEIGHT.guide, dashed: true, opacity: OPACITY.scaffold }),
    conic(orbit, { hue: "blue", fill: FILL.wash, width: WEIGHT.curve }),
    line(onConic(orbit, 0), onConic(orbit, TURN / 2), { hue: "blue", width: WEIGHT.guide, opacity: OPACITY.dim }),
    line(ORIGIN, bodyOn(orbit), { hue: "blue", width: WEIGHT.guide, opacity: OPACITY.dim }),
    view === "pace" && polygon([ORIGIN, ...swept], { symbol: "phi", fill: FILL.shade }),
    TOPICS[view].letters.map((letter) => letters[letter]),
    pushArrows(run, orbit, state),
    earth({ label: "A" }),
    moon(bodyOn(orbit), { name: "body", label: "Z" }),
  ];
  return {
    marks: [shown, onRequest([Object.values(letters), sunLetters(orbit, sun)], shown)],
    flat: tilt === 0,
    reach: tilt === 0 ? [2.1, RIM] : [1.9, 1.3],
    share: 2.6,
  };
}

function readouts({ t, tilt, view }: TideState, { run }: Model): Readout[] {
  const orbit = run.at(t).elements;
  if (tilt > 0 && view !== "pace") {
    return [
      { label: "$ψ$", symbol: "psi", value: formatDegrees(wrapNear(orbit.psi)) },
      { label: "$ω$", symbol: "omega", value: formatDegrees(orbit.omega) },
      { label: "$σ$", symbol: "sigma", value: formatDegrees(orbit.sigma, 0) },
    ];
  }
  return [
    { label: "$p$", symbol: "p", value: fixed(orbit.p, 3) },
    { label: "$r$", symbol: "r", value: fixed(1 / inverseAxisOf(orbit), 3) },
    { label: "$q$", symbol: "q", value: fixed(orbit.q, 3) },
    { label: "$Υ$", symbol: "upsilon", value: formatDegrees(orbit.upsilon, 0) },
  ];
}

const inPlane = (caption: string): View<TideState> => ({
  caption,
  controls: ["theta", "n"],
  needs: ["t"],
  state: { t: 3.4 },
});
const tilted = (caption: string): View<TideState> => ({
  ...inPlane(caption),
  state: { t: 3.4, tilt: toRadians(28) },
});

export default defineFigure({
  title: "The tide, a rain of kicks",
  description:
    "A body on an ellipse under the tide of a heavy disturber. The plot sets Euler’s formula beside the change measured on Newton’s motion.",
  parameters,
  camera: { yaw: toRadians(35), pitch: toRadians(24) },
  clock: { ...orbitClock(2, PERIOD), span: SPAN },
  model: {
    uses: ["theta", "n", "tilt", "view"],
    *build(state): Steps<Model> {
      const run = runIn(state);
      return { run, plot: yield* TOPICS[state.view].plot(run) };
    },
  },
  scene,
  handles: (state, { run }) => [
    { label: "the body Z", at: run.at(state.t).position, moves: ["t"] },
    { label: "the disturber S", symbol: "theta", at: sunIn(state), moves: ["theta"] },
  ],
  plots: ({ t }, { plot }) => [{ ...plot, rules: [{ x: t / PERIOD }] }],
  readouts,
  motion: ({ t }, { run }) => motionOfRun(run, t, { signed: ["psi"] }),
  views: {
    totals: {
      ...inPlane("The width and the length of the ellipse are running totals of the tide, the thin amber arrow."),
      lead: "plot 1",
    },
    width: {
      ...inPlane("The forward part of the tide sets the rate of $p$, for each radian that the body moves."),
      lead: "plot 1",
    },
    axis: {
      ...inPlane("The shaded shares of the outward and forward pushes add up to the rate of 1/$r$."),
      lead: "plot 1",
    },
    shape: {
      ...inPlane("The shaded shares of the outward and forward pushes add up to the rate of $q$."),
      lead: "plot 1",
    },
    apse: { ...inPlane("The shaded shares of the two pushes add up to the turn of the pericentre."), lead: "plot 1" },
    // Tilted, since the node’s equation is in sight beside it, and a flat orbit has no node.
    pace: tilted("The sector swept in a fixed tick of the clock. Its area follows the square root of $p$."),
    node: tilted("The upward part of the tide moves the node N."),
    tilt: tilted("The same upward push changes the tilt."),
    latitude: tilted("As the node slides, the angle $σ$ from it gains a little more than the body moves."),
    parts: tilted(
      "The tide, in thin amber, cut into three pushes. The plot has each as a percentage of the centre’s pull.",
    ),
  },
});
