import { checkRun } from "./check-run.ts";
import { OrbitError, requireNumber, requireThat } from "./error.ts";
import { explainStop } from "./explain-stop.ts";
import { startRun, type RunOptions } from "./run.ts";
import type { Scenario } from "./scenario.ts";
import type { Snapshot } from "./system.ts";

/**
 * The body's position, velocity and elements at each of `times`, which may come in any order and on either side of 0.
 * Throws an OrbitError if the scenario is impossible or the run stops short.
 */
export function simulate(scenario: Scenario, times: readonly number[], options: RunOptions = {}): Snapshot[] {
  const isList = typeof times === "object" && times !== null && Symbol.iterator in times;
  requireThat(isList, "times must be a list of numbers.");
  const list = Array.from(times);
  list.forEach((time, index) => requireNumber(time, `times[${index}]`));
  checkRun(scenario, options);
  const run = startRun(scenario, options);
  return list.map((time) => {
    const stop = run.stopBefore(time);
    if (!stop) return run.at(time);
    const when = Number(stop.time.toPrecision(8));
    throw new OrbitError(stop.reason, `The run stopped at time ${when}: ${explainStop(run, stop)}.`, stop.time);
  });
}
