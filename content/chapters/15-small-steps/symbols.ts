import { momentOf, type Moment } from "#check/motion.ts";
import { defineSymbols } from "#common/define-symbols.ts";
import { towardsPericentre } from "#common/measures/geometry.ts";
import { dot, length } from "#orbit/vector.ts";

const widthAt = ({ sweep, gm }: Moment): number => dot(sweep, sweep) / gm;
const start = ({ motion }: Moment): Moment => momentOf(motion, motion.since ?? 0);

/** A motion that is taken in steps sets `since` one step back. */
const step = ({ motion }: Moment): number => motion.now - (motion.since ?? 0);

export default defineSymbols([
  {
    id: "first-p",
    tex: "p_0",
    text: "p₀",
    name: "starting width",
    hue: "violet",
    kind: "length",
    onRequest: true,
    meaning: "The value that the ellipse’s half-width p had at the start.",
    value: (moment) => widthAt(start(moment)),
  },
  {
    id: "first-q",
    tex: "q_0",
    text: "q₀",
    name: "starting eccentricity",
    modern: ["e_0", "e₀"],
    hue: "violet",
    onRequest: true,
    meaning: "The value that the eccentricity q had at the start.",
    value: (moment) => length(towardsPericentre(start(moment))),
  },
  {
    id: "step-h",
    tex: "h",
    text: "h",
    name: "step",
    hue: "olive",
    kind: "time",
    onRequest: true,
    meaning: "A short but finite interval of time, over which every rate is taken to stay as it is.",
    value: step,
  },
  {
    id: "next-p",
    tex: "p_1",
    text: "p₁",
    name: "width one step later",
    hue: "green",
    kind: "length",
    onRequest: true,
    meaning: "The value that the ellipse’s half-width p will have one step from now.",
    value: (moment) => widthAt(momentOf(moment.motion, moment.time + step(moment))),
  },
]);
