import { phaseOf } from "#figure/sky.ts";
import { unlessUnchanged, type Picture } from "./picture.ts";
import type { Session } from "./session.ts";
import { Surface } from "./surface.ts";

export function createSkyPicture({ figure }: Session, redraw: () => void): Picture {
  const surface = new Surface("sky night", redraw);
  const prepare = unlessUnchanged(surface, (frame) => {
    const sky = figure.sky!(...frame)!;
    return () =>
      surface.show({ kind: "sky", sky }, `The Moon from the Earth, and its path among the stars: ${phaseOf(sky)}`);
  });
  return { root: surface.root, prepare };
}
