import { MOON_2000 } from "#content/data/moon-2000.ts";
import {
  history,
  isOneOf,
  OPACITY,
  WEIGHT,
  type ByView,
  type Datum,
  type Plot,
  type Sample,
  type Series,
} from "#figure";
import { ONE_DEGREE, unwrap } from "#orbit/angle.ts";
import { disturberPosition } from "#orbit/disturber.ts";
import { pericentreLongitude } from "#orbit/elements.ts";
import { longitudeOf } from "#orbit/longitude.ts";
import { angleBetween, length } from "#orbit/vector.ts";
import { JULIAN_YEAR } from "#sky/constants.ts";
import type { MoonState, Runs, ViewName } from "./moon-model.ts";

interface Quantity {
  readonly title: string;
  readonly says: string;
  readonly symbol?: string;
  /** The least that its axis holds, so that a steady value is drawn as steady. */
  readonly include: readonly number[];
  readonly values: (samples: readonly Sample[], newton: () => Sample[]) => number[];
}

const each =
  (measure: (sample: Sample) => number) =>
  (samples: readonly Sample[]): number[] =>
    samples.map(measure);

/** How far an angle has turned since the start, in degrees. */
const turned =
  (angleOf: (sample: Sample) => number) =>
  (samples: readonly Sample[]): number[] =>
    unwrap(samples.map(angleOf)).map((angle, _, all) => (angle - all[0]!) / ONE_DEGREE);

const QUANTITIES = {
  v: {
    title: "Distance $v$, 1000 km",
    says: "It is no. 4 that makes the distance fall and climb.",
    symbol: "v",
    include: [375, 395],
    values: each(({ position }) => length(position) / 1000),
  },
  p: {
    title: "Width $p$, 1000 km",
    says: "The width rises and falls, and gets nowhere.",
    symbol: "p",
    include: [380, 383],
    values: each(({ elements }) => elements.p / 1000),
  },
  q: {
    title: "Eccentricity $q$",
    says: "Wide monthly swings ride on a slow swell.",
    symbol: "q",
    include: [0.05, 0.07],
    values: each(({ elements }) => elements.q),
  },
  omega: {
    title: "Tilt $ω$, degrees",
    says: "The tilt nods about twice a year, and always comes back.",
    symbol: "omega",
    include: [5.15, 5.3],
    values: each(({ elements }) => elements.omega / ONE_DEGREE),
  },
  psi: {
    title: "Turn of the node, degrees",
    says: "The node goes back in a staircase.",
    symbol: "psi",
    include: [-5, 0],
    values: turned(({ elements }) => elements.psi),
  },
  apogee: {
    title: "Turn of the apogee, degrees",
    says: "Under the real Sun the apogee swings both ways, but gains more than it loses.",
    symbol: "upsilon-apogee",
    include: [0, 10],
    values: turned(({ elements }) => pericentreLongitude(elements)),
  },
  miss: {
    title: "Miss, degrees",
    says: "Our Moon’s angle from Newton’s.",
    include: [0, 1],
    values(samples, newton) {
      const truth = newton();
      return samples
        .slice(0, truth.length)
        .map(({ position }, index) => angleBetween(position, truth[index]!.position) / ONE_DEGREE);
    },
  },
} satisfies Record<string, Quantity>;

/** For each view: the least span of its time axis in days, and what it plots. */
const PLOTTED: ByView<ViewName, readonly [number, ...(keyof typeof QUANTITIES)[]]> = {
  home: [0],
  seven: [0],
  "from-node": [0],
  kepler: [365, "miss"],
  ellipse: [60, "v"],
  areas: [60, "v"],
  distance: [60, "v"],
  parameter: [60, "p"],
  shape: [480, "q"],
  eccentricity: [480, "q"],
  turn: [480, "apogee"],
  anomaly: [480, "apogee"],
  node: [480, "psi"],
  inclination: [480, "omega", "psi"],
  latitude: [365, "miss"],
};

/** The views whose story is what each month leaves over. */
const AVERAGED = ["shape", "eccentricity", "turn", "anomaly"] as const;

const RIPPLE = { width: WEIGHT.fine, opacity: OPACITY.dim };

/** The mean of each month's worth of points, at its middle. */
function monthlyMeans(points: readonly Datum[], spacing: number): Datum[] {
  const count = Math.round(30 / spacing);
  return points.slice(count - 1).map(([end], first) => {
    const month = points.slice(first, first + count);
    return [(month[0]![0] + end) / 2, month.reduce((sum, [, value]) => sum + value, 0) / count];
  });
}

const sunAt = ({ time }: Sample): number => longitudeOf(disturberPosition(MOON_2000, time));

