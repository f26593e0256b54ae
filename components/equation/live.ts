// Keeps the equations on the screen in step with the figure on the stage.
import { atRest } from "#components/controls/at-rest.ts";
import { setAttributes } from "#components/controls/dom.ts";
import { setReading } from "#components/controls/reading.ts";
import { cueAt, showCue } from "#components/stage/cues.ts";
import type { Stage } from "#components/stage/stage.ts";
import { inSlice } from "#orbit/haste.ts";
import type { LiveData } from "./live-data.ts";
import { sidesAsText, sidesOf } from "./sides.ts";
import { READABLE_MILLISECONDS } from "./throttle.ts";

const dataOf = (equation: HTMLElement): LiveData => JSON.parse(equation.dataset.live!) as LiveData;

const SLICE_MILLISECONDS = 2;
const REST_MILLISECONDS = 100;

/** Evaluates an equation, and returns the way to show the result; or nothing, if the figure's run has yet to catch up. */
function prepare(equation: HTMLElement, data: LiveData, { session }: Stage): (() => void) | undefined {
  const isOnStage = session?.name === data.figure;
  const isOn = (toggle: string): boolean => !isOnStage || session.state[toggle] !== false;
  const worked = inSlice(SLICE_MILLISECONDS, () => {
    const motion = isOnStage ? session.motion() : undefined;
    return motion && sidesOf(data, motion, isOn);
  });
  if (!worked) return undefined;
  const values = worked.result;
  return () => {
    equation.querySelectorAll<HTMLElement>("[data-sides]").forEach((output, index) => {
      setReading(output, values ? sidesAsText(values[index]!, data.units[index]!, data.approximate) : "\u00a0");
    });
    equation.querySelector(".sides [data-try]")?.toggleAttribute("hidden", isOnStage);
    for (const input of equation.querySelectorAll<HTMLInputElement>("[data-switch]"))
      input.checked = isOn(input.dataset.switch!);
    for (const [name, toggle] of Object.entries(data.switches)) {
      for (const term of equation.querySelectorAll(`.math .t-${name}`))
        setAttributes(term, { "data-off": isOn(toggle) ? undefined : "" });
    }
  };
}

export function keepEquationsLive(stage: Stage): void {
  const onScreen = new Map<HTMLElement, LiveData>();

  let show: (() => void) | undefined;
  let [count, lastTime] = [0, 0];

  const refreshAll: () => void = atRest(REST_MILLISECONDS, () => {
    show = undefined;
    for (const [equation, data] of onScreen) (prepare(equation, data, stage) ?? refreshAll)();
  });

  /** While it moves, one equation is evaluated in a frame that writes no words, and shown in the next that does. */
  function refreshInTurn(): void {
    refreshAll();
    if (stage.turn === 0) show = void show?.();
    if (stage.turn !== 1 || !onScreen.size || performance.now() - lastTime < READABLE_MILLISECONDS) return;
    lastTime = performance.now();
    show = prepare(...[...onScreen][count++ % onScreen.size]!, stage);
  }

  const observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) {
      if (isIntersecting) onScreen.set(target as HTMLElement, dataOf(target as HTMLElement));
      else onScreen.delete(target as HTMLElement);
    }
    refreshAll();
  });
  for (const equation of document.querySelectorAll<HTMLElement>("[data-live]")) {
    observer.observe(equation);
    equation.addEventListener("change", (event) => {
      const { checked, dataset } = event.target as HTMLInputElement;
      const change = { [dataset.switch!]: checked };
      if (stage.session?.name === dataOf(equation).figure && !cueAt(equation)) stage.session.set(change);
      else void showCue(stage, cueAt(equation)).then((session) => session?.set(change));
      refreshAll();
    });
  }
  stage.addEventListener("draw", refreshInTurn);
}
