import type { Pixel } from "#figure/camera.ts";
import type { Patch, State } from "#figure/figure.ts";
import { confine, fractionOf, valueAt, type Parameters, type Slider } from "#figure/parameters.ts";

const ROUNDS = 14;
const NUDGE = 1e-6;
/** Pixels in one round. Small strides keep a point on its own branch of a curve that crosses itself. */
const STRIDE = 30;
/** A round that gains fewer pixels than this is the last. */
const LEAST_GAIN = 0.25;

/** The values of `moves` that bring a point nearest to `target` on the screen, by damped Gauss–Newton steps. */
export function solveDrag(
  pixelAt: (patch: Patch) => Pixel,
  target: Pixel,
  moves: readonly string[],
  state: State,
  parameters: Parameters,
): Patch {
  const sliders = moves.map((key) => ({ ...(parameters[key] as Slider), whole: false }));
  const patchOf = (places: readonly number[]): Patch =>
    Object.fromEntries(moves.map((key, at) => [key, confine(sliders[at]!, valueAt(sliders[at]!, places[at]!))]));
  const missOf = (places: readonly number[]): Pixel => {
    const [x, y] = pixelAt(patchOf(places));
    return [target[0] - x, target[1] - y];
  };
  const held = (place: number, at: number): number => (sliders[at]!.wraps ? place : Math.max(0, Math.min(1, place)));

  let places = moves.map((key, at) => fractionOf(sliders[at]!, state[key] as number));
  let miss = missOf(places);
  for (let round = 0; round < ROUNDS; round++) {
    const slopes = places.map((place, at): Pixel => {
      const nudge = place > 0.5 ? -NUDGE : NUDGE;
      const moved = missOf(places.with(at, place + nudge));
      const slope: Pixel = [(miss[0] - moved[0]) / nudge, (miss[1] - moved[1]) / nudge];
      const pull = Math.sign(slope[0] * miss[0] + slope[1] * miss[1]);
      // A slider that is against its end leaves the work to the others.
      return held(place + pull * NUDGE, at) === place ? [0, 0] : slope;
    });
    const changes = leastChanges(slopes, miss);
    const gap = Math.hypot(...miss);
    const stride = Math.min(1, STRIDE / gap);
    const better = [1, 0.3, 0.1, 0.01]
      .map((part) => places.map((place, at) => held(place + part * stride * changes[at]!, at)))
      .find((tried) => Math.hypot(...(miss = missOf(tried))) < gap - 1e-3);
    if (!better) break;
    places = better;
    if (gap - Math.hypot(...miss) < LEAST_GAIN) break;
  }
  return patchOf(places);
}

/** Jᵀ (J Jᵀ + λ I)⁻¹ miss: the smallest changes that close the gap. */
function leastChanges(slopes: readonly Pixel[], miss: Pixel): number[] {
  const sum = (a: 0 | 1, b: 0 | 1): number => slopes.reduce((total, slope) => total + slope[a] * slope[b], 0);
  const damping = 1e-6 * (sum(0, 0) + sum(1, 1));
  const [xx, xy, yy] = [sum(0, 0) + damping, sum(0, 1), sum(1, 1) + damping];
  const determinant = xx * yy - xy * xy;
  const [x, y] = [(yy * miss[0] - xy * miss[1]) / determinant, (xx * miss[1] - xy * miss[0]) / determinant];
  return slopes.map((slope) => slope[0] * x + slope[1] * y || 0);
}
