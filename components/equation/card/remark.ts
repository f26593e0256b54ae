// The one thing about an equation that is most worth saying now.
import { meaningOfZero } from "#common/zeros.ts";
import { hasIntegral, operatorOf, symbolsIn, type Expression } from "#formula/expression.ts";
import { significant } from "#text/number.ts";
import type { CardStatement } from "./anatomy.ts";
import type { Notation } from "./notation.ts";
import { quantityIn } from "./units.ts";
import { NEARLY_ZERO, type Weighed, type WeighedFactor } from "./weigh.ts";

/** Why two sides may differ. */
export type Reason = "approximation" | "average" | "step" | "change" | "assumption";

export const GAP_NAMES: Readonly<Record<Reason, string>> = {
  approximation: "error",
  average: "error",
  step: "finite step",
  change: "your miss",
  assumption: "left out",
};

const GAP_WORDS: Readonly<Record<Reason, string>> = {
  approximation: "This approximation is out by",
  average: "The figure’s mean differs from the formula by",
  step: "Exact only as the step shrinks. Now out by",
  change: "With your change it is out by",
  assumption: "The figure now breaks its assumptions by",
};

export type Mark = "zero" | "flipped";

export interface Marked extends WeighedFactor {
  readonly mark: Mark;
}

export interface Remark {
  /** With $…$. */
  readonly words: string;
  readonly value: string;
  readonly mark?: Mark;
}

export interface Seen {
  readonly statement: CardStatement;
  readonly weighed: Weighed;
  readonly marked: readonly Marked[];
  readonly unit: string;
  readonly hasConstant: boolean;
}

/** Letters that fit in the line. */
const LONGEST_NAME = 16;
/** Terms cancel if they leave less than this part of the largest. */
const CANCELS = 0.1;

const errorOf = ({ weighed }: Seen): number => Math.max(...weighed.gaps.map(Math.abs)) / weighed.against.size || 0;

export const percent = (part: number): string => (part < 1e-6 ? "under 0.0001%" : `${significant(100 * part, 2)}%`);

function gapRemark(seen: Seen, reason: Reason): Remark {
  const { sides, against } = seen.weighed;
  if (!sides.every(Number.isFinite)) return { words: "A side has no value just here.", value: "" };
  const error = Math.max(...sides.map((side) => Math.abs(side - sides[0]!))) / against.size || 0;
  if (error >= 100) return { words: GAP_WORDS[reason], value: `a factor of ${significant(error, 2)}` };
  return { words: GAP_WORDS[reason], value: percent(error) + (against.isPeak ? " of its peak" : "") };
}

/** Words that came and went while the figure `isMoving` could not be read, so then the marks alone tell of a factor. */
export function remarkOn(all: readonly Seen[], reason: Reason, notation: Notation, isMoving: boolean): Remark {
  const worst = all.reduce((a, b) => (errorOf(b) > errorOf(a) ? b : a));
  const isBroken = all.find(({ weighed }) => !weighed.sides.every(Number.isFinite));
  if (reason === "average" && !isBroken && errorOf(worst) === 0)
    return {
      words: "The mean settles on the formula’s value,",
      value: quantityIn(worst.unit, worst.weighed.sides[1]!),
    };
  if (isBroken || reason === "approximation" || errorOf(worst) > 0) return gapRemark(isBroken ?? worst, reason);

  function named(part: Expression, otherwise: string): string {
    const text = notation.write(part);
    return text.length > LONGEST_NAME || symbolsIn(part).length === 0 ? otherwise : `$${text}$`;
  }
  const { statement, weighed, marked, unit, hasConstant } =
    all.find((seen) => !isMoving && seen.marked.length > 0) ?? all[0]!;
  const value = quantityIn(unit, weighed.sides.at(-1)!);
  const left = named(statement.shown[0]!, "it");
  const shares = weighed.terms.filter(({ term }) => term.address[1] === 1).map(({ share }) => Math.abs(share));

  const [first] = marked.toSorted(
    (a, b) => Number(b.mark === "zero") - Number(a.mark === "zero") || a.fullness - b.fullness,
  );
  if (first && !isMoving) {
    const { factor, mark } = first;
    const name = named(factor.shown, operatorOf(factor.shown) === "+" ? "The bracket" : "The marked factor");
    if (mark === "flipped") return { words: `${name} has just changed sign. Now ${left} is`, value, mark };
    const size = first.fullness < 1e-9 ? "0" : first.fullness < NEARLY_ZERO ? "nearly 0" : "small";
    const isWhole =
      !hasConstant &&
      weighed.terms.every(
        ({ term }) =>
          term.address[1] !== factor.address[1] ||
          term.factors.some(({ address }) => address.join() === factor.address.join()),
      );
    const meaning = meaningOfZero(factor.shownCore, size === "0");
    const cause = meaning ? `${name} ${size === "0" ? "is" : "≈"} 0: ${meaning}` : `${name} is ${size}`;
    return {
      words: isWhole
        ? `${cause}, so ${left} is${size === "0" ? "" : " only"}`
        : `${cause}${meaning ? "" : ", which stills its term"}. In all,`,
      value,
      mark,
    };
  }
  if (hasConstant && hasIntegral(statement.sides[1]!))
    return { words: "With the constant of integration, each side is", value };
  if (statement.shown[1] === 0) return { words: "The terms cancel, and leave", value };
  if (!isMoving && shares.length > 1 && Math.abs(weighed.sides[1]!) < CANCELS * Math.max(...shares))
    return { words: "The terms all but cancel, and leave", value };
  const total = shares.length > 1 ? "The terms add up to" : "It now comes to";
  return { words: left === "it" ? total : shares.length > 1 ? `${total} ${left} =` : `Now ${left} =`, value };
}
