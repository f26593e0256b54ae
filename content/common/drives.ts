// The ways in which a changed equation moves its figure, for a record's `drives`.
import { PUSH, type ForceDrive, type Nudge, type PlaceDrive, type RateDrive, type Watched } from "#drive/drive.ts";

/** For an equation that gives one rate, or ties several together. */
export const changes = (watch: Watched, ...nudges: Nudge[]): RateDrive => ({ watch, nudges });

/** For an equation of energy, torque or angular momentum: the least extra push that makes it true. */
export const pushes = (watch: Watched): RateDrive => ({ watch, nudges: PUSH });

export const asTotal = (drive: RateDrive): RateDrive => ({ ...drive, isTotal: true });

export const explicitly = (drive: RateDrive): RateDrive => ({ ...drive, isExplicit: true });

export const WIDTH = changes("width", "width");
export const SHAPE = changes("shape", "shape");
export const ANOMALY = changes("apogee", "anomaly");
export const NODE = changes("node", "node");
export const TILT = changes("tilt", "tilt");
export const LATITUDE = changes("lead", "latitude");
export const PACE = changes("lead", "pace");
export const CLIMB = changes("distance", "climb");
export const SHAPE_AND_ANOMALY = changes("shape", "shape", "anomaly");

const AXES = { X: 0, Y: 1, Z: 2 } as const;

/** What turns the right side of a force's equation into an acceleration along its axis. */
const FACTORS = {
  acceleration: 1,
  "second differential": ["/", 1, ["^", ["d", "t"], 2]],
  pull: "alpha",
  "pull back": ["-", "alpha"],
} as const;

export const force = (axis: keyof typeof AXES, gives: keyof typeof FACTORS): ForceDrive => ({
  watch: "far point",
  axis: AXES[axis],
  factor: FACTORS[gives],
});

export const draws = (symbol: string): PlaceDrive => ({ draws: symbol });
