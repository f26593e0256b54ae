import { lettered } from "#common/construction.ts";
import type { Angles } from "#common/sky-triangle.ts";
import {
  angle,
  FILL,
  globe,
  middleOf,
  moon,
  OPACITY,
  path,
  point,
  polygon,
  sample,
  slider,
  WEIGHT,
  type Marks,
  type Scene,
  type StateOf,
  type Style,
} from "#figure";
import { cornerSquare, cornerWedge, graticule, greatArc } from "#figure/sphere.ts";
import { toRadians, TURN } from "#orbit/angle.ts";
import { directionInPlane } from "#orbit/elements.ts";
import { directionOf } from "#orbit/longitude.ts";
import { add, between, scale, unit, type Vector } from "#orbit/vector.ts";
import { FIRST_ORBIT, neighbours, NODE_STEP, type Neighbours } from "./neighbours.ts";

export const parameters = {
  dpsi: NODE_STEP,
  dphi: angle({ label: "Step $dφ$", symbol: "phi", initial: toRadians(16), min: toRadians(1), max: toRadians(25) }),
  omega: angle({
    label: "Tilt $ω$",
    symbol: "omega",
    initial: FIRST_ORBIT.omega,
    min: toRadians(20),
    max: toRadians(60),
  }),
  close: slider({ label: "Close in on N", initial: 0, min: 0, max: 1 }),
};
export type ViewName = "orbits" | "corner" | "along" | "sines" | "limit";
export type ThinState = StateOf<typeof parameters, ViewName>;

/** The clock carries the body along the part of its orbit where the triangle is in full view. */
export const FIRST_SIGMA = toRadians(40);
export const SPAN = toRadians(45);

export const anglesOf = ({ omega, t }: ThinState): Angles => ({ psi: FIRST_ORBIT.psi, omega, sigma: FIRST_SIGMA + t });
export const figureOf = (state: ThinState): Neighbours => neighbours(anglesOf(state), state.dpsi);
export const stepped = ({ after }: Neighbours, { dphi }: ThinState): Vector =>
  directionInPlane(after, after.sigma + dphi);

/** The half of a great circle that faces the camera at first. The far half would only cross the triangle. */
const nearSide = (plane: Angles, style: Style): Marks =>
  path(
    sample(toRadians(-60), toRadians(120), 180, (sigma) => directionInPlane(plane, sigma)),
    style,
  );

/** The perpendicular nv, and the little triangle that it cuts off. */
function corner({ N, n, v }: Neighbours, { dpsi, close }: ThinState): Marks {
  const [along, across] = close > 0.5 ? ["$dψ$ $cos ω$", "$dψ$ $sin ω$"] : [];
  return [
    greatArc(N, v, { name: "Nv", symbol: "arc-Nv", term: "along", width: WEIGHT.thick, label: along, labelFrom: n }),
    greatArc(n, v, { name: "nv", symbol: "arc-nv", label: across, labelFrom: N }),
    cornerSquare(v, N, n, 0.11 * dpsi),
    lettered(v, "v"),
  ];
}

function sines({ N, n, Y, Z }: Neighbours): Marks {
  return [
    greatArc(Y, Z, { name: "ZY", symbol: "latitude", label: "$β$", labelFrom: N }),
    cornerSquare(Y, N, Z, 0.05),
    cornerWedge(n, N, Z, 0.06, { name: "inner", hue: "amber", fill: FILL.deep }),
  ];
}

export function scene(state: ThinState): Scene {
  const { view, close, dpsi } = state;
  const figure = figureOf(state);
  const { before, after, N, n, v, Y, Z } = figure;
  const reach = 0.74 * (dpsi / 0.68) ** close;
  const size = 0.22 * reach;
  const isProof = view === "sines" || view === "limit";
  const isClose = close > 0.5;
  const onward = directionOf(after.psi + TURN / 8);
  const [first, second] = [greatArc(N, Z), greatArc(Z, n)];
  const middle = unit(add(directionOf(toRadians(52)), [0, 0, 0.3]));
  return {
    reach: [1.12 * reach, (isProof ? 0.7 : 0.8) * reach],
    centre: between(middle, between(scale(add(N, n), 0.5), v, 0.3), 1 - (1 - close) ** 3),
    note: isClose ? "The corner at N, magnified" : undefined,
    marks: [
      globe(1, { hue: "blue", fill: FILL.glass * (1 - close) }),
      graticule(1, 1 - close),
      nearSide({ ...before, omega: 0 }, { hue: "muted" }),
      nearSide(before, { hue: "teal", width: WEIGHT.guide, opacity: OPACITY.soft }),
      nearSide(after, { hue: "blue", width: WEIGHT.guide, opacity: OPACITY.soft }),
      polygon([...first.points, ...second.points, ...greatArc(n, N).points], {
        hue: "blue",
        width: WEIGHT.none,
        fill: FILL.wash,
      }),
      greatArc(N, Z, { name: "NZ", symbol: "sigma", width: WEIGHT.arrow, label: "$σ$", labelFrom: Y }),
      greatArc(n, Z, { name: "nZ", symbol: "arc-nZ", width: WEIGHT.arrow }),
      greatArc(N, n, { name: "Nn", symbol: "arc-Nn", also: ["psi"], width: WEIGHT.thick, label: "$dψ$", labelFrom: v }),
      cornerWedge(N, n, Z, Math.min(size, 0.4 * dpsi), { name: "omega", symbol: "omega", label: "$ω$" }),
      cornerWedge(n, onward, Z, 0.8 * size, {
        name: "new omega",
        symbol: "omega",
        label: "$ω + dω$",
        labelAt: middleOf(cornerWedge(n, onward, Z, 1.1 * size).points),
      }),
      isProof ? sines(figure) : view !== "orbits" && corner(figure, state),
      !isProof && [
        greatArc(Z, stepped(figure, state), { name: "Zz", symbol: "phi", label: "$dφ$", labelFrom: Y }),
        point(stepped(figure, state), { name: "z", label: "z", look: "ring", radius: 5 }),
      ],
      moon(Z, { name: "Z", label: "Z" }),
      lettered(N, "N", { symbol: "psi" }),
      lettered(n, "n", { symbol: "psi" }),
      lettered(Y, "Y"),
      lettered([1, 0, 0], "B", { hue: "muted" }),
    ],
  };
}
