import { MOON_2000 } from "#content/data/moon-2000.ts";
import { ONE_DEGREE } from "#orbit/angle.ts";
import type { Terms } from "#orbit/element-system.ts";
import { pericentreLongitude, type Elements } from "#orbit/elements.ts";
import { startRun } from "#orbit/run.ts";
import { angleBetween, distance } from "#orbit/vector.ts";
import { JULIAN_YEAR } from "#sky/constants.ts";
import { meanPeriod } from "#sky/mean-rate.ts";
import { fixed, significant } from "#text/number.ts";

const SPAN = 18.6 * JULIAN_YEAR;
const euler = startRun(MOON_2000, { form: "lunar" });
const newton = startRun(MOON_2000, { form: "cartesian" });
const daily = Array.from({ length: Math.ceil(SPAN) }, (_, day) => euler.at(day).elements);

function rangeOf(measure: (elements: Elements) => number): [number, number] {
  const values = daily.map(measure);
  return [Math.min(...values), Math.max(...values)];
}

/** Degrees from Newton's Moon after a year, with some of the Sun's terms off. */
function missWithout(...off: (keyof Terms)[]): number {
  const run = startRun(MOON_2000, { form: "lunar", terms: Object.fromEntries(off.map((name) => [name, 0])) });
  return angleBetween(run.at(JULIAN_YEAR).position, newton.at(JULIAN_YEAR).position) / ONE_DEGREE;
}

const yearsForOneTurn = (angleOf: (elements: Elements) => number): number =>
  Math.abs(meanPeriod(euler, ({ elements }) => angleOf(elements), SPAN, 2)) / JULIAN_YEAR;

const [p, omega] = [rangeOf(({ p }) => p), rangeOf(({ omega }) => omega / ONE_DEGREE)];
const keplerMiss = missWithout("parameter", "eccentricity", "anomaly", "node", "inclination", "latitude");

const metres = significant(1000 * distance(euler.at(SPAN).position, newton.at(SPAN).position), 1);

export default {
  keplerMiss: fixed(keplerMiss),
  pSwing: fixed(Math.round((p[1] - p[0]) / 100) * 100),
  omega: omega.map((value) => fixed(value, 1)),
  apogeeYears: fixed(yearsForOneTurn(pericentreLongitude), 2),
  nodeYears: fixed(
    yearsForOneTurn(({ psi }) => psi),
    1,
  ),
  missWithFixedPlane: fixed(missWithout("node", "inclination", "latitude"), 1),
  missWithoutEighth: fixed(missWithout("latitude")),
  metresApart: `${metres} ${metres === "1" ? "metre" : "metres"}`,
};
