// Which parts of a scene lie behind its ground or its globe.
import { between, distance, dot, type Vector } from "#orbit/vector.ts";
import type { Camera } from "./camera.ts";
import { sample, type SolidMark } from "./marks.ts";

export type IsHidden = (at: Vector) => boolean;

/** Of a solid's radius: what lies on it is not behind it. */
const SKIN = 1e-6;

export function hiddenBy(solids: readonly SolidMark[], { out }: Camera): IsHidden {
  function behind({ kind, radius }: SolidMark, at: Vector): boolean {
    const depth = dot(at, out);
    if (kind === "globe") return depth < -SKIN * radius && dot(at, at) - depth * depth <= radius * radius * (1 + SKIN);
    // The plane has no edge, though its drawing has one.
    return at[2] * (out[2] < 0 ? -1 : 1) < -SKIN * radius;
  }
  return (at) => solids.some((solid) => behind(solid, at));
}

export interface Stretch {
  readonly hidden: boolean;
  readonly points: Vector[];
}

/** Cuts a path where it goes out of sight, and where it comes back. */
export function stretchesOf(path: readonly Vector[], isHidden: IsHidden): Stretch[] {
  const points = path.length === 2 ? sample(0, 1, 12, (part) => between(path[0]!, path[1]!, part)) : path;
  const stretches: Stretch[] = [];
  for (const at of points) {
    const last = stretches.at(-1);
    const hidden = isHidden(at);
    if (last?.hidden === hidden) {
      last.points.push(at);
      continue;
    }
    const edge = last ? edgeBetween(last.points.at(-1)!, at, isHidden) : at;
    last?.points.push(edge);
    stretches.push({ hidden, points: [edge, at] });
  }
  return stretches;
}

function edgeBetween(from: Vector, to: Vector, isHidden: IsHidden): Vector {
  for (let halving = 0; halving < 7; halving++) {
    const middle = between(from, to);
    if (isHidden(middle) === isHidden(from)) from = middle;
    else to = middle;
  }
  return between(from, to);
}

/** The part of a polygon on one side of the plane z = 0: above it for 1, below it for −1. */
export function halfOf(points: readonly Vector[], side: number): Vector[] {
  const slack = SKIN * distance(points[0]!, points[points.length >> 1]!);
  const inside = (at: Vector): boolean => at[2] * side >= -slack;
  return points.flatMap((at, index) => {
    const next = points[(index + 1) % points.length]!;
    const crossing = inside(at) === inside(next) ? [] : [between(at, next, at[2] / (at[2] - next[2]))];
    return inside(at) ? [at, ...crossing] : crossing;
  });
}
