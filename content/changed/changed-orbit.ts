// The figure that takes the stage while a force or a rate is changed. It is made for its equation, so no catalogue lists it.
import type { RunDrive } from "#drive/drive.ts";
import {
  defineFigure,
  DOT,
  KM_AND_DAYS,
  MOON_CLOCK,
  motionOfRun,
  WEIGHT,
  type Figure,
  type Plot,
  type Series,
} from "#figure";
import { toRadians } from "#orbit/angle.ts";
import { JULIAN_YEAR } from "#sky/constants.ts";
import type { Rivals } from "./changed-model.ts";
import { changedScene, isOfPlane } from "./changed-scene.ts";
import { bodyOf, inKm, stopOf } from "./changed-words.ts";
import { watchedIn } from "./watched.ts";

export const CHANGED_ORBIT = "changed-orbit";

const plotted = new WeakMap<Rivals, Plot[]>();

function plotsOf(drive: RunDrive, rivals: Rivals): Plot[] {
  const year = rivals.year();
  const end = year.at(-1)!.day;
  const x = { label: "days", domain: [0, end > 0.05 ? end : JULIAN_YEAR] } as const;
  const { name, unit, turns, isSparse, yours, newtons } = watchedIn(drive, rivals);
  const curves: Series[] = [
    { hue: "teal", label: "Newton’s", width: WEIGHT.thick, points: newtons },
    { hue: "changed", label: "yours", tip: !isSparse, points: yours },
  ];
  const dots: Series = { hue: "changed", style: "dots", width: DOT.sparse, aside: true, points: yours };
  const watched: Plot =
    drive.watch === "lead"
      ? {
          title: `Your ${bodyOf(drive)}’s lead on Newton’s, degrees`,
          says: "How far round the sky it has run ahead, or fallen behind.",
          x,
          y: { include: [-0.01, 0.01] },
          series: [
            { hue: "changed", tip: true, points: yours.map(([day, at], index) => [day, at - newtons[index]![1]]) },
          ],
        }
      : {
          title: `The ${name}${turns ? "’s turn" : ""}${{ km: ", km", "°": ", degrees", "": "" }[unit]}`,
          says: isSparse
            ? "Each dot is the farthest point of one lap."
            : "Your equation’s orbit against Newton’s, from the same start.",
          x,
          y: turns && { include: [-1, 1] },
          series: isSparse ? [...curves, dots] : curves,
        };
  const miss: Plot = {
    title: "The miss, km",
    says: `How far your ${bodyOf(drive)} is from Newton’s.`,
    x,
    y: { include: [0, 1e-4 * rivals.size * rivals.km] },
    series: [{ hue: "changed", style: "area", tip: true, points: year.map(({ day, miss }) => [day, miss]) }],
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
