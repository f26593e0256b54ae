import { NORMAL } from "#common/push-parts.ts";
import {
  angle,
  arc,
  arrow,
  defineFigure,
  earth,
  ground,
  line,
  lineOfNodes,
  MARGIN,
  moon,
  OPACITY,
  planeDisc,
  rightAngle,
  sample,
  sunward,
  text,
  toggle,
  towards,
  wedge,
  WEIGHT,
  type Marks,
  type StateOf,
} from "#figure";
import { toRadians, TURN } from "#orbit/angle.ts";
import { directionInPlane, poleOf } from "#orbit/elements.ts";
import { tideAt } from "#orbit/tide-parts.ts";
import { add, dot, length, NORTH, ORIGIN, scale, subtract, type Vector } from "#orbit/vector.ts";
import { fixed } from "#text/number.ts";

/** The line of nodes points at the reader, and a Sun 90° past the node is on the right. */
const PLANE = { psi: toRadians(270), omega: toRadians(35) };
const POLE = poleOf(PLANE);
const RIM = 1.3;
const FAR = 400;
/** The length of the greatest stretch. */
const ARROW = 0.68;

const parameters = {
  sigma: angle({ label: "Moon at $σ$", symbol: "sigma", initial: toRadians(90) }),
  fromNode: angle({ label: "Sun from node", symbol: "theta", initial: toRadians(90) }),
  everywhere: toggle("All round the orbit", false, "psi"),
};

function pullsAt(sigma: number, fromNode: number): Record<"Z" | "stretch" | "normal", Vector> {
  const Z = directionInPlane(PLANE, sigma);
  const { stretch } = tideAt(Z, towards(PLANE.psi + fromNode, FAR), (ARROW * FAR ** 3) / 3);
  return { Z, stretch, normal: scale(POLE, dot(stretch, POLE)) };
}

function normalPart(Z: Vector, stretch: Vector, normal: Vector): Marks {
  const [tip, foot] = [add(Z, stretch), add(Z, normal)];
  const isPlain = length(normal) > 0.08;
  return [
    line(foot, tip, { hue: "muted", width: WEIGHT.guide, dashed: true, onTop: true }),
    isPlain && length(subtract(tip, foot)) > 0.1 && rightAngle(foot, Z, tip, 0.07, { onTop: true }),
    arrow(Z, foot, {
      ...NORMAL,
      name: "normal",
      label: isPlain ? NORMAL.label : undefined,
      width: WEIGHT.thick,
      onTop: true,
    }),
  ];
}

/** From above: the level stretch, as a part along the line of nodes and a part across it. */
function alongAndAcross(Z: Vector, stretch: Vector, fromNode: number): Marks {
  const [corner, tip] = [add(Z, [0, stretch[1], 0]), add(Z, stretch)];
  return [
    wedge(ORIGIN, towards(PLANE.psi, 0.45), NORTH, fromNode, { symbol: "theta", label: "$θ − ψ$", onTop: true }),
    line(Z, corner, { hue: "muted", width: WEIGHT.plain, dashed: true, onTop: true }),
    line(corner, tip, { name: "across", hue: "ink", label: "across", width: WEIGHT.thick, onTop: true }),
  ];
}

/** From above: the line where the push reverses, and the two arcs between it and the nodes. */
function halves({ fromNode, everywhere }: StateOf<typeof parameters>): Marks {
  const sun = PLANE.psi + fromNode;
  const reversal = Math.atan2(Math.cos(fromNode), -Math.sin(fromNode) * Math.cos(PLANE.omega));
  const beside = (side: number): Vector => add(towards(sun - TURN / 4, 1.25), towards(sun, 0.5 * side));
  return [
    line(towards(sun + TURN / 4, 1.6), towards(sun - TURN / 4, 1.6), { hue: "amber", dashed: true, onTop: true }),
    text(beside(1), "pushed down", { hue: "amber", onTop: true }),
    text(beside(-1), "pushed up", { hue: "amber", onTop: true }),
    text([0.45, 0, 0], "above", { hue: "blue", onTop: true }),
    text([-0.45, 0, 0], "below", { hue: "blue", onTop: true }),
    arc(ORIGIN, directionInPlane(PLANE, 0.1), POLE, 0.4, { hue: "ink", head: true, onTop: true }),
    everywhere &&
      [reversal, reversal + TURN / 2].map((start) =>
        arc(ORIGIN, directionInPlane(PLANE, start), POLE, TURN / 2 - reversal, {
          hue: "ink",
          width: WEIGHT.ribbon,
          onTop: true,
        }),
      ),
  ];
}

