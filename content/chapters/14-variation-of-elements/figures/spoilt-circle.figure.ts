// The eccentricity vector that one kick gives to a round orbit. Its radius and speed are both 1.
import { bodyOn } from "#common/element-letters.ts";
import { ALONG_TRACK, RADIAL } from "#common/push-parts.ts";
import {
  angle,
  arc,
  arrow,
  circle,
  conic,
  defineFigure,
  earth,
  FILL,
  moon,
  onConic,
  OPACITY,
  point,
  slider,
  text,
  toggle,
  WEIGHT,
  type Marks,
  type StateOf,
} from "#figure";
import { toRadians } from "#orbit/angle.ts";
import type { Elements } from "#orbit/elements.ts";
import { add, angleAbout, length, NORTH, ORIGIN, scale, unit, type Vector } from "#orbit/vector.ts";
import { fixed } from "#text/number.ts";
import { eccentricityVector } from "../models/eccentricity-vector.ts";
import { inSpace, kicked } from "../models/kick.ts";

const parameters = {
  along: slider({ label: "Along-track kick", symbol: "push-forward", initial: 0, min: -0.06, max: 0.06, step: 0.01 }),
  radial: slider({ label: "Radial kick", symbol: "push-outward", initial: 0, min: -0.12, max: 0.12, step: 0.01 }),
  place: angle({ label: "Moon’s place", initial: toRadians(40) }),
  compared: toggle("Compare kick and arrow", false),
};
type State = StateOf<typeof parameters>;

/** The kick and the vector share one scale, so that their lengths can be compared. */
const SCALE = 8;

const circleAt = (place: number): Elements => ({ p: 1, q: 0, upsilon: place, sigma: place, psi: 0, omega: 0 });
const afterKick = ({ place, radial, along }: State): Elements => kicked(circleAt(place), [radial, along, 0]);

function quarterTurn(kick: Vector, vector: Vector, hue: "red" | "blue" | "ink"): Marks {
  const turn = angleAbout(NORTH, kick, vector);
  return [
    arrow(ORIGIN, kick, { hue, opacity: OPACITY.quiet, dashed: true }),
    arc(ORIGIN, scale(unit(kick), 0.26), NORTH, turn, { hue: "ink", head: true, width: WEIGHT.plain }),
  ];
}

function newEllipse(state: State): Marks {
  const { place, radial, along } = state;
  const [after, Z] = [afterKick(state), bodyOn(circleAt(place))];
  const kick = scale(inSpace([radial, along, 0], circleAt(place)), SCALE);
  const [vector, perigee] = [scale(eccentricityVector(after), SCALE), onConic(after, 0)];
  const hue = radial === 0 ? ALONG_TRACK.hue : along === 0 ? RADIAL.hue : "ink";
  return [
    conic(after, { hue: "violet", fill: FILL.haze, width: WEIGHT.strong }),
    point(perigee, { symbol: "q", radius: 3.5 }),
    text(add(scale(perigee, 1.16 / length(perigee)), [0.3 * Math.sign(perigee[0]), 0, 0]), "perigee", { symbol: "q" }),
    state.compared && quarterTurn(kick, vector, hue),
    arrow(ORIGIN, vector, { name: "vector", symbol: "q", width: WEIGHT.thick, label: "$q$" }),
    arrow(Z, add(Z, kick), { name: "kick", hue, width: WEIGHT.heavy, label: "kick $k$", onTop: true }),
  ];
}

export default defineFigure({
  title: "Spoil a circle",
  description:
    "A kick turns a round orbit into an ellipse. An arrow from the Earth points at the new perigee, and is as long as the eccentricity.",
  parameters,
  scene(state) {
    const marks = [
      circle(ORIGIN, 1, { hue: "muted", dashed: true, width: WEIGHT.fine }),
      (state.radial !== 0 || state.along !== 0) && newEllipse(state),
      earth(),
      moon(bodyOn(circleAt(state.place)), { radius: 7 }),
    ];
    return {
      marks,
      flat: true,
      centre: [0.1, 0.05, 0],
      reach: [1.8, 1.36],
      note: "Arrows enlarged. The Moon goes anticlockwise",
    };
  },
  handles: ({ place }) => [{ label: "the Moon", at: bodyOn(circleAt(place)), moves: ["place"] }],
  readouts: (state) => [
    { label: "Kick $k$", value: fixed(Math.hypot(state.radial, state.along), 2) },
    { label: "Eccentricity", symbol: "q", value: fixed(afterKick(state).q, 2) },
  ],
  views: {
    born: {
      caption: "The dashed circle is the orbit before the kick. The rose arrow is the eccentricity vector after it.",
      controls: ["along", "radial", "place", "compared"],
      needs: ["along", "radial"],
      still: { along: 0.05 },
    },
  },
});
