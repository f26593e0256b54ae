// The eccentricity vector, and what a kick does to its tip. Both p and gm are 1, so the unit of speed is 1 too.
import { bodyOn } from "#common/element-letters.ts";
import { ALONG_TRACK, RADIAL } from "#common/push-parts.ts";
import {
  angle,
  arrow,
  circle,
  conic,
  defineFigure,
  earth,
  FILL,
  line,
  moon,
  rightAngle,
  slider,
  text,
  towards,
  wedge,
  WEIGHT,
  type Marks,
  type Readout,
  type Scene,
  type StateOf,
} from "#figure";
import { toRadians, TURN } from "#orbit/angle.ts";
import type { Elements } from "#orbit/elements.ts";
import { add, between, distance, NORTH, ORIGIN, scale, subtract, unit, type Vector } from "#orbit/vector.ts";
import { fixed, formatDegrees } from "#text/number.ts";
import { eccentricityVector } from "../models/eccentricity-vector.ts";
import type { Push } from "../models/gauss.ts";
import { changesBetween, inSpace, kicked } from "../models/kick.ts";

const parameters = {
  place: angle({ label: "Moon’s place", symbol: "upsilon", initial: toRadians(57) }),
  radial: slider({ label: "Radial kick", symbol: "push-outward", initial: 0, min: -0.25, max: 0.25, step: 0.01 }),
  along: slider({ label: "Along-track kick", symbol: "push-forward", initial: 0, min: -0.12, max: 0.12, step: 0.01 }),
  q: slider({ label: "Eccentricity", symbol: "q", initial: 0.3, min: 0.05, max: 0.35, step: 0.01 }),
  turned: slider({ label: "Turn the climb", initial: 0, min: 0, max: 1, step: 0.01 }),
};
type State = StateOf<typeof parameters, "parts" | "kick" | "turn" | "shares">;

/** The vector, the climb and the kick share one scale, so that their lengths can be compared. */
const SCALE = 4;
const RIM = 0.11;

const orbitOf = ({ q, place }: State): Elements => ({ p: 1, q, upsilon: place, sigma: place, psi: 0, omega: 0 });
const afterKick = (state: State): Elements => kicked(orbitOf(state), [state.radial, state.along, 0]);
const tipOf = (orbit: Elements): Vector => scale(eccentricityVector(orbit), SCALE);
const fromBody = (push: Push, orbit: Elements): Vector => add(bodyOn(orbit), scale(inSpace(push, orbit), SCALE));

/** A small kick would be lost inside the Moon, so its arrow starts at the rim. */
function kickArrow(push: Push, orbit: Elements, style: Parameters<typeof arrow>[2]): Marks {
  const [Z, tip] = [bodyOn(orbit), fromBody(push, orbit)];
  if (distance(Z, tip) < 0.02) return false;
  const clear = scale(unit(subtract(tip, Z)), RIM);
  return arrow(add(Z, clear), add(tip, clear), { width: WEIGHT.heavy, label: "kick $k$", ...style });
}

/** An arrow too short for its head is left out. */
const move = (from: Vector, to: Vector, style: Parameters<typeof arrow>[2]): Marks =>
  distance(from, to) > 0.02 && arrow(from, to, { width: WEIGHT.heavy, ...style });

/** Where the vector's two parts meet. */
const cornerOf = (orbit: Elements): Vector => scale(unit(bodyOn(orbit)), SCALE * orbit.q * Math.cos(orbit.upsilon));

