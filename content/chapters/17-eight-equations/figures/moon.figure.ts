import { MOON_2000 } from "#content/data/moon-2000.ts";
import { defineFigure, isOneOf, KM_AND_DAYS, MOON_CLOCK, motionOfRun, type Readout, type View } from "#figure";
import { toRadians, wrap } from "#orbit/angle.ts";
import { disturberPosition } from "#orbit/disturber.ts";
import { anomalyFromApogee } from "#orbit/elements.ts";
import { explainStop } from "#orbit/explain-stop.ts";
import { longitudeOf } from "#orbit/longitude.ts";
import { advanceRate } from "#orbit/rates.ts";
import { angleBetween, distance, length } from "#orbit/vector.ts";
import { JULIAN_YEAR } from "#sky/constants.ts";
import { fixed, formatDegrees } from "#text/number.ts";
import { EIGHT, parameters, runsFor, type MoonState, type Runs } from "./moon-model.ts";
import { moonPlots } from "./moon-plots.ts";
import { moonScene } from "./moon-scene.ts";
import { moonSky } from "./moon-sky.ts";

/** The equations that hold a term for the Sun, in the order in which the chapter switches them on. */
const SOLAR = ["parameter", "eccentricity", "anomaly", "node", "inclination", "latitude"] as const;

/** A view with the first `count` of the Sun's terms on. */
function withTerms(count: number, view: View<MoonState>): View<MoonState> {
  const terms = Object.fromEntries(SOLAR.map((name, index) => [name, index < count]));
  const controls = [...(view.controls ?? []), "ghost", "strength", "exaggeration"];
  const needs = ["t", ...(view.controls ?? [])];
  return { clock: { span: 2 * JULIAN_YEAR }, play: true, needs, ...view, state: { ...terms, ...view.state }, controls };
}

function readouts({ t, ghost, view }: MoonState, { euler, newton, dragged }: Runs): Readout[] {
  const { elements, position } = euler.at(t);
  const all = {
    v: { label: "$v$", symbol: "v", value: `${fixed(length(position))} km` },
    p: { label: "$p$", symbol: "p", value: `${fixed(elements.p)} km` },
    q: { label: "$q$", symbol: "q", value: fixed(elements.q, 4) },
    upsilon: {
      label: "$Υ$ from apogee",
      symbol: "upsilon-apogee",
      value: formatDegrees(anomalyFromApogee(elements), 0),
    },
    psi: { label: "$ψ$", symbol: "psi", value: formatDegrees(elements.psi) },
    omega: { label: "$ω$", symbol: "omega", value: formatDegrees(elements.omega, 2) },
    sigma: { label: "$σ$", symbol: "sigma", value: formatDegrees(elements.sigma, 0) },
  };
  if (view === "latitude") {
    const lag = angleBetween(dragged.at(t).position, newton.at(t).position);
    const miss = angleBetween(position, newton.at(t).position);
    return [
      { label: "Pink Moon’s miss", hue: "rose", value: formatDegrees(lag, 0) },
      { label: "With no. 8", hue: "teal", value: formatDegrees(miss, 0) },
    ];
  }
  if (ghost) {
    const miss = distance(position, newton.at(t).position);
    if (isOneOf(view, ["kepler", "seven", "from-node"]))
      return [
        {
          label: "From Newton’s Moon",
          hue: "teal",
          value: formatDegrees(angleBetween(position, newton.at(t).position), view === "seven" ? 2 : 0),
        },
      ];
    return [all.q, { label: "From Newton’s Moon", hue: "teal", value: `${fixed(miss, miss < 10 ? 3 : 0)} km` }];
  }
  if (view === "from-node") return [all.psi, all.sigma];
  if (isOneOf(view, ["ellipse", "areas", "distance"])) return [all.v, all.q, all.upsilon];
  if (view === "node" || view === "inclination") {
    const trend = euler.at(t + 0.01).elements.omega < elements.omega ? "falling" : "rising";
    const sun = wrap(longitudeOf(disturberPosition(MOON_2000, t)) - elements.psi);
    return [
      { label: "Sun, $θ − ψ$", symbol: "theta", value: formatDegrees(sun, 0) },
      { ...all.sigma, label: "Moon, $σ$" },
      ...(view === "node" ? [all.psi] : [all.omega, { label: "The tilt is", value: trend }]),
    ];
  }
  return isOneOf(view, ["all", "home", "seven"]) ? [all.q, all.psi, all.omega] : [all.p, all.q, all.upsilon];
}

const FROM_ABOVE = { pitch: toRadians(88) };
const NODE_CYCLE = { span: 18.6 * JULIAN_YEAR };

