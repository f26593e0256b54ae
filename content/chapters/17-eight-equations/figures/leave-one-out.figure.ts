import { FULL_FACE } from "#common/real-sky.ts";
import { MOON_2000 } from "#content/data/moon-2000.ts";
import {
  circle,
  defineFigure,
  FILL,
  history,
  line,
  moon,
  MOON_CLOCK,
  OPACITY,
  point,
  slider,
  text,
  trail,
  WEIGHT,
} from "#figure";
import { ONE_DEGREE, wrapNear } from "#orbit/angle.ts";
import type { Terms } from "#orbit/element-system.ts";
import { latitudeOf, longitudeOf } from "#orbit/longitude.ts";
import { startRun, type Run } from "#orbit/run.ts";
import { add, length, type Vector } from "#orbit/vector.ts";
import { MOON_RADIUS } from "#sky/constants.ts";
import { significant } from "#text/number.ts";

const LEFT_OUT = [
  { term: "parameter", symbol: "p", label: "no. 2", lacks: "width frozen" },
  { term: "eccentricity", symbol: "q", label: "no. 3", lacks: "shape frozen" },
  { term: "anomaly", symbol: "upsilon-apogee", label: "no. 5", lacks: "apogee frozen" },
  { term: "node", symbol: "psi", label: "no. 6", lacks: "node frozen" },
  { term: "inclination", symbol: "omega", label: "no. 7", lacks: "tilt frozen" },
  { term: "latitude", symbol: "sigma", label: "no. 8", lacks: "left out" },
] as const;

const SPAN = 90;
const SPACING = 0.5;
/** The gap between lanes, in half-widths of the picture. */
const LANE = 0.22;

/** A node that stands still leaves no. 8 nothing to allow for. */
const termsWithout = (term: keyof Terms): Partial<Terms> => ({ [term]: 0, ...(term === "node" && { latitude: 0 }) });

interface Stray {
  readonly time: number;
  /** Degrees ahead of Newton's Moon, and north of it. */
  readonly at: Vector;
}

function straysOf(run: Run, newton: Run, from: number, to: number): Stray[] {
  const truth = history(newton, from, to, SPACING);
  return history(run, from, to, SPACING).map(({ time, position }, index) => {
    const real = truth[index]!.position;
    const ahead = wrapNear(longitudeOf(position) - longitudeOf(real));
    return { time, at: [ahead / ONE_DEGREE, (latitudeOf(position) - latitudeOf(real)) / ONE_DEGREE, 0] };
  });
}

export default defineFigure({
  title: "Leave one equation out",
  description:
    "Six Moons in six lanes, each computed without one of the Sun’s terms, drift ahead of Newton’s Moon or behind it.",
  parameters: {
    field: slider({ label: "Field of view", initial: 24, min: 0.8, max: 24, log: true, unit: "°" }),
  },
  clock: { ...MOON_CLOCK, span: SPAN, speeds: { "1 day/s": 1, "3 days/s": 3, "10 days/s": 10, "30 days/s": 30 } },
  model: {
    uses: [],
    build: () => ({
      newton: startRun(MOON_2000, { form: "cartesian" }),
      runs: LEFT_OUT.map(({ term }) => startRun(MOON_2000, { form: "lunar", terms: termsWithout(term) })),
    }),
  },
  scene({ t, field }, { newton, runs }) {
    const half = field / 2;
    const disc = MOON_RADIUS / length(newton.at(t).position) / ONE_DEGREE;
    const top = 3 * LANE * half;
    const guide = { hue: "muted", width: WEIGHT.guide, opacity: OPACITY.dim } as const;
    const moons = LEFT_OUT.map(({ term, symbol, label, lacks }, index) => {
      const lane: Vector = [0, (2 - index) * LANE * half, 0];
      const path = straysOf(runs[index]!, newton, Math.max(0, t - 20), t).map(({ at }) => add(at, lane));
      const at = path.at(-1)!;
      return [
        line(add(lane, [-half, 0, 0]), add(lane, [half, 0, 0]), guide),
        trail(path, { symbol }),
        circle(at, disc, { symbol, fill: FILL.plane, width: WEIGHT.guide }),
        point(at, { name: term, symbol, radius: 2.5 }),
        text(add(lane, [0, 0.45 * LANE * half, 0]), `${label}: ${lacks}`, { symbol }),
      ];
    });
    const marks = [
      line([0, top, 0], [0, -1.1 * top, 0], { ...guide, dashed: true, opacity: OPACITY.muted }),
      text([-0.75 * half, top, 0], "← behind", { hue: "muted" }),
      text([0.75 * half, top, 0], "ahead →", { hue: "muted" }),
      moon([0, top, 0], { ...FULL_FACE, size: disc, label: "Newton’s Moon", labelAt: [0, top + disc, 0] }),
      moons,
    ];
    return {
      marks,
      reach: [half, 1.25 * top],
      flat: true,
      share: 2,
      note: "Each disc is the Moon’s true size in the sky",
    };
  },
  plots: ({ t }, { newton, runs }) => [
    {
      title: "Miss, degrees",
      says: "Each line up is a tenfold miss. Some misses swing back and forth through each month.",
      now: t,
      x: { label: "days", domain: [0, SPAN] },
      y: { log: true, domain: [0.003, 20], ticks: [0.01, 0.1, 1, 10] },
      series: LEFT_OUT.map(({ symbol, label }, index) => ({
        symbol,
        label,
        tip: true,
        points: straysOf(runs[index]!, newton, 0, SPAN).map(({ time, at }) => [time, length(at)] as const),
      })),
    },
  ],
  readouts: ({ t }, { newton, runs }) =>
    LEFT_OUT.map(({ symbol, label }, index) => {
      const miss = length(straysOf(runs[index]!, newton, t, t).at(-1)!.at);
      return { symbol, label, value: `${miss < 0.001 ? 0 : significant(miss, 2)}°` };
    }),
  views: {
    sky: {
      caption: "The dashed line keeps pace with Newton’s Moon. A Moon above its own lane has strayed north.",
      controls: ["field"],
      speed: "3 days/s",
      still: { t: 90 },
      needs: ["t"],
    },
  },
});
