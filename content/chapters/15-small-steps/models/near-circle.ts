import { MOON_2000 } from "#content/data/moon-2000.ts";
import { meanMotion } from "#orbit/disturber.ts";
import { elementsOf, stateOf, type Elements } from "#orbit/elements.ts";
import { startRun, systemFor } from "#orbit/run.ts";
import type { Scenario } from "#orbit/scenario.ts";
import type { Vector } from "#orbit/vector.ts";

/** The day on which the orbit is roundest. */
export const ROUNDEST = 8;

const { gm, disturber } = MOON_2000;
const withShape = (q: number, upsilon: number): Scenario => ({
  ...MOON_2000,
  ...stateOf({ ...elementsOf(MOON_2000, gm), q, upsilon }, gm),
});

/** The point (q cos Υ, q sin Υ). */
export const pairOf = ({ q, upsilon }: Pick<Elements, "q" | "upsilon">): Vector => [
  q * Math.cos(upsilon),
  q * Math.sin(upsilon),
  0,
];

/** The Υ at which the Sun, for an instant, leaves q alone: square to the way it moves the pair of a circle. */
function anomalyOfRest(): number {
  const system = systemFor(withShape(0, 0));
  const rates = new Float64Array(system.start.length);
  system.rates(0, Float64Array.from(system.start), rates);
  return Math.atan2(rates[2]!, rates[1]!) - Math.PI / 2;
}
export const ANOMALY_OF_REST = anomalyOfRest();

/** A Moon like ours, started so that on the roundest day its eccentricity has sunk to `least`. */
export function nearCircle(least: number): Scenario {
  const { position, velocity } = startRun(withShape(least, ANOMALY_OF_REST)).at(-ROUNDEST);
  const meanAnomaly = disturber.meanAnomaly - meanMotion(MOON_2000) * ROUNDEST;
  return { ...MOON_2000, position, velocity, disturber: { ...disturber, meanAnomaly } };
}
