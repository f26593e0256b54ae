import { TURN } from "#orbit/angle.ts";
import type { Clock, Figure, Patch, State, View } from "./figure.ts";
import { angle, slider, type Parameters } from "./parameters.ts";
import { finish, isSteps } from "./steps.ts";
import type { TaskRunner } from "./task.ts";

export function viewOf(figure: Figure, view: string): View {
  if (!Object.hasOwn(figure.views, view)) throw new Error(`The figure "${figure.title}" has no view "${view}".`);
  return figure.views[view]!;
}

export function clockOf(figure: Figure, view: string): Clock | undefined {
  const { clock } = viewOf(figure, view);
  return figure.clock && clock !== false ? { ...figure.clock, ...clock } : undefined;
}

/** The figure's own parameters, with the clock and the camera as sliders like any other. */
export function parametersOf(figure: Figure, view: string): Parameters {
  const { span = 1, format = String } = clockOf(figure, view) ?? figure.clock ?? {};
  const { yaw = 0, pitch = TURN / 4 } = figure.camera ?? {};
  return {
    ...figure.parameters,
    t: slider({ label: "Time", initial: 0, min: 0, max: span, step: span / 500, format }),
    yaw: angle({ label: "Turn", initial: yaw, min: -TURN / 2, max: TURN / 2 }),
    pitch: angle({ label: "Height", initial: pitch, min: -TURN / 4, max: TURN / 4 }),
  };
}

export const patched = (state: State, patch: Patch = {}): State => ({ ...state, ...patch }) as State;

export function stateOfView(figure: Figure, view: string): State {
  const initial = Object.entries(parametersOf(figure, view)).map(([key, { initial }]) => [key, initial]);
  return patched({ ...Object.fromEntries(initial), view } as State, viewOf(figure, view).state);
}

/** Builds a figure's model with nobody watching, for a still or a test. */
export async function modelOf(figure: Figure, state: State, runner: TaskRunner): Promise<unknown> {
  const built = figure.model?.build(state, { signal: new AbortController().signal, progress: () => undefined, runner });
  return isSteps(built) ? finish(built) : built;
}

/** The controls that a small stage keeps in sight, with "t" for the player. */
export function needsOf(figure: Figure, view: string): readonly string[] {
  const { needs, controls = [], play, speed, still } = viewOf(figure, view);
  const first = controls.filter((key) => !key.startsWith("# ")).slice(0, 1);
  const runs = clockOf(figure, view) && (play || speed || still?.t || first.length === 0);
  return needs ?? (runs ? ["t", ...first] : first);
}
