import type { Average, Motion } from "#check/motion.ts";
import { worldOf } from "#check/world.ts";
import { SYMBOLS } from "#content/symbols.ts";
import type { State } from "#figure/figure.ts";
import { evaluate, type World } from "#formula/evaluate.ts";
import type { Expression } from "#formula/expression.ts";
import { TURN } from "#orbit/angle.ts";
import type { LiveData } from "./live-data.ts";

/** Even samples are exact for a sum of waves of lower frequency than this. */
export const SAMPLES_A_PERIOD = 48;

function meanOf({ at }: Average): number {
  let sum = 0;
  for (let index = 0; index < SAMPLES_A_PERIOD; index++) sum += at(index / SAMPLES_A_PERIOD);
  return sum / SAMPLES_A_PERIOD;
}

/** The letters as a figure shows them, with its own step for dt. A term that it has switched off counts as zero. */
export function figureWorld(motion: Motion, state?: State, data?: Pick<LiveData, "switches">): World {
  const means = Object.entries(motion.averages ?? {}).map(([id, average]) => [id, () => meanOf(average)] as const);
  const values = { ...motion.values, ...Object.fromEntries(means) };
  return {
    ...worldOf({ ...motion, values }, SYMBOLS, motion.dt),
    isFinite: motion.stepIsFinite,
    term: (name) => Number(state?.[data?.switches[name] ?? ""] !== false),
  };
}

/** What the left side may have over the right with the equation still true: a constant of integration, or whole turns. */
export function constantOf(
  { kind }: LiveData,
  [left, right]: readonly Expression[],
  motion: Motion,
  now: World,
): number {
  const gapIn = (world: World): number => evaluate(left!, world) - evaluate(right!, world);
  if (kind === "differential") return gapIn(worldOf({ ...motion, now: motion.since ?? 0 }, SYMBOLS));
  const isAngle = typeof left === "string" && SYMBOLS.get(left)?.kind === "angle";
  return (isAngle && TURN * Math.round(gapIn(now) / TURN)) || 0;
}
