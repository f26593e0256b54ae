import {
  circle,
  conic,
  defineFigure,
  history,
  line,
  motionOfRun,
  onConic,
  OPACITY,
  path,
  planet,
  point,
  slider,
  sun,
  wedge,
  WEIGHT,
  type Plot,
  type Readout,
  type Sample,
  type Scene,
  type StateOf,
} from "#figure";
import { TURN } from "#orbit/angle.ts";
import { disturberPosition } from "#orbit/disturber.ts";
import type { Elements } from "#orbit/elements.ts";
import { startRun, type Run } from "#orbit/run.ts";
import { distance, length, ORIGIN } from "#orbit/vector.ts";
import { JULIAN_YEAR } from "#sky/constants.ts";
import { fixed, significant } from "#text/number.ts";
import { axisOf, cometAt, cometRuns, PERIHELION, type Comet } from "../models/comet-model.ts";
import { stepTimes } from "../models/sums.ts";

const parameters = {
  q: slider({ label: "Eccentricity $q$", symbol: "q", initial: 0.95, min: 0.5, max: 0.98, step: 0.01 }),
  count: slider({ label: "Equal steps", initial: 60, min: 20, max: 600, log: true, whole: true }),
};
type ViewName = "parabola" | "whole";
type State = StateOf<typeof parameters, ViewName>;

interface Model extends Comet {
  /** The comet that is at perihelion at time 0. */
  readonly passage: Run;
}

/** The years for which the close view follows the comet, half of them before perihelion. */
const PASSAGE = 1;
const sincePerihelion = (t: number): number => (t - 0.5) * PASSAGE;
const onParabola = (elements: Elements): number => elements.p / (1 + Math.cos(elements.upsilon));
const inDays = (years: number): string => `${fixed(years * JULIAN_YEAR)} days`;

/** Where each whole step ends. Only those are shown, since one step may whirl the comet round several times. */
const cornersOf = (sum: Run, until: number, step: number): Sample[] =>
  stepTimes(sum.reach(until), step).map((time) => ({ ...sum.at(time), time }));

function passageScene({ t }: State, { passage }: Model): Scene {
  const orbit = { ...passage.at(sincePerihelion(t)).elements, omega: 0 };
  const Z = onConic(orbit, orbit.upsilon);
  const parabola = { ...orbit, q: 1 };
  const marks = [
    conic(
      parabola,
      { name: "parabola", hue: "violet", dashed: true, label: "parabola", labelAt: onConic(parabola, -2.05) },
      9,
    ),
    conic(orbit, { hue: "blue", width: WEIGHT.curve }, 9),
    wedge(ORIGIN, [0.3, 0, 0], [0, 0, 1], orbit.upsilon - (orbit.upsilon > TURN / 2 ? TURN : 0), {
      symbol: "upsilon",
      label: "$Υ$",
    }),
    line(ORIGIN, onConic(orbit, -TURN / 4), { symbol: "p", label: "$p$", width: WEIGHT.bold }),
    line(ORIGIN, Z, { symbol: "v", label: "$v$" }),
    sun(ORIGIN, { label: "Sun" }),
    planet(Z, { label: "comet", hue: "teal", radius: 4 }),
  ];
  return { marks, reach: [2.2, 2.5], centre: [-1.2, 0, 0], flat: true };
}

function wholeScene({ t, q, count }: State, { run, sum, times, period }: Model): Scene {
  const now = t * period;
  const r = axisOf(q);
  const steps = cornersOf(sum, now, period / count).map(({ position }) => position);
  const jupiter = run.scenario.disturber.semiMajorAxis;
  const marks = [
    circle(ORIGIN, jupiter, { hue: "muted", width: WEIGHT.guide, opacity: OPACITY.dim }),
    planet(disturberPosition(run.scenario, now), { hue: "brown", radius: 4, label: r > 5 ? "Jupiter" : undefined }),
    conic(run.at(now).elements, { hue: "blue", width: WEIGHT.guide, opacity: OPACITY.half }, 4 * r),
    times.filter((time) => time <= now).map((time) => point(run.at(time).position, { hue: "teal", radius: 2.5 })),
    path(steps, { hue: "red", width: WEIGHT.guide }),
    count <= 150 && steps.map((at) => point(at, { hue: "red", radius: 2 })),
    sun(ORIGIN, { radius: 4 }),
    point(run.at(now).position, { name: "comet", hue: "teal", look: "ring", radius: 9, label: "true" }),
    planet(steps.at(-1)!, { name: "sum", hue: "red", radius: 5, label: "sum" }),
  ];
  const [left, right] = [1.04 * (PERIHELION - 2 * r), r > 5 ? jupiter : 2 * PERIHELION];
  const reach = [(right - left) / 2, 1.4 * r * Math.sqrt(1 - q * q)] as const;
  return { marks, reach, centre: [(left + right) / 2, 0, 0], flat: true, share: 1.8 };
}

