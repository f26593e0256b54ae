import type { Frame } from "./session.ts";
import type { Surface } from "./surface.ts";

/** One of a figure's pictures on the stage. */
export interface Picture {
  readonly root: HTMLElement;
  /** Asks the figure what it shows, which may take more than one frame, and returns the way to paint that. */
  prepare(frame: Frame): (() => void) | undefined;
}

/** For a picture that the camera does not move. It is left alone while nothing else about it has changed. */
export function unlessUnchanged(surface: Surface, prepare: (frame: Frame) => () => void): Picture["prepare"] {
  let last: { key: string; model: unknown } | undefined;
  return (frame) => {
    const [state, model] = frame;
    const key = JSON.stringify([{ ...state, yaw: 0, pitch: 0 }, surface.size]);
    if (last?.key === key && last.model === model) return undefined;
    const paint = prepare(frame);
    return () => {
      if (!surface.size.width) return;
      paint();
      last = { key, model };
    };
  };
}
