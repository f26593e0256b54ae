import { bodyOn, onRequest, orbitLetters, sunLetters } from "#common/element-letters.ts";
import { exaggerated, START } from "#common/exaggerated-moon.ts";
import { MOON_2000 } from "#content/data/moon-2000.ts";
import {
  conic,
  defineFigure,
  earth,
  FILL,
  KM_AND_DAYS,
  moon,
  MOON_CLOCK,
  motionOfRun,
  slider,
  sunward,
  WEIGHT,
} from "#figure";
import { disturberPosition } from "#orbit/disturber.ts";
import { scale, unit } from "#orbit/vector.ts";
import { fixed, significant } from "#text/number.ts";
import { heldRuns, SPAN } from "../models/held-model.ts";

const EXAGGERATION = 4;
const RIM = 1.55;

export default defineFigure({
  title: "Holding the ellipse still",
  description:
    "The Moon’s changing ellipse beside the one it began on, and a plot of its width as found from each of them.",
  parameters: {
    strength: slider({ label: "Sun’s strength", symbol: "n", initial: 1, min: 0.1, max: 2, step: 0.05, unit: "×" }),
  },
  clock: { ...MOON_CLOCK, span: SPAN, speeds: { "10 days/s": 10, "3 days/s": 3 } },
  model: {
    uses: ["strength"],
    build: ({ strength }) => heldRuns(strength),
  },
  scene({ t }, { newton }) {
    const orbit = exaggerated(newton.at(t).elements, EXAGGERATION);
    const flat = { ...orbit, omega: 0 };
    const S = disturberPosition(MOON_2000, t);
    const letters = orbitLetters(flat);
    const first = { ...exaggerated(START, EXAGGERATION), omega: 0 };
    const shown = [
      sunward(S, RIM),
      conic(first, { symbol: "first-p", also: ["first-q"], hue: "violet", dashed: true, width: WEIGHT.curve }),
      conic(flat, { hue: "blue", fill: FILL.wash, width: WEIGHT.curve }),
      letters.p,
      earth({ label: "A" }),
      moon(bodyOn(flat), { label: "Z" }),
    ];
    const others = onRequest([letters.upsilon, letters.phi, sunLetters(flat, scale(unit(S), RIM))], shown);
    return { marks: [shown, others], reach: RIM, flat: true, share: 2, note: `Shape exaggerated ${EXAGGERATION}×` };
  },
  plots: ({ t }, { held, truth }) => [
    {
      title: "Change of $p$, km",
      says: "Holding $p$ and $q$ still gives nearly the true curve, at first.",
      now: t,
      x: { label: "days", domain: [0, SPAN] },
      series: [
        { label: "true", symbol: "p", points: truth },
        { label: "$p$, $q$ held", hue: "violet", dashed: true, tip: true, points: held },
      ],
    },
  ],
  readouts: (_, { swing, error }) => [
    { label: "Swing of $p$", symbol: "p", value: `${fixed(swing)} km` },
    { label: "Worst error", hue: "violet", value: `${fixed(error)} km, or ${significant((100 * error) / swing, 2)}%` },
  ],
  motion: ({ t, strength }, { newton }) => motionOfRun(newton, t, { strength, units: KM_AND_DAYS }),
  views: {
    held: {
      lead: "plot 1",
      caption: "The dashed ellipse is where the Moon began. The dashed curve uses its $p$ and $q$ throughout.",
      controls: ["strength"],
      play: true,
      still: { t: 84 },
    },
  },
});
