import { collisionWatch } from "./collision.ts";
import { elementSystem, type ElementOptions } from "./element-system.ts";
import { requireNumber } from "./error.ts";
import { roughTolerance } from "./haste.ts";
import { integrate, type Solution } from "./integrator.ts";
import { LUNAR } from "./lunar-rates.ts";
import { newtonSystem, type NewtonOptions } from "./newton.ts";
import { GENERAL } from "./rates.ts";
import type { Scenario } from "./scenario.ts";
import type { OrbitSystem, Snapshot } from "./system.ts";

/** Euler's elements as in §28, the same from apogee as in §32, or Newton's X, Y, Z as in §14. */
export const FORMS = ["elements", "lunar", "cartesian"] as const;
export type Form = (typeof FORMS)[number];

export interface RunOptions extends ElementOptions, NewtonOptions {
  readonly form?: Form;
  /** The relative error allowed in one step. */
  readonly tolerance?: number;
  /** The run stops after this many steps in either direction. */
  readonly maxSteps?: number;
}

export const DEFAULT_TOLERANCE = 1e-13;

/** Over a thousand years of the Moon, in 112 MB. */
export const DEFAULT_MAX_STEPS = 2_000_000;

/** An orbit that is computed as far as it is asked for. What it gives for a time never depends on what else was asked. */
export interface Run extends Omit<Solution, "at"> {
  readonly scenario: Scenario;
  /** The body at `time`, or where the run stopped if that is sooner. */
  at(time: number): Snapshot;
}

/** It trusts what it is given. Check what comes from outside with `checkRun`. */
export function startRun(scenario: Scenario, options: RunOptions = {}): Run {
  return runSystem(scenario, systemFor(scenario, options), options);
}

export function systemFor(scenario: Scenario, options: RunOptions = {}): OrbitSystem {
  if (options.form === "cartesian") return newtonSystem(scenario, options);
  return elementSystem(scenario, options.form === "lunar" ? LUNAR : GENERAL, options);
}

/** Runs equations of your own making. */
export function runSystem(scenario: Scenario, system: OrbitSystem, options: RunOptions = {}): Run {
  const { tolerance = roughTolerance() ?? DEFAULT_TOLERANCE, maxSteps = DEFAULT_MAX_STEPS } = options;
  const watch = scenario.contact ? collisionWatch(system, scenario.contact) : undefined;
  const solution = integrate(system, { tolerance, maxSteps, watch });
  function at(time: number): Snapshot {
    requireNumber(time, "The time");
    return system.snapshot(solution.at(time));
  }
  return { ...solution, scenario, at };
}
