// The figure that takes the stage while a force or a rate is changed. It is made for its equation, so no catalogue lists it.
import type { RunDrive } from "#drive/drive.ts";
import {
  defineFigure,
  KM_AND_DAYS,
  MOON_CLOCK,
  motionOfRun,
  WEIGHT,
  type Datum,
  type Figure,
  type Plot,
} from "#figure";
import { toRadians } from "#orbit/angle.ts";
import { JULIAN_YEAR } from "#sky/constants.ts";
import type { Rivals } from "./changed-model.ts";
import { changedScene, isOfPlane } from "./changed-scene.ts";
import { bodyOf, inKm, stopOf } from "./changed-words.ts";
import { QUANTITIES, valuesOf } from "./watched.ts";

export const CHANGED_ORBIT = "changed-orbit";

const plotted = new WeakMap<Rivals, Plot[]>();

function plotsOf(drive: RunDrive, rivals: Rivals): Plot[] {
  const year = rivals.year();
  const end = year.at(-1)!.day;
  const x = { label: "days", domain: [0, end > 0.05 ? end : JULIAN_YEAR] } as const;
  const inTime = (values: readonly number[]): Datum[] => values.map((value, index) => [year[index]!.day, value]);
  const quantity = QUANTITIES[drive.watch];
  const [yours, newtons] = [valuesOf(quantity, rivals, year, "yours"), valuesOf(quantity, rivals, year, "newtons")];
  const unit = { km: ", km", "°": ", degrees", "": "" }[quantity.unit];
  const watched: Plot =
    drive.watch === "lead"
      ? {
          title: `Your ${bodyOf(drive)}’s lead on Newton’s, degrees`,
          says: "How far round the sky it has run ahead, or fallen behind.",
          x,
          y: { include: [-0.01, 0.01] },
          series: [{ hue: "changed", tip: true, points: inTime(yours.map((value, index) => value - newtons[index]!)) }],
        }
      : {
          title: `The ${quantity.name}${quantity.turns ? "’s turn" : ""}${unit}`,
          says: "Your equation’s orbit against Newton’s, from the same start.",
          x,
          y: quantity.turns && { include: [-1, 1] },
          series: [
            { hue: "teal", label: "Newton’s", width: WEIGHT.thick, points: inTime(newtons) },
            { hue: "changed", label: "yours", tip: true, points: inTime(yours) },
          ],
        };
  const miss: Plot = {
    title: "The miss, km",
    says: `How far your ${bodyOf(drive)} is from Newton’s.`,
    x,
    y: { include: [0, 1e-4 * rivals.size * rivals.km] },
    series: [{ hue: "changed", style: "area", tip: true, points: inTime(year.map(({ miss }) => miss)) }],
  };
  return [miss, watched];
}

/** `latest` gives the runs for the equation as it now stands. A new value of the state's `edit` asks for them. */
export function changedOrbit(drive: RunDrive, latest: () => Rivals): Figure {
  const body = bodyOf(drive);
  return defineFigure({
    title: `Your ${body}, and Newton’s`,
    description: `The track of a ${body} that obeys your equation, beside a ring that obeys Newton’s law.`,
    parameters: {},
    camera: { yaw: toRadians(72), pitch: toRadians(isOfPlane(drive) ? 30 : 90) },
    clock: MOON_CLOCK,
    model: { uses: ["edit"], build: latest },
    scene: (state, rivals) => changedScene(drive, state, rivals),
    plots({ t }, rivals) {
      if (!plotted.has(rivals)) plotted.set(rivals, plotsOf(drive, rivals));
      return plotted.get(rivals)!.map((plot) => ({ ...plot, now: t }));
    },
    readouts: ({ t }, rivals) => [
      { label: `From Newton’s ${body}`, hue: "changed", value: inKm(rivals.pairOn(t).miss) },
    ],
    reached({ t }, { yours, days }) {
      return yours.endingBefore(t / days) ? days * yours.reach(t / days) : t;
    },
    message: ({ t }, rivals) => stopOf(drive, rivals, t),
    motion: ({ t }, { newtons, days, km }) =>
      motionOfRun(newtons, t / days, { units: km === 1 ? KM_AND_DAYS : undefined }),
    views: {
      year: {
        caption:
          drive.setting === "sun"
            ? "Both start alike. Yours obeys the equation as you have it."
            : "Both start as the real Moon did in January 2000. Yours obeys the equation as you have it, and Newton in all else.",
        state: { t: JULIAN_YEAR },
        // A few tenths of a degree of tilt show only on their plot.
        lead: drive.watch === "tilt" ? "plot 2" : "scene",
        speed: "1 month/s",
      },
    },
  });
}
