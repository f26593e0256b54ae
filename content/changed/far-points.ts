// The apogees of a track itself. Under another law of force, the ellipse that Newton's law would give misleads.
import type { ChangedRun, Footprint } from "#drive/changed-run.ts";
import { TURN } from "#orbit/angle.ts";
import type { Snapshot } from "#orbit/system.ts";
import { angleBetween, dot, type Vector } from "#orbit/vector.ts";
import type { Rivals, Whose } from "./changed-model.ts";

export interface FarPoint {
  readonly day: number;
  readonly position: Vector;
  /** How far it lies beyond the first, in the direction of the motion. */
  readonly turn: number;
}

const ROUNDS = 2;

const climbOf = ({ position, velocity }: Snapshot): number => dot(position, velocity);

/** By false position, between a footprint that climbs and the next, which does not. */
function summitBetween(run: Pick<ChangedRun, "at">, [before, after]: [Footprint, Footprint]): Footprint {
  let summit = before;
  for (let round = 0; round < ROUNDS; round++) {
    const time = before.time + ((after.time - before.time) * climbOf(before)) / (climbOf(before) - climbOf(after));
    summit = { ...run.at(time), time };
    if (climbOf(summit) > 0) before = summit;
    else after = summit;
  }
  return summit;
}

function find(rivals: Rivals, whose: Whose): FarPoint[] {
  const footprints = rivals.year().map((pair) => pair[whose]);
  const found: FarPoint[] = [];
  let swept = 0;
  footprints.slice(1).forEach((after, index) => {
    const before = footprints[index]!;
    if (climbOf(before) > 0 && climbOf(after) <= 0) {
      const { time, position } = summitBetween(rivals[whose], [before, after]);
      const turn = swept + angleBetween(before.position, position) - TURN * found.length;
      found.push({ day: time * rivals.days, position, turn });
    }
    swept += angleBetween(before.position, after.position);
  });
  return found.map((each) => ({ ...each, turn: each.turn - found[0]!.turn }));
}

const known = new WeakMap<Rivals, Record<Whose, readonly FarPoint[]>>();

/** It may pause. */
export function farPointsOf(rivals: Rivals): Record<Whose, readonly FarPoint[]> {
  if (!known.has(rivals)) known.set(rivals, { yours: find(rivals, "yours"), newtons: find(rivals, "newtons") });
  return known.get(rivals)!;
}
