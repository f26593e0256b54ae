import {
  angle,
  arc,
  arrow,
  conic,
  defineFigure,
  earth,
  FILL,
  line,
  moon,
  orbitClock,
  point,
  sample,
  slider,
  sunward,
  text,
  toggle,
  wedge,
  WEIGHT,
  isOneOf,
  type Readout,
  type StateOf,
} from "#figure";
import { toRadians, TURN, wrap, wrapNear } from "#orbit/angle.ts";
import { directionOf } from "#orbit/longitude.ts";
import { add, dot, NORTH, ORIGIN, scale, unit } from "#orbit/vector.ts";
import { fixed } from "#text/number.ts";
import { apogeeParts, apogeeStep, firstRate, lapsMean, K, MONTHLY, monthlyStep, yearsAt } from "../models/theory.ts";
import { averagesOf, monthPlot, motionUnder, YEAR_CLOCK, yearPlot } from "./averaging.ts";
import { orbitOf, placeAt, RIM, tideOn } from "./tidal-ellipse.ts";
import { monthOf, pieceMarks, PIECES, type Piece } from "./tide-pieces.ts";

const parameters = {
  upsilon: angle({ label: "Moon’s place", symbol: "upsilon-apogee", initial: toRadians(110) }),
  beta: angle({ label: "Sun’s place $β$", symbol: "beta-apogee", initial: toRadians(25) }),
  q: slider({ label: "Eccentricity $q$", symbol: "q", initial: 0.15, min: 0.03, max: 0.2, step: 0.005 }),
  stripped: slider({
    label: "Equal part taken off",
    initial: 0,
    min: 0,
    max: 1,
    format: (part) => `${fixed(100 * part)}%`,
  }),
  alongTrack: toggle("Add the along-track push", false),
};
type ViewName = "instant" | "month" | "year" | Piece | "contest" | "tide";
type State = StateOf<typeof parameters, ViewName>;

/** The views that show the whole tide, and no one place of the Moon. */
const WHOLE_LAP = ["contest", "tide"] as const;

const sunOf = ({ beta, t, view }: State): number => beta + (view === "year" ? K * t : 0);
const moonOf = ({ upsilon, t }: State): number => upsilon + t;
const isPiece = (view: ViewName): view is Piece => isOneOf(view, PIECES);
const isRadialOnly = ({ view, alongTrack }: State): boolean => view === "contest" && !alongTrack;

const stepAt = (state: State, upsilon: number): number =>
  isRadialOnly(state) ? apogeeParts(upsilon, sunOf(state), state.q).radial : apogeeStep(upsilon, sunOf(state), state.q);

const inSteadyRates = (step: number): Readout => ({
  label: "The month, in steady rates",
  value: fixed(step / MONTHLY.apogee.steady, 1),
});

