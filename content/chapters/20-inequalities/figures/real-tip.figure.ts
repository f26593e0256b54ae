import {
  arrow,
  defineFigure,
  earth,
  line,
  MOON_CLOCK,
  OPACITY,
  path,
  point,
  sunward,
  text,
  towards,
  WEIGHT,
} from "#figure";
import { length, ORIGIN, scale } from "#orbit/vector.ts";
import { fixed, formatDegrees } from "#text/number.ts";
import { LAP, realTip, type Day } from "../models/real-tip.ts";

/** The drawn length of an eccentricity of 1. */
const SCALE = 42;
const FORTNIGHT = 14;

const dayAt = (t: number, days: readonly Day[]): Day => days[Math.round(t)]!;

export default defineFigure({
  title: "The computed Moon’s tip",
  description:
    "The computed Moon’s eccentricity vector, with its monthly wobbles smoothed away. Its tip goes twice round a small circle while the Sun goes once round the ellipse.",
  parameters: {},
  clock: { ...MOON_CLOCK, span: 2 * LAP, speeds: { "2 months/s": 60, "10 days/s": 10 } },
  model: { uses: [], build: realTip },
  scene({ t }, days) {
    const { tip, sun } = dayAt(t, days);
    const track = days.slice(0, Math.round(t) + 1).map((day) => scale(day.tip, SCALE));
    const marks = [
      line(ORIGIN, [3, 0, 0], { hue: "muted", dashed: true, width: WEIGHT.guide }),
      line(ORIGIN, towards(sun, 0.9), { hue: "amber", dashed: true, width: WEIGHT.guide }),
      sunward(towards(sun, 1), 0.95, { label: "Sun" }),
      path(track, { name: "track", hue: "rose", width: WEIGHT.fine, opacity: OPACITY.muted }),
      track.filter((_, day) => day % FORTNIGHT === 0).map((at) => point(at, { hue: "rose", radius: 2.5 })),
      arrow(ORIGIN, scale(tip, SCALE), { hue: "ink", width: WEIGHT.bold }),
      text([1.25, 0.42, 0], "to perigee"),
      earth(),
    ];
    const note = "Monthly wobbles and the steady advance are left out";
    return { marks, note, flat: true, starry: true, centre: [0.92, 0, 0], reach: [2, 1.2] };
  },
  readouts({ t }, days) {
    const { tip, sun } = dayAt(t, days);
    return [
      { label: "Sun from perigee", hue: "amber", value: formatDegrees(sun, 0) },
      { label: "Eccentricity $q$", symbol: "q", value: fixed(length(tip), 3) },
    ];
  },
  views: {
    track: {
      caption: "The eccentricity vector of the Moon that Euler’s equations give, and its tip every fortnight.",
      state: { t: 40 },
      still: { t: 1.3 * LAP },
    },
  },
});
