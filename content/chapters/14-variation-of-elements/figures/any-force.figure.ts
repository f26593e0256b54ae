import { onRequest, orbitLetters } from "#common/element-letters.ts";
import {
  arrow,
  choice,
  circle,
  conic,
  defineFigure,
  earth,
  FILL,
  ground,
  history,
  line,
  lineOfNodes,
  motionOfRun,
  onConic,
  OPACITY,
  orbitClock,
  path,
  planet,
  polygon,
  sample,
  slider,
  text,
  WEIGHT,
  type Marks,
  type Plot,
  type Series,
} from "#figure";
import { ONE_DEGREE, toRadians, TURN } from "#orbit/angle.ts";
import type { Elements } from "#orbit/elements.ts";
import type { Run } from "#orbit/run.ts";
import { add, length, ORIGIN, scale, unit } from "#orbit/vector.ts";
import { fixed, formatDegrees } from "#text/number.ts";
import { inverseAxisOf } from "../models/gauss.ts";
import { accelerationOf, flight, LOWEST, pushOn, type Force } from "./spacecraft.ts";

const PERIOD = TURN / (1 - 0.4 ** 2) ** 1.5;
const TURNS = 6;
const SECTOR = toRadians(30);
const PUSHES = ["push-outward", "push-forward", "push-upward"] as const;
const SYMBOL_OF = {
  outward: PUSHES[0],
  forward: PUSHES[1],
  air: PUSHES[1],
  upward: PUSHES[2],
  steady: PUSHES[2],
} as const;

const isNormal = (force: Force): boolean => SYMBOL_OF[force] === PUSHES[2];

function plotFor(force: Force, run: Run, t: number): Plot {
  const samples = history(run, 0, TURNS * PERIOD, PERIOD / 40);
  const series = (label: string, symbol: string, read: (orbit: Elements) => number): Series => ({
    label,
    symbol,
    tip: true,
    points: samples.map(({ time, elements }) => [time / PERIOD, read(elements)]),
  });
  const frame = { x: { label: "laps of the first orbit", domain: [0, TURNS] }, now: t / PERIOD } as const;
  if (isNormal(force)) {
    const tilt = series("$ω$", "omega", ({ omega }) => omega / ONE_DEGREE);
    return {
      title: "Tilt, degrees",
      says: "The tilt changes fastest as the craft passes through a node.",
      ...frame,
      y: { include: [14, 16] },
      series: [tilt],
    };
  }
  if (force === "air")
    return {
      title: "Eccentricity",
      says: "Each brush with the air makes the orbit rounder.",
      ...frame,
      y: { include: [0.38, 0.4] },
      series: [series("$q$", "q", ({ q }) => q)],
    };
  return {
    title: "Elements",
    says: "An along-track push makes the ellipse grow. A radial one only makes it waver.",
    ...frame,
    series: [
      series("$r$", "r", (orbit) => 1 / inverseAxisOf(orbit)),
      series("$p$", "p", ({ p }) => p),
      series("$q$", "q", ({ q }) => q),
    ],
  };
}

/** Two sectors of one angle, at the two ends of the ellipse. */
function equalAngles(orbit: Elements): Marks {
  return ["strong pull, briefly", "weak pull, for long"].map((label, end) => {
    const middle = (end * TURN) / 2;
    const edge = sample(middle - SECTOR / 2, middle + SECTOR / 2, 8, (upsilon) => onConic(orbit, upsilon));
    const at = add(edge[0]!, end ? [-0.1, 0.62, 0] : [0.3, -0.78, 0]);
    return [polygon([ORIGIN, ...edge], { symbol: "phi", fill: FILL.dense }), text(at, label, { symbol: "phi" })];
  });
}

const controls = ["force", "strength"];

