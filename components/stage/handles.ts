import { element, setAttributes } from "#components/controls/dom.ts";
import type { Camera } from "#figure/camera.ts";
import type { Handle, Patch } from "#figure/figure.ts";
import { fractionOf, valueAt, type Slider } from "#figure/parameters.ts";
import { plainText } from "#figure/rich-text.ts";
import { classOf } from "#figure/shapes.ts";
import { patched } from "#figure/state.ts";
import { ARROWS, onDrag } from "./dragging.ts";
import type { Frame, Session } from "./session.ts";

export type PlaceHandles = (frame: Frame, camera: Camera, handles: readonly Handle[]) => void;

/** Unseen buttons laid over a scene, one on the ring of each point that can be dragged. */
export function createHandles(host: HTMLElement, session: Session): PlaceHandles {
  const buttons = new Map<string, HTMLButtonElement>();
  let latest: { frame: Frame; camera: Camera };
  const named = (label: string, frame: Frame): Handle | undefined =>
    session.figure.handles!(...frame).find((handle) => handle.label === label);

  function drag(label: string): (moved: readonly [number, number]) => void {
    const first = named(label, latest.frame)!;
    const start = latest.camera.project(first.at);
    if (first.moves.includes("t")) session.play(false);
    // Most readers of a page never drag.
    const solver = import("./solve.ts");
    return ([across, down]) =>
      void solver.then(({ solveDrag }) => {
        const { frame, camera } = latest;
        const pixelAt = (patch: Patch): readonly [number, number] =>
          camera.project((named(label, [patched(session.state, patch), frame[1]]) ?? first).at);
        session.set(
          solveDrag(pixelAt, [start[0] + across, start[1] + down], first.moves, session.state, session.parameters),
        );
      });
  }

  function press(label: string, event: KeyboardEvent): void {
    const { moves } = named(label, latest.frame)!;
    const [which, sign] = ARROWS[event.key] ?? [];
    if (which === undefined) return;
    event.preventDefault();
    const key = moves[Math.min(which, moves.length - 1)]!;
    const slider = session.parameters[key] as Slider;
    const [value, steps] = [session.state[key] as number, sign! * (event.shiftKey ? 10 : 1)];
    if (key === "t") session.play(false);
    session.set({
      [key]: slider.log ? valueAt(slider, fractionOf(slider, value) + steps / 100) : value + steps * slider.step,
    });
  }

  function buttonFor({ label }: Handle): HTMLButtonElement {
    if (buttons.has(label)) return buttons.get(label)!;
    const button = element("button", { type: "button", "aria-roledescription": "handle" });
    onDrag(button, () => drag(label));
    button.addEventListener("keydown", (event) => press(label, event));
    buttons.set(label, host.appendChild(button));
    return button;
  }

  return (frame, camera, handles) => {
    for (const [label, button] of buttons)
      button.toggleAttribute("hidden", !handles.some((each) => each.label === label));
    latest = { frame, camera };
    for (const handle of handles) {
      const [x, y] = camera.project(handle.at);
      const names = handle.moves.map((key) => plainText(session.parameters[key]!.label)).join(", ");
      setAttributes(buttonFor(handle), {
        class: `handle ${classOf(handle)}`,
        style: `translate:${x.toFixed(1)}px ${y.toFixed(1)}px`,
        "aria-label": `Drag ${handle.label}. Arrow keys change: ${names}`,
      });
    }
  };
}
