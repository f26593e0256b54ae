import { MOON_2000 } from "#content/data/moon-2000.ts";
import { defineFigure, earth, line, moon, MOON_CLOCK, sample, sunward, trail, type Datum } from "#figure";
import { disturberPosition } from "#orbit/disturber.ts";
import { startRun, type Run } from "#orbit/run.ts";
import { length, ORIGIN, scale, type Vector } from "#orbit/vector.ts";
import { fixed } from "#text/number.ts";
import { DAYS, pacesOf, SAMPLES_A_DAY } from "../models/moon-pace.ts";
import { fan } from "./fan.ts";

const CENTRES = [
  { name: "Earth", hue: "blue" },
  { name: "Sun", hue: "amber" },
] as const;
/** In days. The fan starts afresh each time that it nearly closes. */
const [SECTOR, FAN] = [2, 26];

const drawn = (run: Run, time: number): Vector => scale(run.at(time).position, 1 / length(MOON_2000.position));

export default defineFigure({
  title: "The Moon’s sweep",
  description:
    "The areas that the real Moon sweeps about the Earth, with a plot of their pace about the Earth and the Sun.",
  parameters: {},
  clock: { ...MOON_CLOCK, span: DAYS, speeds: { "3 days/s": 3, "10 days/s": 10 } },
  model: {
    uses: [],
    build() {
      const run = startRun(MOON_2000, { form: "cartesian", tolerance: 1e-9 });
      return { run, paces: pacesOf(run) };
    },
  },
  scene({ t }, { run }) {
    const moonAt = (time: number): Vector => drawn(run, time);
    const [since, S] = [FAN * Math.floor(t / FAN), disturberPosition(MOON_2000, t)];
    const marks = [
      fan((time) => moonAt(since + time), t - since, SECTOR),
      trail(sample(t - FAN, t, 64, moonAt), { hue: "blue" }),
      line(ORIGIN, moonAt(t), { symbol: "v" }),
      sunward(S, 1.15),
      earth({ label: "Earth" }),
      moon(moonAt(t), { label: "Moon" }),
    ];
    return { marks, flat: true, reach: 1.3, share: 2, note: "Each sector is two days’ sweep" };
  },
  handles: ({ t }, { run }) => [{ label: "the Moon", at: drawn(run, t), moves: ["t"] }],
  plots: ({ t }, { paces }) => [
    {
      title: "Pace, % from mean",
      says: "The pace of the sweep is far steadier about the Earth than about the Sun.",
      x: { label: "days", domain: [0, DAYS] },
      series: CENTRES.map(({ name, hue }) => ({
        hue,
        label: `about the ${name}`,
        points: paces[name].map((pace, index): Datum => [index / SAMPLES_A_DAY, pace]),
      })),
      rules: [{ x: t }],
    },
  ],
  readouts: ({ t }, { paces }) =>
    CENTRES.map(({ name, hue }) => ({
      label: `About the ${name}`,
      hue,
      value: `${fixed(paces[name][Math.round(t * SAMPLES_A_DAY)]!, 1)}%`,
    })),
  views: {
    moon: {
      lead: "plot 1",
      caption: "The real Moon keeps the law of areas better about the Earth than about the Sun.",
      state: { t: 20 },
    },
  },
});
