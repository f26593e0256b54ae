import type { Moment } from "#check/motion.ts";
import type { Trial } from "#check/trial.ts";
import { defineAssumptions, type Assumption } from "#common/define-assumptions.ts";
import { forward } from "#common/measures/geometry.ts";
import { directionInPlane } from "#orbit/elements.ts";
import { longitudeOf } from "#orbit/longitude.ts";
import { cross, dot, length, scale, subtract, unit, type Vector } from "#orbit/vector.ts";

const inverseSquare = (towards: Vector): Vector => scale(towards, length(towards) ** -3);

/** The tide is the diagonal of a parallelogram with sides along AZ and AS. This is one side, over the Earth's pull. */
function sideOfTide({ S, position, gm, motion }: Moment, along: Vector, other: Vector): Vector {
  const tide = subtract(inverseSquare(subtract(S, position)), inverseSquare(S));
  const pole = cross(along, other);
  const share = dot(cross(tide, other), pole) / dot(pole, pole);
  return scale(along, (share * motion.scenario.disturber.gm * dot(position, position)) / gm);
}

const pushesOf = (force: (moment: Moment) => Vector): Assumption => ({
  letters: {
    "F_{\\mathrm{rad}}": { value: (moment) => dot(force(moment), unit(moment.position)) },
    "F_{\\mathrm{along}}": { value: (moment) => dot(force(moment), forward(moment)) },
  },
});

/** Puts the Sun square to the Moon's forward direction. */
function sunAbeam(trial: Trial): Trial {
  const ahead = longitudeOf(directionInPlane(trial, trial.sigma + Math.PI / 2));
  return { ...trial, pericentre: ahead + Math.PI / 2, meanAnomaly: 0 };
}

/** The direction of the long axis, from Laplace's vector, for an orbit of small tilt. */
const axisAngle = ({ position, velocity, sweep, gm }: Moment): number =>
  longitudeOf(subtract(scale(cross(velocity, sweep), 1 / gm), unit(position)));

export default defineAssumptions({
  "squeeze-alone": pushesOf((moment) => sideOfTide(moment, moment.position, moment.S)),
  "stretch-alone": pushesOf((moment) => sideOfTide(moment, moment.S, moment.position)),
  "stretch-named": {
    letters: {
      "\\text{stretch}": { value: (moment) => dot(sideOfTide(moment, moment.S, moment.position), unit(moment.S)) },
    },
  },
  "radial-alone": { check: { kind: "identity", given: sunAbeam } },
  "nearly-round": {
    check: { kind: "approximation", order: 1, in: "the eccentricity", given: (trial, q) => ({ ...trial, q }) },
  },
  "round-and-flat": {
    check: {
      kind: "approximation",
      order: 1,
      in: "the eccentricity, the tilt and the tide",
      given: (trial, ratio) => ({ ...trial, q: ratio, omega: ratio, n: trial.n * ratio }),
    },
    letters: { "\\text{turn}": { value: axisAngle, isDifferential: true } },
  },
  "small-tilt": {
    check: { kind: "approximation", order: 2, in: "the tilt", given: (trial, omega) => ({ ...trial, omega }) },
  },
});
