// The tide taken apart: its steady push, and its radial and along-track waves.
import {
  arc,
  arrow,
  conic,
  earth,
  FILL,
  line,
  moon,
  point,
  sample,
  sunward,
  text,
  wedge,
  WEIGHT,
  type Marks,
} from "#figure";
import { TURN } from "#orbit/angle.ts";
import { directionOf } from "#orbit/longitude.ts";
import { add, dot, length, NORTH, ORIGIN, scale, subtract, unit } from "#orbit/vector.ts";
import { apogeeParts, MONTHLY, monthlyPart } from "../models/theory.ts";
import { orbitOf, placeAt, RIM, tideOn } from "./tidal-ellipse.ts";

export const PIECES = ["steady", "radial", "along"] as const;
export type Piece = (typeof PIECES)[number];

/** `stripped` is the share taken off of what opposite places have in common. */
type PieceState = Readonly<Record<"q" | "beta" | "stripped", number>>;

/** What the steady push, or one wave alone, gives in a month. */
export function monthOf(piece: Piece, beta: number): number {
  const { steady } = MONTHLY.apogee;
  return { steady, radial: monthlyPart("radial", beta) - steady, along: monthlyPart("alongTrack", beta) }[piece];
}

/** One piece of the tide round the ellipse. Against the Earth's pull, it grows as the cube of the distance. */
export function pieceMarks(state: PieceState, piece: Piece): Marks {
  const arrows = sample(0, TURN, piece === "along" ? 8 : 24, (angle) => {
    const at = placeAt(state, angle);
    const [out, tide] = [unit(at), tideOn(unit(at), state.beta)];
    const radial = scale(out, dot(tide, out));
    const parts = apogeeParts(angle, state.beta, state.q);
    const wave = subtract(radial, scale(out, 0.5));
    const { push, turn } = {
      steady: { push: scale(out, 0.4 + 0.35 * state.stripped), turn: Math.cos(angle) },
      radial: { push: scale(wave, 0.28 + 0.25 * state.stripped), turn: dot(wave, out) * Math.cos(angle) },
      along: { push: scale(subtract(tide, radial), 0.36 + 0.4 * state.stripped), turn: parts.alongTrack },
    }[piece];
    const size = length(at) ** 3 - state.stripped;
    const hue = Math.abs(turn * size) < 1e-6 ? "muted" : turn * size > 0 ? "orange" : "teal";
    const tip = add(at, scale(push, size));
    return length(push) * Math.abs(size) > 0.03 && arrow(at, tip, { hue, width: WEIGHT.strong });
  });
  const apogee = placeAt(state, 0);
  return [
    conic(orbitOf(state, 0), { hue: "muted", width: WEIGHT.guide, fill: FILL.haze }),
    line(placeAt(state, TURN / 2), apogee, { symbol: "Pi-apogee", width: WEIGHT.fine }),
    arc(ORIGIN, scale(directionOf(1.3), 0.55), NORTH, 1.2, { hue: "muted", head: true }),
    arrows.slice(1),
    text([0.7, -0.16, 0], "apogee", { symbol: "Pi-apogee" }),
    text([1.55, -1.42, 0], "turns it forwards", { hue: "orange" }),
    (piece === "radial" || state.stripped < 1) && text([1.55, -1.65, 0], "turns it back", { hue: "teal" }),
    piece === "along" && [
      text([1.65, -0.85, 0], "hurried", { hue: "orange" }),
      text([1.65, 0.85, 0], "braked", { hue: "orange" }),
      state.stripped < 0.5 && [
        text([-1.15, 0.85, 0], "hurried", { hue: "teal" }),
        text([-1.15, -0.85, 0], "braked", { hue: "teal" }),
      ],
    ],
    piece === "steady" && [
      line(ORIGIN, placeAt(state, TURN / 8), { symbol: "v", width: WEIGHT.fine }),
      wedge(ORIGIN, [0.4, 0, 0], NORTH, TURN / 8, { symbol: "upsilon-apogee", label: "$Υ$" }),
      moon(placeAt(state, TURN / 8)),
    ],
    piece !== "steady" && sunward(directionOf(state.beta), RIM + 0.5),
    earth(),
    point(apogee, { symbol: "Pi-apogee", radius: 3 }),
  ];
}
