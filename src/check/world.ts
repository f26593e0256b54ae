import { evaluate, type World } from "#formula/evaluate.ts";
import type { Expression } from "#formula/expression.ts";
import { wrapNear } from "#orbit/angle.ts";
import { runningTotals } from "./running-total.ts";
import { momentOf, timeScaleOf, type Moment, type Motion } from "./motion.ts";

/** A symbol, as far as evaluation cares. */
export interface Measure {
  /** An angle's jumps of a whole turn are not changes. */
  readonly kind?: "angle" | "length" | "time" | undefined;
  readonly value?: ((moment: Moment) => number) | undefined;
}

/** Of the motion's time scale. Truncation and rounding in a second difference are then both near 10⁻¹⁰. */
const SPACING = 0.004;

/** Gives formulas their symbols, by measuring a motion at and around its present. */
export function worldOf(motion: Motion, measures: ReadonlyMap<string, Measure>, dt = 1): World {
  const moments = new Map<number, { moment: Moment; values: Map<string, number> }>();

  function entryAt(offset: number): { moment: Moment; values: Map<string, number> } {
    if (!moments.has(offset)) moments.set(offset, { moment: momentOf(motion, motion.now + offset), values: new Map() });
    return moments.get(offset)!;
  }

  function measured(id: string, offset: number): number {
    const { kind, value: measure } = measures.get(id) ?? {};
    const given = motion.values?.[id];
    const result =
      typeof given === "function" ? given(motion.now + offset) : (given ?? measure?.(entryAt(offset).moment));
    if (result === undefined) throw new Error(`The symbol "${id}" has no value to evaluate.`);
    if (offset === 0) return motion.signed?.includes(id) ? wrapNear(result) : result;
    return kind === "angle" ? wrapNear(result, value(id, 0)) : result;
  }

  function value(id: string, offset: number): number {
    const { values } = entryAt(offset);
    if (!values.has(id)) values.set(id, measured(id, offset));
    return values.get(id)!;
  }

  // A power of two, so that nested differences land on the very same times and share their moments.
  const spacing = 2 ** Math.round(Math.log2(SPACING * timeScaleOf(entryAt(0).moment)));

  function sum(integrand: Expression, offset: number): number {
    // Some symbols, such as φ, are counted from the present, so each instant of the past is made the present in turn.
    const rateAt = (now: number): number[] => [evaluate(integrand, worldOf({ ...motion, now }, measures, dt))];
    return runningTotals(motion, JSON.stringify([integrand, dt]), rateAt, motion.now + offset)[0]!;
  }
  return { value, spacing, dt, sum };
}
