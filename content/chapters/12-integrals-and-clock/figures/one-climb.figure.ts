import {
  bodyHandle,
  sunHandle,
  sunMarks,
  sunParameters,
  sunPosition,
  sunReach,
  TOY,
  toyMotion,
  type SunState,
} from "#common/toy-orbit.ts";
import {
  arc,
  defineFigure,
  DOT,
  earth,
  FILL,
  finish,
  line,
  moon,
  OPACITY,
  path,
  point,
  polygon,
  sample,
  text,
  wedge,
  WEIGHT,
  type Datum,
  type InView,
  type Marks,
  type Plot,
  type Scene,
} from "#figure";
import { ONE_DEGREE, TURN } from "#orbit/angle.ts";
import { meanMotion } from "#orbit/disturber.ts";
import type { Run } from "#orbit/run.ts";
import { NORTH, ORIGIN, scale, unit, type Vector } from "#orbit/vector.ts";
import { fixed, formatDegrees } from "#text/number.ts";
import { angleTurned, climbFor, rungAt, stagesUpTo, type Climb, type Rung } from "./climb.ts";

/** Here t is the part of the climb that is done, since the Sun changes how long the climb takes. */
type State = SunState & InView<"angle" | "time">;

const KEPLER = finish(climbFor({ ...TOY, n: 0 }));
const TAU_RATE = meanMotion(KEPLER.run.scenario);
const FAN = 0.6;
const RULER_END = 1.8;
const GUIDE = { hue: "muted", width: WEIGHT.guide } as const;

/** The climb is all below A, so the Sun is kept under a low ceiling and the frame can end there. */
const lowReach = (S: Vector): number => 1 / Math.max(1 / sunReach(S), unit(S)[1] / 0.46);

const pathOf = (run: Run, from: number, to: number, count: number): Vector[] =>
  sample(from, to, count, (time) => run.at(time).position);

/** Each ring runs from the path up to a ruler of distances, which is the plot's level axis. */
function rings({ crossings }: Climb): Marks {
  return [
    line(ORIGIN, [RULER_END, 0, 0], GUIDE),
    crossings.map(({ position, v }) => [
      arc(ORIGIN, [v, 0, 0], NORTH, Math.atan2(position[1], position[0]), { ...GUIDE, opacity: OPACITY.half }),
      point(position, { name: "crossing", symbol: "v", radius: 2.5 }),
    ]),
    [0.8, 1.2].map((v) => text([v, 0.17, 0], fixed(v, 1), GUIDE)),
  ];
}

/** Each stage as a slice of a fan, for its angle, or as the area that it sweeps, for its time. */
function slices({ t, view }: State, climb: Climb): Marks {
  const { run, duration } = climb;
  return stagesUpTo(climb, t * duration).map(([from, to], index) => {
    const style = { name: "slice", fill: index % 2 ? FILL.angle : FILL.half, width: WEIGHT.none };
    const edge = pathOf(run, from, to, 8);
    if (view === "time") return polygon([ORIGIN, ...edge], { ...style, symbol: "tau" });
    const turn = angleTurned(run, to) - angleTurned(run, from);
    return [
      wedge(ORIGIN, scale(unit(edge[0]!), FAN), NORTH, turn, { ...style, symbol: "phi" }),
      line(ORIGIN, edge.at(-1)!, { symbol: "phi", width: WEIGHT.guide, opacity: OPACITY.soft }),
    ];
  });
}

