// Euler's third figure (§9): the orbit NZ and its neighbour nz. All is measured on the sphere, with nothing dropped.
import type { Motion } from "#check/motion.ts";
import { throughNode, type Angles } from "#common/sky-triangle.ts";
import { motionAlong } from "#common/swing.ts";
import { angle } from "#figure";
import { toRadians } from "#orbit/angle.ts";
import { directionInPlane, poleOf } from "#orbit/elements.ts";
import { directionOf, longitudeOf } from "#orbit/longitude.ts";
import { angleAbout, angleBetween, type Vector } from "#orbit/vector.ts";
import { formatDegrees } from "#text/number.ts";

export const NODE_STEP = angle({
  label: "Step $dψ$",
  symbol: "psi",
  initial: toRadians(16),
  min: toRadians(0.2),
  max: toRadians(22),
  log: true,
  format: (value) => formatDegrees(value, 1),
});

export const FIRST_ORBIT: Angles = { psi: toRadians(22), omega: toRadians(36), sigma: toRadians(62) };

export interface Neighbours {
  readonly before: Angles;
  /** The new orbit. Its σ is the arc nZ, before the body steps on. */
  readonly after: Angles;
  readonly N: Vector;
  readonly n: Vector;
  /** The foot of the arc from n, square to NZ. */
  readonly v: Vector;
  readonly Y: Vector;
  readonly Z: Vector;
  readonly arcs: Readonly<Record<"Nn" | "Nv" | "nv" | "nZ", number>>;
}

/** The great circle through Z and a node that is dψ further on. */
export function neighbours(before: Angles, dpsi: number): Neighbours {
  const [N, n] = [directionOf(before.psi), directionOf(before.psi + dpsi)];
  const Z = directionInPlane(before, before.sigma);
  const after = throughNode(before.psi + dpsi, Z);
  const Nv = angleAbout(poleOf(before), N, n);
  const v = directionInPlane(before, Nv);
  const arcs = { Nn: dpsi, Nv, nv: angleBetween(n, v), nZ: after.sigma };
  return { before, after, N, n, v, Z, Y: directionOf(longitudeOf(Z)), arcs };
}

export function motionOfNeighbours(before: Angles, dpsi: number, dphi: number): Motion {
  const arcs = Object.entries(neighbours(before, dpsi).arcs).map(([name, arc]) => [`arc-${name}`, arc] as const);
  function anglesAt(part: number): Angles {
    const { after } = neighbours(before, part * dpsi);
    return { ...after, sigma: after.sigma + part * dphi };
  }
  return motionAlong(anglesAt, dphi, Object.fromEntries(arcs));
}
