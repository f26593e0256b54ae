// Astronomical units and years.
import { ONE_DEGREE, TURN } from "#orbit/angle.ts";
import { stateOf } from "#orbit/elements.ts";
import { sumSystem } from "#orbit/plain-sum.ts";
import type { Run } from "#orbit/run.ts";
import type { Scenario } from "#orbit/scenario.ts";
import { polarSystem } from "./polar-system.ts";
import { stridesOf, type Strides } from "./strides.ts";

const GM = TURN ** 2;
const JUPITER = { gm: GM / 1047, semiMajorAxis: 5.2, eccentricity: 0, pericentre: 0, meanAnomaly: 2 };

/** The comet's least distance from the Sun, whatever its eccentricity. */
export const PERIHELION = 0.6;

export const axisOf = (q: number): number => PERIHELION / (1 - q);

/** An invented comet, at the anomaly Υ. Its tilt keeps it clear of Jupiter. */
export function cometAt(q: number, upsilon: number): Scenario {
  const elements = { p: PERIHELION * (1 + q), q, upsilon, psi: 0, omega: 18 * ONE_DEGREE, sigma: upsilon };
  return { gm: GM, ...stateOf(elements, GM), disturber: JUPITER };
}

export interface Comet extends Strides {
  readonly period: number;
  readonly sum: Run;
}

/** One period from aphelion: by the site's integrator, and by the plain sum in `count` equal steps. */
export function cometRuns(q: number, count: number): Comet {
  const scenario = cometAt(q, TURN / 2);
  const period = axisOf(q) ** 1.5;
  const sum = sumSystem(scenario, polarSystem(scenario), { step: period / count });
  return { ...stridesOf(scenario, period, { tolerance: 1e-8 }), period, sum };
}
