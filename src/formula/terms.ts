// A side of an equation as a reader sees it: terms, each a product of factors.
import { mapOperands, operandsOf, operatorOf, contains, symbolsIn, type Expression, type Path } from "./expression.ts";

export interface Term {
  /** Where it stands in the side, with its sign. */
  readonly path: Path;
  /** What it adds to the side: itself, times whatever multiplies its bracket. The shares add up to the side. */
  readonly share: Expression;
  /** What multiplies in its share, but for plain numbers and divisors. */
  readonly factors: readonly Path[];
}

interface Placed {
  readonly part: Expression;
  readonly path: Path;
}

const isWrapper = (part: Expression): boolean => operatorOf(part) === "-" || operatorOf(part) === "term";
const within = ({ part, path }: Placed): Placed[] =>
  operandsOf(part).map((operand, index) => ({ part: operand, path: [...path, index] }));

function factorsOf(placed: Placed): Placed[] {
  const { part } = placed;
  if (operatorOf(part) === "/") return factorsOf(within(placed)[0]!);
  if (operatorOf(part) === "*" || isWrapper(part)) return within(placed).flatMap(factorsOf);
  return symbolsIn(part).length > 0 ? [placed] : [];
}

/** A bracket is opened if its terms have names, or if it is most of a side. Any other, like 1/w³ − 1/u³, is one factor. */
function bracketToOpen(term: Placed, isWholeSide: boolean): Placed | undefined {
  const multiplied = (placed: Placed): Placed[] =>
    operatorOf(placed.part) === "*" || isWrapper(placed.part) ? within(placed).flatMap(multiplied) : [placed];
  const sums = multiplied(term).filter(({ part }) => operatorOf(part) === "+");
  const isMost = ({ part }: Placed): boolean => 2 * symbolsIn(part).length > symbolsIn(term.part).length;
  const hasNames = ({ part }: Placed): boolean => contains(part, (each) => operatorOf(each) === "term");
  return sums.find(hasNames) ?? (isWholeSide && sums.length === 1 ? sums.find(isMost) : undefined);
}

/** The side with every sum on the way to a term cut down to that one. */
function shareAt(side: Expression, [first, ...rest]: Path): Expression {
  if (first === undefined) return side;
  const own = shareAt(operandsOf(side)[first]!, rest);
  const other = (operand: Expression): Expression => (operatorOf(side) === "+" ? 0 : operand);
  return mapOperands(side, (operand, index) => (index === first ? own : other(operand)));
}

export function termsOf(side: Expression): Term[] {
  function split(term: Placed, outer: readonly Placed[]): Term[] {
    const bracket = operatorOf(term.part) === "+" ? term : bracketToOpen(term, term.path.length === 0);
    const factors = [...outer, ...factorsOf(term).filter(({ path }) => path.join() !== bracket?.path.join())];
    if (bracket) return within(bracket).flatMap((each) => split(each, factors));
    return [{ path: term.path, share: shareAt(side, term.path), factors: factors.map(({ path }) => path) }];
  }
  return side === 0 ? [] : split({ part: side, path: [] }, []);
}
