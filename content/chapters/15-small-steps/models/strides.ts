import { integrate } from "#orbit/integrator.ts";
import { DEFAULT_MAX_STEPS, startRun, systemFor, type Run, type RunOptions } from "#orbit/run.ts";
import type { Scenario } from "#orbit/scenario.ts";

export interface Strides {
  readonly run: Run;
  /** 0, and the time at which each step ends. */
  readonly times: readonly number[];
  /** How often the equations were worked out. */
  readonly work: number;
}

/** Watches the site's integrator choose its steps, as far as the time `span`. */
export function stridesOf(scenario: Scenario, span: number, options: RunOptions & { tolerance: number }): Strides {
  const system = systemFor(scenario, options);
  const times = [0];
  let work = 0;
  integrate(
    {
      ...system,
      rates(time, y, rates) {
        work++;
        system.rates(time, y, rates);
      },
    },
    { tolerance: options.tolerance, maxSteps: DEFAULT_MAX_STEPS, watch: ({ to }) => void times.push(to) },
  ).reach(span);
  return { run: startRun(scenario, options), times, work };
}
