// A user's program, written for the first release. It must compile and pass against every later one, unedited.
import assert from "node:assert/strict";
import {
  elementsOf,
  latitudeOf,
  longitudeOf,
  moonScenario,
  OrbitError,
  simulate,
  stateOf,
  tuneMonth,
  type Disturber,
  type Elements,
  type Forces,
  type Form,
  type OrbitErrorReason,
  type RunOptions,
  type Scenario,
  type Snapshot,
  type State,
  type Terms,
  type Vector,
} from "eulers-moon";

const apart = (a: Vector, b: Vector): number => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
const near = (value: number, expected: number): void =>
  assert(Math.abs(value - expected) < 1e-9, `${value} ≠ ${expected}`);

// Half a turn of a unit circle.
const disturber: Disturber = { gm: 0, semiMajorAxis: 9, eccentricity: 0, pericentre: 0, meanAnomaly: 0 };
const circle: Scenario = { gm: 1, position: [1, 0, 0], velocity: [0, 1, 0], disturber };
const half: Snapshot = simulate(circle, [Math.PI])[0];
near(apart(half.position, [-1, 0, 0]) + apart(half.velocity, [0, -1, 0]), 0);
near(half.elements.p, 1);

const elements: Elements = { p: 2, q: 0.3, upsilon: 1, psi: 2, omega: 0.4, sigma: 3 };
const state: State = stateOf(elements, 5);
for (const name of ["p", "q", "upsilon", "psi", "omega", "sigma"] as const)
  near(elementsOf(state, 5)[name], elements[name]);
near(longitudeOf([0, -1, 0]), 1.5 * Math.PI);
near(latitudeOf([1, 0, 1]), Math.PI / 4);

// JPL's Moon on 1 and 31 January 2000. At its distance 20 km is about 10″.
const moon = moonScenario(2451545, [-291608.38, -274979.74, 36271.2], [55601.112, -63157.017, -994.159]);
const JPL: Vector = [-100255.4, -391859.97, 27889.49];
const after = (options?: RunOptions): Vector => simulate(moon, [30], options)[0].position;
for (const form of ["elements", "lunar", "cartesian"] satisfies Form[]) assert(apart(after({ form }), JPL) < 20, form);
assert(apart(simulate(tuneMonth(moon), [30])[0].position, JPL) < 20);
assert.notDeepEqual(tuneMonth(moon).velocity, moon.velocity);

// An option that is accepted and ignored is broken too.
const terms: (keyof Terms)[] = [
  "areas",
  "parameter",
  "eccentricity",
  "distance",
  "anomaly",
  "node",
  "inclination",
  "latitude",
];
const forces: (keyof Forces)[] = ["central", "direct", "indirect"];
const changes: RunOptions[] = [
  { strength: 0.5 },
  { seriesTerms: 1 },
  { seriesTerms: 2 },
  { seriesTerms: 2, smallInclination: true },
  { tolerance: 1e-2 },
  ...terms.map((name) => ({ terms: { [name]: 0.5 } })),
  ...forces.map((name) => ({ form: "cartesian" as const, forces: { [name]: 0.999 } })),
];
const outcomes = [{}, ...changes].map((options) => ({ options, place: after(options) }));
for (const [index, { options, place }] of outcomes.entries()) {
  const twin = outcomes.slice(0, index).find((earlier) => apart(earlier.place, place) < 1e-3);
  assert(!twin, `${JSON.stringify(options)} does the same as ${JSON.stringify(twin?.options)}`);
}

function refuses(reason: OrbitErrorReason, run: () => unknown, stops = false): void {
  assert.throws(run, (error) => error instanceof OrbitError && error.reason === reason && error.time! > 0 === stops);
}
refuses("bad-input", () => simulate({ ...circle, gm: -1 }, [1]));
refuses("radial-fall", () => simulate({ ...circle, velocity: [-1, 0, 0] }, [1]));
refuses("collision", () => simulate({ ...circle, velocity: [0, 0.3, 0], contact: 0.5 }, [3]), true);
refuses("too-many-steps", () => after({ maxSteps: 2 }), true);

console.log("All as released.");
