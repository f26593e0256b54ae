// The terms and factors of what a card shows, ready to be weighed.
import {
  operatorOf,
  operandsOf,
  partAt,
  withPart,
  type Expression,
  type Path,
  type Statement,
} from "#formula/expression.ts";
import { termsOf } from "#formula/terms.ts";
import type { Notation } from "./notation.ts";

/** A part of a formula: its statement, its side, and then its path in that side. */
export type Address = Path;

export interface Factor {
  readonly address: Address;
  /** As the reader sees it, and as it is evaluated. */
  readonly shown: Expression;
  readonly value: Expression;
  /** What it is a power or the size of. That passes through zero where the factor only touches it. */
  readonly core: Expression;
  readonly shownCore: Expression;
  readonly power: number;
  /** A sine or a cosine, which could be as large as 1 whatever this orbit does. The tilt's is not counted so. */
  readonly isWave: boolean;
}

export interface CardTerm {
  readonly address: Address;
  readonly share: Expression;
  /** Its share with 1 for each factor. */
  readonly rest: Expression;
  readonly factors: readonly Factor[];
}

export interface CardStatement {
  readonly shown: Statement;
  readonly sides: Statement;
  readonly terms: readonly CardTerm[];
}

function factorOf(shown: Expression, address: Address, { meant }: Notation): Factor {
  const [base, exponent] = operandsOf(shown);
  const isPower = operatorOf(shown) === "^" && typeof exponent === "number";
  const core = isPower || operatorOf(shown) === "abs" ? base! : shown;
  const isWave = (operatorOf(core) === "sin" || operatorOf(core) === "cos") && operandsOf(core)[0] !== "omega";
  return {
    address,
    shown,
    value: meant(shown),
    core: meant(core),
    shownCore: core,
    power: isPower ? exponent : 1,
    isWave,
  };
}

/** A `dropped` term keeps its place, and counts as zero. */
export function anatomyOf(
  statements: readonly Statement[],
  notation: Notation,
  dropped: readonly Address[] = [],
): CardStatement[] {
  const { meant } = notation;
  const isDropped = (address: Address): boolean => dropped.some((each) => each.join() === address.join());
  const kept = (side: Expression, index: number): Expression =>
    dropped.reduce((left, [, of, ...path]) => (of === index ? withPart(left, path, 0) : left), side);
  return statements.map((shown, statement) => ({
    shown,
    sides: shown.map(kept).map(meant),
    terms: shown.flatMap((side, index) =>
      termsOf(side).map(({ path, share, factors }) => ({
        address: [statement, index, ...path],
        share: isDropped([statement, index, ...path]) ? 0 : meant(share),
        rest: meant(factors.reduce((rest, factor) => withPart(rest, factor, 1), share)),
        factors: factors.map((factor) => factorOf(partAt(side, factor), [statement, index, ...factor], notation)),
      })),
    ),
  }));
}
