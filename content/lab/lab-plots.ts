import { OPACITY, WEIGHT, type Datum, type Plot } from "#figure";
import { ONE_DEGREE, unwrap } from "#orbit/angle.ts";
import { pericentreLongitude } from "#orbit/elements.ts";
import type { Snapshot } from "#orbit/system.ts";
import { distance, length } from "#orbit/vector.ts";
import { ASTRONOMICAL_UNIT, JULIAN_YEAR } from "#sky/constants.ts";
import { rowCount, rowOf, type Recording } from "#sky/experiment.ts";
import { significant } from "#text/number.ts";

interface Quantity {
  readonly name: string;
  readonly symbol?: string;
  /** A direction is followed round and round, without jumps. */
  readonly kind?: "length" | "angle" | "direction";
  readonly of: (row: Snapshot) => number;
}

export const QUANTITIES = {
  q: { name: "Eccentricity $q$", symbol: "q", of: ({ elements }) => elements.q },
  p: { name: "Half-width $p$", symbol: "p", kind: "length", of: ({ elements }) => elements.p },
  r: {
    name: "Semi-major axis $r$",
    symbol: "r",
    kind: "length",
    of: ({ elements: { p, q } }) => (q < 0.9999 ? p / (1 - q * q) : NaN),
  },
  v: { name: "Distance $v$", symbol: "v", kind: "length", of: ({ position }) => length(position) },
  nearest: { name: "Pericentre distance", symbol: "v", kind: "length", of: ({ elements: { p, q } }) => p / (1 + q) },
  omega: { name: "Inclination $ω$", symbol: "omega", kind: "angle", of: ({ elements }) => elements.omega },
  psi: { name: "Node $ψ$", symbol: "psi", kind: "direction", of: ({ elements }) => elements.psi },
  apse: {
    name: "Longitude of pericentre",
    symbol: "upsilon",
    kind: "direction",
    of: ({ elements }) => pericentreLongitude(elements),
  },
  upsilon: { name: "Anomaly $Υ$", symbol: "upsilon", kind: "angle", of: ({ elements }) => elements.upsilon },
  sigma: { name: "From node $σ$", symbol: "sigma", kind: "angle", of: ({ elements }) => elements.sigma },
} satisfies Record<string, Quantity>;
export type Plotted = keyof typeof QUANTITIES | "apart";

const COLUMNS_OF_PIXELS = 350;
const curves = new WeakMap<Recording, Map<string, Datum[]>>();

/** What a curve does over the run, as a sentence. */
function courseOf(points: readonly Datum[]): string {
  const values = points.map(([, y]) => y).filter(Number.isFinite);
  if (values.length === 0) return "It has no value anywhere in this run.";
  const [first, last, low, high] = [values[0]!, values.at(-1)!, Math.min(...values), Math.max(...values)];
  const text = (value: number): string => significant(value, 3);
  if (text(low) === text(high)) return `It stays at about ${text(low)} for the whole run.`;
  if (Math.abs(last - first) < 0.8 * (high - low))
    return `Over the run it swings between ${text(low)} and ${text(high)}.`;
  return `Over the run it ${last > first ? "rises" : "falls"} from ${text(first)} to ${text(last)}.`;
}

/** The lowest and highest value in each of a few hundred stretches: all that a plot can show of a long run. */
function curveOf(recording: Recording, key: string, values: () => number[]): Datum[] {
  const kept = curves.get(recording) ?? curves.set(recording, new Map()).get(recording)!;
  if (kept.has(key)) return kept.get(key)!;
  const all = values();
  const stretch = Math.ceil(all.length / COLUMNS_OF_PIXELS);
  const curve: Datum[] = [];
  for (let first = 0; first < all.length; first += stretch) {
    let [low, high] = [first, first];
    for (let row = first; row < Math.min(all.length, first + stretch); row++) {
      if (all[row]! < all[low]!) low = row;
      if (all[row]! > all[high]!) high = row;
    }
    for (const row of [Math.min(low, high), Math.max(low, high)])
      curve.push([rowOf(recording, row).time / JULIAN_YEAR, all[row]!]);
  }
  return kept.set(key, curve).get(key)!;
}

const eachRow = <Result>(recording: Recording, of: (row: ReturnType<typeof rowOf>) => Result): Result[] =>
  Array.from({ length: rowCount(recording) }, (_, row) => of(rowOf(recording, row)));

/** `at` finds the other run's body at a time, if that run lasted so long. */
export function labPlot(
  plotted: Plotted,
  recordings: readonly Recording[],
  { years, now, otherAt }: { years: number; now: number; otherAt: (time: number) => Snapshot | undefined },
): Plot {
  const first = recordings[0]!;
  const isFar = rowOf(first, 0).elements.p > 0.1 * ASTRONOMICAL_UNIT;
  const frame = { x: { label: "years", domain: [0, years] as const }, rules: [{ x: now / JULIAN_YEAR }] };
  if (plotted === "apart") {
    const gap = ({ time, position }: ReturnType<typeof rowOf>): number => {
      const other = otherAt(time);
      return other ? distance(position, other.position) || NaN : NaN;
    };
    const points = recordings.length > 1 ? curveOf(first, plotted, () => eachRow(first, gap)) : [];
    const title =
      recordings.length > 1
        ? "Distance between the two runs, km"
        : "Keep a run, to see how far the next strays from it";
    return {
      ...frame,
      title,
      says: "How far the body of this run is from that of the kept one.",
      y: { log: true },
      series: [{ points }],
    };
  }

  const { name, symbol, kind, of }: Quantity = QUANTITIES[plotted];
  const [size, unit] = !kind
    ? [1, ""]
    : kind !== "length"
      ? [ONE_DEGREE, ", degrees"]
      : isFar
        ? [ASTRONOMICAL_UNIT, ", AU"]
        : [1000, ", 1000 km"];
  const [own, kept] = recordings.map((recording) =>
    curveOf(recording, plotted, () => {
      const values = eachRow(recording, of);
      return (kind === "direction" ? unwrap(values) : values).map((value) => value / size);
    }),
  );
  const under = kept
    ? [{ points: kept, hue: "muted", label: "kept run", width: WEIGHT.heavy, opacity: OPACITY.scaffold } as const]
    : [];
  return {
    ...frame,
    title: name + unit,
    says: courseOf(own!),
    series: [...under, { points: own!, symbol, width: WEIGHT.fine }],
  };
}
