import fc from "fast-check";
import { expect, test } from "vitest";
import { wrapNear } from "#orbit/angle.ts";
import { eccentricAnomaly } from "#orbit/disturber.ts";
import { directionOf } from "#orbit/longitude.ts";
import { createStepper } from "#orbit/stepper.ts";
import { Direction } from "#orbit/trig.ts";
import { distance, length } from "#orbit/vector.ts";
import { elementsOf, latitudeOf, longitudeOf, OrbitError, simulate, stateOf } from "../../src/index.ts";

const holds = (...args) => fc.assert(fc.property(...args), { seed: 1768, numRuns: 300 });
const between = (min, max) => fc.double({ min, max, noNaN: true });
const evenly = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((i) => min + ((max - min) * i) / 1e6);
const angle = evenly(0, 2 * Math.PI);
const conics = (q, omega) =>
  fc
    .record({ p: evenly(0.3, 5), q, upsilon: angle, psi: angle, omega, sigma: angle })
    .filter(({ q, upsilon }) => 1 + q * Math.cos(upsilon) > 0.05);
const ordinary = conics(evenly(0.01, 3), evenly(0.01, Math.PI - 0.01));
const awkward = conics(
  fc.oneof(fc.constantFrom(0, 1e-12, 1), evenly(0, 3)),
  fc.oneof(fc.constantFrom(0, 1e-15, 1e-9, Math.PI / 2, Math.PI), evenly(0, Math.PI)),
);
const gm = evenly(0.5, 4);
const nobody = { gm: 0, semiMajorAxis: 400, eccentricity: 0, pericentre: 0, meanAnomaly: 0 };

test("elements → state → elements", () => {
  holds(ordinary, gm, (elements, gm) => {
    const back = elementsOf(stateOf(elements, gm), gm);
    for (const name in elements) expect(wrapNear(back[name] - elements[name])).toBeCloseTo(0, 10);
  });
});

test("state → elements → state, circles and flat orbits included", () => {
  holds(awkward, gm, (elements, gm) => {
    const state = stateOf(elements, gm);
    const back = stateOf(elementsOf(state, gm), gm);
    expect(distance(back.position, state.position) / length(state.position)).toBeLessThan(1e-12);
    expect(distance(back.velocity, state.velocity) / length(state.velocity)).toBeLessThan(1e-12);
  });
});

test("longitude and latitude → direction → longitude and latitude", () => {
  holds(angle, evenly(-1.57, 1.57), (longitude, latitude) => {
    const direction = directionOf(longitude, latitude);
    expect(wrapNear(longitudeOf(direction) - longitude)).toBeCloseTo(0, 11);
    expect(latitudeOf(direction)).toBeCloseTo(latitude, 12);
  });
});

test.each(["elements", "lunar", "cartesian"])("without a disturber the elements stand still: %s", (form) => {
  holds(ordinary, gm, evenly(-10, 10), (start, gm, time) => {
    const [{ elements }] = simulate({ gm, ...stateOf(start, gm), disturber: nobody }, [time], { form });
    for (const name of ["p", "q", "psi", "omega"]) expect(wrapNear(elements[name] - start[name])).toBeCloseTo(0, 8);
    expect(wrapNear(elements.sigma - elements.upsilon - start.sigma + start.upsilon)).toBeCloseTo(0, 7);
  });
});

test("Kepler's equation is solved for every ellipse", () => {
  holds(between(-50, 50), between(0, 0.999999), (mean, e) => {
    const anomaly = eccentricAnomaly(mean, e);
    expect(wrapNear(anomaly - e * Math.sin(anomaly) - mean)).toBeCloseTo(0, 13);
  });
});

test.each(["elements", "cartesian"])("any numbers give a finite orbit or a named error: %s", (form) => {
  const wild = fc.oneof(fc.double(), evenly(-2, 2), evenly(-2, 2), evenly(-2, 2));
  const vector = fc.tuple(wild, wild, wild);
  holds(wild.map(Math.abs), vector, vector, evenly(0, 5), (gm, position, velocity, pull) => {
    const scenario = { gm, position, velocity, disturber: { ...nobody, gm: pull, semiMajorAxis: 1.5 } };
    let moon;
    try {
      moon = simulate(scenario, [0, 3], { form, maxSteps: 2000 });
    } catch (error) {
      return void expect(error).toBeInstanceOf(OrbitError);
    }
    const numbers = moon.flatMap((m) => [...m.position, ...m.velocity, ...Object.values(m.elements)]);
    expect(numbers.every(Number.isFinite)).toBe(true);
  });
});

test("one step's error shrinks as h⁹, as order 8 demands", () => {
  // y′ = y cos t has the solution e^(sin t).
  const stepper = createStepper({ rates: (t, y, rates) => rates.set(y.map((each) => each * Math.cos(t))) });
  const [coarse, fine] = [0.4, 0.2].map((h) => {
    const y = new Float64Array(6).fill(Math.exp(Math.sin(1)));
    stepper.step(1, y, h, y);
    return Math.hypot(...y.map((each) => each - Math.exp(Math.sin(1 + h))));
  });
  expect(Math.log2(coarse / fine)).toBeGreaterThan(8.5);
});

test("the engine's cosine and sine are the library's, to rounding", () => {
  const agrees = (angle) => {
    const { cos, sin } = new Direction().set(angle);
    return Math.abs(cos - Math.cos(angle)) < 4e-16 && Math.abs(sin - Math.sin(angle)) < 4e-16;
  };
  const angles = fc
    .tuple(fc.integer(), fc.integer({ min: -12, max: 0 }))
    .map(([digits, power]) => digits * 10 ** power);
  fc.assert(fc.property(angles, agrees), { seed: 348, numRuns: 20_000 });
});
