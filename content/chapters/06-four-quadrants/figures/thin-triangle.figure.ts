import { arcClock, type Angles } from "#common/sky-triangle.ts";
import { defineFigure, isOneOf, sample, type Handle, type Plot, type Readout, type View } from "#figure";
import { ONE_DEGREE, toRadians } from "#orbit/angle.ts";
import { directionInPlane } from "#orbit/elements.ts";
import { fixed, formatDegrees } from "#text/number.ts";
import { FIRST_ORBIT, motionOfNeighbours, neighbours, NODE_STEP } from "./neighbours.ts";
import {
  anglesOf,
  figureOf,
  FIRST_SIGMA,
  parameters,
  scene,
  SPAN,
  stepped,
  type ThinState,
  type ViewName,
} from "./thin-triangle-scene.ts";

/** dω sin σ and dψ sin ω cos σ, with the measured dω. */
function lastSides(before: Angles, dpsi: number): [number, number] {
  const { omega, sigma } = before;
  return [(neighbours(before, dpsi).after.omega - omega) * Math.sin(sigma), dpsi * Math.sin(omega) * Math.cos(sigma)];
}

function readouts(state: ThinState): Readout[] {
  const { before, after, arcs } = figureOf(state);
  const { dpsi, dphi, omega } = state;
  const arc = (label: string, value: number, symbol?: string): Readout => ({
    label,
    symbol,
    value: formatDegrees(value, dpsi < toRadians(5) ? 3 : 1),
  });
  const product = (label: string, { sigma, omega }: Angles, symbol: string): Readout => ({
    label,
    symbol,
    value: fixed(Math.sin(sigma) * Math.sin(omega), 4),
  });
  const [left, right] = lastSides(before, dpsi);
  const byView: Record<ViewName, Readout[]> = {
    orbits: [
      arc("$dψ$", dpsi, "psi"),
      arc("$dω$", after.omega - omega, "omega"),
      arc("$dσ$", after.sigma + dphi - before.sigma, "sigma"),
    ],
    corner: [arc("Nv", arcs.Nv, "arc-Nv"), arc("$dψ cos ω$", dpsi * Math.cos(omega))],
    along: [arc("NZ − nZ", before.sigma - arcs.nZ, "arc-nZ"), arc("Nv", arcs.Nv, "arc-Nv")],
    sines: [product("$sin σ sin ω$", before, "sigma"), product("sin nZ $sin(ω + dω)$", after, "arc-nZ")],
    limit: [arc("$dω sin σ$", left, "omega"), arc("$dψ sin ω cos σ$", right, "psi")],
  };
  return byView[state.view];
}

function limitPlot(state: ThinState): Plot {
  const gap = (dpsi: number): [number, number] => {
    const [left, right] = lastSides(anglesOf(state), dpsi);
    return [dpsi / ONE_DEGREE, Math.abs(left - right) / ONE_DEGREE];
  };
  const steps = sample(Math.log(NODE_STEP.min), Math.log(NODE_STEP.max), 30, Math.exp);
  return {
    title: "Gap between the two sides, degrees",
    says: "The gap shrinks as the square of the step.",
    x: { label: "$dψ$", log: true, domain: [0.19, 23], ticks: [0.2, 2, 10], format: (value) => `${value}°` },
    y: { log: true },
    series: [
      { symbol: "omega", points: steps.map(gap) },
      { symbol: "omega", tip: true, points: [gap(state.dpsi)] },
    ],
  };
}

function handles(state: ThinState): Handle[] {
  const figure = figureOf(state);
  if (state.close > 0.01) {
    const at = directionInPlane(figure.before, 1.05 * state.dpsi);
    return [{ label: "the old orbit", at, moves: ["omega"], symbol: "omega" }];
  }
  const always: Handle[] = [
    { label: "the new node n", at: figure.n, moves: ["dpsi"], symbol: "psi" },
    { label: "the body Z", at: figure.Z, moves: ["t", "omega"], symbol: "sigma" },
  ];
  const next: Handle = { label: "the next place z", at: stepped(figure, state), moves: ["dphi"], symbol: "phi" };
  return isOneOf(state.view, ["orbits", "along"]) ? [...always, next] : always;
}

const view = (caption: string, controls: string[], state?: Partial<ThinState>): View<ThinState> => ({
  caption,
  controls,
  state: { t: FIRST_ORBIT.sigma - FIRST_SIGMA, ...state },
});

export default defineFigure({
  title: "The thin triangle NnZ",
  description:
    "Two great circles cross at the body Z. They meet the ecliptic at the old node N and the new node n, and enclose a thin triangle.",
  parameters,
  camera: { yaw: toRadians(142), pitch: toRadians(10) },
  clock: { ...arcClock(FIRST_SIGMA, FIRST_SIGMA + SPAN), loops: true },
  scene,
  readouts,
  handles,
  plots: (state) => (state.view === "limit" ? [limitPlot(state)] : []),
  motion: (state) => motionOfNeighbours(anglesOf(state), state.dpsi, state.dphi),
  views: {
    orbits: view("The old orbit NZ and the new orbit nz cross at the body. Drag n, Z or z.", ["dpsi", "omega", "dphi"]),
    corner: view(
      "Close up, the triangle Nvn is flat, and the two orbits run side by side.",
      ["dpsi", "omega", "close"],
      {
        close: 1,
        dpsi: toRadians(2),
        yaw: FIRST_ORBIT.psi + toRadians(91),
        pitch: 0,
      },
    ),
    along: view("The new node is nearer to the body than the old one was, by very nearly the arc Nv.", [
      "dpsi",
      "omega",
      "dphi",
    ]),
    sines: view("Both orbits must give Z the same latitude. The amber angle is the triangle’s own angle at n.", [
      "dpsi",
      "omega",
    ]),
    limit: {
      ...view("Make the step ten times smaller, and the gap becomes a hundred times smaller.", ["dpsi", "omega"]),
      lead: "plot 1",
    },
  },
});
