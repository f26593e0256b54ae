// A way round a figure's orbit: the slider that carries the body, or else the clock.
import { TURN, wrap } from "#orbit/angle.ts";
import { mayPause } from "#orbit/haste.ts";
import type { Figure, State } from "./figure.ts";
import { valueAt, type Slider } from "./parameters.ts";
import type { Axis } from "./plot.ts";
import { parametersOf, patched } from "./state.ts";

/** The usual names of the slider that places the body. */
const PLACES = ["sigma", "place", "upsilon", "start"];

/** A longer run of the real Moon is taken two months at a time. */
const DAYS = { longest: 90, window: 60 };

export interface Round {
  readonly axis: Axis;
  /** Where the figure stands on the axis. */
  readonly now: number;
  /** What is gone round, and how far. */
  readonly course: string;
  /** All else that the samples depend on. */
  readonly setting: string;
  /** The place on the axis, and the figure's state, at a fraction of the way round. */
  at(fraction: number): readonly [x: number, state: State];
}

/** `along` names the slider, if the usual one will not do. */
export function roundOf(figure: Figure, given: State, isInDays: boolean, along?: string): Round {
  const parameters = parametersOf(figure, given.view);
  const carried = figure.carried?.(given);
  const isFree = (key: string): boolean => parameters[key]?.kind === "slider" && !figure.model?.uses.includes(key);
  const key = along ?? [...Object.keys(carried ?? {}).filter((each) => each !== "t"), ...PLACES].find(isFree) ?? "t";
  const state = key === "t" ? given : patched(given, carried);
  const whole = parameters[key] as Slider;

  const isCut = key === "t" && !along && isInDays && whole.max > DAYS.longest;
  const from = Math.min(whole.max - DAYS.window, DAYS.window * Math.floor(state.t / DAYS.window));
  const slider = isCut ? { ...whole, min: from, max: from + DAYS.window } : whole;
  // Where the clock is not said to carry the body's place, it is added to it.
  const lead = !along && slider.wraps && !carried ? state.t : 0;
  const ticks = (slider.max === TURN && key !== "t" ? [0, 0.25, 0.5, 0.75, 1] : [0, 0.5, 1]).map((part) =>
    valueAt(slider, part),
  );
  return {
    axis: { label: slider.label, domain: [slider.min, slider.max], log: slider.log, ticks, format: slider.format },
    now: slider.wraps ? wrap((state[key] as number) + lead) : (state[key] as number),
    course: `${key} ${slider.min}`,
    setting: JSON.stringify({ ...state, [key]: 0, yaw: 0, pitch: 0 }),
    at(fraction) {
      const x = valueAt(slider, fraction);
      return [x, patched(state, { [key]: x - lead })];
    },
  };
}

/** Samples taken once round, a few at a time. */
export class Lap<Sample> {
  readonly round: Round;
  private readonly samples: (readonly [x: number, sample: Sample])[] = [];
  private readonly count: number;
  private readonly sampleAt: (state: State) => Sample;

  constructor(round: Round, count: number, sampleAt: (state: State) => Sample) {
    this.round = round;
    this.count = count;
    this.sampleAt = sampleAt;
  }

  /** It may pause, and goes on from there when it is called again. */
  finish(): readonly (readonly [x: number, sample: Sample])[] {
    while (this.samples.length <= this.count) {
      // A hair inside each end, where a construction may collapse.
      const [x, state] = this.round.at(Math.min(1 - 1e-4, Math.max(1e-4, this.samples.length / this.count)));
      this.samples.push([x, this.sampleAt(state)]);
      mayPause();
    }
    return this.samples;
  }
}