function twoParts(orbit: Elements, turned: number): Marks {
  const { q, upsilon } = orbit;
  const [Z, tip, corner] = [bodyOn(orbit), tipOf(orbit), cornerOf(orbit)];
  const tail = between(Z, corner, turned);
  const climb = towards(upsilon - (turned * TURN) / 4, SCALE * q * Math.sin(upsilon));
  return [
    circle(ORIGIN, 1, { symbol: "p", dashed: true, width: WEIGHT.fine }),
    conic(orbit, { hue: "violet", fill: FILL.haze, width: WEIGHT.plain }),
    wedge(ORIGIN, [0.3, 0, 0], NORTH, upsilon, { symbol: "upsilon", label: "$Υ$" }),
    Math.abs(Math.sin(2 * upsilon)) > 0.3 && rightAngle(corner, ORIGIN, tip, 0.08),
    move(ORIGIN, corner, {
      name: "nearness",
      symbol: "p",
      label: "$q$ cos $Υ$",
      labelAt: scale(corner, 0.6),
      labelFrom: tip,
    }),
    line(corner, tip, { name: "across", hue: RADIAL.hue, width: WEIGHT.fine, dashed: true }),
    text(add(between(corner, tip), scale(unit(Z), 0.3)), "$q$ sin $Υ$", { hue: RADIAL.hue }),
    move(Z, fromBody([q * Math.sin(upsilon), 0, 0], orbit), { hue: RADIAL.hue, label: "climb" }),
    turned > 0 && move(tail, add(tail, climb), { name: "turned climb", hue: RADIAL.hue }),
    text([0.45, -0.17, 0], "to perigee", { symbol: "q" }),
    arrow(ORIGIN, tip, { name: "vector", symbol: "q", width: WEIGHT.ribbon, label: "$q$" }),
  ];
}

/** The circle of radius p, before the kick and after, and the new vector's two parts. */
function grownParts(before: Elements, after: Elements): Marks {
  const [corner, tip] = [cornerOf(after), tipOf(after)];
  const named = (label: string, from: Vector, to: Vector, labelFrom: Vector) =>
    distance(from, to) > 0.2 ? { label, labelAt: between(from, to), labelFrom, width: WEIGHT.strong } : {};
  const [from, to] = [before, after].map(({ p }) => towards(before.upsilon + TURN / 7, p)) as [Vector, Vector];
  return [
    circle(ORIGIN, before.p, { symbol: "p", dashed: true, width: WEIGHT.guide }),
    after.p - before.p > 0.05 && [
      circle(ORIGIN, after.p, { symbol: "p", width: WEIGHT.guide }),
      arrow(from, to, { symbol: "p", label: "$p$ grows", labelAt: to, labelFrom: from, width: WEIGHT.plain }),
    ],
    line(cornerOf(before), tipOf(before), { hue: "muted", dashed: true, width: WEIGHT.fine }),
    line(ORIGIN, corner, { symbol: "p", ...named("nearness", ORIGIN, corner, tip) }),
    line(corner, tip, { hue: RADIAL.hue, ...named("climb", corner, between(corner, tip, 0.7), ORIGIN) }),
  ];
}

/** The tip's move, split along the old vector and across it. */
function shares({ along, radial }: State, before: Elements, after: Elements): Marks {
  const [from, to] = [tipOf(before), tipOf(after)];
  const corner: Vector = [to[0], 0, 0];
  const [lengthens, turns] =
    radial === 0
      ? ["2$k$ cos $Υ$", "2$k$ sin $Υ$"]
      : along === 0
        ? ["$k$ sin $Υ$", "−$k$ cos $Υ$"]
        : ["lengthens", "sideways"];
  const style = { width: WEIGHT.thick };
  return [
    wedge(ORIGIN, [0.3, 0, 0], NORTH, before.upsilon, { symbol: "upsilon", label: "$Υ$" }),
    distance(from, corner) > 0.02 &&
      line(from, corner, { ...style, hue: "teal", label: lengthens, labelFrom: [between(from, corner)[0], to[1], 0] }),
    distance(corner, to) > 0.02 &&
      line(corner, to, { ...style, symbol: "upsilon", label: turns, labelFrom: [from[0], to[1] / 2, 0] }),
  ];
}

