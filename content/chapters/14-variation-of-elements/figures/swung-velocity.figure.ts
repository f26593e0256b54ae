// The kick that the Earth gives a body on a circle while it moves through a small angle, beside an engine's.
import { ALONG_TRACK } from "#common/push-parts.ts";
import { angle, arrow, circle, defineFigure, earth, planet, slider, text, towards, wedge, WEIGHT } from "#figure";
import { toRadians, TURN } from "#orbit/angle.ts";
import { add, between, NORTH, ORIGIN, scale, subtract, type Vector } from "#orbit/vector.ts";
import { fixed } from "#text/number.ts";

const RADIUS = 0.85;
/** The drawn length of the circle speed: on the orbit, and in the enlarged triangle. */
const [SPEED, ENLARGED] = [0.55, 1.9];
const CORNER: Vector = [1.95, -1.1, 0];
const VELOCITY = { hue: "teal", width: WEIGHT.bold } as const;

export default defineFigure({
  title: "A small angle’s kick",
  description:
    "While a craft moves through a small angle, the Earth swings its velocity through the same angle. That kick is the angle times the speed, and an engine’s kick is a fraction of it.",
  parameters: {
    step: angle({ label: "Angle $dφ$", symbol: "phi", initial: 0.4, min: toRadians(5), max: toRadians(30) }),
    push: slider({ label: "Engine $F$", symbol: "push-forward", initial: 0.4, min: 0, max: 0.5, step: 0.05 }),
  },
  scene({ step, push }) {
    const places = [-step / 2, step / 2];
    const [before, after] = places.map((place) => add(CORNER, towards(place + TURN / 4, ENLARGED))) as [Vector, Vector];
    const engine = scale(towards(TURN / 4, ENLARGED), push * step);
    const marks = [
      circle(ORIGIN, RADIUS, { hue: "muted", width: WEIGHT.fine }),
      wedge(ORIGIN, towards(-step / 2, RADIUS), NORTH, step, { symbol: "phi" }),
      text([0.42, -0.3, 0], "$dφ$", { symbol: "phi" }),
      places.map((place) => {
        const at = towards(place, RADIUS);
        return [
          arrow(at, add(at, towards(place + TURN / 4, SPEED)), VELOCITY),
          planet(at, { radius: 3.5, hue: "moonlight" }),
        ];
      }),
      wedge(CORNER, scale(subtract(before, CORNER), 0.4), NORTH, step, { symbol: "phi", label: "$dφ$" }),
      [before, after].map((tip) => arrow(CORNER, tip, VELOCITY)),
      text(add(CORNER, [0, -0.17, 0]), "velocity, before and after", { hue: VELOCITY.hue }),
      arrow(before, after, { name: "Earth's kick", hue: "ink", width: WEIGHT.thick }),
      text(add(between(before, after), [0.1, 0.18, 0]), "Earth’s kick", { hue: "ink" }),
      push > 0 && [
        arrow(after, add(after, engine), { name: "engine's kick", hue: ALONG_TRACK.hue, width: WEIGHT.thick }),
        text(add(add(after, engine), [-0.35, 0.14, 0]), "engine’s kick", { hue: ALONG_TRACK.hue }),
      ],
      earth(),
    ];
    return { marks, flat: true, centre: [0.95, 0.02, 0], reach: [2, 1.45] };
  },
  readouts: ({ step, push }) => [
    { label: "Earth’s kick, $dφ$", symbol: "phi", value: fixed(step, 2) },
    { label: "Engine’s, $F$ $dφ$", hue: ALONG_TRACK.hue, value: fixed(push * step, 2) },
  ],
  views: {
    circle: {
      caption: "On the right, the two velocities are enlarged and drawn from one point. Kicks are in circle speeds.",
      controls: ["step", "push"],
    },
  },
});
