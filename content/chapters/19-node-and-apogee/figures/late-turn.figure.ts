import { RADIAL } from "#common/push-parts.ts";
import { turnInWords } from "#common/turn-in-words.ts";
import {
  angle,
  arc,
  arrow,
  defineFigure,
  earth,
  FILL,
  line,
  moon,
  OPACITY,
  point,
  slider,
  towards,
  wedge,
  WEIGHT,
  type StateOf,
} from "#figure";
import { TURN } from "#orbit/angle.ts";
import { add, length, NORTH, ORIGIN, type Vector } from "#orbit/vector.ts";
import { fixed } from "#text/number.ts";
import { ellipseTowards } from "./apsis-marks.ts";

const Q = 0.5;
/** The speed that a full push gives, where gm and p are 1. */
const KICK = 0.2;

const parameters = {
  push: slider({
    label: "Radial push",
    initial: 0,
    min: -1,
    max: 1,
    step: 0.05,
    format: (value) => (Math.abs(value) < 0.01 ? "none" : `${value < 0 ? "in" : "out"} ${fixed(Math.abs(value), 1)}`),
  }),
  upsilon: angle({ label: "Moon from apogee", symbol: "upsilon-apogee", initial: 0 }),
};
type State = StateOf<typeof parameters>;

const moonAt = ({ upsilon }: State): Vector => towards(upsilon, 1 / (1 - Q * Math.cos(upsilon)));

/** A radial push leaves the width alone, and moves the eccentricity vector's tip square to the radius. */
function orbitAfter({ upsilon, push }: State): { q: number; apogee: number } {
  const reversed = add([Q, 0, 0], towards(upsilon + TURN / 4, KICK * push));
  return { q: length(reversed), apogee: Math.atan2(reversed[1], reversed[0]) };
}

export default defineFigure({
  title: "A late turn for home",
  description:
    "An ellipse before and after one radial push. Pushed outwards at its far end, the Moon turns for home later, and the whole ellipse swings forwards.",
  parameters,
  scene(state) {
    const [Z, { q, apogee }] = [moonAt(state), orbitAfter(state)];
    const far = towards(apogee, 1 / (1 - q));
    const marks = [
      ellipseTowards(0, 1, Q, { hue: "muted", dashed: true }),
      line(towards(0, -1 / (1 + Q)), towards(0, 1 / (1 - Q)), { hue: "muted", dashed: true, opacity: OPACITY.soft }),
      wedge(ORIGIN, [1.5, 0, 0], NORTH, apogee, { symbol: "Pi-apogee", fill: FILL.shade, width: WEIGHT.none }),
      ellipseTowards(apogee, 1, q, { name: "new orbit", hue: "ink", width: WEIGHT.strong, fill: FILL.glass }),
      line(towards(apogee, -1 / (1 + q)), far, { symbol: "Pi-apogee", width: WEIGHT.heavy }),
      arc(ORIGIN, towards(1.1, 0.45), NORTH, 1.3, { hue: "muted", head: true }),
      Math.abs(state.push) > 0.08 &&
        arrow(Z, add(Z, towards(state.upsilon, 0.55 * state.push)), { ...RADIAL, label: "push", width: WEIGHT.thick }),
      point(far, { name: "apogee", symbol: "Pi-apogee", label: "apogee", radius: 4 }),
      earth(),
      moon(Z, { name: "moon", radius: 8 }),
    ];
    return {
      marks,
      flat: true,
      centre: [0.75, 0, 0],
      reach: [2.25, 1.55],
      note: "Forwards is anticlockwise. Dashed: no push",
    };
  },
  handles: (state) => [{ label: "the Moon", at: moonAt(state), moves: ["upsilon"] }],
  readouts: (state) => [{ label: "The axis turns", symbol: "Pi-apogee", value: turnInWords(orbitAfter(state).apogee) }],
  views: {
    push: {
      caption: "One brief push, along the line from the Earth, and the ellipse that the Moon then follows.",
      controls: ["push", "upsilon"],
      still: { push: 1 },
    },
  },
});
