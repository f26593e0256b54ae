// Euler's proportion as two upright bars. Rays from one point cut both in the same ratio.
import { lettered } from "#common/construction.ts";
import { arcClock, type Angles } from "#common/sky-triangle.ts";
import {
  angleAt,
  defineFigure,
  FILL,
  line,
  moon,
  path,
  point,
  polygon,
  WEIGHT,
  type Marks,
  type StateOf,
} from "#figure";
import { greatArc, spotOf } from "#figure/sphere.ts";
import { toRadians } from "#orbit/angle.ts";
import { add, ORIGIN, scale, type Vector } from "#orbit/vector.ts";
import { fixed } from "#text/number.ts";
import { FIRST_ORBIT, motionOfNeighbours, neighbours, NODE_STEP } from "./neighbours.ts";

const parameters = { dpsi: NODE_STEP };
type BarsState = StateOf<typeof parameters>;

/** Nearer to the node than this, the two bars would change places. */
const FIRST_SIGMA = toRadians(56);

const anglesOf = ({ t }: BarsState): Angles => ({ ...FIRST_ORBIT, sigma: FIRST_SIGMA + t });

/** The four sines of the thin triangle, for which a : b = c : d. */
function termsOf(state: BarsState): Record<"a" | "b" | "c" | "d", number> {
  const { before, after } = neighbours(anglesOf(state), state.dpsi);
  return { a: Math.sin(before.omega), b: Math.sin(after.omega), c: Math.sin(after.sigma), d: Math.sin(before.sigma) };
}

const onMap = (at: Vector): Vector => add(scale(spotOf(at), 0.48), [-0.14, 0.8, 0]);

/** The triangle that the sines come from, on a small map above the rays. */
function triangle(state: BarsState): Marks {
  const { N, n, Y, Z } = neighbours(anglesOf(state), state.dpsi);
  const [old, now] = [N, n].map((node) => greatArc(node, Z).points.map(onMap)) as [Vector[], Vector[]];
  return [
    line(onMap(N), onMap(Y), { hue: "muted", width: WEIGHT.guide }),
    polygon([...old, ...now.toReversed()], { hue: "blue", width: WEIGHT.none, fill: FILL.wash }),
    [old, now].map((side) => angleAt(side[0]!, onMap(Y), side[6]!, 0.07, { symbol: "omega" })),
    path(old, { symbol: "sigma", width: WEIGHT.strong, label: "$σ$", labelFrom: onMap(Y) }),
    path(now, { symbol: "arc-nZ", width: WEIGHT.strong }),
    line(onMap(N), onMap(n), { symbol: "psi", width: WEIGHT.heavy }),
    lettered(onMap(N), "N", { symbol: "psi" }),
    lettered(onMap(n), "n", { symbol: "psi" }),
    moon(onMap(Z), { name: "Z", label: "Z", radius: 5 }),
  ];
}

/** A bar stands as far from the apex as makes its top touch the upper ray. */
const SPREAD = 1.25;
const onBar = (whole: number, height: number): Vector => [SPREAD * whole, height, 0];

function bar(part: number, whole: number, names: readonly [string, string], symbol: string, awayFrom: number): Marks {
  const [foot, cut, top] = [onBar(whole, 0), onBar(whole, part), onBar(whole, whole)];
  return [
    line(foot, cut, { name: symbol, symbol, width: WEIGHT.band, label: names[0], labelFrom: [awayFrom, part / 2, 0] }),
    line(cut, top, {
      name: `${symbol} excess`,
      hue: "amber",
      width: WEIGHT.band,
      label: names[1],
      labelFrom: [awayFrom, part, 0],
    }),
  ];
}

export default defineFigure({
  title: "What “dividing” means",
  description:
    "Under the thin triangle NnZ stand two upright bars, each cut into a long piece and a short one. One ray from a point passes through both cuts, and another through both tops.",
  parameters,
  clock: { ...arcClock(FIRST_SIGMA, toRadians(82)), loops: true },
  scene(state) {
    const { a, b, c, d } = termsOf(state);
    return {
      flat: true,
      centre: [0.72, 0.55, 0],
      reach: [0.74, 0.58],
      marks: [
        polygon([ORIGIN, onBar(d, c), onBar(d, d)], { hue: "amber", width: WEIGHT.none }),
        [0, c, d].map((height) => line(ORIGIN, onBar(d, height), { hue: "muted", width: WEIGHT.guide })),
        bar(a, b, ["sin $ω$", "excess"], "omega", 2),
        bar(c, d, ["sin nZ", "excess"], "arc-nZ", 0),
        triangle(state),
        point(ORIGIN, { hue: "muted" }),
      ],
    };
  },
  handles(state) {
    const { c, d } = termsOf(state);
    const { Z } = neighbours(anglesOf(state), state.dpsi);
    return [
      { label: "the cut", at: onBar(d, c), moves: ["dpsi"], symbol: "psi" },
      { label: "the body Z", at: onMap(Z), moves: ["t"], symbol: "sigma" },
    ];
  },
  readouts(state) {
    const { a, b, c, d } = termsOf(state);
    return [
      { label: "sin $ω$ : excess", symbol: "omega", value: fixed(a / (b - a), 2) },
      { label: "sin nZ : excess", symbol: "arc-nZ", value: fixed(c / (d - c), 2) },
    ];
  },
  motion: (state) => motionOfNeighbours(anglesOf(state), state.dpsi, 0),
  views: {
    bars: {
      caption:
        "The whole bars are $sin(ω + dω)$ and $sin σ$. The long pieces are equal fractions of them, and so the short ones are too.",
      state: { t: FIRST_ORBIT.sigma - FIRST_SIGMA },
      controls: ["dpsi"],
    },
  },
});
