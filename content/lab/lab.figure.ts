import {
  choice,
  circle,
  conic,
  defineFigure,
  earth,
  FILL,
  ground,
  lineOfNodes,
  MARGIN,
  moon,
  OPACITY,
  planet,
  point,
  reachOfDisc,
  runTask,
  slider,
  sunward,
  toggle,
  trail,
  WEIGHT,
  type Scene,
  type StateOf,
  type View,
} from "#figure";
import { toRadians } from "#orbit/angle.ts";
import { disturberPosition } from "#orbit/disturber.ts";
import type { Elements } from "#orbit/elements.ts";
import { length, ORIGIN, type Vector } from "#orbit/vector.ts";
import { JULIAN_YEAR } from "#sky/constants.ts";
import { checkExperiment, rowOf, type Experiment, type Recording } from "#sky/experiment.ts";
import { fixed, formatDegrees, significant } from "#text/number.ts";
import { labPlot, QUANTITIES, type Plotted } from "./lab-plots.ts";
import type recordAll from "./lab.task.ts";
import { PRESETS, type Preset } from "./presets.ts";
import { bodyAt, endOf, pathUpTo } from "./replay.ts";
import { asKept, experimentOf, keptIn, lengthText, RUN, SPAN, TERMS } from "./settings.ts";

const PLOTTABLE = {
  ...Object.fromEntries(Object.entries(QUANTITIES).map(([key, { name }]) => [key, name])),
  apart: "Distance between the runs",
} as Record<Plotted, string>;

const parameters = {
  ...asKept(RUN),
  ...RUN,
  span: SPAN,
  overlay: toggle("Show the kept run", false),
  upper: choice("First plot", PLOTTABLE, "psi"),
  lower: choice("Second plot", PLOTTABLE, "apse"),
  zoom: slider({ label: "Zoom", initial: 1, min: 0.1, max: 30, log: true, unit: "×" }),
};
type LabState = StateOf<typeof parameters>;

export interface LabModel {
  readonly experiments: readonly Experiment[];
  readonly recordings: readonly Recording[];
}

/** The clock counts per cent of the span. */
const dayOf = ({ t, span }: LabState): number => (t / 100) * span * JULIAN_YEAR;

/** An orbit this long is framed as an open one, out to so many times its p. */
const OPEN = { eccentricity: 0.999, span: 6 };
/** An orbit may swell by this factor before the frame moves, so that the usual wobbles leave it still. */
const SLACK = 1.1;
/** The frame follows a growing ellipse up to this many times its first size, and beyond that only the body. */
const MOST_GROWTH = 2;

function discRadius(first: Elements, now: Elements, position: Vector): number {
  const apocentre = ({ p, q }: Elements): number => p / (1 - q);
  const usual = first.q < OPEN.eccentricity ? apocentre(first) : OPEN.span * first.p;
  const widest = now.q < 1 ? Math.min(apocentre(now), MOST_GROWTH * usual) : 0;
  return (1 + MARGIN.easy) * Math.max(SLACK * usual, widest, length(position));
}

/** Masses are in Earths. Anything heavy enough to shine is drawn as a sun. */
const LIGHTEST_STAR = 25_000;
const lookOf = (mass: number): "sun" | "planet" => (mass >= LIGHTEST_STAR ? "sun" : "planet");
const isEarthAndMoon = ({ mass }: LabState): boolean => Math.abs(mass - RUN.mass.initial) < 0.02;

function scene(state: LabState, { experiments, recordings }: LabModel): Scene {
  const day = dayOf(state);
  const [own, kept] = recordings.map((recording, index) => bodyAt(recording, experiments[index]!, day));
  const { elements, position } = own!;
  const reach = discRadius(rowOf(recordings[0]!, 0).elements, elements, position) / state.zoom;
  const S: Vector = disturberPosition(experiments[0]!, Math.min(day, endOf(recordings[0]!)));
  const isEarths = isEarthAndMoon(state);
  const look = lookOf(state.pull);
  const marks = [
    ground(reach),
    length(S) < reach
      ? [
          circle([0, 0, 0], length(S), { hue: "amber", width: WEIGHT.guide, dashed: true, opacity: OPACITY.dim }),
          point(S, { label: "disturber", radius: 6, hue: "amber", look }),
        ]
      : sunward(S, reach, { label: "to the disturber", strength: Number(look === "sun") }),
    kept && [
      conic(kept.elements, { hue: "muted", dashed: true }, 3 * reach),
      point(kept.position, { hue: "muted", look: "ring", radius: 9, label: "kept" }),
    ],
    conic(
      elements,
      { name: "conic", hue: "blue", fill: elements.q < 1 ? FILL.plane : FILL.none },
      3 * reach * Math.max(1, state.zoom),
    ),
    lineOfNodes(elements, reach, { label: "node", width: WEIGHT.guide }),
    trail([...pathUpTo(recordings[0]!, day, 260), position], { width: WEIGHT.guide, opacity: OPACITY.muted }),
    isEarths ? earth({ radius: 7 }) : point(ORIGIN, { radius: 7, hue: "amber", look: lookOf(state.mass) }),
    (isEarths ? moon : planet)(position, { name: "body", label: "body", radius: 5 }),
  ];
  const height = reach * Math.max(0.35, Math.sin(elements.omega));
  return {
    marks,
    reach: reachOfDisc((1 + MARGIN.sliver) * reach, height, state.pitch),
    starry: true,
    note: `The orbit is to scale · disc of radius ${lengthText(reach, (value) => significant(Number(value.toPrecision(2)), 2))}`,
  };
}

