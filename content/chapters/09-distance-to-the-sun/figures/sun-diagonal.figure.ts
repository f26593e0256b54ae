import {
  bodyHandle,
  CAMERA,
  disturberHandle,
  foot,
  motionAt,
  placing,
  pointsOf,
  stageWith,
  type Placing,
  type Points,
} from "#common/three-bodies.ts";
import {
  defineFigure,
  FILL,
  line,
  orbitClock,
  point,
  polygon,
  rightAngle,
  wedge,
  WEIGHT,
  type InView,
  type Marks,
} from "#figure";
import { toRadians } from "#orbit/angle.ts";
import { directionInPlane } from "#orbit/elements.ts";
import { directionOf } from "#orbit/longitude.ts";
import { distance, dot, ORIGIN, scale, unit, type Vector } from "#orbit/vector.ts";
import { fixed, formatDegrees } from "#text/number.ts";
import { orbitAngles } from "./orbit-angles.ts";

const THIN = { width: WEIGHT.guide, dashed: true, onTop: true };

/** The foot of the perpendicular from a point onto the line from A through `towards`. */
const footOn = (towards: Vector, at: Vector): Vector => scale(unit(towards), dot(unit(towards), at));

function legs({ Z, Y, X, S, P }: Points): Marks {
  const corner: Vector = [S[0], Y[1], 0];
  return [
    polygon([Y, corner, S], { hue: "muted", width: WEIGHT.none }),
    polygon([Z, Y, S], { hue: "brown", width: WEIGHT.none }),
    [line(X, Y, { symbol: "Y", ...THIN }), line(P, corner, { symbol: "Y", ...THIN })],
    line(Y, S, { hue: "muted", width: WEIGHT.guide }),
    line(Z, Y, { name: "down", symbol: "Z", width: WEIGHT.bold, label: "$Z$" }),
    line(Y, corner, { name: "along", symbol: "disturber-XP", width: WEIGHT.bold, label: "XP", labelFrom: S }),
    line(corner, S, { name: "across", symbol: "disturber-PS", width: WEIGHT.bold, label: "PS − $Y$" }),
    [rightAngle(corner, Y, S, 0.12), rightAngle(Y, Z, S, 0.12), foot(X, "X"), foot(P, "P"), foot(Y, "Y")],
  ];
}

/** A walk from A to Y with one corner, and how far each of its legs advances along AS. */
function advance({ Z, Y, S }: Points, corner: Vector): Marks {
  const [first, K] = [footOn(S, corner), footOn(S, Y)];
  return [
    line(ORIGIN, S, { symbol: "u", also: ["theta"], width: WEIGHT.guide }),
    line(ORIGIN, Z, { symbol: "v", label: "$v$", ...THIN }),
    line(Y, Z, { symbol: "Z", width: WEIGHT.fine }),
    line(ORIGIN, corner, { hue: "rose", also: ["X"], term: "first", width: WEIGHT.plain }),
    line(corner, Y, { hue: "green", also: ["Y"], term: "second", width: WEIGHT.plain }),
    [line(corner, first, { hue: "muted", ...THIN }), line(Y, K, { hue: "muted", ...THIN }), rightAngle(K, Y, S, 0.08)],
    polygon([Z, Y, K], { name: "ZYK", hue: "muted", fill: FILL.wash, dashed: true }),
    line(ORIGIN, first, { name: "first", hue: "rose", term: "first", width: WEIGHT.ribbon }),
    line(first, K, { name: "second", hue: "green", term: "second", width: WEIGHT.ribbon }),
    [foot(Y, "Y"), point(K, { name: "K", label: "K", radius: 3 })],
  ];
}

function marksOf(state: Placing & InView<"legs" | "sunward" | "angles">): Marks {
  const points = pointsOf(state);
  if (state.view === "legs") return legs(points);
  if (state.view === "sunward") {
    const longitude = wedge(ORIGIN, [1.25, 0, 0], [0, 0, 1], state.theta, {
      symbol: "theta",
      label: "$θ$",
      fill: FILL.mist,
    });
    return [longitude, advance(points, points.X), foot(points.X, "X")];
  }
  const N = scale(directionInPlane(state, 0), 1.6);
  const O = footOn(N, points.Z);
  return [
    line(ORIGIN, N, { symbol: "psi", width: WEIGHT.guide, label: "N", labelAt: N, labelFrom: ORIGIN }),
    wedge(ORIGIN, scale(unit(N), 1.25), [0, 0, 1], state.theta - state.psi, {
      symbol: "theta",
      label: "$θ − ψ$",
      fill: FILL.mist,
    }),
    advance(points, O),
    foot(O, "O"),
    orbitAngles(state, state.sigma + state.t, { whenLit: true }),
  ];
}

const FROM_HIGHER = { yaw: toRadians(-12), pitch: toRadians(48), omega: toRadians(32) };
/** No forces are drawn here, so S can stand closer than in the last chapter, and the construction be larger. */
const RIM = 1.85;
const parameters = { ...placing, u: { ...placing.u, initial: 1.7, min: 1.4, max: 1.75 } };

export default defineFigure({
  title: "From the body to the Sun",
  description:
    "The body Z above the fixed plane, the disturber S in it, and the lines by which their distance is found.",
  parameters,
  camera: CAMERA,
  clock: { ...orbitClock(1), loops: true },
  scene(state) {
    const { Z, S } = pointsOf(state);
    const diagonal = line(Z, S, {
      name: "w",
      symbol: "w",
      label: "$w$",
      width: state.view === "legs" ? WEIGHT.heavy : WEIGHT.plain,
      onTop: true,
    });
    return stageWith(state, [marksOf(state), diagonal], { note: "S is brought close and held still", rim: RIM });
  },
  handles: (state) => [bodyHandle(state), disturberHandle(state)],
  readouts(state) {
    const { Z, S } = pointsOf(state);
    const w = { label: "$w$", symbol: "w", value: fixed(distance(Z, S), 3) };
    if (state.view === "legs") return [w, { label: "$u$", symbol: "u", value: fixed(state.u, 3) }];
    const AK = { label: "AK", value: fixed(dot(Z, directionOf(state.theta)), 3) };
    if (state.view === "sunward") return [w, AK];
    return [w, AK, { label: "$θ − ψ$", symbol: "theta", value: formatDegrees(state.theta - state.psi, 0) }];
  },
  motion: (state) => motionAt(state, 1),
  views: {
    legs: {
      caption: "Two right triangles, one lying and one standing, lead from the three legs to the diagonal $w$.",
      controls: ["omega"],
    },
    sunward: {
      caption: "The thick pieces show how far the legs AX and XY each carry you along AS. Together they reach K.",
      state: { ...FROM_HIGHER, theta: toRadians(22), psi: toRadians(-10), sigma: toRadians(68) },
      controls: ["omega"],
    },
    angles: {
      caption: "A second walk to Y, along the line of nodes and then square to it, reaches the same point K.",
      state: { ...FROM_HIGHER, theta: toRadians(15), psi: toRadians(-20), sigma: toRadians(68) },
      controls: ["psi", "omega"],
    },
  },
});
