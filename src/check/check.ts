import { evaluate, type World } from "#formula/evaluate.ts";
import type { Expression, Statement } from "#formula/expression.ts";
import { drawTrial, motionOf, type Trial } from "./trial.ts";
import { worldOf, type Measure } from "./world.ts";

/** How an equation is held to Newton's law. `given` imposes the equation's hypothesis on each random trial. */
export type Check =
  /** The sides are equal. */
  | { readonly kind: "identity"; readonly given?: (trial: Trial) => Trial }
  /** The sides differ by a constant of integration, so their differentials are equal. */
  | { readonly kind: "differential"; readonly given?: (trial: Trial) => Trial }
  /** The relative error shrinks as this power of `small`, which is tried at `from` and at half of it. */
  | {
      readonly kind: "approximation";
      readonly order: number;
      /** What is small, in words with $…$. */
      readonly in: string;
      readonly given: (trial: Trial, small: number) => Trial;
      readonly from?: number;
      /** Fewer than the usual, where each trial needs a long run. */
      readonly trials?: number;
    }
  | { readonly kind: "none"; readonly reason: string };

export interface Verdict {
  readonly holds: boolean;
  /** The largest relative difference of two sides; for an approximation, its rms at the smaller size. */
  readonly error: number;
  /** The power at which an approximation's error was seen to shrink. */
  readonly order?: number;
}

export const TRIALS = 24;

/** A hundred times the noise of the numerical differentiation. */
export const PRECISION = 1e-8;

/** Not 1, so that a lost dt shows. */
const DT = 0.7;
const ORDER_SLACK = 0.3;

type Pair = readonly [Expression, Expression];

const pairsOf = (statements: readonly Statement[]): Pair[] =>
  statements.flatMap((sides) => sides.slice(1).map((side, index): Pair => [sides[index]!, side]));

/** Prepares a check's random motions, and returns a judge of any statements at them. */
export function judgeFor(
  check: Exclude<Check, { kind: "none" }>,
  measures: ReadonlyMap<string, Measure>,
): (statements: readonly Statement[]) => Verdict {
  const worldsWith = (given: (trial: Trial) => Trial, count = TRIALS): World[] =>
    Array.from({ length: count }, (_, seed) => worldOf(motionOf(given(drawTrial(seed))), measures, DT));

  if (check.kind === "approximation") {
    const { from = 0.02, given, trials, order } = check;
    const [coarse, fine] = [from, from / 2].map((small) => worldsWith((trial) => given(trial, small), trials));
    return (statements) => {
      const verdicts = pairsOf(statements).map((pair) => judgeOrder(pair, order, coarse!, fine!));
      return verdicts.find(({ holds }) => !holds) ?? verdicts.reduce((a, b) => (b.error > a.error ? b : a));
    };
  }

  const worlds = worldsWith(check.given ?? ((trial) => trial));
  if (check.kind === "identity") return (statements) => judgeEquality(pairsOf(statements), worlds);
  return (statements) => judgeEquality(pairsOf(statements.map(differentiated)), worlds);
}

const differentiated = (sides: Statement): Statement => sides.map((side) => ["d", side]);

function judgeEquality(pairs: readonly Pair[], worlds: readonly World[]): Verdict {
  const errors = pairs.map(([left, right]) => {
    const values = worlds.map((world) => [evaluate(left, world), evaluate(right, world)] as const);
    // Against the sides' usual size, since at one trial both may be near 0. Trials are all of about unit size.
    const usual = left === 0 || right === 0 ? 1 : Math.hypot(...values.flat()) / Math.sqrt(2 * values.length);
    return Math.max(...values.map(([a, b]) => Math.abs(a - b) / Math.max(usual, Math.abs(a), Math.abs(b))));
  });
  const error = Math.max(...errors);
  return { holds: error < PRECISION, error };
}

function judgeOrder([left, right]: Pair, stated: number, coarse: World[], fine: World[]): Verdict {
  function errorAt(worlds: World[]): number {
    const size = Math.hypot(...worlds.map((world) => evaluate(left, world)));
    return Math.hypot(...worlds.map((world) => evaluate(left, world) - evaluate(right, world))) / size;
  }
  const error = errorAt(fine);
  const order = Math.log2(errorAt(coarse) / error);
  return { holds: Math.abs(order - stated) < ORDER_SLACK, error, order };
}
