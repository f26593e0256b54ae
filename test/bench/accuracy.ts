// The Moon of §32 against JPL, for 18.6 years from a start in every twentieth year.
import { readdirSync, readFileSync } from "node:fs";
import { ONE_ARCSECOND } from "#orbit/angle.ts";
import { pericentreLongitude } from "#orbit/elements.ts";
import { startRun } from "#orbit/run.ts";
import { angleBetween, distance } from "#orbit/vector.ts";
import { parseListedEclipses } from "#sky/eclipse-table.ts";
import { findEclipses } from "#sky/eclipses.ts";
import { dateEclipses, scoreOf } from "#sky/forecast.ts";
import { meanPeriod } from "#sky/mean-rate.ts";
import { simulate, tuneMonth } from "../../src/index.ts";
import { jplFrom } from "../sky/jpl.ts";

const SPAN = 18.6 * 365.25;
const FOLDER = "content/data/eclipses";
const LISTED = readdirSync(FOLDER).flatMap((name) => parseListedEclipses(readFileSync(`${FOLDER}/${name}`, "utf8")));

function measure(year) {
  const { scenario, rows, times } = jplFrom(2451545 + (year - 2000) * 365.2425, SPAN);
  const missesOf = (start) =>
    simulate(start, times, { form: "lunar" }).map(
      ({ position }, i) => angleBetween(position, rows[i].position) / ONE_ARCSECOND,
    );
  const endIn = (form) => simulate(scenario, [SPAN], { form })[0].position;
  const tuned = tuneMonth(scenario);
  const misses = missesOf(tuned);
  const run = startRun(tuned, { form: "lunar" });
  const period = (angleOf) => Math.abs(meanPeriod(run, ({ elements }) => angleOf(elements), 2 * SPAN, 3));
  const list = LISTED.filter(({ jd }) => jd >= rows[0].jd && jd <= rows[0].jd + SPAN);
  const score = scoreOf(dateEclipses(findEclipses(run, 0, SPAN), rows[0].jd, list), list);
  return {
    "elements against X, Y, Z, km": distance(endIn("lunar"), endIn("cartesian")),
    "untuned for 30 days, worst ″": Math.max(...missesOf(scenario).filter((_, i) => times[i] <= 30)),
    "tuned, rms ″": Math.hypot(...misses) / Math.sqrt(misses.length),
    "tuned, worst ″": Math.max(...misses),
    "node, days": period(({ psi }) => psi),
    "apogee, days": period(pericentreLongitude),
    ...Object.fromEntries(Object.entries(score).map(([name, value]) => [`eclipses, ${name}`, value])),
  };
}

const results = Array.from({ length: 20 }, (_, index) => measure(1700 + 20 * index));
const rangeOf = (name) => {
  const values = results.map((result) => Number(result[name].toFixed(3)));
  return [name, { least: Math.min(...values), greatest: Math.max(...values) }];
};
console.table(Object.fromEntries(Object.keys(results[0]).map(rangeOf)));
