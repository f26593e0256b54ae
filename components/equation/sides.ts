import type { Motion } from "#check/motion.ts";
import { worldOf } from "#check/world.ts";
import { MEASURES } from "#content/measures.ts";
import { evaluate } from "#formula/evaluate.ts";
import { ONE_ARCSECOND, ONE_DEGREE } from "#orbit/angle.ts";
import { significant, superscript, withUnit } from "#text/number.ts";
import type { LiveData } from "./live-data.ts";

/** Sides closer than this, relatively, are shown as equal. */
const AGREEMENT = 1e-4;
/** What rounding leaves of a zero, where quantities are of about unit size. */
const ROUNDING = 1e-12;

/** The value of each side of each statement. A term that is switched off counts as zero. */
export function sidesOf(data: LiveData, motion: Motion, isOn: (toggle: string) => boolean): number[][] {
  const term = (name: string): number => Number(!data.switches[name] || isOn(data.switches[name]));
  // Only differentials of integrals are asked for, and those are the same wherever the integral starts.
  const world = { ...worldOf(motion, MEASURES), term, since: 0 };
  return data.statements.map((sides) =>
    sides.map((side) => {
      // A difference that changes with the spacing of its samples is noise, and its true value is 0.
      const [value, coarser] = [evaluate(side, world), evaluate(side, { ...world, spacing: 2 * world.spacing })];
      const isNoise =
        Math.abs(value - coarser) > 1e-3 * Math.abs(value) || (!motion.units && Math.abs(value) < ROUNDING);
      return isNoise ? 0 : value;
    }),
  );
}

export const agree = (a: number, b: number): boolean =>
  Math.abs(a - b) <= AGREEMENT * Math.max(Math.abs(a), Math.abs(b));

/** As "1.234 = 1.234 km". */
export function sidesAsText(values: readonly number[], unit: string, approximate: boolean): string {
  if (!values.every(Number.isFinite)) return "undefined just here";
  const size = unit.startsWith("°") ? ONE_DEGREE : unit.startsWith("″") ? ONE_ARCSECOND : 1;
  // Very large or small sides share one power of ten, to keep the line short.
  const power = Math.floor(Math.log10(Math.max(...values.map(Math.abs)) / size || 1));
  const shared = power >= 7 || power < -4 ? power : 0;
  const parts = values.map((value, index) => {
    const relation = index === 0 ? "" : approximate ? " ≈ " : agree(values[index - 1]!, value) ? " = " : " ≠ ";
    return relation + significant(value / size / 10 ** shared, approximate ? 5 : 4);
  });
  return withUnit(parts.join("") + (shared ? ` (× 10${superscript(shared)})` : ""), unit);
}
