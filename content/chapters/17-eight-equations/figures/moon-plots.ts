import { history, OPACITY, WEIGHT, type ByView, type Datum, type Plot, type Sample } from "#figure";
import { ONE_DEGREE, unwrap } from "#orbit/angle.ts";
import { pericentreLongitude } from "#orbit/elements.ts";
import { angleBetween, length } from "#orbit/vector.ts";
import { JULIAN_YEAR } from "#sky/constants.ts";
import type { MoonState, Runs, ViewName } from "./moon-model.ts";

interface Quantity {
  readonly title: string;
  readonly symbol?: string;
  /** Its usual range, so that the axis does not jump as the curve grows. */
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
    symbol: "v",
    include: [355, 410],
    values: each(({ position }) => length(position) / 1000),
  },
  p: {
    title: "Width $p$, 1000 km",
    symbol: "p",
    include: [377, 388],
    values: each(({ elements }) => elements.p / 1000),
  },
  q: { title: "Eccentricity $q$", symbol: "q", include: [0.02, 0.08], values: each(({ elements }) => elements.q) },
  omega: {
    title: "Tilt $ω$, degrees",
    symbol: "omega",
    include: [4.95, 5.35],
    values: each(({ elements }) => elements.omega / ONE_DEGREE),
  },
  psi: {
    title: "Turn of the node, degrees",
    symbol: "psi",
    include: [-20, 0],
    values: turned(({ elements }) => elements.psi),
  },
  apogee: {
    title: "Turn of the apogee, degrees",
    symbol: "upsilon-apogee",
    include: [-20, 40],
    values: turned(({ elements }) => pericentreLongitude(elements)),
  },
  miss: {
    title: "Angle from Newton’s Moon, degrees",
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
  kepler: [365, "miss"],
  ellipse: [60, "v"],
  areas: [60, "v"],
  distance: [60, "v"],
  parameter: [90, "p"],
  eccentricity: [480, "q"],
  anomaly: [480, "apogee"],
  node: [480, "psi"],
  inclination: [480, "omega", "psi"],
  latitude: [365, "miss"],
};

export function moonPlots({ t, view, ghost }: MoonState, { euler, newton }: Runs): Plot[] {
  const [least, ...names] = PLOTTED[view] ?? [480, "apogee", "psi"];
  if (names.length === 0) return [];
  const span = Math.max(least, t);
  const spacing = Math.min(4, 2 ** Math.floor(Math.log2(span / 300)));
  const [unit, label] = span > 1000 ? [JULIAN_YEAR, "years"] : [1, "days"];
  const ours = history(euler, 0, t, spacing);
  const newtons = (): Sample[] => history(newton, 0, t, spacing);

  return names.map((name) => {
    const { title, symbol, include, values }: Quantity = QUANTITIES[name];
    const pointsOf = (samples: readonly Sample[]): Datum[] =>
      values(samples, newtons).map((value, index) => [samples[index]!.time / unit, value]);
    const comparison =
      ghost && symbol
        ? [
            {
              points: pointsOf(newtons()),
              hue: "teal",
              width: WEIGHT.band,
              opacity: OPACITY.whisper,
              label: "Newton",
            } as const,
          ]
        : [];
    return {
      title,
      x: { label, domain: [0, span / unit] },
      y: { include },
      series: [...comparison, { points: pointsOf(ours), symbol, tip: true }],
    };
  });
}
