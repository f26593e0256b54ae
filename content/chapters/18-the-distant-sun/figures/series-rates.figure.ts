import {
  angleAt,
  arrow,
  circling,
  conic,
  defineFigure,
  earth,
  FILL,
  line,
  moon,
  motionThrough,
  onConic,
  OPACITY,
  orbitClock,
  point,
  sample,
  sunward,
  wedge,
  WEIGHT,
  type Datum,
  type Marks,
} from "#figure";
import { ONE_DEGREE, toRadians, TURN, wrap } from "#orbit/angle.ts";
import { directionOf } from "#orbit/longitude.ts";
import { add, dot, ORIGIN, scale, subtract, type Vector } from "#orbit/vector.ts";
import { significant } from "#text/number.ts";
import {
  anomalyOf,
  massOf,
  orbitAt,
  parameters,
  Q,
  ratesAt,
  TIDE,
  type Rates,
  type RatesState,
} from "./rates-model.ts";

/** The length of the arrow for q. */
const ARM = 0.85;

const moonAt = (state: RatesState): Vector => onConic(orbitAt(anomalyOf(state)), anomalyOf(state) + TURN / 2);
/** The Sun is drawn on a larger copy of the ellipse. */
const rimAt = ({ theta }: RatesState): number => 1.38 / (1 - Q * Math.cos(theta));
const shadowOf = ({ stretch, swing }: Rates, anomaly: number): number =>
  stretch * Math.cos(anomaly) + swing * Math.sin(anomaly);

function plotted({ view }: RatesState): { title: string; symbol: string; of: typeof shadowOf } {
  if (view === "eccentricity") return { title: "$dq/dφ$", symbol: "q", of: ({ stretch }) => stretch };
  if (view === "shadow") return { title: "The shadow’s rate", symbol: "nu", of: shadowOf };
  return { title: "The apogee’s advance, per $dφ$", symbol: "upsilon-apogee", of: ({ swing }) => swing / Q };
}

function tideParts(state: RatesState): Marks {
  const anomaly = anomalyOf(state);
  const Z = moonAt(state);
  const { outward, forward } = ratesAt(anomaly, state, state.terms);
  const tip = (direction: number, part: number): Vector =>
    add(Z, scale(directionOf(direction), (0.26 * part) / TIDE / dot(Z, Z)));
  return [
    arrow(Z, tip(anomaly, outward), {
      term: "outward",
      hue: "violet",
      also: ["mu"],
      label: outward > 0 ? "outward" : "inward",
    }),
    arrow(Z, tip(anomaly + TURN / 4, forward), {
      term: "forward",
      symbol: "nu",
      label: forward > 0 ? "forward" : "backward",
    }),
  ];
}

/** The arrow of length q towards the apogee, the step that each part of the tide gives its tip, and their shadow on AZ. */
function shadow(state: RatesState): Marks {
  const anomaly = anomalyOf(state);
  const [along, across] = [directionOf(anomaly), directionOf(anomaly + TURN / 4)];
  const { outward, stretch, swing } = ratesAt(anomaly, state, state.terms);
  const size = 0.16 / TIDE / dot(moonAt(state), moonAt(state));
  const start: Vector = [ARM, 0, 0];
  const middle = add(start, scale(across, size * outward));
  const end = add(start, [size * stretch, size * swing, 0]);
  const onLine = (at: Vector): Vector => scale(along, dot(at, along));
  const guide = { hue: "muted", width: WEIGHT.guide, dashed: true } as const;
  return [
    line(scale(along, -1), ORIGIN, guide),
    [start, end].map((at) => line(at, onLine(at), guide)),
    arrow(ORIGIN, start, { symbol: "q", label: "$q$", labelAt: subtract(start, [0.3, 0, 0]), labelFrom: [0.5, 1, 0] }),
    arrow(start, middle, { name: "by-outward", hue: "violet" }),
    arrow(middle, end, { name: "by-forward", symbol: "nu" }),
    line(onLine(start), onLine(end), {
      name: "shadow",
      symbol: "nu",
      label: "shadow",
      width: WEIGHT.band,
      opacity: OPACITY.quiet,
    }),
  ];
}

