import { RADIAL } from "#common/push-parts.ts";
import { arrow, defineFigure, earth, line, moon, OPACITY, path, point, sample, slider, text, WEIGHT } from "#figure";
import { TURN } from "#orbit/angle.ts";
import type { Vector } from "#orbit/vector.ts";
import { fixed } from "#text/number.ts";

const MONTHS = 2;
/** How far a steady push of full strength would stretch the spring. */
const STRETCH = 0.36;
/** The largest swing that fits, in such stretches. */
const MOST = 2.6;
const [SPRING_AT, LEFT, RIGHT, FOOT] = [-1.7, -1.05, 1.95, -1.25];
const COILS = 14;
const PHASES = ["new", "full", "new", "full"];

/** The settled swing, in stretches. It is negative if it goes against the push. */
const swingOf = (beats: number): number => Math.max(-MOST, Math.min(MOST, 1 / (1 - beats ** 2)));

const across = (months: number): number => LEFT + ((RIGHT - LEFT) * months) / MONTHS;

const coil = (top: number): Vector[] =>
  sample(0, COILS, COILS, (bend) => [
    SPRING_AT + (bend % COILS === 0 ? 0 : bend % 2 ? 0.1 : -0.1),
    FOOT + ((top - FOOT) * bend) / COILS,
    0,
  ]);

export default defineFigure({
  title: "The orbit as a spring",
  description:
    "The Moon’s distance as a weight on a spring, beside a record of two months. A slow push moves the weight with it, and a quick push moves it the opposite way.",
  parameters: { beats: slider({ label: "Pushes a month", initial: 0.5, min: 0.2, max: 2.5, step: 0.05 }) },
  clock: { span: MONTHS, speeds: { slow: 0.25, brisk: 0.6 }, format: (t) => `${fixed(t, 2)} months`, loops: true },
  scene({ beats, t, view }) {
    const stretch = view === "tide" ? 2 * STRETCH : STRETCH;
    const pushAt = (months: number): number => stretch * Math.cos(TURN * beats * months);
    const heightAt = (months: number): number => swingOf(beats) * pushAt(months);
    const [height, now] = [heightAt(t), across(t)];
    const pushes = sample(0, MONTHS, 32, (months) =>
      arrow([across(months), 0, 0], [across(months), pushAt(months), 0], { hue: RADIAL.hue, width: WEIGHT.fine }),
    );
    const track = sample(0, MONTHS, 160, (months): Vector => [across(months), heightAt(months), 0]);
    const marks = [
      pushes,
      path(track, { name: "distance", hue: "rose", width: WEIGHT.heavy }),
      line([SPRING_AT, height, 0], [now, height, 0], { hue: "rose", width: WEIGHT.guide, opacity: OPACITY.dim }),
      point([now, height, 0], { hue: "rose", radius: 5 }),
      path(coil(height), { hue: "muted", width: WEIGHT.strong }),
      arrow([SPRING_AT + 0.3, height, 0], [SPRING_AT + 0.3, height + pushAt(t), 0], {
        hue: RADIAL.hue,
        width: WEIGHT.thick,
      }),
      earth({ radius: 11 }, [SPRING_AT, FOOT, 0]),
      moon([SPRING_AT, height, 0], { radius: 10 }),
      text([-0.3, 1.12, 0], "Moon’s distance", { hue: "rose" }),
      text([0.92, 1.12, 0], "and the push", { hue: RADIAL.hue }),
      view === "tide"
        ? PHASES.map((phase, half) => text([across(half / 2), -0.95, 0], phase, { hue: "muted" }))
        : [1, 2].map((month) => [
            line([across(month), -1, 0], [across(month), 0.95, 0], { hue: "muted", dashed: true, width: WEIGHT.guide }),
            text([across(month - 0.5), -1.15, 0], `month ${month}`, { hue: "muted" }),
          ]),
    ];
    return { marks, centre: [0, -0.05, 0], reach: [2.05, 1.42], flat: true, note: "Up is away from the Earth" };
  },
  readouts: ({ beats }) => [{ label: "The push’s rhythm", hue: RADIAL.hue, value: `${fixed(beats, 2)} a month` }],
  message: ({ beats }) =>
    Math.abs(swingOf(beats)) === MOST ? "So nearly in tune, the swing is too large to draw in full." : undefined,
  views: {
    rhythm: {
      caption: "The settled swing of a spring under a repeating push.",
      controls: ["beats"],
      needs: ["beats"],
      play: true,
    },
    tide: {
      caption: "The tide pushes outwards at new and full Moon, and inwards in between. The curve is the Moon’s answer.",
      state: { beats: 2 },
      play: true,
    },
  },
});
