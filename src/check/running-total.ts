// Integrals along a motion, from its `since`. What has been summed is kept, so a long run costs one panel for each value.
import { mayPause } from "#orbit/haste.ts";
import { momentOf, timeScaleOf, type Motion } from "./motion.ts";

type Totals = readonly number[];
export type Entry = readonly [time: number, totals: Totals];
type Rates = (time: number) => Totals;

/** Panels in one time scale of the motion. Three-point Gauss quadrature is then good to about 10⁻¹¹. */
const PANELS = 24;

/** Panels shrink as the body nears the centre, but by no more than this, so a collision cannot stall the sum. */
const MOST_SHRINKING = 50;

/** Three-point Gauss–Legendre quadrature on [0, 1], as node and weight. */
const GAUSS = [
  [0.5 - Math.sqrt(0.15), 5 / 18],
  [0.5, 8 / 18],
  [0.5 + Math.sqrt(0.15), 5 / 18],
] as const;

const tables = new WeakMap<Motion["at"], Map<string, Entry[]>>();

/** Carries the totals across one panel, which must be short beside the motion's time scale. */
export function carried(ratesAt: Rates, [from, totals]: Entry, to: number): Totals {
  const span = to - from;
  return GAUSS.reduce(
    (sums, [node, weight]) => ratesAt(from + node * span).map((rate, at) => (sums[at] ?? 0) + weight * span * rate),
    totals,
  );
}

/** `name` tells these integrands from others on the same motion. */
export function runningTotals(motion: Motion, name: string, ratesAt: Rates, time: number): Totals {
  const since = motion.since ?? 0;
  const way = time < since ? -1 : 1;
  const key = `${name} ${way} ${since}`;
  const known = tables.get(motion.at) ?? new Map<string, Entry[]>();
  const table = known.get(key) ?? [[since, []]];
  tables.set(motion.at, known.set(key, table));

  const scaleAt = (when: number): number => timeScaleOf(momentOf(motion, when));
  const leastScale = scaleAt(since) / MOST_SHRINKING;
  for (let last = table.at(-1)!; way * (time - last[0]) > 0; mayPause()) {
    const next = last[0] + (way * Math.max(scaleAt(last[0]), leastScale)) / PANELS;
    last = [next, carried(ratesAt, last, next)];
    table.push(last);
  }
  return carried(ratesAt, table.findLast(([end]) => way * (time - end) >= 0) ?? table[0]!, time);
}