function movedTip(state: State): Marks {
  const [before, after] = [orbitOf(state), afterKick(state)];
  const halfWay = tipOf(kicked(before, [0, state.along, 0]));
  const turn = changesBetween(before, after).apse;
  const moved = (from: Vector, to: Vector, label: string): Parameters<typeof arrow>[2] => ({
    hue: "ink",
    ...(state.view !== "shares" && { label, labelAt: between(from, to), labelFrom: ORIGIN }),
  });
  return [
    state.view === "turn" && conic(before, { hue: "muted", dashed: true, width: WEIGHT.guide }),
    state.view === "turn" && conic(after, { hue: "violet", fill: FILL.haze, width: WEIGHT.plain }),
    state.view === "shares" && conic(before, { hue: "violet", fill: FILL.haze, width: WEIGHT.hairline }),
    state.view === "kick" && grownParts(before, after),
    state.view === "shares" && shares(state, before, after),
    state.view === "turn" &&
      wedge(ORIGIN, scale(tipOf(before), 0.75), NORTH, turn, { symbol: "upsilon", fill: FILL.deep }),
    arrow(
      ORIGIN,
      tipOf(before),
      state.view === "shares" ? { symbol: "q", width: WEIGHT.bold } : { hue: "muted", width: WEIGHT.plain },
    ),
    state.view !== "shares" && move(ORIGIN, tipOf(after), { name: "vector", symbol: "q", width: WEIGHT.bold }),
    move(tipOf(before), halfWay, { name: "along-track move", ...moved(tipOf(before), halfWay, "move 2$k$") }),
    move(halfWay, tipOf(after), { name: "radial move", ...moved(halfWay, tipOf(after), "move $k$") }),
    kickArrow([0, state.along, 0], before, { name: "along-track kick", hue: ALONG_TRACK.hue }),
    kickArrow([state.radial, 0, 0], before, { name: "radial kick", hue: RADIAL.hue }),
  ];
}

function readouts(state: State): Readout[] {
  const { q, place, view } = state;
  if (view === "parts") {
    return [
      { label: "Nearness, $p$/$v$ − 1", symbol: "p", value: fixed(q * Math.cos(place), 2) },
      { label: "Climb", hue: RADIAL.hue, value: fixed(q * Math.sin(place), 2) },
    ];
  }
  const after = afterKick(state);
  const turn = after.q < 0.005 ? "no perigee" : formatDegrees(changesBetween(orbitOf(state), after).apse, 1);
  return [
    { label: "New eccentricity", symbol: "q", value: fixed(after.q, 2) },
    { label: "Perigee turns", symbol: "upsilon", value: turn },
  ];
}

/** The kick's view is a close look at the triangle, wherever the Moon is. */
function frameOf({ view, place }: State): Pick<Scene, "centre" | "reach"> {
  if (view === "kick") return { centre: add([0.25, 0, 0], towards(place, 0.42)), reach: [1.05, 0.72] };
  return view === "turn"
    ? { centre: [-0.05, 0, 0], reach: [2.05, 1.45] }
    : { centre: [0.1, 0.24, 0], reach: [1.5, 1.34] };
}

export default defineFigure({
  title: "The eccentricity vector",
  description:
    "An arrow from the Earth points at the perigee, and is as long as the eccentricity. A kick to the Moon moves the arrow’s tip.",
  parameters,
  scene(state) {
    const orbit = orbitOf(state);
    const marks = [
      line(ORIGIN, bodyOn(orbit), { hue: "muted", width: WEIGHT.guide }),
      state.view === "parts" ? twoParts(orbit, state.turned) : movedTip(state),
      earth(),
      moon(bodyOn(orbit), { name: "body", radius: 7 }),
    ];
    return { marks, flat: true, ...frameOf(state), note: "Arrows enlarged. The Moon goes anticlockwise" };
  },
  handles: (state) =>
    state.view === "kick" ? [] : [{ label: "the Moon", at: bodyOn(orbitOf(state)), moves: ["place"] }],
  readouts,
  views: {
    parts: {
      caption: "Drag the Moon round. The rose arrow stands still, while its green and blue legs trade lengths.",
      state: { q: 0.21, place: toRadians(62) },
      controls: ["place", "turned", "q"],
    },
    kick: {
      caption: "A close look. The grey arrow is the old one, the rose arrow the new, and the white one the tip’s move.",
      state: { q: 0.13, place: toRadians(65), radial: 0 },
      controls: ["place", "radial", "along", "q"],
      needs: ["radial", "along"],
    },
    turn: {
      caption: "The old arrow is grey and the new one rose. The orange angle between them is the turn of the perigee.",
      state: { place: toRadians(90), along: 0.07 },
      controls: ["place", "radial", "along", "q"],
      needs: ["place", "q"],
    },
    shares: {
      caption:
        "The tip’s white move has a teal share, which lengthens the rose arrow, and an orange one, which turns it.",
      state: { q: 0.15, place: toRadians(50), along: 0.05 },
      controls: ["place", "radial", "along"],
    },
  },
});
