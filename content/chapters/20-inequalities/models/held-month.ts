import type { Average } from "#check/motion.ts";
import { TURN } from "#orbit/angle.ts";
import { lettersOf } from "#orbit/disturbance.ts";
import { disturberPath } from "#orbit/disturber.ts";
import { distanceOf } from "#orbit/elements.ts";
import { eccentricityRate } from "#orbit/rates.ts";
import type { Run } from "#orbit/run.ts";

/** Euler's exact dq/dφ round the ellipse of the moment, with that ellipse and the Sun held still. */
export function heldMonth(run: Run, time: number): Average {
  const { scenario } = run;
  const { elements } = run.at(time);
  const sun = disturberPath(scenario)(time);
  function at(months: number): number {
    const orbit = { ...elements, upsilon: elements.upsilon + TURN * months, sigma: elements.sigma + TURN * months };
    const body = {
      ...orbit,
      v: distanceOf(orbit),
      cosUpsilon: Math.cos(orbit.upsilon),
      sinUpsilon: Math.sin(orbit.upsilon),
    };
    return eccentricityRate(lettersOf(body, sun, scenario.disturber.gm / scenario.gm));
  }
  return { at, over: "months" };
}
