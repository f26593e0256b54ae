import { arc, FILL, wedge, WEIGHT, type Marks, type Style } from "#figure";
import { wrap } from "#orbit/angle.ts";
import { directionInPlane, poleOf, type Plane } from "#orbit/elements.ts";
import { ORIGIN, scale } from "#orbit/vector.ts";

/** On the unit sphere: the arc σ from the node to the body, and the tilt ω as the angle at the node. */
export function orbitAngles(plane: Plane, sigma: number, style?: Style): Marks {
  const N = directionInPlane(plane, 0);
  const level = scale(directionInPlane({ psi: plane.psi, omega: 0 }, Math.PI / 2), 0.24);
  return [
    arc(ORIGIN, N, poleOf(plane), wrap(sigma), {
      name: "NZ",
      symbol: "sigma",
      label: "$σ$",
      width: WEIGHT.heavy,
      labelAt: directionInPlane(plane, 0.6 * wrap(sigma)),
      labelFrom: [0, 0, -9],
      ...style,
    }),
    wedge(N, level, N, plane.omega, { symbol: "omega", label: "$ω$", fill: FILL.marked, onTop: true, ...style }),
  ];
}