export default defineFigure({
  title: "Averaging the apogee",
  description:
    "An ellipse with the tide drawn all round it, coloured by the way in which it turns the apogee, and plots of the apogee’s rate through a month and a year.",
  parameters,
  clock: { ...orbitClock(1), loops: true },
  scene(state) {
    const { view } = state;
    if (isPiece(view)) return { marks: pieceMarks(state, view), centre: [0.45, 0, 0], reach: [2.15, RIM], flat: true };
    const [beta, upsilon] = [sunOf(state), moonOf(state)];
    const [S, Z, apogee] = [directionOf(beta), placeAt(state, upsilon), placeAt(state, 0)];
    const advance = monthlyStep("apogee", beta);
    const isWholeLap = isOneOf(view, WHOLE_LAP);
    const tides = sample(0, TURN, 28, (angle) => {
      const at = placeAt(state, angle);
      const hue = stepAt(state, angle) > 0 ? "orange" : "teal";
      const tide = tideOn(at, beta);
      const push = isRadialOnly(state) ? scale(unit(at), dot(tide, unit(at))) : tide;
      // Where the halves are compared, an arrow is a share of the Earth's pull.
      const size = isWholeLap ? 0.15 * dot(at, at) : 0.19;
      return arrow(at, add(at, scale(push, size)), { hue, width: WEIGHT.plain });
    });
    const marks = [
      conic(orbitOf(state, 0), { hue: "blue", also: ["q", "phi"], fill: FILL.haze }),
      tides.slice(1),
      line(placeAt(state, TURN / 2), isWholeLap ? apogee : [2.05, 0, 0], { symbol: "Pi-apogee", width: WEIGHT.fine }),
      !isWholeLap &&
        arc(ORIGIN, [2.05, 0, 0], NORTH, 0.07 * advance, {
          hue: advance > 0 ? "orange" : "teal",
          head: true,
          width: WEIGHT.heavy,
        }),
      sunward(S, view === "contest" ? RIM + 0.55 : RIM, { label: "Sun" }),
      !isWholeLap && line(ORIGIN, Z, { symbol: "v", width: WEIGHT.fine }),
      !isWholeLap && wedge(ORIGIN, [0.55, 0, 0], NORTH, wrapNear(beta), { symbol: "beta-apogee", label: "$β$" }),
      wedge(ORIGIN, [0.26, 0, 0], NORTH, wrap(upsilon), {
        symbol: "upsilon-apogee",
        label: "$Υ$",
        whenLit: view !== "instant",
      }),
      arc(ORIGIN, scale(S, 0.75), NORTH, wrap(upsilon - beta), { symbol: "eta-flat", label: "$η$", whenLit: true }),
      earth(),
      point(apogee, { symbol: "Pi-apogee", radius: 3 }),
      isWholeLap
        ? text([0.72, -0.16, 0], "apogee", { symbol: "Pi-apogee" })
        : [point([2.05, 0, 0], { symbol: "Pi-apogee", label: "apogee", radius: 0 }), moon(Z)],
      view === "contest" && [
        line([0, -1.5, 0], [0, 1.5, 0], { hue: "muted", dashed: true }),
        text([0.65, 1.4, 0], "far half", { hue: "muted" }),
        text([-0.7, 1.4, 0], "near half", { hue: "muted" }),
      ],
    ];
    const note = view === "contest" ? "Near and far are from the Earth" : "Angles are counted from apogee";
    return { marks, centre: [0.35, 0, 0], reach: [2.2, RIM], flat: true, note };
  },
  handles: (state) =>
    isPiece(state.view) || state.view === "contest"
      ? []
      : [
          ...(state.view === "tide"
            ? []
            : [{ label: "the Moon", at: placeAt(state, moonOf(state)), moves: ["upsilon"] as const }]),
          { label: "the Sun", at: scale(directionOf(sunOf(state)), RIM), moves: ["beta"], symbol: "theta" },
        ],
  plots(state) {
    const [beta, { q, view }] = [sunOf(state), state];
    if (isPiece(view) || isOneOf(view, WHOLE_LAP)) return [];
    if (view !== "instant") return [yearPlot("apogee", beta, view === "year")];
    return [monthPlot("apogee", (angle) => apogeeStep(angle, beta, q), moonOf(state), {}, beta)];
  },
  readouts(state) {
    if (isPiece(state.view)) {
      const month = monthOf(state.view, state.beta);
      const degrees = { label: "A month’s turn", value: `${fixed(360 * K * K * month, 1)}°` };
      return state.view === "steady" ? [degrees] : [degrees, inSteadyRates(month)];
    }
    if (state.view === "contest") return [inSteadyRates(lapsMean((upsilon) => stepAt(state, upsilon)))];
    if (state.view === "tide")
      return [{ label: "Sun from apogee", value: `${fixed(wrap(state.beta) / toRadians(1))}°` }];
    const month = {
      label: "This month",
      symbol: "apogee-monthly",
      value: `${fixed(360 * K * K * monthlyStep("apogee", sunOf(state)), 2)}°`,
    };
    if (state.view !== "year") return [month];
    return [
      month,
      { label: "Average", symbol: "apogee-mean", value: `${fixed(360 * K * K * MONTHLY.apogee.steady, 2)}°` },
      { label: "Circuit", value: `${fixed(yearsAt(firstRate(K)), 1)} years` },
    ];
  },
  motion(state) {
    const [upsilon, beta] = [moonOf(state), sunOf(state)];
    const averages = averagesOf("apogee", (angle) => apogeeStep(angle, beta, state.q), upsilon, beta);
    return motionUnder(orbitOf(state, upsilon), beta, averages);
  },
  views: {
    instant: {
      caption:
        "The tide all round the ellipse. Orange arrows send the apogee forwards, and teal ones backwards. The thick arrow is the month’s sum.",
      controls: ["beta", "q"],
    },
    month: {
      lead: "plot 1",
      caption:
        "Move the Sun. The apogee runs forwards with the Sun near its axis, and backwards with the Sun across it.",
      controls: ["beta"],
      needs: ["beta"],
    },
    steady: {
      caption:
        "A steady radial push, as a share of the Earth’s pull. A rounder orbit has a closer contest, but its axis turns more easily.",
      controls: ["q", "stripped"],
      clock: false,
    },
    radial: {
      caption: "The radial wave alone, as a share of the Earth’s pull. The readout adds up the whole lap.",
      state: { beta: 0 },
      controls: ["stripped", "q"],
      clock: false,
    },
    along: {
      caption:
        "The along-track push, at the four places where it is strongest. The readouts add up the lap by the exact rule.",
      state: { beta: 0 },
      controls: ["stripped", "q"],
      clock: false,
    },
    contest: {
      caption: "Orange arrows send the apogee forwards, and teal ones back. The readout adds up the whole lap.",
      state: { beta: 0, q: 0.2 },
      controls: ["alongTrack", "q"],
      clock: false,
    },
    tide: {
      caption: "The whole tide. Orange arrows send the apogee forwards, and teal ones backwards.",
      state: { beta: 0 },
      controls: ["beta"],
      clock: false,
    },
    year: {
      lead: "plot 1",
      caption: "Through a year the apogee gains a little more than it loses.",
      clock: YEAR_CLOCK,
      speed: "fast",
    },
  },
});
