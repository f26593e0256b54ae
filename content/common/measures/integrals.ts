// The integrals P, Q and R of §23, summed along a motion. Their rates are taken from position and velocity, without
// μ, ν or Δ, so that Euler's integrands are tested against them. They cannot be read off the change of the orbit:
// that gives only nP and n(Q − R), which say nothing when n is 0 and never part Q from R.
import { momentOf, timeScaleOf, type Moment, type Motion } from "#check/motion.ts";
import { mayPause } from "#orbit/haste.ts";
import { add, cross, distance, dot, length, ORIGIN, scale, type Vector } from "#orbit/vector.ts";

/** P, Q and R, at a time. */
type Entry = readonly [time: number, sums: Vector];

/** Panels in one time scale of the motion. Three-point Gauss quadrature is then good to about 10⁻¹¹. */
const PANELS = 24;

/** Panels shrink as the body nears the centre, but by no more than this, so a collision cannot stall the sum. */
const MOST_SHRINKING = 50;

const GAUSS = [
  [0.5 - Math.sqrt(0.15), 5 / 18],
  [0.5, 8 / 18],
  [0.5 + Math.sqrt(0.15), 5 / 18],
] as const;

/** The sums at the ends of the panels crossed so far. With them a long run costs one panel for each value. */
const tables = new WeakMap<Motion["at"], Map<string, Entry[]>>();

/** The rates of P, Q and R in time. */
export function integralRates({ position, velocity, sweep, S }: Moment): Vector {
  const overW3 = distance(S, position) ** -3;
  const sunward = scale(S, overW3 - length(S) ** -3);
  return [dot(sweep, cross(sunward, position)), overW3 * dot(position, velocity), dot(sunward, velocity)];
}

/** Carries the sums across one panel, which must be short beside the motion's time scale. */
export function advance(motion: Motion, [from, sums]: Entry, to: number): Vector {
  const span = to - from;
  const ratesAt = (node: number): Vector => integralRates(momentOf(motion, from + node * span));
  return GAUSS.reduce((sum, [node, weight]) => add(sum, scale(ratesAt(node), weight * span)), sums);
}

/** P, Q and R at `time`, counted from `motion.since`. */
export function integralsAt(motion: Motion, time: number): Vector {
  const since = motion.since ?? 0;
  const way = time < since ? -1 : 1;
  const known = tables.get(motion.at) ?? new Map<string, Entry[]>();
  const table = known.get(`${way} ${since}`) ?? [[since, ORIGIN]];
  tables.set(motion.at, known.set(`${way} ${since}`, table));

  const scaleAt = (when: number): number => timeScaleOf(momentOf(motion, when));
  const leastScale = scaleAt(since) / MOST_SHRINKING;
  for (let last = table.at(-1)!; way * (time - last[0]) > 0; mayPause()) {
    const next = last[0] + (way * Math.max(scaleAt(last[0]), leastScale)) / PANELS;
    last = [next, advance(motion, last, next)];
    table.push(last);
  }

  let [low, high] = [0, table.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (way * (time - table[middle]![0]) < 0) high = middle;
    else low = middle;
  }
  return advance(motion, table[low]!, time);
}
