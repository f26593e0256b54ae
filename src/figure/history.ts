import { mayPause } from "#orbit/haste.ts";
import type { Run } from "#orbit/run.ts";
import type { Snapshot } from "#orbit/system.ts";

export interface Sample extends Snapshot {
  readonly time: number;
}

/** Enough for every trail and plot on a stage. Past it the store is emptied, so memory stays flat. */
const MOST_KEPT = 12_000;

const kept = new WeakMap<object, Map<number, Sample>>();

/**
 * A run from one time to another, for a trail or a plot. Samples between the ends fall on multiples of `spacing`
 * and are kept, so a curve neither shimmers nor is worked out again at every frame.
 */
export function history(run: Pick<Run, "at" | "reach">, from: number, to: number, spacing: number): Sample[] {
  if (!kept.has(run) || kept.get(run)!.size > MOST_KEPT) kept.set(run, new Map());
  const store = kept.get(run)!;
  const sampleAt = (time: number): Sample => ({ ...run.at(time), time });
  const [start, end] = [run.reach(from), run.reach(to)];
  const samples = [sampleAt(start)];
  for (let index = Math.floor(start / spacing) + 1; index * spacing < end; index++) {
    const time = index * spacing;
    if (!store.has(time)) {
      store.set(time, sampleAt(time));
      mayPause();
    }
    samples.push(store.get(time)!);
  }
  return [...samples, sampleAt(end)];
}
