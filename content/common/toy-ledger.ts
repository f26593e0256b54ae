// A run of the toy orbit, with Euler's integrals beside the quantities that they claim to account for.
import { momentOf, type Motion } from "#check/motion.ts";
import { sampleInSteps, type Steps } from "#figure";
import type { Run } from "#orbit/run.ts";
import { dot, length, ORIGIN, type Vector } from "#orbit/vector.ts";
import { advance, integralRates, integralsAt } from "./measures/integrals.ts";
import { TOY_CLOCK, toyMotion, toyRun, type SunState } from "./toy-orbit.ts";

export type Integral = "P" | "Q" | "R";

export interface Entry extends Record<Integral, number> {
  readonly time: number;
  readonly position: Vector;
  readonly rates: Record<Integral, number>;
  /** (v² dφ/dt)², measured from position and velocity. */
  readonly sweepSquared: number;
  /** Half the square of the speed, less 1/v: measured likewise. */
  readonly energy: number;
}

export interface Ledger {
  readonly run: Run;
  readonly entries: readonly Entry[];
}

export const ENTRIES_A_TURN = 80;

const named = ([P, Q, R]: Vector): Record<Integral, number> => ({ P, Q, R });

export function entryAt(motion: Motion, time: number, sums = integralsAt(motion, time)): Entry {
  const moment = momentOf(motion, time);
  const { position, velocity, sweep } = moment;
  return {
    time,
    position,
    ...named(sums),
    rates: named(integralRates(moment)),
    sweepSquared: dot(sweep, sweep),
    energy: dot(velocity, velocity) / 2 - 1 / length(position),
  };
}

export function* ledgerFor(state: SunState): Steps<Ledger> {
  const run = toyRun(state);
  const motion = toyMotion(state, run);
  // The ledger is rebuilt while the Sun is dragged, so each entry is one panel on from the last.
  let last: readonly [time: number, sums: Vector] = [0, ORIGIN];
  const entries = yield* sampleInSteps(0, TOY_CLOCK.span, 4 * ENTRIES_A_TURN, (time) => {
    last = [time, advance(motion, last, time)];
    return entryAt(motion, ...last);
  });
  return { run, entries };
}

/** The entries so far, ending with the present. */
export function entriesUpTo(state: SunState, { run, entries }: Ledger): Entry[] {
  const past = entries.filter(({ time }) => time < state.t);
  const { time, P, Q, R } = past.at(-1) ?? entries[0]!;
  const motion = toyMotion(state, run);
  return [...past, entryAt(motion, state.t, advance(motion, [time, [P, Q, R]], state.t))];
}
