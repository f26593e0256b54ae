import { farDisturber } from "#check/trial.ts";
import { defineAssumptions } from "#common/define-assumptions.ts";
import type { Quantity } from "#common/measures/averages.ts";
import { towardsNode } from "#common/measures/geometry.ts";
import { cross, dot, length, NORTH, scale, unit } from "#orbit/vector.ts";

const SUN_RADIUS = 0.4;

/** It shrinks as the Sun draws away, so that the Earth stays a few times as wide as the Sun in the Moon's sky. */
const earthRadius: Quantity = ({ S }) => 0.9 / length(S);

/** How far from the axis a true tangent passes the Moon, from the same side of the Sun (1) or from the other (−1). */
const grazingRay =
  (side: 1 | -1): Quantity =>
  (moment) => {
    const radius = earthRadius(moment);
    const slope = Math.asin((radius - side * SUN_RADIUS) / length(moment.S));
    const [along, out] = [-radius * Math.sin(slope), radius * Math.cos(slope)];
    return out + (length(moment.position) - along) * Math.tan(slope);
  };

const rightOfNodes: Quantity = (moment) =>
  dot(scale(unit(moment.S), -length(moment.position)), cross(towardsNode(moment), NORTH));

export default defineAssumptions({
  "slight-slope": {
    check: { kind: "approximation", order: 2, in: "the rays’ slope", given: farDisturber },
    letters: {
      "\\text{Sun}": { value: () => SUN_RADIUS },
      "\\text{Earth}": { value: earthRadius },
      "\\text{umbra}": { value: grazingRay(1) },
      "\\text{penumbra}": { value: grazingRay(-1) },
    },
  },
  "down-the-axis": { letters: { "\\text{distance}": { value: rightOfNodes } } },
});
