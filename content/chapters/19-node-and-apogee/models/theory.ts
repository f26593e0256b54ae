// The averaged rates, in turns for each turn of the Moon. k is the month over the year.
import { MOON_2000 } from "#content/data/moon-2000.ts";
import { TURN } from "#orbit/angle.ts";
import { meanMotion } from "#orbit/disturber.ts";
import { SIDEREAL_MONTH } from "#sky/constants.ts";

const { sin, cos, sqrt, atan2 } = Math;

export const YEAR = TURN / meanMotion(MOON_2000);
export const K = SIDEREAL_MONTH / YEAR;

export const firstRate = (k: number): number => 0.75 * k * k;
/** The apogee's, with the first term of the chase. */
export const secondRate = (k: number): number => firstRate(k) + (225 / 32) * k ** 3;

/** The years for one circuit at a rate. */
export const yearsAt = (rate: number, k = K): number => k / Math.abs(rate);

/** dψ/dφ over k², with the Sun at `theta` from the node. */
export const nodeStep = (sigma: number, theta: number): number => -3 * sin(sigma) * sin(theta) * cos(sigma - theta);

export type Part = "radial" | "alongTrack";

/** What each part of the tide gives to dΠ/dφ over k², with the Sun at `beta` from the apogee. */
export function apogeeParts(upsilon: number, beta: number, q: number): Readonly<Record<Part, number>> {
  const [eta, qCos] = [upsilon - beta, q * cos(upsilon)];
  const lever = (1 + 3 * qCos) / q;
  return {
    radial: lever * (3 * cos(eta) ** 2 - 1) * cos(upsilon),
    alongTrack: lever * 1.5 * (2 + qCos) * sin(2 * eta) * sin(upsilon),
  };
}

export function apogeeStep(upsilon: number, beta: number, q: number): number {
  const { radial, alongTrack } = apogeeParts(upsilon, beta, q);
  return radial + alongTrack;
}

/** A rate's average round the lap. */
export const lapsMean = (rateAt: (upsilon: number) => number): number =>
  Array.from({ length: 360 }, (_, degree) => rateAt((TURN * degree) / 360)).reduce((sum, rate) => sum + rate) / 360;

/** A month's average of one part, over k². */
export const monthlyPart = (part: Part, beta: number): number =>
  part === "radial" ? 3 / 4 + (9 / 8) * cos(2 * beta) : (21 / 8) * cos(2 * beta);

/** A month's average is k² (steady + swing cos 2β), where β is the Sun's angle from the line that it turns. */
export const MONTHLY = { node: { steady: -0.75, swing: 0.75 }, apogee: { steady: 0.75, swing: 3.75 } } as const;
export type Line = keyof typeof MONTHLY;

export const monthlyStep = (line: Line, beta: number): number =>
  MONTHLY[line].steady + MONTHLY[line].swing * cos(2 * beta);

/** The apogee runs forwards while the Sun is within this angle of either end of the long axis. */
export const FORWARD_HALF = Math.acos(-MONTHLY.apogee.steady / MONTHLY.apogee.swing) / 2;

export interface Chase {
  /** The line's mean rate. */
  readonly rate: number;
  /** The mean rate of β. */
  readonly gain: number;
  /** β when the Moon has gone round by φ. */
  betaAt(phi: number): number;
}

/** Solves dβ/dφ = k − (the month's average), in which the line's own motion changes β. A `share` below 1 counts only some of it. */
export function chase(line: Line, k: number, share = 1): Chase {
  const [steady, swing] = [k - share * MONTHLY[line].steady * k * k, share * MONTHLY[line].swing * k * k];
  const gain = sqrt(steady ** 2 - swing ** 2);
  const squash = sqrt((steady - swing) / (steady + swing));
  function betaAt(phi: number): number {
    const even = gain * phi;
    return even + atan2((squash - 1) * sin(even) * cos(even), cos(even) ** 2 + squash * sin(even) ** 2);
  }
  return { rate: share > 1e-6 ? (k - gain) / share : MONTHLY[line].steady * k * k, gain, betaAt };
}
