// Reading a recording at any time.
import { onConic, sample } from "#figure";
import { wrap } from "#orbit/angle.ts";
import { startRun } from "#orbit/run.ts";
import { checkScenario } from "#orbit/scenario.ts";
import type { Snapshot } from "#orbit/system.ts";
import { angleBetween, type Vector } from "#orbit/vector.ts";
import { rowCount, rowOf, type Experiment, type Recording } from "#sky/experiment.ts";

export const endOf = (recording: Recording): number => rowOf(recording, rowCount(recording) - 1).time;

function rowAt(recording: Recording, time: number): number {
  const last = rowCount(recording) - 1;
  return time >= endOf(recording) ? last : Math.min(last, Math.floor(time / recording.spacing + 1e-9));
}

/** Between two rows the body is carried along the ellipse of the earlier one. */
export function bodyAt(recording: Recording, { gm, disturber }: Experiment, time: number): Snapshot {
  const row = rowOf(recording, rowAt(recording, time));
  const since = Math.min(time, endOf(recording)) - row.time;
  if (since < 1e-6 * recording.spacing) return row;
  try {
    const coasting = { gm, position: row.position, velocity: row.velocity, disturber: { ...disturber, gm: 0 } };
    checkScenario(coasting);
    return startRun(coasting, { form: "cartesian", tolerance: 1e-10, maxSteps: 2000 }).at(since);
  } catch {
    // A body that falls straight has no ellipse to be carried along.
    return row;
  }
}

/** Between rows a fast pass is filled in from the ellipse, at about this many radians a point. */
const SMOOTH = 0.12;

export function pathUpTo(recording: Recording, time: number, rows: number): Vector[] {
  const last = rowAt(recording, time);
  const path: Vector[] = [];
  for (let row = Math.max(0, last - rows); row < last; row++) {
    const [from, to] = [rowOf(recording, row), rowOf(recording, row + 1)];
    const { upsilon, q } = from.elements;
    const isFast = q > 0.3 && q < 1 && angleBetween(from.position, to.position) > SMOOTH;
    const turn = wrap(to.elements.upsilon - upsilon);
    const between =
      isFast && turn < 6
        ? sample(upsilon, upsilon + turn, Math.ceil(turn / SMOOTH), (at) => onConic(from.elements, at)).slice(0, -1)
        : [from.position];
    path.push(...between);
  }
  return [...path, rowOf(recording, last).position];
}
