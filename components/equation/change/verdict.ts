// What a plot of an equation's two sides shows, in words.
import { mean } from "d3";
import { percent } from "../card/remark.ts";
import { quantityIn } from "../card/units.ts";
import type { Sides } from "./sides-plot.ts";

export interface Compared {
  readonly sides: Sides;
  /** The right side as the record has it, if that is an approximation. */
  readonly original: number | undefined;
}

export const AGREE = "The two sides agree all along the plot.";

/** Curves that differ by less than this part look like one. */
const VISIBLE = 0.003;

/** The mean size, without the largest tenth, so that a tangent's pole does not speak for the whole plot. */
function typical(values: readonly number[]): number {
  const sizes = values.map(Math.abs).sort((a, b) => a - b);
  return mean(sizes.slice(0, Math.ceil(0.9 * sizes.length)))!;
}

export function saysOf(isChanged: boolean, isApproximation: boolean): string {
  if (isApproximation)
    return isChanged
      ? "The gap is how far your formula is from this figure’s orbit."
      : "The gap between the curves is the formula’s error.";
  return isChanged ? "Where the curves part, your equation is false." : "Change a side, and the two curves part.";
}

/** An approximation may be bettered, so a change to one is judged against it. */
function againstOriginal(part: number, original: number): string {
  const [yours, its] = [percent(part), percent(original)];
  if (yours === its) return `Over the whole plot yours is typically out by ${yours}, as the original is.`;
  return `Yours is ${part < original ? "better" : "worse"}: over the whole plot it is typically out by ${yours}, and the original by ${its}.`;
}

export function verdictOn(
  all: readonly Compared[],
  { isAgainstZero, isChanged }: Record<"isAgainstZero" | "isChanged", boolean>,
): string {
  const known = all.filter(({ sides }) => sides.every(Number.isFinite));
  if (known.length < all.length / 2) return "Your right side has no value on most of the plot.";
  const gap = typical(known.map(({ sides: [left, right] }) => left - right));
  // Against 0 there is no per cent, and figures are of about unit size.
  if (isAgainstZero)
    return gap < 1e-7 ? AGREE : `Along the plot the two sides typically differ by ${quantityIn("", gap)}.`;
  const size = typical(known.map(({ sides: [left] }) => left));
  const part = gap / size;
  if (!(part > 1e-6)) return AGREE;
  if (part > 20) return "The two sides are of quite different sizes.";
  if (known[0]!.original === undefined)
    return `Along the plot the two sides typically differ by ${percent(part)}${part < VISIBLE ? ", too little to see" : ""}.`;
  if (!isChanged)
    return `Over the whole plot this approximation is typically out by ${percent(part)}. Can you better it?`;
  return againstOriginal(part, typical(known.map(({ sides: [left], original }) => left - original!)) / size);
}
