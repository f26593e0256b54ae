import { ASTRONOMICAL_UNIT as AU, SUN_RADIUS } from "#sky/constants.ts";
import type { Plotted } from "./lab-plots.ts";
import type { RunSettings } from "./settings.ts";

export interface Preset {
  readonly name: string;
  readonly lookFor: string;
  /** What differs from the real Moon of 1 January 2000. */
  readonly run: Partial<RunSettings>;
  readonly span: number;
  readonly plots: readonly [Plotted, Plotted];
}

/** Round figures for the Sun, with Jupiter as the disturber. They start no real date. */
const SUN_AND_JUPITER = {
  mass: 333_000,
  contact: SUN_RADIUS,
  pull: 317.8,
  axis: 5.204 * AU,
  oval: 0.049,
  apse: 15,
  phase: 19,
};

export const PRESETS = {
  moon: {
    name: "The Moon",
    lookFor:
      "The real Moon from 1 January 2000. In 18.6 years the node goes once round backwards, and the pericentre twice round forwards.",
    run: {},
    span: 18.6,
    plots: ["psi", "apse"],
  },
  tipped: {
    name: "The Moon tipped to 85°",
    lookFor:
      "The Sun trades the tilt for eccentricity. The ellipse keeps its length but grows ever thinner, until its near end is inside the Earth.",
    run: { omega: 85 },
    span: 8,
    plots: ["q", "nearest"],
  },
  far: {
    name: "A moon too far out",
    lookFor:
      "At twice the Moon’s distance the tide is twice as strong and the Earth’s grip a quarter. No two turns are alike, and soon the Sun takes this moon away.",
    run: { p: 800_000 },
    span: 2,
    plots: ["v", "q"],
  },
  saturn: {
    name: "Saturn, disturbed by Jupiter",
    lookFor:
      "Here the disturber is inside the orbit. The axis ripples each time Jupiter overtakes, every 20 years, but does not drift. The eccentricity also has a slow wave, because five of Jupiter’s years nearly equal two of Saturn’s.",
    run: { ...SUN_AND_JUPITER, p: 9.552 * AU, q: 0.056, upsilon: 316, omega: 1.25, psi: 127, sigma: 279 },
    span: 1800,
    plots: ["r", "q"],
  },
  comet: {
    name: "A retrograde comet",
    lookFor:
      "An orbit like that of Halley’s comet, running against the planets. Each dive past Jupiter leaves it on a different ellipse. The node moves in jumps, and forwards, where the Moon’s goes back.",
    run: { ...SUN_AND_JUPITER, p: 1.15 * AU, q: 0.967, upsilon: 180, omega: 162, psi: 58, sigma: 291 },
    span: 600,
    plots: ["r", "psi"],
  },
  circle: {
    name: "A circular start",
    lookFor:
      "A perfect circle in the Sun’s own plane. It has no pericentre and no node, yet the equations run. The Sun gives it an eccentricity at once, and can never tilt it.",
    run: { p: 384_400, q: 0, upsilon: 0, omega: 0, psi: 0, sigma: 0 },
    span: 1,
    plots: ["q", "v"],
  },
} satisfies Record<string, Preset>;