export default defineFigure({
  title: "The tide in two parts",
  description:
    "The Moon on an ellipse, with the outward and forward parts of the tide. A plot compares the exact rate with that of the series.",
  parameters,
  clock: { ...orbitClock(1), loops: true },
  scene(state) {
    const anomaly = anomalyOf(state);
    const [orbit, Z, S] = [orbitAt(anomaly), moonAt(state), directionOf(state.theta)];
    const apogee = onConic(orbit, TURN / 2);
    const isShadow = state.view === "shadow";
    const marks = [
      conic(orbit, { hue: "blue", also: ["q", "phi"], fill: FILL.haze }),
      line(onConic(orbit, 0), apogee, { symbol: "upsilon-apogee", width: WEIGHT.guide, opacity: OPACITY.half }),
      sunward(S, rimAt(state)),
      line(ORIGIN, Z, { symbol: "v", width: WEIGHT.fine }),
      wedge(ORIGIN, [0.26, 0, 0], [0, 0, 1], wrap(anomaly), {
        symbol: "upsilon-apogee",
        label: "$Υ$",
        whenLit: isShadow,
      }),
      angleAt(ORIGIN, S, Z, 0.62, { symbol: "mu", label: "$μ$", fill: FILL.none, whenLit: isShadow }),
      tideParts(state),
      isShadow && shadow(state),
      earth({ label: "A" }),
      point(apogee, { symbol: "upsilon-apogee", label: "apogee", radius: 3 }),
      moon(Z, { label: "Z" }),
    ];
    return { marks, centre: [0.45, 0, 0], reach: [1.7, 1.62], flat: true, note: `An ellipse with q = ${Q}` };
  },
  handles: (state) => [
    { label: "the Moon Z", at: moonAt(state), moves: ["upsilon"] },
    { label: "the Sun", at: scale(directionOf(state.theta), rimAt(state)), moves: ["theta"], symbol: "u" },
  ],
  plots(state) {
    const { title, symbol, of } = plotted(state);
    const curve = (terms?: number): Datum[] =>
      sample(0, TURN, 120, (anomaly) => [anomaly / ONE_DEGREE, of(ratesAt(anomaly, state, terms), anomaly)]);
    return [
      {
        title,
        says: "The series lies close on the exact rate, and closer as the Sun recedes.",
        x: { label: "$Υ$", domain: [0, 360], ticks: [0, 90, 180, 270], format: (x) => `${x}°` },
        series: [
          { points: curve(), symbol, width: WEIGHT.band, opacity: OPACITY.ghost, label: "§32" },
          { points: curve(state.terms), hue: "teal", label: "§33" },
        ],
        rules: [{ x: wrap(anomalyOf(state)) / ONE_DEGREE, symbol: "upsilon-apogee" }],
      },
    ];
  },
  readouts(state) {
    const { symbol, of } = plotted(state);
    const value = (terms?: number): string =>
      significant(of(ratesAt(anomalyOf(state), state, terms), anomalyOf(state)), 4);
    return [
      { label: "Exact rate", symbol, value: value() },
      { label: "By the series", hue: "teal", value: value(state.terms) },
    ];
  },
  motion: (state) =>
    motionThrough(orbitAt(anomalyOf(state)), circling({ n: massOf(state), u: state.distance, theta: state.theta })),
  views: {
    eccentricity: {
      caption:
        "Each part of the tide has its own term in $dq$. The Sun is brought close, so that the series’ error shows.",
      controls: ["terms", "distance"],
    },
    anomaly: {
      caption: "The same two parts swing the apogee. Drag the Moon and the Sun.",
      controls: ["terms", "distance"],
    },
    shadow: {
      caption: "Each part of the tide moves the tip of the arrow $q$. The violet step casts no shadow on the line AZ.",
      state: { upsilon: toRadians(48), theta: toRadians(24) },
      controls: ["terms", "distance"],
    },
  },
});
