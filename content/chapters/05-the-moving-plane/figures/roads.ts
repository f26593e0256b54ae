// Two ways from Z to z on the sphere (§6). The three changes are counted in steps dφ, so that they keep their shape as it shrinks.
import { throughNode, type Angles } from "#common/sky-triangle.ts";
import { angle, slider, type StateOf } from "#figure";
import { toRadians } from "#orbit/angle.ts";
import { directionInPlane } from "#orbit/elements.ts";
import { angleBetween, type Vector } from "#orbit/vector.ts";
import { fixed, formatDegrees } from "#text/number.ts";

export const START: Angles = { psi: toRadians(20), omega: toRadians(45), sigma: toRadians(35) };
export const LARGEST = toRadians(28);
/** The second road changes ψ, then ω, then σ, each in one unit of time. */
export const LEGS = 3;

const change = (label: string, symbol: string, initial: number, min: number, max: number): ReturnType<typeof slider> =>
  slider({ label, symbol, initial, min, max, step: 0.01, format: (value) => `${fixed(value, 2)} dφ` });

export const parameters = {
  dpsi: change("Node $dψ$", "psi", 0.7, -0.4, 0.9),
  domega: change("Tilt $dω$", "omega", 0.27, -0.5, 1),
  dsigma: change("Along $dσ$", "sigma", 0.38, 0, 1.4),
  dphi: angle({
    label: "Step $dφ$",
    symbol: "phi",
    initial: LARGEST,
    min: toRadians(0.2),
    max: LARGEST,
    log: true,
    format: (value) => formatDegrees(value, 1),
  }),
};
type ViewName = "first" | "second";
export type RoadsState = StateOf<typeof parameters, ViewName>;

export const placeOf = (angles: Angles): Vector => directionInPlane(angles, angles.sigma);

export const onFirstRoad = ({ dphi }: RoadsState, part: number): Angles => ({
  ...START,
  sigma: START.sigma + part * dphi,
});

export function onSecondRoad({ dpsi, domega, dsigma, dphi }: RoadsState, time: number): Angles {
  const done = (leg: number): number => dphi * Math.max(0, Math.min(1, time - leg));
  return {
    psi: START.psi + dpsi * done(0),
    omega: START.omega + domega * done(1),
    sigma: START.sigma + dsigma * done(2),
  };
}

export const targetOf = (state: RoadsState): Vector => placeOf(onFirstRoad(state, 1));
export const missOf = (state: RoadsState): number => angleBetween(placeOf(onSecondRoad(state, LEGS)), targetOf(state));

/** The dω and dσ that end on z, measured on the sphere and not taken from Euler's relations. */
export function landing(state: RoadsState): Partial<RoadsState> {
  const { dpsi, dphi } = state;
  const { omega, sigma } = throughNode(START.psi + dpsi * dphi, targetOf(state));
  return { domega: (omega - START.omega) / dphi, dsigma: (sigma - START.sigma) / dphi, t: LEGS };
}
