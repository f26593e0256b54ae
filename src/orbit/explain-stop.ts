import { disturberPosition } from "./disturber.ts";
import type { Stop } from "./integrator.ts";
import type { Run } from "./run.ts";
import { distance, length } from "./vector.ts";

/** Why a run stopped, as a clause. */
export function explainStop(run: Run, { reason, time }: Stop): string {
  if (reason === "collision") return "the body collided with the centre";
  if (reason === "too-many-steps") return `it reached its limit of steps, after ${run.steps()}`;

  const { position, elements } = run.at(time);
  const start = length(run.scenario.position);
  if (distance(position, disturberPosition(run.scenario, time)) < 1e-3 * length(position)) {
    return "the step collapsed as the body fell onto the disturber";
  }
  if (length(position) < 1e-3 * start) return "the step collapsed as the body fell onto the centre";
  if (elements.p < 1e-3 * length(position)) {
    return "the step collapsed as the orbit closed to a straight line, where elements fail and X, Y, Z do not";
  }
  return "the step collapsed, because the equations change too fast there to follow";
}
