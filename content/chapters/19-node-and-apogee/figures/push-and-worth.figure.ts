// Each part of the tide, with the Sun on the long axis, times what a unit of it does for the apogee at each place.
import { ALONG_TRACK, RADIAL } from "#common/push-parts.ts";
import { choice, defineFigure, line, sample, WEIGHT } from "#figure";
import { TURN } from "#orbit/angle.ts";
import { fixed } from "#text/number.ts";
import { MONTHLY } from "../models/theory.ts";
import { inRow, stackedWaves } from "./stacked-waves.ts";

/** The excess 3q cos Υ, times the short rule for the turn. */
const OUTWARDS = { title: "× its worth, 3 cos² $Υ$", at: (upsilon: number): number => 3 * Math.cos(upsilon) ** 2 };
const BRAKING = { title: "× a brake’s worth, 3 sin 2$Υ$", at: (upsilon: number): number => 3 * Math.sin(2 * upsilon) };

/** Pushes are in k². */
const PUSHES = {
  steady: { title: "the steady push, ½", hue: RADIAL.hue, at: (): number => 0.5, worth: OUTWARDS },
  radial: {
    title: "the radial wave, 1½ cos 2$Υ$",
    hue: RADIAL.hue,
    at: (upsilon: number): number => 1.5 * Math.cos(2 * upsilon),
    worth: OUTWARDS,
  },
  braking: {
    title: "the braking wave, 1½ sin 2$Υ$",
    hue: ALONG_TRACK.hue,
    at: (upsilon: number): number => 1.5 * Math.sin(2 * upsilon),
    worth: BRAKING,
  },
};
type Push = keyof typeof PUSHES;

/** What fills each row, the same for every push so that they can be compared. */
const FULL = { push: 1.5, worth: 3, gains: 6 };
const PLACES = 24;

const gainsAt = (push: Push, upsilon: number): number =>
  (PUSHES[push].at(upsilon) * PUSHES[push].worth.at(upsilon)) / MONTHLY.apogee.steady;

const meanGains = (push: Push): number =>
  sample(0, TURN, PLACES, (upsilon) => gainsAt(push, upsilon))
    .slice(1)
    .reduce((sum, gains) => sum + gains) / PLACES;

export default defineFigure({
  title: "A push, times its worth",
  description:
    "Three curves round one lap: a part of the tide, what a unit of that push does for the apogee at each place, and their product. Each wave peaks where it is worth most, so its product has a large average.",
  parameters: { push: choice("Push", { steady: "Steady", radial: "Radial wave", braking: "Braking wave" }, "radial") },
  scene({ push }) {
    const { title, hue, at, worth } = PUSHES[push];
    const level = meanGains(push) / FULL.gains;
    return stackedWaves(
      [
        { title, hue, at: (upsilon) => at(upsilon) / FULL.push },
        { title: worth.title, hue: "ink", at: (upsilon) => worth.at(upsilon) / FULL.worth },
        {
          title: "= the turn that its excess gives",
          hue: "orange",
          at: (upsilon) => gainsAt(push, upsilon) / FULL.gains,
        },
      ],
      ["apogee", "side", "perigee", "side"],
      line(inRow(2, 0, level), inRow(2, TURN, level), { hue: "ink", dashed: true, width: WEIGHT.plain }),
    );
  },
  readouts: ({ push }) => [
    { label: "Its average, in steady rates", symbol: "Pi-apogee", value: fixed(meanGains(push), 1) },
  ],
  views: {
    radial: {
      caption:
        "One lap. Near perigee the excess is a shortfall, and less of a setback counts as a gain. Dashed: the average.",
      controls: ["push"],
    },
    braking: {
      caption: "Below its line, the wave hurries the Moon. Only the excess is counted. Dashed: the average.",
      state: { push: "braking" },
      controls: ["push"],
    },
  },
});
