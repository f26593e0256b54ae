import { momentOf, type Moment } from "#check/motion.ts";
import { defineAssumptions } from "#common/define-assumptions.ts";
import { towardsNode } from "#common/measures/geometry.ts";
import { cross, dot, NORTH, scale, type Vector } from "#orbit/vector.ts";

/** Where the line from A through the body meets a ceiling of height 1. */
const spot = ({ position }: Moment): Vector => scale(position, 1 / position[2]);

const presentNode = ({ motion }: Moment): Vector => towardsNode(momentOf(motion, motion.now));

export default defineAssumptions({
  spot: {
    letters: {
      "\\text{along}": { value: (moment) => dot(spot(moment), towardsNode(moment)) },
      "\\text{across}": { value: (moment) => dot(spot(moment), cross(NORTH, towardsNode(moment))) },
      "\\text{step}": { value: (moment) => dot(spot(moment), presentNode(moment)), isDifferential: true },
    },
  },
});
