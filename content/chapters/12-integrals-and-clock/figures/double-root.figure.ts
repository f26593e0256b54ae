// The clock's own orbit, in units where α and 𝔄 + ℭ are 1.
import { allowedRing } from "#common/allowed-ring.ts";
import {
  arrow,
  circle,
  circling,
  defineFigure,
  FILL,
  history,
  line,
  motionOfRun,
  orbitClock,
  path,
  planet,
  point,
  sample,
  slider,
  trail,
  wedge,
  WEIGHT,
} from "#figure";
import { TURN } from "#orbit/angle.ts";
import { startRun } from "#orbit/run.ts";
import { length, ORIGIN, type Vector } from "#orbit/vector.ts";
import { fixed } from "#text/number.ts";

/** The constants of §21 for a launch at the distance a = 1, square to the radius. */
export function clockConstants(speed: number): { D: number; f: number } {
  return { D: speed ** 2 / 2, f: 1 / (1 - speed ** 2 / 2) };
}

const LAUNCH: Vector = [-1, 0, 0];
/** A launch at another speed goes round in another time, so time is counted by the circle's. */
const CLOCK = { ...orbitClock(3), format: (t: number): string => `${fixed(t / TURN, 2)} years` };

/** The drawn height of a unit under the radical, and how far below zero the curve is followed. */
const HEIGHT = 4;
const DEPTH = 0.2;

const arrowTip = (speed: number): Vector => [-1, -speed, 0];
const isCircle = (speed: number): boolean => Math.abs(speed - 1) < 0.004;

export default defineFigure({
  title: "Two roots become one",
  description:
    "A body is launched sideways at the distance a. It moves in a ring between the two roots of a parabola. At one speed the roots meet and the orbit is a circle.",
  parameters: { speed: slider({ label: "Launch speed", initial: 1.12, min: 0.75, max: 1.13, step: 0.005 }) },
  clock: CLOCK,
  model: {
    uses: ["speed"],
    build: ({ speed }) =>
      startRun(
        { gm: 1, position: LAUNCH, velocity: [0, -speed, 0], disturber: circling({ n: 0, u: 1, theta: 0 }) },
        { form: "cartesian" },
      ),
  },
  scene({ speed, t, view }, run) {
    const { D, f } = clockConstants(speed);
    const onCurve = (v: number): Vector => [v, HEIGHT * (v * (f - v) - D * f), 0];
    // The roots add up to f, and one of them is the distance of the launch.
    const other = f - 1;
    const spread = Math.sqrt((f / 2 - 1) ** 2 + DEPTH);
    const Z = run.at(t).position;
    const marks = [
      allowedRing(Math.min(1, other), Math.max(1, other)),
      circle(ORIGIN, 1, { symbol: "a", width: WEIGHT.strong, whenLit: true }),
      line(ORIGIN, [f / 2 + spread + 0.2, 0, 0], { hue: "muted", width: WEIGHT.guide }),
      path(sample(1, other, 24, onCurve), { hue: "orange", fill: FILL.deep, width: WEIGHT.none }),
      path(sample(f / 2 - spread, f / 2 + spread, 60, onCurve), {
        name: "parabola",
        hue: "orange",
        width: WEIGHT.bold,
        label: "under the radical",
        labelAt: onCurve(f / 2 + spread),
        labelFrom: onCurve(f / 2),
      }),
      point(onCurve(1), { symbol: "a", label: isCircle(speed) ? "double root" : "$a$", radius: 4.5 }),
      !isCircle(speed) && point(onCurve(other), { name: "other root", hue: "orange", radius: 4.5 }),
      point(onCurve(length(Z)), { symbol: "v", look: "ring", radius: 5 }),
      trail(
        history(run, Math.max(0, t - 12), t, 0.06).map(({ position }) => position),
        { hue: "blue", width: WEIGHT.bold },
      ),
      line(ORIGIN, Z, { symbol: "v", label: "$v$" }),
      wedge(ORIGIN, Z, [0, 0, 1], 0.15, { symbol: "phi", label: "$dφ$", whenLit: true }),
      arrow(LAUNCH, arrowTip(speed), {
        hue: "ink",
        label: "launch",
        labelAt: arrowTip(speed * 0.65),
        labelFrom: ORIGIN,
      }),
      planet(ORIGIN, { hue: "amber", radius: 9, label: "𝔄", symbol: "clock-centre" }),
      planet(Z, { name: "hand", hue: "blue", label: "ℭ" }),
    ];
    return { flat: true, marks, centre: [0.15, 0, 0], reach: view === "double" ? [1.7, 1.2] : [2, 1.82] };
  },
  handles: ({ speed, view }) =>
    view === "double" ? [] : [{ label: "the launch speed", at: arrowTip(speed), moves: ["speed"] }],
  plots: ({ t }, run) => [
    {
      title: "Distance $v$",
      says: "The distance swings between the two roots, and is steady when they meet.",
      x: { label: "years", domain: [0, CLOCK.span / TURN] },
      y: { include: [0.9, 1.1] },
      now: t / TURN,
      series: [
        {
          points: history(run, 0, CLOCK.span, 0.12).map((at) => [at.time / TURN, length(at.position)]),
          symbol: "v",
          tip: true,
        },
      ],
      rules: [{ y: 1, symbol: "a", label: "$a$" }],
    },
  ],
  readouts({ speed }) {
    const { D, f } = clockConstants(speed);
    return [
      { label: "Roots", hue: "orange", value: `$a$ and ${fixed(f - 1, 2)} $a$` },
      { label: "$f$", symbol: "f", value: `${fixed(f, 2)} $a$` },
      { label: "$D$/(𝔄 + ℭ)", symbol: "clock-D", value: `${fixed(D, 2)} $a$` },
    ];
  },
  motion: ({ t }, run) => motionOfRun(run, t),
  views: {
    apart: {
      caption:
        "The body can be only where the orange curve is above zero. Drag the arrow’s tip. A year is one turn of the circle.",
      state: { t: 0.3 },
      controls: ["speed"],
      play: true,
      still: { t: 11.5 },
      needs: ["t"],
    },
    double: {
      caption: "The curve now only touches zero. One distance is left, and the orbit is a circle.",
      state: { speed: 1 },
      play: true,
      still: { t: 10.6 },
    },
  },
});