function scene(state: State, climb: Climb): Scene {
  const { run, duration } = climb;
  const time = state.t * duration;
  const S = sunPosition({ ...state, t: time });
  const farthest = run.at(duration).position;
  const marks = [
    slices(state, climb),
    rings(climb),
    path(pathOf(KEPLER.run, 0, KEPLER.duration, 60), { ...GUIDE, dashed: true }),
    path(pathOf(run, 0, duration, 60), { symbol: "v", width: WEIGHT.strong }),
    wedge(ORIGIN, [RULER_END, 0, 0], NORTH, angleTurned(run, duration) - TURN / 2, { hue: "orange", fill: FILL.dense }),
    sunMarks(S, state.n, lowReach(S)),
    point(run.scenario.position, { hue: "orange", label: "nearest" }),
    point(farthest, { name: "farthest", hue: "orange", label: "farthest" }),
    earth({ label: "A" }),
    moon(run.at(time).position, { label: "Z" }),
  ];
  return { flat: true, centre: [0.48, -0.44, 0], reach: [1.7, 1.08], marks, note: "Rings at equal steps of $v$" };
}

function plots({ t, n, view }: State, climb: Climb): Plot[] {
  const { run, duration, rungs, crossings } = climb;
  const isAngle = view === "angle";
  const datum = ({ v, angle, delay }: Rung): Datum => [v, (isAngle ? angle : delay * TAU_RATE) / ONE_DEGREE];
  const style = { symbol: isAngle ? "phi" : "tau", also: ["P", "Q", "R"] };
  const now = t * duration;
  const present = now > rungs[0]!.time && now < rungs.at(-1)!.time ? [rungAt(run, n, now)] : [];
  const known = [...rungs, ...crossings, ...present].sort((first, second) => first.time - second.time);
  const strips = stagesUpTo(climb, now).map(([from, to]) => ({
    ...style,
    style: "area" as const,
    aside: true,
    points: known.filter(({ time }) => time >= from && time <= to).map(datum),
  }));
  // Every other strip is shaded again, to match the darker slices.
  const dark = strips.filter((_, index) => index % 2 === 0);
  return [
    {
      title: `$${isAngle ? "dφ" : "dτ"}/dv$, degrees`,
      says: `The area of each strip is the ${isAngle ? "angle turned" : "time taken"} from one ring to the next.`,
      x: { label: "$v$", domain: [0.6, RULER_END] },
      y: { domain: [0, isAngle ? 400 : 40] },
      series: [
        { ...GUIDE, points: KEPLER.rungs.map(datum), dashed: true, label: "no Sun" },
        { ...style, called: "with the Sun", points: rungs.map(datum) },
        ...strips,
        ...dark,
        ...dark,
        { ...style, points: present.map(datum), style: "dots", width: DOT.marked },
      ],
    },
  ];
}

export default defineFigure({
  title: "One climb, ring by ring",
  description:
    "A body climbs from its nearest point to its farthest, across evenly spaced rings. Each strip under a plotted curve is the angle that it turns, or the time that it takes, between two rings.",
  parameters: sunParameters,
  clock: { span: 1, speeds: { slow: 0.15, brisk: 0.4 }, format: (t) => `${fixed(100 * t)}% done` },
  model: { uses: ["n", "theta"], build: climbFor },
  scene,
  plots,
  handles({ t, theta }, { run, duration }) {
    const now = { theta, t: t * duration };
    return [sunHandle(now, lowReach(sunPosition(now))), bodyHandle(run.at(now.t).position)];
  },
  readouts: ({ t, view }, { run, duration }) => {
    const symbol = view === "angle" ? "phi" : "tau";
    const upTo = (time: number): string => formatDegrees(view === "angle" ? angleTurned(run, time) : TAU_RATE * time);
    return [
      { label: view === "angle" ? "Turned so far" : "$τ$ so far", symbol, value: upTo(t * duration) },
      { label: "Whole climb", symbol, value: upTo(duration) },
    ];
  },
  motion: ({ t, n }, { run, duration }) => toyMotion({ n, t: t * duration }, run),
  views: {
    angle: {
      caption: "Each slice of the fan is one strip of the plot. The dashed path is the climb with no Sun.",
      state: { t: 0.7 },
      controls: ["n", "theta"],
      needs: ["t"],
    },
    time: {
      caption: "Each strip of the plot is the time from ring to ring. The longer it is, the more area is swept.",
      state: { t: 0.7 },
      controls: ["n", "theta"],
      needs: ["t"],
    },
  },
});
