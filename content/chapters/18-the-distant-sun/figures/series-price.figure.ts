import { FULL_FACE } from "#common/real-sky.ts";
import { REAL_DISTANCE } from "#common/tide-series.ts";
import {
  angle,
  circle,
  conic,
  defineFigure,
  earth,
  FILL,
  ground,
  history,
  lineOfNodes,
  MARGIN,
  moon,
  MOON_CLOCK,
  point,
  reachOfDisc,
  slider,
  sunward,
  WEIGHT,
  type Datum,
  type StateOf,
} from "#figure";
import { ONE_ARCSECOND, ONE_DEGREE, toRadians } from "#orbit/angle.ts";
import { disturberPosition } from "#orbit/disturber.ts";
import { poleOf } from "#orbit/elements.ts";
import type { Run } from "#orbit/run.ts";
import { add, angleAbout, angleBetween, dot, length, ORIGIN, scale, unit, type Vector } from "#orbit/vector.ts";
import { MOON_RADIUS } from "#sky/constants.ts";
import { significant } from "#text/number.ts";
import { CUTS, REAL_TILT, runWith, type Cut } from "../models/price-model.ts";

const parameters = {
  distance: slider({
    label: "Sun’s distance $u/v$",
    symbol: "u",
    initial: REAL_DISTANCE,
    min: 10,
    max: 400,
    log: true,
  }),
  omega: angle({ label: "Tilt $ω$", symbol: "omega", initial: REAL_TILT, min: toRadians(1), max: toRadians(70) }),
};
type ViewName = "series" | "tilt" | "release";
type State = StateOf<typeof parameters, ViewName>;
type Runs = Readonly<Record<Cut, Run>>;

const RIVALS = [
  { cut: "one", label: "One term", hue: "rose" },
  { cut: "two", label: "Two terms", hue: "teal" },
  { cut: "tilt", label: "Short cosine", hue: "orange" },
] as const;
const RIM = 1.35;

const rivalsIn = ({ view }: State): (typeof RIVALS)[number][] =>
  RIVALS.filter(({ cut }) => (cut === "tilt") === (view === "tilt"));

function misses(run: Run, exact: Run, t: number): Datum[] {
  const truth = history(exact, 0, t, 1);
  return history(run, 0, t, 1)
    .slice(0, truth.length)
    .map(({ time, position }, index) => [time, angleBetween(position, truth[index]!.position) / ONE_ARCSECOND]);
}

const worstOf = (state: State, runs: Runs): number =>
  Math.max(
    ...rivalsIn(state).flatMap(({ cut }) => misses(runs[cut], runs.exact, MOON_CLOCK.span).map(([, miss]) => miss)),
  );

const asAngle = (seconds: number): string =>
  seconds < 3600 ? `${significant(seconds, seconds < 100 ? 2 : 3)}″` : `${significant(seconds / 3600, 2)}°`;

export default defineFigure({
  title: "The price of the shortcuts",
  description:
    "The Moon moved by the exact equations, beside Moons moved by Euler’s approximations, with a close view of their discs and a plot of how far they stray.",
  parameters,
  camera: { yaw: toRadians(95), pitch: toRadians(30) },
  clock: MOON_CLOCK,
  model: {
    uses: ["distance", "omega"],
    build: ({ distance, omega }) =>
      Object.fromEntries(Object.keys(CUTS).map((cut) => [cut, runWith(cut as Cut, distance, omega)])) as Runs,
  },
  inset(state, runs) {
    const { elements, position } = runs.exact.at(state.t);
    const drawn = (at: Vector): Vector => scale(at, 1 / elements.p);
    const S = disturberPosition(runs.exact.scenario, state.t);
    const marks = [
      ground(RIM),
      sunward(S, RIM, { label: undefined }),
      conic({ ...elements, p: 1 }, { hue: "blue", fill: FILL.plane }),
      lineOfNodes(elements, RIM, { width: WEIGHT.guide }),
      earth({ radius: 5 }),
      moon(drawn(position), { radius: 3 }),
      rivalsIn(state).map(({ cut, hue }, index) =>
        point(drawn(runs[cut].at(state.t).position), { hue, look: "ring", radius: 6 + 3 * index, onTop: true }),
      ),
    ];
    return { marks, reach: reachOfDisc(RIM + MARGIN.tight, Math.sin(state.omega), state.pitch), note: "The orbit" };
  },
  scene(state, runs) {
    const { position, elements } = runs.exact.at(state.t);
    const pole = poleOf(elements);
    const disc = MOON_RADIUS / length(position) / ONE_DEGREE;
    const rivals = rivalsIn(state).map(({ cut, hue, label }) => {
      const seen = unit(runs[cut].at(state.t).position);
      const at: Vector = [angleAbout(pole, position, seen) / ONE_DEGREE, Math.asin(dot(seen, pole)) / ONE_DEGREE, 0];
      return { at, hue, label };
    });
    const half = Math.max(0.42, ...rivals.map(({ at }) => length(at) + disc));
    const marks = [
      moon(ORIGIN, { ...FULL_FACE, size: disc }),
      rivals.map(({ at, hue, label }, index) =>
        circle(at, disc, { hue, label, width: WEIGHT.strong, labelAt: add(at, [0, index ? disc : -disc, 0]) }),
      ),
    ];
    const note = "The exact Moon’s disc in the sky, and its rivals";
    return { marks, centre: [0.2 * half, 0, 0], reach: [1.2 * half, 0.85 * half], flat: true, share: 2, note };
  },
  plots: (state, runs) =>
    state.view === "release"
      ? []
      : [
          {
            title: "Miss, in ″",
            says: "How far each shortcut strays in the sky, in seconds of arc.",
            now: state.t,
            x: { label: "days", domain: [0, MOON_CLOCK.span] },
            y: { domain: [0, 1.1 * worstOf(state, runs)] },
            series: rivalsIn(state).map(({ cut, label, hue }) => ({
              points: misses(runs[cut], runs.exact, MOON_CLOCK.span),
              label,
              hue,
              tip: true,
            })),
          },
        ],
  readouts: (state, runs) =>
    rivalsIn(state).map(({ cut, label, hue }) => ({
      label: `${label}, at worst`,
      hue,
      value: asAngle(Math.max(...misses(runs[cut], runs.exact, state.t).map(([, miss]) => (miss > 1e-4 ? miss : 0)))),
    })),
  actions: { real: { label: "The real Moon and Sun", run: () => ({ distance: REAL_DISTANCE, omega: REAL_TILT }) } },
  views: {
    series: {
      caption:
        "Three Moons set out together in 2000. The one with a face feels the exact tide, and the two circles the series.",
      controls: ["distance", "real"],
      speed: "1 month/s",
      still: { t: 365 },
    },
    tilt: {
      caption: "The Moon with a face obeys the exact equations. The circle marks one that uses the short cosine.",
      controls: ["omega", "real"],
      speed: "1 month/s",
      still: { t: 365 },
    },
    release: {
      caption:
        "Three Moons set off together. The one with a face feels the exact tide, and the circles mark two that feel the series.",
      speed: "1 month/s",
    },
  },
});
