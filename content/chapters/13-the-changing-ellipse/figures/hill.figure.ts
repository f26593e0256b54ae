// The quantity under the radical as a hill above a level, drawn over the orbit that the two imply. Here gm is 1.
import {
  arc,
  conic,
  defineFigure,
  earth,
  FILL,
  line,
  moon,
  motionOfRun,
  OPACITY,
  orbitClock,
  path,
  point,
  sample,
  scenarioThrough,
  slider,
  WEIGHT,
  type ByView,
  type InView,
  type Marks,
  type Scene,
} from "#figure";
import { TURN } from "#orbit/angle.ts";
import type { Elements } from "#orbit/elements.ts";
import { startRun, type Run } from "#orbit/run.ts";
import { add, length, ORIGIN, type Vector } from "#orbit/vector.ts";
import { ellipseLetters, lengthReadouts } from "./ellipse-marks.ts";
import { hillAt, rootsOf, type Accounts } from "./radicand.ts";

type ViewName = "level" | "ends" | "width" | "length";
type State = Accounts & InView<ViewName> & { readonly t: number };

/** The hill's picture: the height of its axis in the scene, the value at that axis, and its scale. */
const [BASE, FLOOR, RISE] = [1.22, 0.34, 3.2];
const RIGHT_EDGE = 2.3;

const drawn = (v: number, value: number): Vector => [v, BASE + RISE * (value - FLOOR), 0];
const onHill = (N: number, v: number): Vector => drawn(v, hillAt(N, v));

/** A level above the summit allows no motion at all. The orbit is then that of the level that just touches. */
const possible = ({ M, N }: Accounts): Accounts => ({ M: Math.min(M, 1 / (4 * N)), N });
const isAboveSummit = ({ M, N }: Accounts): boolean => 4 * M * N > 1 + 1e-9;

/** The ellipse whose ends are the two roots, with the far one on the right. */
function ellipseOf(accounts: Accounts): Elements {
  const [near, far] = rootsOf(possible(accounts));
  const shape = { p: (2 * near * far) / (near + far), q: (far - near) / (far + near) };
  return { ...shape, psi: 0, omega: 0, upsilon: 2, sigma: TURN / 2 + 2 };
}

/** Here t counts turns, 2π to each, so that dragging the level does not fling the body along its orbit. */
const timeAt = ({ t, ...accounts }: Accounts & { t: number }): number => t * (2 * possible(accounts).M) ** -1.5;

/** Other orbits with the same hill, and others with the same level. */
const SIBLINGS: ByView<ViewName, (accounts: Accounts) => Accounts[]> = {
  width: ({ N }) => [0.4, 0.5, 1 / (4 * N)].map((M) => ({ M, N })),
  length: ({ M }) => [0.36, 0.5, 0.55].filter((N) => !isAboveSummit({ M, N })).map((N) => ({ M, N })),
};

const SHOWN: Readonly<Record<ViewName, readonly string[]>> = {
  level: ["v"],
  ends: ["v", "upsilon"],
  width: ["p"],
  length: ["r"],
};

function orbitMarks(state: State, run: Run): Marks {
  const { M, N, view } = state;
  const [near, far] = rootsOf(state);
  const orbit = ellipseOf(state);
  const { position: Z, elements } = run.at(timeAt(state));
  const v = length(Z);
  const guide = { width: WEIGHT.guide, dashed: true } as const;
  const shown = SHOWN[view];
  return [
    path(
      sample(near, far, 40, (at) => onHill(N, at)),
      { hue: "orange", fill: FILL.shade, width: WEIGHT.none },
    ),
    arc(ORIGIN, [near, 0, 0], [0, 0, 1], TURN / 2, { hue: "orange", ...guide }),
    [near, far].map((root) => line([root, 0, 0], drawn(root, M), { hue: "orange", ...guide })),
    (SIBLINGS[view]?.(state) ?? []).map((other) =>
      conic(ellipseOf(other), { name: "sibling", hue: "violet", width: WEIGHT.guide, opacity: OPACITY.dim }),
    ),
    view === "ends" && [
      point([-near, 0, 0], { hue: "orange", radius: 4, label: "$p/(1 + q)$" }),
      point([far, 0, 0], { hue: "orange", radius: 4, label: "$p/(1 − q)$" }),
    ],
    view === "level" && [
      arc(ORIGIN, [v, 0, 0], [0, 0, 1], Math.atan2(Z[1], Z[0]), { symbol: "v", ...guide, opacity: OPACITY.soft }),
      line([v, 0, 0], drawn(v, M), { symbol: "v", ...guide, opacity: OPACITY.soft }),
    ],
    conic(orbit, { name: "ellipse", hue: "violet", fill: FILL.haze, width: WEIGHT.strong }),
    ellipseLetters({ ...orbit, upsilon: elements.sigma - TURN / 2, sigma: elements.sigma }, shown),
    line(drawn(v, M), onHill(N, v), { name: "radicand", symbol: "v", width: WEIGHT.heavy }),
    view === "width" &&
      line([0, onHill(N, 2 * N)[1], 0], onHill(N, 2 * N), {
        name: "summit",
        symbol: "p",
        label: "$p$",
        width: WEIGHT.bold,
      }),
    view === "length" && [
      line(drawn(0, M), drawn(orbit.p / (1 - orbit.q ** 2), M), {
        name: "midway",
        symbol: "r",
        label: "$r$",
        labelAt: drawn(near / 2, M),
        width: WEIGHT.thick,
      }),
      point(drawn((near + far) / 2, M), { symbol: "r" }),
    ],
    [near, far].map((root) =>
      point(drawn(root, M), { name: root === near ? "near root" : "far root", hue: "orange", radius: 4 }),
    ),
    moon(Z, { name: "body", label: "Z" }),
  ];
}

