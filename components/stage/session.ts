import type { Motion } from "#check/motion.ts";
import type { Clock, Figure, Patch, State } from "#figure/figure.ts";
import { confine, type Parameters } from "#figure/parameters.ts";
import { clockOf, parametersOf, patched, stateOfView, viewOf } from "#figure/state.ts";
import { ModelStore } from "./model-store.ts";
import { TWEEN_SECONDS, tweened } from "./tween.ts";

/** A state and the model that goes with it: all that a figure's functions need. */
export type Frame = readonly [state: State, model: unknown];

/** A step is what this many seconds of play would cover. */
const STEP_SECONDS = 1 / 3;

/** One figure in use: its state, its clock and its model. It knows nothing of the page. */
export class Session {
  state: State;
  parameters!: Parameters;
  clock: Clock | undefined;
  speed = "";
  playing = false;
  readonly name: string;
  readonly figure: Figure;
  readonly models: ModelStore;
  /** An action asked for before there was a model to run it on. */
  private waitingAction: string | undefined;
  private glide: { readonly from: State; part: number } | undefined;
  /** How the reader left each view. */
  private readonly visited = new Map<string, State>();
  private readonly changed: () => void;

  constructor(name: string, figure: Figure, view: string, changed: () => void) {
    this.name = name;
    this.figure = figure;
    this.changed = changed;
    this.models = new ModelStore(figure, changed);
    this.state = stateOfView(figure, view);
    this.open(view, false);
  }

  get isMoving(): boolean {
    return this.playing || this.glide !== undefined;
  }

  open(view: string, glides: boolean): void {
    this.visited.set(this.state.view, this.state);
    this.glide = glides ? { from: this.shown(), part: 0 } : undefined;
    this.state = this.visited.get(view) ?? stateOfView(this.figure, view);
    this.parameters = parametersOf(this.figure, view);
    this.clock = clockOf(this.figure, view);
    this.speed = viewOf(this.figure, view).speed ?? Object.keys(this.clock?.speeds ?? {})[0] ?? "";
    this.play(false);
  }

  set(patch: Patch, glides = false): void {
    const confined = Object.entries(patch).map(([key, value]) => {
      const parameter = this.parameters[key];
      return [key, parameter?.kind === "slider" ? confine(parameter, value as number) : value];
    });
    this.glide = glides ? { from: this.shown(), part: 0 } : undefined;
    this.state = patched(this.state, Object.fromEntries(confined) as Patch);
    this.changed();
  }

  play(playing: boolean, speed = this.speed): void {
    const starts = playing && !this.playing;
    this.playing = playing && this.clock !== undefined;
    this.speed = speed;
    if (starts && this.clock && this.state.t >= this.clock.span) this.state = patched(this.state, { t: 0 });
    this.changed();
  }

  step(): void {
    this.play(false);
    this.runClock(STEP_SECONDS);
  }

  reset(): void {
    this.play(false);
    this.set(stateOfView(this.figure, this.state.view));
  }

  act(name: string): void {
    const frame = this.frame();
    this.waitingAction = frame ? undefined : name;
    if (frame) this.set(this.figure.actions![name]!.run(this.state, frame[1]));
  }

  /** Lets real time pass. It moves the clock and nothing else: the orbit is the same at any frame rate. */
  tick(seconds: number): void {
    if (this.waitingAction) this.act(this.waitingAction);
    if (this.playing && this.models.status.kind === "ready") this.runClock(seconds);
    if (this.glide && (this.glide.part += seconds / TWEEN_SECONDS) >= 1) this.glide = undefined;
  }

  frame(): Frame | undefined {
    this.models.follow(this.state);
    const { built } = this.models;
    return built && [patched(this.shown(), built.from), built.model];
  }

  motion(): Motion | undefined {
    const frame = this.frame();
    return frame && this.figure.motion?.(...frame);
  }

  private shown(): State {
    if (!this.glide) return this.state;
    const jumps = ["t", ...(this.figure.model?.uses ?? [])];
    return patched(this.state, tweened(this.glide.from, this.state, this.parameters, jumps, this.glide.part));
  }

  private runClock(seconds: number): void {
    if (!this.clock) return;
    const { span, speeds, loops } = this.clock;
    const t = this.state.t + seconds * speeds[this.speed]!;
    this.state = patched(this.state, { t: loops ? t % span : Math.min(t, span) });
    if (t >= span && !loops) this.playing = false;
    this.changed();
  }
}