function wholePlots({ t, count }: State, { run, sum, times, period }: Model): Plot[] {
  const x = { label: "years", domain: [0, period] } as const;
  const distances = (samples: Sample[]) => samples.map(({ time, position }) => [time, length(position)] as const);
  const strides = times.slice(1).map((end, index) => [times[index]!, (end - times[index]!) * JULIAN_YEAR] as const);
  return [
    {
      title: "Distance $v$, au",
      says: "Equal steps follow the comet well, until it nears the Sun.",
      x,
      y: { domain: [0, 1.1 * length(run.scenario.position)] },
      series: [
        { label: "true", hue: "teal", points: distances(history(run, 0, period, period / 240)) },
        { label: "equal steps", hue: "red", points: distances(cornersOf(sum, t * period, period / count)) },
      ],
      rules: [{ x: t * period }],
    },
    {
      title: "Length of a step, days",
      says: "The integrator shortens its steps near the Sun. The dashed line is the equal step.",
      x,
      y: { log: true, domain: [1, 3000], ticks: [1, 10, 100, 1000] },
      series: [{ label: "the integrator’s", hue: "teal", style: "dots", points: strides }],
      rules: [{ y: (period / count) * JULIAN_YEAR, hue: "red" }],
    },
  ];
}

function readouts({ t, view, count }: State, { passage, run, sum, period, times }: Model): Readout[] {
  if (view === "parabola") {
    const { position, elements } = passage.at(sincePerihelion(t));
    return [
      { label: "$v$", symbol: "v", value: `${fixed(length(position), 3)} au` },
      { label: "On the parabola", hue: "violet", value: `${fixed(onParabola(elements), 3)} au` },
    ];
  }
  const last = cornersOf(sum, t * period, period / count).at(-1)!;
  const miss = distance(run.at(last.time).position, last.position);
  return [
    { label: "Equal step", hue: "red", value: inDays(period / count) },
    { label: "Miss", hue: "red", value: `${miss < 1e-3 ? 0 : significant(miss, 2)} au` },
    { label: "Integrator", hue: "teal", value: `${times.length - 1} steps` },
  ];
}

export default defineFigure({
  title: "A comet and Jupiter",
  description: "A long thin ellipse round the Sun, with the places at which two methods take their steps.",
  parameters,
  clock: { span: 1, speeds: { slow: 0.1, brisk: 0.3 }, format: (t) => `${fixed(t, 2)} turns` },
  model: {
    uses: ["q", "count"],
    build: ({ q, count }): Model => ({ ...cometRuns(q, count), passage: startRun(cometAt(q, 0)) }),
  },
  scene: (state, model) => (state.view === "parabola" ? passageScene(state, model) : wholeScene(state, model)),
  plots: (state, model) => (state.view === "parabola" ? [] : wholePlots(state, model)),
  handles({ t, view }, { passage }) {
    const orbit = { ...passage.at(sincePerihelion(t)).elements, omega: 0 };
    return view === "parabola" ? [{ label: "the comet", at: onConic(orbit, orbit.upsilon), moves: ["t"] }] : [];
  },
  readouts,
  message({ t, view }, { sum, period }) {
    const stop = view === "whole" && sum.stopBefore(t * period);
    return stop ? `The sum broke down after ${fixed(stop.time, 1)} years: its next step leads to no orbit.` : undefined;
  },
  motion: ({ t, view }, { passage, run, period }) =>
    view === "parabola"
      ? motionOfRun(passage, sincePerihelion(t), { units: { length: "au", time: "year" } })
      : motionOfRun(run, t * period, { units: { length: "au", time: "year" } }),
  views: {
    parabola: {
      caption: "Near the Sun a long ellipse can hardly be told from the parabola of the same width.",
      state: { t: 0.7 },
      controls: ["q"],
      clock: { format: (t) => `day ${fixed(sincePerihelion(t) * JULIAN_YEAR)}` },
    },
    whole: {
      caption:
        "Equal steps, in red, crowd far out and are too long near the Sun. The integrator’s, in teal, do the opposite.",
      controls: ["q", "count"],
      play: true,
      still: { t: 0.8 },
      needs: ["t", "count"],
    },
  },
});
