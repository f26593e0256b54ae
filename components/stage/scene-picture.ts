import { element, setAttributes } from "#components/controls/dom.ts";
import { boxAt } from "#figure/boxes.ts";
import { cameraFor } from "#figure/camera.ts";
import { isStarry, ringsAt } from "#figure/draw-scene.ts";
import type { Handle } from "#figure/figure.ts";
import { drawScenery, roomFor, type Scenery } from "#figure/panels.ts";
import { ONE_DEGREE, wrapNear } from "#orbit/angle.ts";
import { appearance } from "./appearance.ts";
import { ARROWS, onDrag } from "./dragging.ts";
import { createHandles } from "./handles.ts";
import { starMap } from "./heavens.ts";
import type { Picture } from "./picture.ts";
import type { Frame, Session } from "./session.ts";
import { Surface } from "./surface.ts";

const TURN_PER_PIXEL = 0.45 * ONE_DEGREE;
const TURN_PER_KEY = 5 * ONE_DEGREE;
/** The corner that the words "drag to turn" take. */
const HINT = boxAt([0, 0], 76, 22);

/** The scene, with its inset and handles. Dragging it or pressing the arrow keys turns the camera. */
export function createScenePicture(session: Session, redraw: () => void, isSkyShown: () => boolean): Picture {
  const { figure } = session;
  const surface = new Surface("scene", true, redraw);
  const hint = surface.root.appendChild(element("span", { class: "hint", "aria-hidden": "true" }, "drag to turn"));
  const placeHandles = createHandles(surface.root, session);
  const [memory, insetMemory] = [new Map<string, number>(), new Map<string, number>()];
  let turns = false;
  let hasTurned = false;

  function turnTo(yaw: number, pitch: number): void {
    hasTurned = true;
    session.set({ yaw: wrapNear(yaw), pitch });
  }
  onDrag(surface.canvas, () => {
    const { yaw, pitch } = session.state;
    return turns ? ([across, down]) => turnTo(yaw - across * TURN_PER_PIXEL, pitch + down * TURN_PER_PIXEL) : undefined;
  });
  surface.canvas.addEventListener("keydown", (event) => {
    const [which, sign] = ARROWS[event.key] ?? [];
    if (!turns || which === undefined) return;
    event.preventDefault();
    const { yaw, pitch } = session.state;
    const turn = sign! * TURN_PER_KEY;
    turnTo(which === 0 ? yaw - turn : yaw, which === 0 ? pitch : pitch + turn);
  });

  function paint(frame: Frame, scenery: Scenery, handles: readonly Handle[]): void {
    if (!surface.size.width) return;
    const [{ scene }, [state]] = [scenery, frame];
    turns = !scene.flat;
    hint.toggleAttribute("hidden", !turns || hasTurned);
    const [room, ringed] = [roomFor(scenery, surface.size), handles.map(({ at }) => at)];
    placeHandles(frame, cameraFor(scene, state, room), handles, ringsAt(ringed, scene, state, room));
    const stars = isStarry(scene) ? starMap() : undefined;
    const reserved = hint.hidden ? [] : [HINT];
    surface.show(
      drawScenery(scenery, state, surface.size, { memory, insetMemory, ringed, reserved, stars, lit: appearance.lit }),
    );
    setAttributes(surface.canvas, {
      tabindex: turns ? "0" : undefined,
      "aria-label": figure.description + (turns ? " Arrow keys turn the view." : ""),
    });
  }

  function prepare(frame: Frame): (() => void) | undefined {
    const scene = figure.scene?.(...frame);
    if (!scene) return undefined;
    const scenery = { scene, inset: figure.inset?.(...frame), sky: isSkyShown() ? undefined : figure.sky?.(...frame) };
    const handles = figure.handles?.(...frame) ?? [];
    return () => paint(frame, scenery, handles);
  }
  return { root: surface.root, prepare };
}
