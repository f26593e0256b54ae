// What each term and factor is worth now, against what it can be.
import { evaluate, type World } from "#formula/evaluate.ts";
import { hasIntegral } from "#formula/expression.ts";
import type { CardStatement, CardTerm, Factor } from "./anatomy.ts";

/** A factor is nearly zero below this part of its greatest size. */
export const NEARLY_ZERO = 0.1;
/** Several factors may still a term together. The least of them is then marked, if it is below this. */
const SMALL = 0.3;
/** A bar is never full for less than this part of what its factors could make, even if the orbit never brings more. */
const LEAST_SCALE = 0.25;
/** Sides closer than this, relatively, are equal. */
const AGREEMENT = 1e-4;
/** Of the largest that a term can be: what rounding leaves of a zero, after a numerical differentiation and without. */
const ROUNDING = { differenced: 1e-7, plain: 1e-12 };

/** What a quantity does round the orbit. */
interface Range {
  readonly greatest: number;
  readonly changesSign: boolean;
}

/** For each factor, each term's share and each statement's left side. */
export type Ranges = ReadonlyMap<Factor | CardTerm | CardStatement, Range>;

export type Sizes = readonly (readonly [of: Factor | CardTerm | CardStatement, value: number])[];

/** All that `Ranges` is gathered from, at one place on the orbit. */
export const sizesIn = (statements: readonly CardStatement[], world: World): Sizes =>
  statements.flatMap((statement): Sizes => [
    [statement, evaluate(statement.sides[0]!, world)],
    ...statement.terms.map((term) => [term, evaluate(term.share, world)] as const),
    ...statement.terms.flatMap(({ factors }) =>
      factors.map((factor) => [factor, evaluate(factor.core, world)] as const),
    ),
  ]);

export function rangesOf(samples: readonly Sizes[]): Ranges {
  return new Map(
    samples[0]!.map(([of], at) => {
      const values = samples.map((sample) => sample[at]![1]).filter(Number.isFinite);
      const sizes = values.map(Math.abs).sort((a, b) => a - b);
      const changesSign = values.some((value) => value < 0) && values.some((value) => value > 0);
      // A tangent has no greatest size, so its pole is not allowed to set the scale.
      const greatest = Math.min(sizes.at(-1) ?? 0, 3 * (sizes[Math.floor(0.75 * sizes.length)] ?? 0));
      return [of, { greatest, changesSign }];
    }),
  );
}

export interface WeighedFactor {
  readonly factor: Factor;
  readonly value: number;
  /** Its size, as a part of its greatest. */
  readonly fullness: number;
  readonly isNearlyZero: boolean;
}

export interface WeighedTerm {
  readonly term: CardTerm;
  readonly share: number;
  /** Its share, with the constant of integration if that belongs to it. */
  readonly bar: number;
  readonly factors: readonly WeighedFactor[];
}

export interface Weighed {
  readonly sides: readonly number[];
  readonly terms: readonly WeighedTerm[];
  /** The length of a full bar: about the most that any term can be. */
  readonly scale: number;
  /** For each side, what must be added to it to make the first. It is 0 where they agree. */
  readonly gaps: readonly number[];
  /** What a gap is judged against, and whether that is the left side's peak and not its present value. */
  readonly against: { readonly size: number; readonly isPeak: boolean };
}

/** `most` is what the term would be with every factor that passes through zero at its greatest. */
function weighTerm(term: CardTerm, world: World, ranges: Ranges, constant: number): WeighedTerm & { most: number } {
  // A term that is switched off keeps its scale, or rounding would fill the bars.
  let most = Math.abs(evaluate(term.rest, { ...world, term: () => 1 }));
  const factors = term.factors.map((factor) => {
    const [core, range] = [Math.abs(evaluate(factor.core, world)), ranges.get(factor)];
    const greatest = Math.max(core, factor.isWave ? 1 : range?.changesSign ? range.greatest : 0);
    most *= greatest ** factor.power;
    return { factor, value: evaluate(factor.value, world), fullness: Number.isFinite(core) ? core / greatest || 0 : 1 };
  });
  const least = Math.min(...factors.map(({ fullness }) => fullness));
  const isStilled = least < SMALL && factors.reduce((all, { fullness }) => all * fullness, 1) < NEARLY_ZERO / 2;
  const judged = factors.map((each) => ({
    ...each,
    isNearlyZero: each.fullness < NEARLY_ZERO || (isStilled && each.fullness === least),
  }));
  const share = evaluate(term.share, world);
  return { term, share, bar: share + constant, factors: judged, most };
}

/** `constant` is a constant of integration, on the right. */
export function weigh(statement: CardStatement, world: World, ranges: Ranges, constant = 0): Weighed {
  const { sides } = statement;
  const integral = statement.terms.find(({ address, share }) => address[1]! > 0 && hasIntegral(share));
  const weighed = statement.terms.map((term) => weighTerm(term, world, ranges, term === integral ? constant : 0));
  const lengths = weighed.map(({ term, share, bar, most }) =>
    Math.max(Math.abs(share), Math.abs(bar), LEAST_SCALE * most, Math.min(most, ranges.get(term)?.greatest ?? most)),
  );
  const scale = Math.max(0, ...lengths.filter(Number.isFinite));

  const tidy = (value: number, rounding: number): number => (Math.abs(value) < rounding * scale ? 0 : value);
  const values = sides.map((side, at) => tidy(evaluate(side, world) + (at && constant), ROUNDING.plain));
  // A difference that changes with the spacing of its samples is noise, and its true value is 0.
  const isNoise = (at: number): boolean =>
    Math.abs(evaluate(sides[at]!, { ...world, spacing: 2 * world.spacing }) - values[at]!) >
    1e-3 * Math.abs(values[at]!);
  const left = values[0]!;
  const gaps = values.map((value, at) => {
    const gap = tidy(left - value, ROUNDING.differenced);
    if (Math.abs(gap) <= AGREEMENT * Math.max(Math.abs(left), Math.abs(value))) return 0;
    const isZero = (side: number): boolean => values[side] === 0 || (!constant && isNoise(side));
    return isZero(0) && isZero(at) ? 0 : gap;
  });

  const { greatest = 0, changesSign = false } = ranges.get(statement) ?? {};
  const isPeak = changesSign && Math.abs(left) < greatest / 2;
  const settled = values[1] === 0 && gaps[1] === 0 ? values.map(() => 0) : values;
  return {
    sides: settled,
    terms: weighed,
    scale,
    gaps,
    against: { size: (isPeak ? greatest : Math.abs(left)) || scale, isPeak },
  };
}
