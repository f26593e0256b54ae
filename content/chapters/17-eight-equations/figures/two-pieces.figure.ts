// The real tide on a round, flat orbit, labelled with the letters of §32.
import { ALONG_TRACK, RADIAL } from "#common/push-parts.ts";
import { REAL_DISTANCE, tidalFactor } from "#common/tide-series.ts";
import { MOON_2000 } from "#content/data/moon-2000.ts";
import {
  angle,
  arrow,
  circle,
  defineFigure,
  earth,
  line,
  moon,
  sunlight,
  text,
  towards,
  wedge,
  WEIGHT,
  type Marks,
  type StateOf,
} from "#figure";
import { toRadians, TURN, wrapNear } from "#orbit/angle.ts";
import { add, distance, NORTH, ORIGIN, scale, type Vector } from "#orbit/vector.ts";
import { fixed } from "#text/number.ts";

const parameters = { age: angle({ label: "Moon from new", symbol: "mu", initial: toRadians(40) }) };
type State = StateOf<typeof parameters, "pieces" | "shares">;

/** n (v/u)³: the unit of both pieces, as a fraction of the Earth's pull. */
const STRENGTH = MOON_2000.disturber.gm / MOON_2000.gm / REAL_DISTANCE ** 3;
/** The length of the arrow for one such unit. */
const ARROW = 0.36;
const SUN: Vector = [2, 0, 0];
const DISTANCE = { hue: "muted", dashed: true, width: WEIGHT.guide } as const;

function piecesAt(age: number): Record<"squeeze" | "stretch", number> {
  const factor = tidalFactor(1 / REAL_DISTANCE, Math.cos(age));
  return { squeeze: 1 + factor, stretch: factor * REAL_DISTANCE };
}

const distances = (Z: Vector): Marks => [
  line(Z, [SUN[0], Z[1], 0], DISTANCE),
  text([SUN[0] - 0.08, Z[1] + 0.13, 0], "$w$", { symbol: "w" }),
  text([1.3, -0.13, 0], "$u$", { symbol: "u" }),
  text(add(scale(Z, 0.42), scale([Z[1], -Z[0], 0], 0.13)), "$v$", { symbol: "v" }),
];

function shares(age: number, stretch: number, tip: Vector): Marks {
  const Z = towards(age, 1);
  const corner = add(Z, towards(age, ARROW * stretch * Math.cos(age)));
  const middle = scale(add(add(Z, corner), tip), 1 / 3);
  const side = (name: string, from: Vector, to: Vector, { label, hue }: typeof RADIAL | typeof ALONG_TRACK): Marks =>
    distance(from, to) > 0.05 &&
    arrow(from, to, {
      name,
      hue,
      label: name === "radial" ? `${label} share` : label,
      labelAt: scale(add(from, to), 0.5),
      labelFrom: middle,
      width: WEIGHT.thick,
    });
  return [
    side("radial", Z, corner, RADIAL),
    side("along", corner, tip, ALONG_TRACK),
    wedge(ORIGIN, towards(0, 0.3), NORTH, wrapNear(age), { symbol: "mu", label: "$μ$" }),
    stretch > 0.8 && wedge(Z, towards(0, 0.26), NORTH, wrapNear(age), { symbol: "mu", label: "$μ$" }),
  ];
}

function marksOf({ age, view }: State): Marks {
  const [Z, { squeeze, stretch }] = [towards(age, 1), piecesAt(age)];
  const tip = add(Z, [ARROW * stretch, 0, 0]);
  const below = Z[1] < -0.05 ? 0.16 : -0.16;
  return [
    circle(ORIGIN, 1, { hue: "muted", width: WEIGHT.fine }),
    line(ORIGIN, SUN, DISTANCE),
    line(ORIGIN, Z, DISTANCE),
    sunlight(SUN, { label: "Sun" }),
    view === "pieces" ? distances(Z) : shares(age, stretch, tip),
    arrow(Z, add(Z, towards(age + TURN / 2, ARROW * squeeze)), {
      name: "squeeze",
      hue: "brown",
      width: WEIGHT.heavy,
      onTop: true,
    }),
    text(
      add(
        towards(age, 0.8),
        towards(age + (Z[0] < 0 ? -1 : 1) * Math.sign(Z[1] + 1e-9) * (TURN / 4), view === "shares" ? 0.24 : 0.42),
      ),
      "squeeze",
      { hue: "brown" },
    ),
    arrow(Z, tip, { name: "stretch", hue: "amber", width: WEIGHT.heavy, onTop: true }),
    Math.abs(stretch) > 0.5 && text(add(scale(add(Z, tip), 0.5), [0, below, 0]), "stretch", { hue: "amber" }),
    earth(),
    moon(Z, { radius: 7 }),
  ];
}

export default defineFigure({
  title: "The tide’s two pieces",
  description:
    "The Moon on a round orbit, with the Sun far to the right. The squeeze points at the Earth. The stretch lies along the Sun’s line, and has a radial share and an along-track share.",
  parameters,
  scene(state) {
    const marks = marksOf(state);
    const note = "The Moon goes anticlockwise";
    if (state.view === "pieces") return { marks, note, flat: true, centre: [0.05, 0.05, 0], reach: [2.1, 1.25] };
    const { age } = state;
    return { marks, note, flat: true, centre: [1.15 * Math.cos(age), 0.85 * Math.sin(age), 0], reach: [1.25, 0.85] };
  },
  handles: ({ age, view }) => (view === "pieces" ? [{ label: "the Moon", at: towards(age, 1), moves: ["age"] }] : []),
  readouts({ age }) {
    const { squeeze, stretch } = piecesAt(age);
    const percent = (size: number): string => `${fixed(100 * STRENGTH * size, 2)}%`;
    return [
      { label: "Squeeze", hue: "brown", value: percent(squeeze) },
      { label: "Stretch", hue: "amber", value: percent(stretch) },
    ];
  },
  views: {
    pieces: { caption: "Each piece is read as a percentage of the Earth’s pull. Drag the Moon.", controls: ["age"] },
    shares: { caption: "The stretch is the sum of its two shares. Slide the Moon round.", controls: ["age"] },
  },
});
