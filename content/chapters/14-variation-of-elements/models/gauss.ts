// §28 with the disturber's letters gathered into three pushes, each a fraction of the centre's pull.
import type { Letters } from "#orbit/disturbance.ts";
import { distanceOf, type Elements } from "#orbit/elements.ts";

const { sin, cos } = Math;

export type Push = readonly [outward: number, forward: number, upward: number];

export interface Changes {
  readonly p: number;
  readonly inverseAxis: number;
  readonly q: number;
  /** dφ − dΥ: the turn of the pericentre within the orbit's plane. */
  readonly apse: number;
  readonly psi: number;
  readonly omega: number;
}

export const inverseAxisOf = ({ p, q }: Elements): number => (1 - q * q) / p;

export const pushOf = ({ n, v, u, cosMu, sinNu, sinOmega, sinFromNode, overW3, delta }: Letters): Push => [
  n * v * v * (u * delta * cosMu - v * overW3),
  -n * v * v * u * delta * sinNu,
  -n * v * v * u * delta * sinOmega * sinFromNode,
];

/** The changes for one radian of dφ. Given a kick instead, in units of the speed √(gm/p), they are the kick's. */
export function changesBy([outward, forward, upward]: Push, orbit: Elements): Changes {
  const { p, q, upsilon, omega, sigma } = orbit;
  const v = distanceOf(orbit);
  const [c, s] = [cos(upsilon), sin(upsilon)];
  return {
    p: 2 * v * forward,
    inverseAxis: (-2 / p) * (q * s * outward + (1 + q * c) * forward),
    q: s * outward + ((q + 2 * c + q * c * c) / (1 + q * c)) * forward,
    apse: (-c * outward + (((2 + q * c) * s) / (1 + q * c)) * forward) / q,
    psi: upward && (v * sin(sigma) * upward) / (p * sin(omega)),
    omega: (v * cos(sigma) * upward) / p,
  };
}