// prettier-ignore
const CONTROLS = [
  "# The body’s orbit at the start", "p", "q", "upsilon", "omega", "psi", "sigma", "mass", "contact",
  "# The disturber", "pull", "axis", "oval", "apse", "phase",
  "# The equations", "form", "series", "flat", ...TERMS, "direct", "indirect",
  "# The run", "span", "method", "step",
  "# Compare and plot", "keep", "overlay", "upper", "lower", "zoom",
];

const viewOf = ({ lookFor, run, span, plots: [upper, lower] }: Preset) => ({
  caption: lookFor,
  state: { ...asKept(run), ...run, span, upper, lower },
  controls: CONTROLS,
  needs: ["t"],
  still: { t: 80 },
});

const VIEWS: Record<string, View<LabState>> = Object.fromEntries(
  Object.entries(PRESETS).map(([name, preset]) => [name, viewOf(preset)]),
);

export default defineFigure({
  title: "The lab",
  description: "A body on its osculating orbit round a centre, with the disturber and the plane in which it moves.",
  parameters,
  camera: { yaw: toRadians(60), pitch: toRadians(30) },
  clock: {
    span: 100,
    speeds: { "in 1 min": 100 / 60, "in 10 s": 10, "in 10 min": 1 / 6, "in 1 hour": 1 / 36 },
    format: (t) => `${fixed(t, 1)}%`,
  },
  model: {
    uses: [...Object.keys(RUN), ...Object.keys(asKept(RUN)), "span", "overlay"],
    async build(state, job): Promise<LabModel> {
      const experiments = (state.overlay ? [state, keptIn(state)] : [state]).map((run) =>
        experimentOf(run, state.span),
      );
      experiments.forEach(checkExperiment);
      return { experiments, recordings: await runTask<typeof recordAll>("lab", experiments, job) };
    },
  },
  offers(key, { form, method }) {
    if (["series", "flat", ...TERMS].includes(key)) return form !== "cartesian";
    if (key === "direct" || key === "indirect") return form === "cartesian";
    return key !== "step" || method === "plain";
  },
  scene,
  plots(state, { experiments, recordings }) {
    const other = recordings[1];
    const otherAt = (time: number) =>
      other && time <= endOf(other) ? bodyAt(other, experiments[1]!, time) : undefined;
    return [state.upper, state.lower].map((plotted) =>
      labPlot(plotted, recordings, { years: state.span, now: dayOf(state), otherAt }),
    );
  },
  readouts(state, { experiments, recordings }) {
    const { elements, position } = bodyAt(recordings[0]!, experiments[0]!, dayOf(state));
    return [
      { label: "Year", value: significant(Math.min(dayOf(state), endOf(recordings[0]!)) / JULIAN_YEAR) },
      { label: "$v$", symbol: "v", value: lengthText(length(position), significant) },
      { label: "$q$", symbol: "q", value: fixed(elements.q, 4) },
      { label: "$ω$", symbol: "omega", value: formatDegrees(elements.omega) },
    ];
  },
  reached: ({ t, span }, { recordings }) =>
    recordings.every(({ ending }) => ending)
      ? Math.min(t, (100 * Math.max(...recordings.map(endOf))) / (span * JULIAN_YEAR))
      : t,
  message(_, { recordings }) {
    const sentences = recordings.map(({ ending }, index) => {
      const when = `${significant(endOf(recordings[index]!) / JULIAN_YEAR, 3)} years`;
      return ending && `The ${index ? "kept " : ""}run ends after ${when}: ${ending}.`;
    });
    return sentences.filter(Boolean).join(" ") || undefined;
  },
  actions: { keep: { label: "Keep this run to compare", run: (state) => ({ ...asKept(state), overlay: true }) } },
  views: VIEWS as Record<keyof typeof PRESETS, View<LabState>>,
});
