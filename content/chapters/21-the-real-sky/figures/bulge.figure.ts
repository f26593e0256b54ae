import { MOON_2000 } from "#content/data/moon-2000.ts";
import { defineFigure, MOON_CLOCK, OPACITY, rememberedTask, toggle, WEIGHT } from "#figure";
import { toRadians } from "#orbit/angle.ts";
import { startRun } from "#orbit/run.ts";
import { J2000, SIDEREAL_MONTH } from "#sky/constants.ts";
import { NODAL_CYCLE } from "#sky/landmarks.ts";
import { rmsOf, worstOf } from "#sky/misses.ts";
import { fixed } from "#text/number.ts";
import { declinationAt } from "../models/declination.ts";
import type addTheBulge from "./add-the-bulge.task.ts";
import { bulgeScene, moonDrawnAt } from "./bulge-scene.ts";
import type compareWithJpl from "./compare-with-jpl.task.ts";
import { curveOf, SAYINGS, TITLES } from "./miss-plots.ts";

const SPAN = { start: J2000, years: NODAL_CYCLE };

export default defineFigure({
  title: "What Euler left out",
  description:
    "The Earth from the side, round or bulging, and the pull on a Moon above or below its equator. Plots show the error with and without the bulge.",
  parameters: { bulge: toggle("Add the bulge’s pull", false) },
  camera: { yaw: toRadians(104), pitch: toRadians(18) },
  clock: { ...MOON_CLOCK, span: SIDEREAL_MONTH, speeds: { "3 days/s": 3 }, loops: true },
  model: {
    uses: [],
    async build(_, job) {
      const { tuned: without } = await rememberedTask<typeof compareWithJpl>("compare-with-jpl", SPAN, job);
      const withBulge = await rememberedTask<typeof addTheBulge>("add-the-bulge", SPAN, job);
      return { without, withBulge, run: startRun(MOON_2000, { form: "lunar" }) };
    },
  },
  scene: ({ t, bulge }, { run }) => bulgeScene(declinationAt(run, t), bulge),
  handles: ({ t }, { run }) => [{ label: "the Moon", at: moonDrawnAt(declinationAt(run, t)), moves: ["t"] }],
  plots: ({ bulge }, { without, withBulge }) =>
    (["latitude", "longitude"] as const).map((measure) => ({
      title: TITLES[measure],
      says: SAYINGS[measure],
      x: { domain: [2000, 2000 + NODAL_CYCLE] },
      series: [
        {
          hue: "blue",
          label: "Euler",
          width: WEIGHT.guide,
          opacity: bulge ? OPACITY.ghost : 1,
          points: curveOf(without[measure], J2000),
        },
        ...(bulge
          ? [
              {
                hue: "red",
                label: "with bulge",
                width: WEIGHT.guide,
                points: curveOf(withBulge[measure], J2000),
              } as const,
            ]
          : []),
      ],
    })),
  readouts({ bulge }, { without, withBulge }) {
    const { angle } = bulge ? withBulge : without;
    return [{ label: "Miss in the sky", value: `${fixed(rmsOf(angle), 1)}″ rms, ${fixed(worstOf(angle))}″ at worst` }];
  },
  views: {
    equator: {
      needs: ["bulge", "t"],
      caption:
        "The Moon swings north and south of the equator. Green: the pulls of the bulge’s two sides. Orange: their sum.",
      state: { t: 17 },
      controls: ["bulge"],
      still: { bulge: true },
    },
  },
});
