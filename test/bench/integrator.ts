// The Moon for 18.6 years: our integrator beside odex, each at the loosest setting that stays within 0.1 km.
import { cpus } from "node:os";
import odex from "odex";
import { MOON_2000 } from "#content/data/moon-2000.ts";
import { newtonSystem } from "#orbit/newton.ts";
import { startRun } from "#orbit/run.ts";
import { distance } from "#orbit/vector.ts";

const SPAN = 18.6 * 365.25;
const ALLOWED_KM = 0.1;
const ROUNDS = 41;

const ours = (form) => (tolerance) => startRun(MOON_2000, { form, tolerance }).at(SPAN).position;

/** odex is given our own Cartesian rates, so only the methods differ. */
function theirs(tolerance) {
  const system = newtonSystem(MOON_2000);
  const solver = Object.assign(new odex.Solver(6), {
    relativeTolerance: tolerance,
    absoluteTolerance: 1e4 * tolerance,
    maxSteps: 1e6,
  });
  function rates(time, y) {
    const result = [0, 0, 0, 0, 0, 0.5];
    system.rates(time, y, result);
    return result;
  }
  return solver.solve(rates, 0, [...system.start], SPAN).y.slice(0, 3);
}

const converged = ours("lunar")(1e-15);
console.log(`${cpus()[0].model}, Node ${process.versions.node}`);
console.log(
  `The converged orbits in elements and in X, Y, Z differ by ${distance(converged, ours("cartesian")(1e-15)).toFixed(5)} km.`,
);

/** Loosens by eighths of a decade for as long as the error stays allowed, so that no lucky setting counts. */
function loosest(run) {
  let tolerance = 1e-15;
  while (distance(run(tolerance * 10 ** 0.125), converged) <= ALLOWED_KM) tolerance *= 10 ** 0.125;
  return tolerance;
}

const runners = Object.entries({ "ours, §32": ours("lunar"), "odex, X Y Z": theirs }).map(([name, run]) => ({
  name,
  run,
  tolerance: loosest(run),
  times: [],
}));
for (let round = 0; round < ROUNDS; round++) {
  for (const { run, tolerance, times } of runners) {
    const start = performance.now();
    run(tolerance);
    times.push(performance.now() - start);
  }
}
const median = ({ times }) => times.toSorted((a, b) => a - b)[ROUNDS >> 1];
console.table(
  runners.map((each) => ({
    method: each.name,
    tolerance: each.tolerance.toExponential(1),
    "error, km": distance(each.run(each.tolerance), converged).toFixed(3),
    "median, ms": median(each).toFixed(1),
    "least, ms": Math.min(...each.times).toFixed(1),
  })),
);
console.log(`Ours is ${(median(runners[1]) / median(runners[0])).toFixed(2)} times as fast.`);
