// Ties formulas to the instant of a run.
import { expanded } from "#formula/calculus.ts";
import { compile, type Compiled } from "#formula/compile.ts";
import { isSame, operandsOf, operatorOf, type Expression } from "#formula/expression.ts";
import type { Instant } from "./instant.ts";
import { constantsOf, IN_AXES, laddersOf } from "./run-letters.ts";

/** A formula asks for something that a run does not work out. */
export class NotInRun extends Error {
  readonly part: Expression;

  constructor(part: Expression) {
    super(`A run has no value for ${JSON.stringify(part)}.`);
    this.part = part;
  }
}

export interface Binding {
  /** Throws a NotInRun if it cannot. */
  bind(expression: Expression): Compiled;
  /** The integrals whose values the bound formulas need. A run must carry each, and set its `value`. */
  readonly totals: readonly { value: number; readonly rate: Compiled }[];
  readonly needsAxes: () => boolean;
}

const RUNNING_TOTALS = ["P", "Q", "R"];

export function bindingTo(now: Instant, dt: number, bodyShare: number): Binding {
  const constants = constantsOf(now, bodyShare);
  const ladders = laddersOf(now);
  const totals: { of: Expression; value: number; rate: Compiled }[] = [];
  let needsAxes = false;

  const isSteady = (leaf: Expression): boolean =>
    typeof leaf === "string" ? leaf in constants : isSame(leaf, ["d", "t"]) || isSame(leaf, ["d", "tau"]);

  function total(of: Expression): Compiled {
    const change = compile(of, leaf);
    const kept = totals.find((each) => isSame(each.of, of)) ?? { of, value: 0, rate: () => change() / dt };
    if (!totals.includes(kept)) totals.push(kept);
    return () => kept.value;
  }

  function leaf(part: Expression): Compiled {
    if (operatorOf(part) === "∫") return total(operandsOf(part)[0]!);
    if (RUNNING_TOTALS.includes(part as string)) return total(["d", part]);
    let [letter, order] = [part, 0];
    for (; typeof letter === "object"; order++) letter = operandsOf(letter)[0]!;
    const [constant, found] = [constants[letter], ladders[letter]?.[order]];
    if (constant !== undefined) return () => constant;
    if (!found) throw new NotInRun(part);
    needsAxes ||= IN_AXES.includes(letter as string);
    const size = dt ** order;
    return size === 1 ? found : () => size * found();
  }

  return { bind: (expression) => compile(expanded(expression, isSteady), leaf), totals, needsAxes: () => needsAxes };
}
