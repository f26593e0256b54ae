import type { Tags } from "./marks.ts";

export type Datum = readonly [x: number, y: number];

export interface Axis {
  /** Under the x axis. The plot's title names y. */
  readonly label?: string;
  /** It fits the data unless given. Fix it where the data change from frame to frame. */
  readonly domain?: readonly [from: number, to: number];
  /** Values that a fitted domain must hold. */
  readonly include?: readonly number[];
  readonly log?: boolean;
  readonly ticks?: readonly number[];
  readonly format?: (value: number) => string;
}

export interface Series extends Tags {
  /** A y that is not a number leaves a gap. */
  readonly points: readonly Datum[];
  /** An area is a line shaded down to zero, and stems stand on zero. */
  readonly style?: "line" | "area" | "dots" | "stems";
  /** For the key. */
  readonly label?: string;
  /** Its name in the table of values, if the key does not give one that is enough. */
  readonly called?: string;
  /** It only shades or repeats another series, and has no place in the table. */
  readonly aside?: boolean;
  readonly width?: number;
  readonly dashed?: boolean;
  readonly opacity?: number;
  /** Puts a dot on its last point, or on its point at the plot's `now`. */
  readonly tip?: boolean;
}

/** A level or upright line of reference. */
export interface Rule extends Tags {
  readonly x?: number;
  readonly y?: number;
  readonly label?: string;
}

export interface Plot {
  /** What y is, with its unit: "Node $ψ$, degrees". */
  readonly title: string;
  /** What it shows, in one short sentence. */
  readonly says: string;
  /** The present x. Each series with a `tip` is then strong as far as this, and faint beyond. */
  readonly now?: number;
  readonly x?: Axis;
  readonly y?: Axis;
  readonly series: readonly Series[];
  readonly rules?: readonly Rule[];
}

/** From 0 at one end of an axis to 1 at the other. `low` and `high` are its ends, or their logarithms. */
export const placeOn = ({ low, high, log }: { low: number; high: number; log?: boolean }, value: number): number =>
  ((log ? Math.log10(value) : value) - low) / (high - low);

export const within = (place: number): boolean => place > -1e-9 && place < 1 + 1e-9;