function comb({ fromNode }: StateOf<typeof parameters>): Marks {
  return sample(TURN / 24, TURN, 23, (sigma) => {
    const { Z, normal } = pullsAt(sigma, fromNode);
    return (
      length(normal) > 0.03 &&
      arrow(Z, add(Z, normal), {
        hue: Z[2] * normal[2] > 0 ? "ink" : NORMAL.hue,
        width: WEIGHT.plain,
        opacity: OPACITY.trail,
        onTop: true,
      })
    );
  });
}

export default defineFigure({
  title: "The stretch on a tilted orbit",
  description:
    "A tilted orbit seen nearly edge on. The Sun’s stretch is level, so part of it is square to the orbit, and presses both ends towards the ecliptic.",
  parameters,
  camera: { yaw: toRadians(8), pitch: toRadians(14) },
  scene(state) {
    const { Z, stretch, normal } = pullsAt(state.sigma, state.fromNode);
    const isSlant = state.view === "slant";
    const isAbove = isSlant || state.view === "above";
    const marks = [
      ground(RIM),
      planeDisc(PLANE, 1, { width: WEIGHT.strong }),
      lineOfNodes(PLANE, RIM, { width: WEIGHT.fine, label: "node" }),
      state.view === "edge-on" &&
        wedge(ORIGIN, [0.6, 0, 0], towards(PLANE.psi), PLANE.omega, { symbol: "omega", label: "$ω$" }),
      sunward(towards(PLANE.psi + state.fromNode), RIM, { label: "Sun" }),
      isSlant ? halves(state) : state.everywhere && comb(state),
      !isSlant &&
        arrow(Z, add(Z, stretch), {
          name: "stretch",
          hue: "amber",
          label: length(stretch) > 0.1 ? "stretch" : undefined,
          onTop: true,
        }),
      state.view === "above" && alongAndAcross(Z, stretch, state.fromNode),
      !isAbove && normalPart(Z, stretch, normal),
      earth({ onTop: true }),
      moon(Z, { radius: 8 }),
    ];
    return {
      marks,
      centre: isAbove ? [0.1, -0.2, 0] : [0.13, 0, 0],
      reach: [RIM + MARGIN.widest, isAbove ? RIM + MARGIN.widest : 1],
      note: "The grey disc is the ecliptic. Tilt seven times too large",
    };
  },
  handles: ({ sigma, fromNode, view }) => [
    { label: "the Moon", at: directionInPlane(PLANE, sigma), moves: ["sigma"] },
    ...(view === "slant" ? [] : [{ label: "the Sun", at: towards(PLANE.psi + fromNode, RIM), moves: ["fromNode"] }]),
  ],
  readouts({ sigma, fromNode, view }) {
    if (view === "slant")
      return [{ label: "The Moon is", value: `${Math.sin(sigma) < 0 ? "below" : "above"} the ecliptic` }];
    if (view === "above")
      return [
        {
          label: "Share across",
          value: `${fixed(100 * Math.abs(Math.sin(fromNode)))}% of the stretch`,
        },
      ];
    const { Z, normal } = pullsAt(sigma, fromNode);
    const size = fixed((100 * length(normal)) / (ARROW * Math.cos(PLANE.omega) * Math.sin(PLANE.omega)));
    const way =
      Math.abs(Z[2]) < 1e-3 ? "" : Z[2] * normal[2] < 0 ? ", towards the ecliptic" : ", away from the ecliptic";
    return [{ label: "Normal push", hue: NORMAL.hue, value: size === "0" ? "none" : `${size}% of its most${way}` }];
  },
  views: {
    "edge-on": {
      caption:
        "The amber stretch lies along the line to the Sun. The violet arrow is the part of it that is square to the orbit.",
      controls: ["sigma", "fromNode", "everywhere"],
      still: { everywhere: true },
    },
    "all-round": {
      caption: "The normal push all round the orbit: down on the high half, and up on the low half.",
      state: { everywhere: true },
      controls: ["sigma", "fromNode"],
    },
    slant: {
      caption: "From above, with the Sun 45° past the node. The push reverses at the dashed line, square to the Sun.",
      state: { fromNode: toRadians(45), sigma: toRadians(50), yaw: 0, pitch: toRadians(90) },
      controls: ["sigma", "everywhere"],
      still: { everywhere: true },
    },
    above: {
      caption: "From above. The orbit slopes across the line of nodes, and is level along it.",
      state: { fromNode: toRadians(60), sigma: toRadians(92), yaw: 0, pitch: toRadians(90) },
      controls: ["fromNode", "sigma"],
    },
  },
});
