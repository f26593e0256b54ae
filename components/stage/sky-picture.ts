import { setAttributes } from "#components/controls/dom.ts";
import { starMap } from "./heavens.ts";
import { restyle } from "./appearance.ts";
import { unlessUnchanged, type Picture } from "./picture.ts";
import type { Session } from "./session.ts";
import { Surface } from "./surface.ts";

// Few figures have a view from the Earth, so what draws it is no part of a page's first load.
let drawing: typeof import("#figure/draw-sky.ts") | undefined;
let loading: Promise<unknown> | undefined;

export function createSkyPicture({ figure }: Session, redraw: () => void): Picture {
  const surface = new Surface("sky", true, redraw);
  const memory = new Map<string, number>();
  const prepare = unlessUnchanged(surface, (frame) => {
    const sky = figure.sky!(...frame);
    loading ??= import("#figure/draw-sky.ts").then((loaded) => ((drawing = loaded), restyle())).catch(() => undefined);
    return () => {
      if (!sky || !drawing) return;
      surface.show(drawing.drawSky(sky, surface.size, starMap(), memory));
      setAttributes(surface.canvas, { "aria-label": drawing.describeSky(sky) });
    };
  });
  return { root: surface.root, prepare };
}