function scene(state: State, run: Run): Scene {
  const { M, N } = state;
  const foot = rootsOf({ M: FLOOR, N });
  const marks = [
    line(drawn(0, 0.7), ORIGIN, { hue: "muted", width: WEIGHT.guide, opacity: OPACITY.half }),
    path(
      sample(foot[0], Math.min(foot[1], RIGHT_EDGE), 120, (v) => onHill(N, v)),
      {
        name: "hill",
        symbol: "sweep-N",
        also: ["P"],
        width: WEIGHT.bold,
        label: "$1/v − N/v²$",
        labelAt: add(onHill(N, 2.8 * N), [0.4, 0.1, 0]),
        labelFrom: drawn(0, 0.3),
      },
    ),
    line(drawn(0, M), drawn(RIGHT_EDGE, M), {
      symbol: "binding-M",
      also: ["Q", "R", "n"],
      label: "$M$",
      labelAt: drawn(0, M),
      labelFrom: drawn(1, M),
    }),
    !isAboveSummit(state) && orbitMarks(state, run),
    earth({ label: "A" }),
  ];
  return { flat: true, marks, centre: [0.72, 0.64, 0], reach: [1.72, 1.86] };
}

const CONTROLS = { controls: ["M", "N"], needs: ["t"], play: true } as const;

export default defineFigure({
  title: "A hill and a level",
  description:
    "A hill-shaped curve is cut by a level line at two distances. Below them is the ellipse that has those distances as its nearest and farthest points.",
  parameters: {
    M: slider({ label: "Level $M$", symbol: "binding-M", initial: 0.44, min: 0.4, max: 0.65, step: 0.005 }),
    N: slider({ label: "Hill $N$", symbol: "sweep-N", initial: 0.42, min: 0.36, max: 0.55, step: 0.005 }),
  },
  clock: { ...orbitClock(1), loops: true },
  model: { uses: ["M", "N"], build: (state) => startRun(scenarioThrough(ellipseOf(state)), { form: "cartesian" }) },
  scene,
  handles: ({ M, N }) => [
    { label: "the level", symbol: "binding-M", at: drawn(RIGHT_EDGE, M), moves: ["M"] },
    { label: "the hill’s summit", symbol: "sweep-N", at: onHill(N, 2 * N), moves: ["N"] },
  ],
  readouts: (state) =>
    lengthReadouts(ellipseOf(state)).map((each) => (isAboveSummit(state) ? { ...each, value: "none" } : each)),
  message: (state) =>
    isAboveSummit(state) ? "The level is above the summit, so no orbit has this M and N." : undefined,
  motion: (state, run) => motionOfRun(run, timeAt(state)),
  views: {
    level: {
      ...CONTROLS,
      caption:
        "The body can be only at distances where the hill stands above the level. Drag the level, or the summit.",
    },
    ends: { ...CONTROLS, caption: "The ellipse is chosen so that its two ends lie at the two roots." },
    width: { ...CONTROLS, caption: "The summit lies at the distance $p$. The faint ellipses belong to other levels." },
    length: {
      ...CONTROLS,
      caption: "Midway between the roots is the distance $r$. The faint ellipses belong to other hills.",
    },
  },
});
