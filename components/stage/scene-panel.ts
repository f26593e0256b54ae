import { element, setAttributes, setMarkup } from "#components/controls/dom.ts";
import { cameraFor } from "#figure/camera.ts";
import { drawScene } from "#figure/draw-scene.ts";
import { insetBox, roomForInset, sizeOf } from "#figure/inset.ts";
import { ONE_DEGREE, wrapNear } from "#orbit/angle.ts";
import { ARROWS, onDrag } from "./dragging.ts";
import { createHandles } from "./handles.ts";
import { paint } from "./paint.ts";
import type { Frame, Session } from "./session.ts";
import { createSurface, drawingElement } from "./surface.ts";

const TURN_PER_PIXEL = 0.45 * ONE_DEGREE;
const TURN_PER_KEY = 5 * ONE_DEGREE;

/** The scene, with its inset and handles. Dragging it or pressing the arrow keys turns the camera. */
export function createScenePanel(
  session: Session,
  redraw: () => void,
): { root: HTMLElement; draw(frame: Frame): void } {
  const { figure } = session;
  const surface = createSurface("scene", redraw);
  const insetSvg = drawingElement();
  const hint = element("span", { class: "hint", "aria-hidden": "true" });
  surface.root.append(insetSvg, hint);
  setAttributes(insetSvg, { class: "drawing inset", display: "none" });
  const placeHandles = createHandles(surface.root, session);
  const [memory, insetMemory] = [new Map<string, number>(), new Map<string, number>()];
  let turns = false;

  onDrag(surface.svg, () => {
    const { yaw, pitch } = session.state;
    if (!turns) return undefined;
    return ([across, down]) =>
      session.set({ yaw: wrapNear(yaw - across * TURN_PER_PIXEL), pitch: pitch + down * TURN_PER_PIXEL });
  });
  surface.svg.addEventListener("keydown", (event) => {
    const [which, sign] = ARROWS[event.key] ?? [];
    if (!turns || which === undefined) return;
    event.preventDefault();
    const { yaw, pitch } = session.state;
    const turn = sign! * TURN_PER_KEY;
    session.set(which === 0 ? { yaw: wrapNear(yaw - turn) } : { pitch: pitch + turn });
  });

  function draw(frame: Frame): void {
    const scene = figure.scene?.(...frame);
    const inset = figure.inset?.(...frame);
    surface.root.hidden = !scene;
    if (!scene || !surface.size.width) return;
    turns = !scene.flat;
    setAttributes(surface.root, { style: `flex-grow:${scene.share ?? 3}` });
    const box = insetBox(surface.size);
    const size = inset ? roomForInset(surface.size) : surface.size;
    const ringed = placeHandles(frame, cameraFor(scene, frame[0], size)).map(({ at }) => at);
    paint(surface.svg, drawScene(scene, frame[0], size, { memory, ringed, taken: inset && [box] }));
    setMarkup(hint, turns && !inset ? "drag to turn" : "");
    setAttributes(surface.svg, {
      role: "img",
      tabindex: turns ? "0" : undefined,
      "aria-label": figure.description + (turns ? " Arrow keys turn the view." : ""),
    });
    setAttributes(insetSvg, { "aria-hidden": "true", display: inset ? undefined : "none", ...sizeOf(box) });
    if (inset) paint(insetSvg, drawScene(inset, frame[0], sizeOf(box), { memory: insetMemory }));
  }
  return { root: surface.root, draw };
}
