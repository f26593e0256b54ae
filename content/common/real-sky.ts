// The view from the Earth for any figure that runs the real Moon.
import { history } from "#figure/history.ts";
import type { PointMark } from "#figure/marks.ts";
import type { Sky } from "#figure/sky.ts";
import { toRadians } from "#orbit/angle.ts";
import { disturberPosition } from "#orbit/disturber.ts";
import { longitudeOf } from "#orbit/longitude.ts";
import type { Run } from "#orbit/run.ts";
import type { Vector } from "#orbit/vector.ts";

const SPACING = 0.5;

/** The whole zodiac at the time t, with the Moon's track over the last `days`. */
export const skyOf = (run: Run, t: number, days = 21): Sky => ({
  moon: run.at(t).position,
  sun: disturberPosition(run.scenario, t),
  track: history(run, Math.max(0, t - days), t, SPACING),
});

/** A window that moves with a place, for a clock slow enough that the stars do not blur. */
export const following = (at: Vector): Sky["window"] => ({ middle: longitudeOf(at), width: toRadians(70) });

/** For a body in a plane drawing that is seen from the Sun's side, with north up the page. */
export const FULL_FACE = {
  litFrom: [0, 0, 1],
  facing: [[0, 0, 1], [0, 1, 0]], // prettier-ignore
} as const satisfies Partial<PointMark>;
