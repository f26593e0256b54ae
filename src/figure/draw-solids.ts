// The ground, the globe, and the grid and shadow that give any plane its slant.
import { TURN } from "#orbit/angle.ts";
import { between, cross, dot, length, NORTH, ORIGIN, scale, subtract, unit, type Vector } from "#orbit/vector.ts";
import type { Pixel } from "./camera.ts";
import { halfOf } from "./hidden.ts";
import { arcPoints, sample, type PathMark, type SolidMark } from "./marks.ts";
import { area, GAP, glow, scenery, stroke } from "./shapes.ts";
import { BEHIND, LABEL_GAP, type Sketch } from "./sketch.ts";
import { FILL, OPACITY, WEIGHT } from "./style.ts";

/** Squares of the grid from the middle of the ground to its rim. */
const SQUARES = 6;
/** However long an orbit grows, no more lines than this lie to either side of A. */
const MOST_LINES = 12;
const GRID = { ground: 0.16, plane: 0.15 };
const SHADOW = 0.3;
/** The ground's thickness, in pixels. */
const SLAB = 4;
const GROUND_STOPS = [[0, 0.24], [0.6, 0.17], [1, 0.11]] as const; // prettier-ignore
/** Glass is brightest where it is seen edge on. */
const GLOBE_STOPS = [[0, 0.04], [0.7, 0.08], [0.92, 0.17], [1, 0.32]] as const; // prettier-ignore
const GLEAM_STOPS = [[0, 0.13], [1, 0]] as const; // prettier-ignore

/** The chords of a convex outline that lie at whole `spacing`s along `across`. */
function chords(outline: readonly Vector[], across: Vector, spacing: number): Vector[][] {
  const found = new Map<number, Vector[]>();
  let from = outline.at(-1)!;
  let before = dot(from, across) / spacing;
  for (const to of outline) {
    const after = dot(to, across) / spacing;
    const last = Math.min(MOST_LINES, Math.max(before, after));
    for (let line = Math.max(-MOST_LINES, Math.floor(Math.min(before, after)) + 1); line <= last; line++)
      found.set(line, [...(found.get(line) ?? []), between(from, to, (line - before) / (after - before))]);
    from = to;
    before = after;
  }
  return [...found.values()];
}

export function drawGround(mark: SolidMark, { camera, layers, labels }: Sketch, hasPlane: boolean): void {
  const { radius, opacity = 1 } = mark;
  const style = { hue: "slate", width: WEIGHT.guide, opacity } as const;
  const rim = arcPoints(ORIGIN, [radius, 0, 0], NORTH, TURN);
  const [x, y] = camera.project(ORIGIN);
  const radii: Pixel = [radius * camera.scale, radius * camera.scale * Math.abs(camera.out[2])];
  const edge = (turn: number, drop: number): Pixel => [
    x + radii[0] * Math.cos(turn),
    y + radii[1] * Math.sin(turn) + drop,
  ];
  const side = camera.out[2] < 0 ? -1 : 1;
  const slab = [
    ...sample(0, (side * TURN) / 2, 32, (turn) => edge(turn, 0)),
    ...sample((side * TURN) / 2, 0, 32, (turn) => edge(turn, side * SLAB * camera.up[2])),
  ];
  // Two grids of squares, one over the other, would be a tangle. Under a plane the ground has rings.
  const grid = hasPlane
    ? sample(1, SQUARES - 1, SQUARES - 2, (ring) => rim.map((at) => scale(at, ring / SQUARES)))
    : [[1, 0, 0] as const, [0, 1, 0] as const].flatMap((across) => chords(rim, across, radius / SQUARES));
  const ruled = grid.flatMap((line) => [...line.map(camera.project), GAP]);
  layers.solids.push(
    glow([x, y], radii, { ...style, opacity: (opacity * (mark.fill ?? FILL.ground)) / FILL.ground }, GROUND_STOPS),
    scenery(stroke(ruled, style, GRID.ground)),
    scenery(area(slab, style, OPACITY.faint * opacity)),
    scenery(stroke(rim.map(camera.project), style, OPACITY.half)),
  );
  if (!mark.label) return;
  const at = mark.labelAt ? camera.project(mark.labelAt) : edge(0.36 * TURN, SLAB);
  const look = { ...mark, hue: "muted" } as const;
  labels.push({ text: mark.label, at, away: [-0.6, 1], gap: LABEL_GAP.line, style: look });
}

export function drawGlobe({ radius, opacity = 1 }: SolidMark, { camera, layers }: Sketch): void {
  const style = { hue: "slate", opacity } as const;
  const [[x, y], size] = [camera.project(ORIGIN), radius * camera.scale];
  layers.solids.push(
    glow([x, y], [size, size], style, GLOBE_STOPS),
    glow([x - 0.33 * size, y - 0.4 * size], [0.45 * size, 0.45 * size], style, GLEAM_STOPS),
  );
}

/** The grid runs along the plane's line of nodes and square to it, through A. */
export function drawPlane(mark: PathMark, { camera, ground, layers }: Sketch): void {
  const { points, opacity = 1 } = mark;
  const third = Math.floor(points.length / 3);
  const pole = unit(cross(subtract(points[third]!, points[0]!), subtract(points[2 * third]!, points[0]!)));
  const level = cross(NORTH, pole);
  const isLevel = length(level) < 1e-6;
  // What lies in the fixed plane has that plane's ruling.
  if (isLevel && Math.abs(points[0]![2]) < 1e-6) return;
  const along: Vector = isLevel ? [1, 0, 0] : unit(level);
  const spacing = (ground || length(points[0]!)) / SQUARES;
  const side = camera.out[2] < 0 ? -1 : 1;
  const [near, far]: [Pixel[], Pixel[]] = [[], []];
  for (const [from, to] of [along, cross(pole, along)].flatMap((across) => chords(points, across, spacing))) {
    if (!from || !to) continue;
    const [high, low] = from[2] * side > to[2] * side ? [from, to] : [to, from];
    const cut =
      !ground || low[2] * side >= 0
        ? low
        : high[2] * side <= 0
          ? high
          : between(high, low, high[2] / (high[2] - low[2]));
    if (cut !== high) near.push(camera.project(high), camera.project(cut), GAP);
    if (cut !== low) far.push(camera.project(cut), camera.project(low), GAP);
  }
  const style = { hue: mark.hue, symbol: mark.symbol, width: WEIGHT.guide, opacity: GRID.plane * opacity };
  layers.areas.push(scenery(stroke(near, style)));
  layers.behind.push(scenery(stroke(far, style, BEHIND.line)));
  if (!ground || isLevel || side < 0) return;
  const shadow = halfOf(points, 1).map(([x, y]) => camera.project([x, y, 0]));
  layers.shadows.push(scenery(area(shadow, { hue: "shadow" }, SHADOW * opacity)));
}
