import type { Expression } from "#formula/expression.ts";

/** Ways in which the motion can give way. The first three are a push; the others add to one rate, and leave the rest. */
export const NUDGES = [
  "outward",
  "forward",
  "upward",
  /** dφ, and with it every change that is so much for each radian. */
  "pace",
  "width",
  "shape",
  "anomaly",
  "node",
  "tilt",
  "latitude",
  /** dv. The distance is then summed from its changes, and no longer read off the ellipse. */
  "climb",
  /** The same, where the other equations keep the ellipse's distance. It serves one that gives only the size of dv. */
  "stretch",
] as const;
export type Nudge = (typeof NUDGES)[number];

/** What a run is watched for. The apogee is the ellipse's, and the far point is the track's. */
export type Watched = "width" | "axis" | "shape" | "apogee" | "far point" | "node" | "tilt" | "distance" | "lead";

interface RunSettings {
  readonly watch: Watched;
  /** The equation is of an undisturbed Moon, or of the Sun itself; or it stands among those of §33. */
  readonly setting?: "sunless" | "sun" | "series";
}

/** The equation is obeyed at every instant, by the least of these nudges that makes its sides equal. */
export interface RateDrive extends RunSettings {
  readonly nudges: readonly Nudge[];
  /** It gives a total and not a change, so its differential is what the run obeys. */
  readonly isTotal?: true;
  /** Its right side is read before the nudge. Otherwise that would move both sides alike, and settle nothing. */
  readonly isExplicit?: true;
}

/** The equation is one axis of a force. Whatever its right side has over its left, times `factor`, is an acceleration. */
export interface ForceDrive extends RunSettings {
  readonly axis: 0 | 1 | 2;
  readonly factor: Expression;
}

/** The equation is solved for this symbol, whose segment or arc is then drawn again in the equation's own figure. */
export interface PlaceDrive {
  readonly draws: string;
}

export type RunDrive = RateDrive | ForceDrive;

/** How a changed statement moves its figure. */
export type Drive = RunDrive | PlaceDrive;

export const isRun = (drive: Drive | null | undefined): drive is RunDrive => Boolean(drive && "watch" in drive);

/** Whether the run follows a place and a velocity, and not the elements. */
export const isPushed = (drive: RunDrive): boolean => "axis" in drive || drive.nudges.includes("forward");

export const PUSH: readonly Nudge[] = ["outward", "forward", "upward"];
