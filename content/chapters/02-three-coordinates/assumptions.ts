import { momentOf, type Moment } from "#check/motion.ts";
import { defineAssumptions, type Assumption } from "#common/define-assumptions.ts";
import { angleBetween, distance, length, type Vector } from "#orbit/vector.ts";

/** Euler's z: the body's place one unit of time later. */
const nextPlace = ({ motion, time }: Moment): Vector => momentOf(motion, time + 1).position;

const letters: Assumption["letters"] = {
  ds: { value: (moment) => distance(moment.position, nextPlace(moment)) },
  dv: { value: (moment) => length(nextPlace(moment)) - length(moment.position) },
  "d\\varphi": { value: (moment) => angleBetween(moment.position, nextPlace(moment)) },
};

export default defineAssumptions({
  "finite-step": { letters },
  "short-step": {
    letters,
    check: {
      kind: "approximation",
      order: 2,
      in: "the step",
      given: (trial, small) => ({ ...trial, gm: trial.gm * small ** 2 }),
    },
  },
});
