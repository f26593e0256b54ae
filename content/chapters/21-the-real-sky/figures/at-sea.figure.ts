import { FULL_FACE } from "#common/real-sky.ts";
import {
  arrow,
  circle,
  defineFigure,
  FILL,
  line,
  moon,
  OPACITY,
  point,
  polygon,
  sample,
  slider,
  text,
  toggle,
  WEIGHT,
  type Marks,
  type Scene,
  type Style,
} from "#figure";
import type { Vector } from "#orbit/vector.ts";
import { DISC } from "#sky/landmarks.ts";
import { fixed } from "#text/number.ts";
import { kmOut, PRIZE, secondsOut } from "../models/reckoning.ts";

const [FIRST_HOUR, HOURS] = [20, 3];
/** In radii of the Moon: its move in an hour, and where it starts, to the west of the star. */
const HOURLY = 3600 / secondsOut(DISC);
const START = 4.4 * HOURLY;

const [SHIP_AT, SEA_LEVEL, MOON_DRAWN] = [1.5, -0.72, 0.48];
/** The width of sea that is drawn is at least this, in km. */
const LEAST_SEA = 260;
const KM_PER_TICK = 100;
const HULL = [[-0.2, 0.08], [0.2, 0.08], [0.13, -0.02], [-0.15, -0.02]] as const; // prettier-ignore
const SAILS = [[[0.01, 0.11], [0.01, 0.46], [0.19, 0.11]], [[-0.02, 0.11], [-0.02, 0.4], [-0.2, 0.11]]] as const; // prettier-ignore

function clockTime(hours: number): string {
  const minutes = Math.round(60 * (FIRST_HOUR + hours));
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}`;
}

const fromStar = (hours: number): number => START - HOURLY * hours;

function clockFace(t: number): Scene {
  const x = fromStar(t);
  const marks = [
    sample(0, HOURS, HOURS, (hour) => [
      circle([fromStar(hour), 0, 0], 1, { hue: "muted", dashed: true, width: WEIGHT.guide }),
      text([fromStar(hour), -1.5, 0], clockTime(hour), { hue: "muted" }),
    ]),
    moon([x, 0, 0], { ...FULL_FACE, litFrom: [0.7, 0, 0.7], size: 1 }),
    point([0, 0, 0], { look: "sun", hue: "ink", radius: 3 }),
    text([0, -0.7, 0], "a star"),
    arrow([0, 1.4, 0], [x, 1.4, 0], { hue: "amber" }),
    text([x / 2 + 0.5, 1.9, 0], "lunar distance", { hue: "amber" }),
  ];
  const note = "The hours are Greenwich time";
  return { marks, centre: [START / 2 + 0.1, 0, 0], reach: [START / 2 + 1.2, 2.6], flat: true, starry: true, note };
}

const ship = (x: number, style: Style): Marks =>
  [HULL, ...SAILS].map((outline) =>
    polygon(
      outline.map(([along, up]): Vector => [x + along, SEA_LEVEL + up, 0]),
      style,
    ),
  );

function landfall(error: number, prize: boolean): Scene {
  const perKm = 2.9 / Math.max(LEAST_SEA, kmOut(error));
  const [reckoned, limit] = [error, PRIZE].map((each) => SHIP_AT - perKm * kmOut(each)) as [number, number];
  const water = (from: number, to: number, style: Style): Marks =>
    polygon([[from, SEA_LEVEL, 0], [to, SEA_LEVEL, 0], [to, SEA_LEVEL - 0.2, 0], [from, SEA_LEVEL - 0.2, 0]], { width: WEIGHT.none, ...style }); // prettier-ignore
  const tabled: Vector = [-0.3 + (MOON_DRAWN * error) / DISC, 0.62, 0];
  const marks = [
    moon([-0.3, 0.62, 0], { ...FULL_FACE, size: MOON_DRAWN }),
    circle(tabled, MOON_DRAWN, { hue: "orange", width: WEIGHT.bold }),
    text([-1.35, 0.62, 0], "real Moon"),
    text([tabled[0] + 0.92, 0.62, 0], "in tables", { hue: "orange" }),
    water(-1.9, 1.9, { hue: "blue", fill: FILL.dense }),
    Array.from({ length: Math.floor((SHIP_AT + 1.9) / (perKm * KM_PER_TICK)) + 1 }, (_, tick) => {
      const x = SHIP_AT - perKm * KM_PER_TICK * tick;
      return line([x, SEA_LEVEL - 0.04, 0], [x, SEA_LEVEL - 0.2, 0], { hue: "ink", width: WEIGHT.fine });
    }),
    prize && water(limit, SHIP_AT, { name: "prize", hue: "green", fill: FILL.body }),
    prize && text([1.1, SEA_LEVEL - 0.36, 0], "the prize: ½°", { hue: "green" }),
    text([-1.55, SEA_LEVEL - 0.36, 0], "west", { hue: "muted" }),
    ship(SHIP_AT, { hue: "ink", fill: FILL.body }),
    ship(reckoned, { hue: "orange", fill: FILL.half }),
    line([SHIP_AT, -0.18, 0], [reckoned, -0.18, 0], { name: "miss", hue: "orange", opacity: OPACITY.trail }),
    text([Math.min(1.1, (SHIP_AT + reckoned) / 2), -0.04, 0], `${fixed(kmOut(error))} km out`, { hue: "orange" }),
  ];
  return { marks, reach: [1.95, 1.3], flat: true, starry: true, note: `The ticks are ${KM_PER_TICK} km apart` };
}

export default defineFigure({
  title: "The Moon as a ship’s clock",
  description:
    "The Moon creeps towards a star by its own width each hour. If the tables misplace it, a sailor misreads the time, and puts his ship in the wrong place.",
  parameters: {
    error: slider({
      label: "Tables’ error",
      initial: 300,
      min: 1,
      max: 1200,
      log: true,
      format: (error) => `${fixed(error)}″`,
    }),
    prize: toggle("Show the prize’s limit", true),
  },
  clock: { span: HOURS, speeds: { "20 min/s": 1 / 3 }, format: clockTime, loops: true },
  scene: ({ view, t, error, prize }) => (view === "clock" ? clockFace(t) : landfall(error, prize)),
  readouts: ({ view, t, error }) =>
    view === "clock"
      ? [
          { label: "From the star", hue: "amber", value: `${fixed((fromStar(t) * DISC) / 3600, 2)}°` },
          { label: "So at Greenwich it is", value: clockTime(t) },
        ]
      : [
          { label: "Time is out by", value: `${fixed(secondsOut(error))} s` },
          { label: "Ship is out by", hue: "orange", value: `${fixed(kmOut(error))} km` },
        ],
  views: {
    clock: {
      caption: "The Moon moves among the stars by about its own width each hour, like the hand of a clock.",
      play: true,
      still: { t: 1 },
    },
    landfall: {
      caption:
        "The tables’ Moon runs late, to the right. So the sailor reckons himself in the orange ship, but is in the white one.",
      clock: false,
      state: { prize: false },
      controls: ["error", "prize"],
    },
  },
});
