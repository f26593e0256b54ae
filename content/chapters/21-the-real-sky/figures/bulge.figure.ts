import { MOON_2000 } from "#content/data/moon-2000.ts";
import {
  arrow,
  circle,
  defineFigure,
  earth,
  FILL,
  ground,
  history,
  line,
  moon,
  MOON_CLOCK,
  OPACITY,
  path,
  reachOfDisc,
  rememberedTask,
  toggle,
  WEIGHT,
} from "#figure";
import { toRadians } from "#orbit/angle.ts";
import { startRun } from "#orbit/run.ts";
import { add, dot, length, ORIGIN, scale, subtract, unit, type Vector } from "#orbit/vector.ts";
import { bulgePull, earthPole } from "#sky/bulge.ts";
import { J2000, SIDEREAL_MONTH } from "#sky/constants.ts";
import { MEAN_DISTANCE, NODAL_CYCLE } from "#sky/landmarks.ts";
import { rmsOf, worstOf } from "#sky/misses.ts";
import { fixed } from "#text/number.ts";
import type addTheBulge from "./add-the-bulge.task.ts";
import type compareWithJpl from "./compare-with-jpl.task.ts";
import { curveOf, SAYINGS, TITLES } from "./miss-plots.ts";

const SPAN = { start: J2000, years: NODAL_CYCLE };
const POLE = earthPole(J2000);
const KM = 1 / MEAN_DISTANCE;
/** The length of the arrow for a pull as strong as the Earth's main one. */
const ARROW = 8e5;

const drawn = (position: Vector): Vector => scale(position, KM);

/** The part of the bulge's pull that is square to the line to the Earth, as a fraction of the Earth's whole pull. */
function sidewaysPull(position: Vector): Vector {
  const pull = scale(bulgePull(position, POLE, 1), length(position) ** 2);
  return subtract(pull, scale(unit(position), dot(pull, unit(position))));
}

export default defineFigure({
  title: "What Euler left out",
  description:
    "The Moon’s orbit, the ecliptic and the tilted plane of the Earth’s equator. An arrow shows the bulge pulling the Moon towards that plane. Plots show the error with and without this pull.",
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
  scene({ t, bulge, pitch }, { run }) {
    const { position } = run.at(t);
    const Z = drawn(position);
    const orbit = history(run, 0, SIDEREAL_MONTH, 0.25).map(({ position }) => drawn(position));
    const foot = subtract(Z, scale(POLE, dot(Z, POLE)));
    const pull = { name: "pull", hue: "red", label: "pull", onTop: true, opacity: bulge ? 1 : OPACITY.muted } as const;
    const marks = [
      ground(1.2, { label: "ecliptic", labelAt: [1.2, 0, 0] }),
      circle(
        ORIGIN,
        1.1,
        { hue: "green", fill: FILL.wash, width: WEIGHT.guide, label: "equator", plane: true, labelAt: [0, -1, 0.44] },
        POLE,
      ),

      line(scale(POLE, -0.35), scale(POLE, 0.45), { hue: "green", label: "axis", labelAt: scale(POLE, 0.45) }),
      path(orbit, { hue: "blue" }),
      line(Z, foot, { hue: "green", dashed: true, width: WEIGHT.guide }),
      arrow(Z, add(Z, scale(sidewaysPull(position), ARROW)), pull),
      earth({ radius: 19 }),
      moon(Z, { name: "Z", label: "Z" }),
    ];
    return {
      marks,
      reach: reachOfDisc(1.2, 0.36, pitch),
      share: 2.2,
      starry: true,
      note: "Only the sideways pull is drawn",
    };
  },
  handles: ({ t }, { run }) => [{ label: "the Moon", at: drawn(run.at(t).position), moves: ["t"] }],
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
      lead: "plot 1",
      caption: "The Earth’s bulge draws the Moon towards the plane of the equator. Both runs have their month tuned.",
      state: { t: 8 },
      controls: ["bulge"],
      still: { bulge: true },
    },
  },
});
