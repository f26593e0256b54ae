import { describe, expect, test } from "vitest";
import { ONE_ARCSECOND } from "#orbit/angle.ts";
import { pericentreLongitude } from "#orbit/elements.ts";
import { startRun } from "#orbit/run.ts";
import { angleBetween, distance, length } from "#orbit/vector.ts";
import { meanPeriod } from "#sky/mean-rate.ts";
import { moonScenario, simulate, tuneMonth } from "../../src/index.ts";
import { jplFrom } from "./jpl.ts";

const NODAL_CYCLE = 18.6 * 365.25;
const STARTS = { 1700: 2341975, 1768: 2366810, 1850: 2396760, 1925: 2424150, 2000: 2451545, 2075: 2478940 };

function errorsInArcseconds(scenario, { rows, times }, options = {}) {
  return simulate(scenario, times, options).map(
    (moon, i) => angleBetween(moon.position, rows[i].position) / ONE_ARCSECOND,
  );
}

describe.each(Object.entries(STARTS))("from %s", (_, jd) => {
  test("the untuned Moon is within 10″ of JPL's for 30 days", () => {
    const jpl = jplFrom(jd, 30);
    expect(Math.max(...errorsInArcseconds(jpl.scenario, jpl))).toBeLessThan(10);
  });

  const jpl = jplFrom(jd, NODAL_CYCLE);
  const tuned = tuneMonth(jpl.scenario);

  test("with the month tuned it is within 22″ rms and 60″ at worst for 18.6 years", () => {
    const errors = errorsInArcseconds(tuned, jpl, { form: "lunar" });
    expect(errors.length).toBeGreaterThan(1350);
    expect(Math.hypot(...errors) / Math.sqrt(errors.length)).toBeLessThan(22);
    expect(Math.max(...errors)).toBeLessThan(60);
  });

  test("tuning changes the speed by parts in a million, and nothing else", () => {
    expect(Math.abs(length(tuned.velocity) / length(jpl.scenario.velocity) - 1)).toBeLessThan(1e-5);
    expect({ ...tuned, velocity: jpl.scenario.velocity }).toEqual(jpl.scenario);
  });

  test("the node and the apogee turn in ELP's three-body periods", () => {
    const run = startRun(tuned, { form: "lunar" });
    const period = (angleOf) => meanPeriod(run, ({ elements }) => angleOf(elements), 2 * NODAL_CYCLE, 3);
    expect(Math.abs(period((elements) => elements.psi) + 6794.2)).toBeLessThan(0.5);
    expect(Math.abs(period(pericentreLongitude) - 3232.8)).toBeLessThan(0.5);
  });

  test.each(["elements", "lunar"])("the %s form is within 0.1 km of X, Y, Z after 18.6 years", (form) => {
    const [euler] = simulate(jpl.scenario, [NODAL_CYCLE], { form });
    const [newton] = simulate(jpl.scenario, [NODAL_CYCLE], { form: "cartesian" });
    expect(distance(euler.position, newton.position)).toBeLessThan(0.1);
  });
});

test("a year given for a Julian date is refused", () => {
  const { position, velocity } = jplFrom(STARTS[2000]).scenario;
  expect(() => moonScenario(1768, position, velocity)).toThrow(/Julian date/);
});

test("a speed in km/s cannot be tuned, and the message names the units", () => {
  const { scenario } = jplFrom(STARTS[2000]);
  expect(() => tuneMonth({ ...scenario, velocity: scenario.velocity.map((x) => x / 86400) })).toThrow(/km and days/);
});