/** One curve in two colours, for the months when the Moon is braked at apogee and those when it is hurried there. */
function bySeason(points: readonly Datum[], sampleAt: (x: number) => Sample): Series[] {
  const braked = points.map(
    ([x]) => Math.sin(2 * (sunAt(sampleAt(x)) - pericentreLongitude(sampleAt(x).elements))) < 0,
  );
  const during = (season: boolean): Datum[] =>
    points.map(([x, y], index) => [x, braked[index] === season || braked[index - 1] === season ? y : NaN]);
  return [
    { points: during(true), hue: "orange", width: WEIGHT.heavy, label: "apogee braked" },
    { points: during(false), hue: "teal", width: WEIGHT.heavy, label: "hurried" },
  ];
}

/** The samples at which the Sun has just crossed a line through the Earth. */
function crossings(samples: readonly Sample[], lineOf: (sample: Sample) => number): Sample[] {
  const sides = samples.map((sample) => Math.sin(sunAt(sample) - lineOf(sample)) > 0);
  return samples.filter((_, index) => index > 0 && sides[index] !== sides[index - 1]);
}

/** A rippling axis crosses the Sun several times in a few weeks. This is the middle of each such spell. */
function passages(crossed: readonly Sample[]): number[] {
  const spells: number[][] = [];
  for (const { time } of crossed) {
    if (spells.length > 0 && time - spells.at(-1)!.at(-1)! < 60) spells.at(-1)!.push(time);
    else spells.push([time]);
  }
  return spells.map((times) => (times[0]! + times.at(-1)!) / 2);
}

/** The moments that a view's plot marks. A phase is marked only once the Moon has reached it. */
function rulesOf(view: MoonState["view"], samples: readonly Sample[], t: number): { time: number; label?: string }[] {
  if (isOneOf(view, AVERAGED) && view !== "shape")
    return passages(crossings(samples, ({ elements }) => pericentreLongitude(elements))).map((time, index) => ({
      time,
      label: index === 0 ? "Sun on the long axis" : undefined,
    }));
  if (view !== "parameter" || t > 90) return [];
  const moonAt = ({ position }: Sample): number => longitudeOf(position);
  return crossings(samples, moonAt)
    .filter(({ time }) => time <= t)
    .map((sample) => ({ time: sample.time, label: Math.cos(sunAt(sample) - moonAt(sample)) > 0 ? "new" : "full" }));
}

export function moonPlots({ t, view, ghost }: MoonState, { euler, newton, dragged }: Runs): Plot[] {
  const [least, ...names] = PLOTTED[view] ?? [480, "apogee", "psi"];
  if (names.length === 0) return [];
  const span = Math.max(least, t);
  const spacing = Math.min(4, 2 ** Math.floor(Math.log2(span / 200)));
  const [unit, label] = span > 1000 ? [JULIAN_YEAR, "years"] : [1, "days"];
  const ours = history(euler, 0, span, spacing);
  const newtons = (): Sample[] => history(newton, 0, span, spacing);

  return names.map((name) => {
    const { title, says, symbol, include, values }: Quantity = QUANTITIES[name];
    const pointsOf = (samples: readonly Sample[]): Datum[] =>
      values(samples, newtons).map((value, index) => [samples[index]!.time / unit, value]);
    const comparisons: Series[] = [];
    if (ghost && symbol)
      comparisons.push({
        points: pointsOf(newtons()),
        hue: "teal",
        width: WEIGHT.ribbon,
        opacity: OPACITY.faint,
        label: "Newton",
      });
    if (view === "latitude")
      comparisons.push(
        {
          points: QUANTITIES.psi.values(ours).map((turn, index) => [ours[index]!.time / unit, -turn]),
          symbol: "psi",
          style: "area",
          label: "node’s retreat",
        },
        { points: pointsOf(history(dragged, 0, span, spacing)), hue: "rose", label: "without no. 8" },
      );
    const isAveraged = isOneOf(view, AVERAGED);
    if (isAveraged) {
      const means = monthlyMeans(pointsOf(ours), spacing);
      const averaged: Series = { points: means, hue: "ink", width: WEIGHT.heavy, label: "averaged" };
      comparisons.push(
        ...(view === "shape" ? bySeason(means, (x) => ours[Math.round((x * unit) / spacing)]!) : [averaged]),
      );
    }
    return {
      rules: rulesOf(view, ours, t).map((rule) => ({ x: rule.time / unit, hue: "amber" as const, label: rule.label })),
      title,
      says,
      now: t / unit,
      x: { label, domain: [0, span / unit] },
      y: { include },
      series: [...comparisons, { points: pointsOf(ours), symbol, tip: true, ...(isAveraged && RIPPLE) }],
    };
  });
}
