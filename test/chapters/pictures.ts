import { studio } from "#components/stage/studio.ts";
import { drawPlot } from "#figure/draw-plot.ts";
import { isStarry } from "#figure/draw-scene.ts";
import { drawSky } from "#figure/draw-sky.ts";
import { drawScenery } from "#figure/panels.ts";
import { ruled } from "#figure/ruler.ts";

/** The least room that each picture has on a 360 px phone, and its room on a 1400 px screen. */
export const PHONE = {
  scene: { width: 360, height: 230 },
  sky: { width: 360, height: 230 },
  plot: { width: 348, height: 190 },
};
export const DESK = {
  scene: { width: 660, height: 370 },
  sky: { width: 660, height: 132 },
  plot: { width: 638, height: 110 },
};

/** Every picture of what `look` saw, as the stage would lay it out. */
export function panelsOf({ state, scene, inset, sky, plots, handles }, sizes, lit) {
  const stars = scene && isStarry(scene) ? studio.stars : undefined;
  return [
    ...(scene
      ? drawScenery({ scene, inset, sky }, state, sizes.scene, {
          handles,
          hint: scene.flat ? undefined : "drag to turn",
          lit,
          stars,
        })
      : []),
    ...(sky ? drawSky(sky, sizes.sky, studio.stars) : []),
    ...plots.map((plot) => ({ at: [0, 0], size: sizes.plot, shapes: drawPlot(ruled(plot, sizes.plot), sizes.plot) })),
  ];
}
