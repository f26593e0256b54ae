import { MOON_2000 } from "#content/data/moon-2000.ts";
import { slider, toggle, type StateOf } from "#figure";
import { ALL_TERMS, type Terms } from "#orbit/element-system.ts";
import { startRun, type Run } from "#orbit/run.ts";

export const parameters = {
  areas: toggle("1. Areas", true, "phi"),
  parameter: toggle("2. Width $p$", true, "p"),
  eccentricity: toggle("3. Eccentricity $q$", true, "q"),
  distance: toggle("4. Distance $v$", true, "v"),
  anomaly: toggle("5. Apogee", true, "upsilon-apogee"),
  node: toggle("6. Node $ψ$", true, "psi"),
  inclination: toggle("7. Tilt $ω$", true, "omega"),
  latitude: toggle("8. From node $σ$", true, "sigma"),
  strength: slider({ label: "Sun’s strength", symbol: "n", initial: 1, min: 0, max: 2, step: 0.05, unit: "×" }),
  exaggeration: slider({ label: "Exaggeration", initial: 4, min: 1, max: 5, step: 0.1, unit: "×" }),
  ghost: toggle("Newton’s Moon", false),
};
export type ViewName =
  | "home"
  | "all"
  | "kepler"
  | "ellipse"
  | "areas"
  | "distance"
  | "parameter"
  | "shape"
  | "eccentricity"
  | "turn"
  | "anomaly"
  | "node"
  | "inclination"
  | "from-node"
  | "latitude"
  | "seven";
export type MoonState = StateOf<typeof parameters, ViewName>;

/** The views of what happens within the orbit's plane, which leave out the ecliptic and the sky. */
export const IN_PLANE = [
  "kepler",
  "ellipse",
  "areas",
  "distance",
  "parameter",
  "shape",
  "eccentricity",
  "turn",
  "anomaly",
] as const;

export const EIGHT = Object.keys(ALL_TERMS) as (keyof Terms)[];

export interface Runs {
  readonly euler: Run;
  readonly newton: Run;
  /** The same as `euler`, but with no. 8 left out. */
  readonly dragged: Run;
}

export function runsFor(state: MoonState): Runs {
  // No. 8 allows for the node's step, and a node that stands still takes none.
  const switches = { ...state, latitude: state.latitude && state.node };
  const terms = Object.fromEntries(EIGHT.map((name) => [name, Number(switches[name])]));
  const { strength } = state;
  return {
    euler: startRun(MOON_2000, { form: "lunar", terms, strength }),
    newton: startRun(MOON_2000, { form: "cartesian", strength }),
    dragged: startRun(MOON_2000, { form: "lunar", terms: { ...terms, latitude: 0 }, strength }),
  };
}
