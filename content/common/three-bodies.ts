// A, Z and S close together, so that all three fit in one picture. Masses are counted so that A + C = 1.
import type { Motion } from "#check/motion.ts";
import {
  angle,
  circling,
  conic,
  earth,
  FILL,
  ground,
  line,
  lineOfNodes,
  moon,
  motionThrough,
  OPACITY,
  point,
  slider,
  sun,
  WEIGHT,
  type Handle,
  type Marks,
  type Scene,
  type StateOf,
} from "#figure";
import { toRadians } from "#orbit/angle.ts";
import { directionInPlane } from "#orbit/elements.ts";
import { directionOf } from "#orbit/longitude.ts";
import { ORIGIN, scale, type Vector } from "#orbit/vector.ts";

export const placing = {
  u: slider({ label: "Distance $u$", symbol: "u", initial: 2.3, min: 1.9, max: 2.4 }),
  theta: angle({
    label: "Longitude $θ$",
    symbol: "theta",
    initial: toRadians(38),
    min: toRadians(-25),
    max: toRadians(80),
  }),
  psi: angle({ label: "Node $ψ$", symbol: "psi", initial: toRadians(-45), min: toRadians(-90), max: toRadians(90) }),
  omega: angle({ label: "Tilt $ω$", symbol: "omega", initial: toRadians(52), min: 0, max: toRadians(60) }),
  sigma: angle({ label: "Place $σ$", symbol: "sigma", initial: toRadians(100) }),
};
export type Placing = StateOf<typeof placing>;

export const CAMERA = { yaw: toRadians(14), pitch: toRadians(34) };

/** The three bodies, with the feet of the perpendiculars: Y and X under the body, P under the disturber. */
export type Points = Readonly<Record<"Z" | "Y" | "X" | "S" | "P", Vector>>;

export function pointsOf(state: Placing): Points {
  const Z = directionInPlane(state, state.sigma + state.t);
  const S = scale(directionOf(state.theta), state.u);
  return { Z, Y: [Z[0], Z[1], 0], X: [Z[0], 0, 0], S, P: [S[0], 0, 0] };
}

/** Newton's motion through the place that is drawn. */
export function motionAt({ psi, omega, sigma, t, u, theta }: Placing, mass: number): Motion {
  return {
    ...motionThrough({ psi, omega, sigma: sigma + t }, circling({ n: mass, u, theta })),
    signed: ["psi", "theta"],
  };
}

export const bodyHandle = (state: Placing): Handle => ({
  label: "the body Z",
  at: pointsOf(state).Z,
  moves: ["sigma"],
});
export const disturberHandle = (state: Placing): Handle => ({
  label: "the disturber S",
  at: pointsOf(state).S,
  moves: ["u", "theta"],
  hue: "amber",
});

export const foot = (at: Vector, label: string): Marks => point(at, { label, hue: "muted", radius: 2.5 });

/** The fixed plane, the line AB, the orbit and the bodies, with a view's own marks among them. The plane ends at `rim`. */
export function stageWith(state: Placing, marks: Marks, { disturbed = true, note = "", rim = 2.5 } = {}): Scene {
  const { Z, S } = pointsOf(state);
  const B: Vector = [disturbed ? rim : 1.15, 0, 0];
  const orbit = { p: 1, q: 0, upsilon: 0, psi: state.psi, omega: state.omega, sigma: 0 };
  return {
    marks: [
      ground(B[0], { fill: FILL.breath }),
      line(ORIGIN, B, { hue: "muted", width: WEIGHT.guide, label: "B", labelAt: B, labelFrom: ORIGIN }),
      conic({ ...orbit, q: 1e-9 }, { hue: "blue", width: WEIGHT.guide, opacity: OPACITY.scaffold, fill: FILL.tint }),
      lineOfNodes(state, 1, { symbol: undefined, hue: "blue", width: WEIGHT.guide, opacity: OPACITY.faint }),
      earth({ label: "A", also: ["A"] }),
      moon(Z, { name: "body", label: "Z", also: ["C"] }),
      disturbed && sun(S, { name: "disturber", label: "S", also: ["B"] }),
      marks,
    ],
    centre: disturbed ? [(rim - 1.14) / 2, 0.17, 0.1] : ORIGIN,
    reach: disturbed ? [(rim + 1.1) / 2, 1.2] : [1.2, 1.05],
    note,
  };
}