export default defineFigure({
  title: "Any force at all",
  description: "A spacecraft whose ellipse is changed by its engine, or by brushing the air at its lowest point.",
  parameters: {
    force: choice(
      "Push",
      { forward: "Along-track", outward: "Radial", air: "Air", upward: "Normal, reversing", steady: "Normal, steady" },
      "forward",
    ),
    strength: slider({ label: "Strength", initial: 1, min: 0, max: 1.2, step: 0.05, unit: "×" }),
  },
  camera: { yaw: toRadians(20), pitch: toRadians(50) },
  clock: { ...orbitClock(TURNS, PERIOD), speeds: { brisk: PERIOD / 2.5, slow: PERIOD / 8 } },
  model: { uses: ["force", "strength"], build: ({ force, strength }) => flight(force, strength / 50) },
  scene({ t, force, strength, view }, run) {
    const now = run.at(t);
    const { position: Z, elements: orbit } = now;
    const push = pushOn(now, force, strength);
    const arm = scale(unit(accelerationOf(push, now)), Math.min(0.5, 1.6 * length(push)));
    const shown = [
      isNormal(force) && [ground(1.8), lineOfNodes(orbit, 1.8, { label: "N", width: WEIGHT.guide })],
      force === "air" &&
        circle(ORIGIN, LOWEST + 0.08, { hue: "blue", fill: FILL.area, width: WEIGHT.none, label: "air" }),
      path(
        history(run, 0, t, PERIOD / 120).map(({ position }) => position),
        { hue: "blue", width: WEIGHT.guide, opacity: OPACITY.scaffold },
      ),
      conic(orbit, { hue: "blue", fill: FILL.mist, width: WEIGHT.strong }),
      !isNormal(force) &&
        line(onConic(orbit, 0), onConic(orbit, TURN / 2), { hue: "blue", width: WEIGHT.guide, opacity: OPACITY.half }),
      view === "engine" && equalAngles(orbit),
      arrow(Z, add(Z, arm), {
        symbol: SYMBOL_OF[force],
        also: PUSHES,
        label: length(arm) > 0.05 ? "push" : undefined,
        onTop: true,
      }),
      earth({ label: "A" }),
      planet(Z, { radius: 3.5, hue: "moonlight" }),
    ];
    const marks = [shown, onRequest(Object.values(orbitLetters(orbit)), shown)];
    if (isNormal(force)) return { marks, reach: [1.9, 1.4] };
    return { marks, flat: true, reach: force === "forward" ? [2, 1.7] : [1.55, 1.3], centre: [-0.55, 0, 0] };
  },
  reached: ({ t }, run) => run.reach(t),
  plots: ({ t, force }, run) => [plotFor(force, run, t)],
  readouts({ t }, run) {
    const { p, q, omega } = run.at(t).elements;
    return [
      { label: "Width $p$", symbol: "p", value: fixed(p, 3) },
      { label: "Eccentricity $q$", symbol: "q", value: fixed(q, 3) },
      { label: "Tilt $ω$", symbol: "omega", value: formatDegrees(omega) },
    ];
  },
  motion({ t, force, strength }, run) {
    const values = PUSHES.map((id, axis) => [id, (time: number) => pushOn(run.at(time), force, strength / 50)[axis]!]);
    return motionOfRun(run, t, { values: Object.fromEntries(values) });
  },
  views: {
    engine: {
      caption: "A craft with its engine always on, and its ellipse of the moment. The two sectors have equal angles.",
      controls,
      play: true,
      still: { t: 44 },
    },
    air: {
      caption: "Each brush with the air is a braking kick at perigee. The far end of the orbit falls.",
      state: { force: "air" },
      controls,
      play: true,
      still: { t: 39.6 },
    },
    upward: {
      caption: "An engine pushes square to the orbit’s plane. The perigee is at the node N, where the craft rises.",
      state: { force: "upward", pitch: toRadians(20), yaw: toRadians(55) },
      controls,
      play: true,
      still: { t: 36.5 },
    },
  },
});
