import { START } from "#common/exaggerated-moon.ts";
import { following, skyOf } from "#common/real-sky.ts";
import { isOneOf, type Sky } from "#figure";
import { toRadians } from "#orbit/angle.ts";
import { directionOf } from "#orbit/longitude.ts";
import type { MoonState, Runs } from "./moon-model.ts";

/** Holds the node for the two years of these views. */
const NODE_WINDOW = { middle: START.psi - toRadians(18), width: toRadians(56) };

/** Where Kepler's Moon would stand if it went round at an even pace. */
function evenPace({ euler }: Runs, t: number): Sky["rival"] {
  const { p, q, upsilon, psi, sigma } = START;
  const eccentric = Math.atan2(Math.sqrt(1 - q * q) * Math.sin(upsilon), q + Math.cos(upsilon));
  const pace = Math.sqrt(euler.scenario.gm * ((1 - q * q) / p) ** 3);
  const meanAnomaly = eccentric - q * Math.sin(eccentric) + pace * t;
  return { at: directionOf(psi + sigma - upsilon + meanAnomaly), label: "even pace", hue: "muted" };
}

export function moonSky({ t, view, ghost }: MoonState, runs: Runs): Sky {
  const { euler, newton } = runs;
  const rival = ghost ? ({ at: newton.at(t).position, label: "Newton’s", hue: "teal" } as const) : undefined;
  if (isOneOf(view, ["node", "inclination"])) return { ...skyOf(euler, t, 365), rival, window: NODE_WINDOW };
  const sky = { ...skyOf(euler, t), rival };
  if (view === "home") return { ...sky, window: following(sky.moon) };
  if (!isOneOf(view, ["ellipse", "areas", "distance"])) return sky;
  const even = evenPace(runs, t)!;
  return { ...sky, rival: rival ?? even, window: following(even.at) };
}