export default defineFigure({
  title: "Euler’s Moon, from 2000",
  description:
    "The Moon on a tilted ellipse round the Earth, with the ecliptic, the lines of nodes and of apsides, and the direction of the Sun.",
  parameters,
  camera: { yaw: toRadians(72), pitch: toRadians(27) },
  clock: MOON_CLOCK,
  model: { uses: [...EIGHT, "strength"], build: runsFor },
  scene: moonScene,
  sky: moonSky,
  plots: moonPlots,
  readouts,
  reached: ({ t }, { euler }) => euler.reach(t),
  message({ t }, { euler }) {
    const stop = euler.stopBefore(t);
    return stop && `The run stopped on day ${fixed(stop.time)}: ${explainStop(euler, stop)}.`;
  },
  motion({ t, strength, areas, latitude }, { euler }) {
    // Without no. 8 the node drags the Moon along, and the angle seen to be swept is no longer the dφ of no. 1.
    const { elements, position } = euler.at(t);
    const pace = Number(areas) * advanceRate({ p: elements.p, v: length(position) }, euler.scenario.gm);
    const values = latitude ? undefined : { phi: (time: number): number => pace * (time - t) };
    return motionOfRun(euler, euler.reach(t), { strength, values, units: KM_AND_DAYS });
  },
  views: {
    home: {
      caption: "Euler’s eight equations, running now in your browser.",
      state: { t: 338, pitch: toRadians(30) },
      clock: NODE_CYCLE,
      play: true,
    },
    all: withTerms(6, {
      caption: "All eight equations together. The ring is a second Moon, moved by Newton’s law alone.",
      state: { ghost: true },
      controls: EIGHT,
      needs: ["t"],
      clock: NODE_CYCLE,
      speed: "10 days/s",
      still: { t: 400 },
    }),
    seven: withTerms(6, {
      caption: "Our Moon after a year, with a switch for each equation that changes an element.",
      state: { t: 365, yaw: toRadians(0) },
      controls: SOLAR,
      needs: ["t"],
      play: false,
    }),
    kepler: withTerms(0, {
      caption: "Kepler’s Moon keeps to one ellipse. Newton’s, the ring, feels the Sun.",
      state: { ...FROM_ABOVE, ghost: true },
      speed: "10 days/s",
      still: { t: 300 },
    }),
    ellipse: withTerms(0, {
      caption: "The width $p$, and the angle $Υ$ from apogee. The bar $q$ runs from the Earth to the ellipse’s middle.",
      state: FROM_ABOVE,
      still: { t: 40 },
    }),
    areas: withTerms(0, {
      caption: "Two days’ sweep is long at apogee and wide at perigee, but always of one area.",
      state: FROM_ABOVE,
      controls: ["areas"],
      still: { t: 45 },
    }),
    distance: withTerms(0, {
      caption: "With no. 4 on, the Moon falls for half a turn of $Υ$, and climbs for the other half.",
      state: FROM_ABOVE,
      controls: ["distance"],
      still: { t: 40 },
    }),
    parameter: withTerms(1, {
      caption: "Only nos. 1, 2 and 4 so far. The along-track push, in red, changes the width.",
      state: FROM_ABOVE,
      controls: ["parameter"],
      still: { t: 76 },
    }),
    shape: withTerms(2, {
      caption: "Only nos. 1 to 4 so far. The two pushes change how far off centre the Earth lies.",
      state: FROM_ABOVE,
      lead: "plot 1",
      controls: ["eccentricity"],
      speed: "10 days/s",
      still: { t: 374 },
    }),
    turn: withTerms(3, {
      caption: "Only nos. 1 to 5 so far. The two pushes swing the long axis to and fro.",
      state: FROM_ABOVE,
      lead: "plot 1",
      controls: ["anomaly"],
      speed: "10 days/s",
      still: { t: 374 },
    }),
    eccentricity: withTerms(2, {
      caption: "Only nos. 1 to 4 so far. Squeeze and stretch change how far off centre the Earth lies.",
      state: FROM_ABOVE,
      lead: "plot 1",
      controls: ["eccentricity"],
      speed: "10 days/s",
      still: { t: 374 },
    }),
    anomaly: withTerms(3, {
      caption: "Only nos. 1 to 5 so far. Squeeze and stretch swing the long axis to and fro.",
      state: FROM_ABOVE,
      controls: ["anomaly"],
      speed: "10 days/s",
      still: { t: 374 },
    }),
    node: withTerms(4, {
      caption: "Only nos. 1 to 6 so far. The normal push drives the node backwards.",
      state: { yaw: toRadians(20), pitch: toRadians(36) },
      controls: ["node"],
      speed: "10 days/s",
      still: { t: 463 },
    }),
    inclination: withTerms(5, {
      caption: "The same push makes the plane nod. The Moon climbs until $σ$ is 90°, and then dives.",
      state: { pitch: toRadians(14), yaw: toRadians(115) },
      controls: ["inclination"],
      speed: "10 days/s",
      still: { t: 463 },
    }),
    "from-node": withTerms(5, {
      caption: "Our Moon is placed by its angle $σ$ from the node, and the node is sliding.",
      state: { pitch: toRadians(36), yaw: toRadians(0) },
      speed: "10 days/s",
      still: { t: 352 },
    }),
    latitude: withTerms(6, {
      caption: "Without no. 8, the Moon lags by the node’s retreat, the violet wedge.",
      state: { ghost: true, pitch: toRadians(36) },
      controls: ["latitude"],
      speed: "1 month/s",
      still: { t: 352 },
    }),
  },
});
