// Following the node and the apogee along a run of §32.
import { MOON_2000 } from "#content/data/moon-2000.ts";
import { TURN, unwrap } from "#orbit/angle.ts";
import { meanMotion } from "#orbit/disturber.ts";
import { pericentreLongitude, type Elements } from "#orbit/elements.ts";
import { startRun } from "#orbit/run.ts";
import { meanSlope } from "#sky/mean-rate.ts";

/** Longitudes with no jumps, at even steps of time. */
export interface Tracks {
  /** In days. */
  readonly spacing: number;
  readonly node: readonly number[];
  readonly apogee: readonly number[];
}

export interface Turning extends Tracks {
  /** The month over the year, and the mean rates in turns for each turn of the Moon. */
  readonly k: number;
  readonly rates: { readonly node: number; readonly apogee: number };
}

export const tracksOf = (orbits: readonly Elements[], spacing: number): Tracks => ({
  spacing,
  node: unwrap(orbits.map(({ psi }) => psi)),
  apogee: unwrap(orbits.map((orbit) => pericentreLongitude(orbit) + TURN / 2)),
});

export interface Request {
  /** The Sun's mass, as a share of the real one. A lighter Sun at the same distance has a longer year. */
  readonly mass: number;
  /** Of that Sun's years. */
  readonly years: number;
  readonly spacing: number;
}

export function measureTurning({ mass, years, spacing }: Request, progress?: (fraction: number) => void): Turning {
  const scenario = { ...MOON_2000, disturber: { ...MOON_2000.disturber, gm: mass * MOON_2000.disturber.gm } };
  const run = startRun(scenario, { form: "lunar", tolerance: 3e-10 });
  const count = Math.ceil((years * TURN) / meanMotion(scenario) / spacing);
  const orbits = Array.from({ length: count + 1 }, (_, index) => {
    progress?.(index / count);
    return run.at(index * spacing).elements;
  });
  const tracks = tracksOf(orbits, spacing);
  const pace = meanSlope(unwrap(orbits.map(({ psi, sigma }) => psi + sigma)), spacing);
  const rates = { node: meanSlope(tracks.node, spacing) / pace, apogee: meanSlope(tracks.apogee, spacing) / pace };
  return { ...tracks, k: meanMotion(scenario) / pace, rates };
}

/** Two circuits of the node. */
export const LONG_RUN: Request = { mass: 1, years: 37.2, spacing: 3 };

/** The real Sun, and ten more, each half as heavy as the last. */
export const LIGHTER_SUNS: readonly Request[] = Array.from({ length: 11 }, (_, halvings) => ({
  mass: 2 ** -halvings,
  years: 4,
  spacing: halvings < 4 ? 2 : 5,
}));
