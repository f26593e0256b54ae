// What the page and its painter say to each other. All of it survives `structuredClone`.
import type { Box } from "#figure/boxes.ts";
import type { Pixel, Size } from "#figure/camera.ts";
import type { Common, Handle } from "#figure/figure.ts";
import type { Hue } from "#figure/hues.ts";
import type { Scenery } from "#figure/panels.ts";
import type { RuledPlot } from "#figure/ruler.ts";
import type { Sky } from "#figure/sky.ts";

/** A reading's text, or how far along its track a slider's thumb is. */
export interface Gauge {
  readonly text?: string;
  readonly fraction?: number;
  readonly symbol?: string;
}

/** How the page sets a gauge. `font` is a weight and a size, and `margin` is the pixels to leave at each side. */
export interface Setting {
  readonly font: string;
  readonly rem: number;
  readonly isRight: boolean;
  readonly isNight: boolean;
  readonly margin: number;
}

export type Subject =
  | ({ kind: "scene"; pose: Common; handles: readonly Handle[]; hint?: string } & Scenery)
  | { kind: "sky"; sky: Sky }
  | ({ kind: "gauge" } & Gauge & Setting)
  | { kind: "plot"; plot: RuledPlot };

/** Each colour as "red,green,blue" on paper, on a dark page and at night; and the hue of each symbol that has one. */
export interface Colours {
  readonly hues: Readonly<Record<Hue, readonly [light: string, dark: string, night: string]>>;
  readonly symbols: Readonly<Record<string, Hue>>;
}

/** What changes every picture while its figure stands still. */
export interface Looks {
  readonly colours: Colours;
  readonly isDark: boolean;
  /** The class of the symbol or term that is pointed at. */
  readonly lit?: string;
}

/** `id` is a canvas's. `density` is how many of its pixels make one of the page's, and `numbers` are its packed points. */
export type Order =
  | { looks: Partial<Looks> }
  | { id: number; canvas: HTMLCanvasElement }
  | { id: number; subject: Subject; size: Size; density: number; numbers?: Float64Array }
  | { id: number; pointer: Pixel; reach: number };

export type Report =
  /** This many orders have been carried out, and nothing more is on its way. */
  | { settled: number }
  /** The classes of what is under the pointer, and its box if it is a formula. */
  | { id: number; lights: string[]; box?: Box };
