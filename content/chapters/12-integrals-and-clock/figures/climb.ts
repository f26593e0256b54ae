// One climb of the toy orbit, from its nearest point to its farthest, and the two slopes that §23 gives for it.
import { entryAt } from "#common/toy-ledger.ts";
import { PERIOD, TOY, toyMotion, toyRun, type SunState } from "#common/toy-orbit.ts";
import { sampleInSteps, type Steps } from "#figure";
import { wrap } from "#orbit/angle.ts";
import type { Run } from "#orbit/run.ts";
import { angleAbout, dot, length, type Vector } from "#orbit/vector.ts";

export interface Rung {
  readonly time: number;
  readonly position: Vector;
  readonly v: number;
  /** dφ/dv and dt/dv, by Euler's formulas. */
  readonly angle: number;
  readonly delay: number;
}

export interface Climb {
  readonly run: Run;
  readonly duration: number;
  /** Closely spaced, without the two ends, where both slopes are infinite. */
  readonly rungs: readonly Rung[];
  /** Where the body crosses each of the rings. */
  readonly crossings: readonly Rung[];
}

const RING_SPACING = 0.1;

const D = TOY.p / 2;
const F = (2 * TOY.p) / (1 - TOY.q ** 2);

/** Where a test that starts true turns false. */
function bisect(low: number, high: number, isBefore: (time: number) => boolean): number {
  for (let round = 0; round < 40; round++) {
    const middle = (low + high) / 2;
    if (isBefore(middle)) low = middle;
    else high = middle;
  }
  return low;
}

export function rungAt(run: Run, n: number, time: number): Rung {
  const { position, P, Q, R } = entryAt(toyMotion({ n, t: time }, run), time);
  const v = length(position);
  const radical = Math.sqrt(v - (v * v) / F - n * v * v * (Q - R) - D + n * P);
  return { time, position, v, angle: Math.sqrt(D - n * P) / (v * radical), delay: v / (Math.SQRT2 * radical) };
}

export function* climbFor(sun: Omit<SunState, "t">): Steps<Climb> {
  const run = toyRun(sun, 0);
  const duration = bisect(0, 0.8 * PERIOD, (time) => dot(run.at(time).position, run.at(time).velocity) > 0);
  const distanceAt = (time: number): number => length(run.at(time).position);
  const first = Math.ceil(distanceAt(0) / RING_SPACING);
  const last = Math.ceil(distanceAt(duration) / RING_SPACING) - 1;
  const crossings = yield* sampleInSteps(first, last, last - first, (ring) => {
    const time = bisect(0, duration, (at) => distanceAt(at) < ring * RING_SPACING);
    return rungAt(run, sun.n, time);
  });
  const rungs = yield* sampleInSteps(0.005, 0.995, 120, (part) => rungAt(run, sun.n, part * duration));
  return { run, duration, rungs, crossings };
}

/** The climb so far, cut at the rings. */
export function stagesUpTo({ crossings }: Climb, now: number): [from: number, to: number][] {
  const starts = [0, ...crossings.map(({ time }) => time)].filter((time) => time < now);
  return starts.map((from, index) => [from, starts[index + 1] ?? now]);
}

export const angleTurned = (run: Run, time: number): number =>
  time > 0 ? wrap(angleAbout([0, 0, 1], run.scenario.position, run.at(time).position)) : 0;
