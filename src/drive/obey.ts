// The two ways in which an instant is nudged until it obeys a changed equation.
import type { Compiled } from "#formula/compile.ts";
import { isSame, swapped, type Expression } from "#formula/expression.ts";
import { rootNear } from "#formula/root.ts";
import type { Binding } from "./binding.ts";
import type { ForceDrive, RateDrive } from "./drive.ts";
import { AT, type Instant } from "./instant.ts";

/** Leaves the instant's rates as the equation has them. They are not numbers if it has no solution. */
export type Obey = () => void;

const PROBE = 1e-4;
const CLOSE_ENOUGH = 1e-11;

/** Goes along the steepest slope of the miss, which is the least change that can remove it. */
export function byLeastNudge(now: Instant, { nudges, isExplicit }: RateDrive, left: Compiled, right: Compiled): Obey {
  const places = nudges.map((name) => AT[name]);
  const direction = new Float64Array(nudges.length);
  let given: number | undefined;
  const miss = (): number => left() - (isExplicit ? (given ??= right()) : right());

  function missAt(size: number): number {
    for (let index = 0; index < nudges.length; index++) now.nudge[places[index]!] = size && size * direction[index]!;
    now.respond();
    return miss();
  }

  return () => {
    given = undefined;
    const first = missAt(0);
    if (first === 0) return;
    let square = 0;
    for (let index = 0; index < nudges.length; index++) {
      now.nudge[places[index]!] = PROBE;
      now.respond();
      square += (direction[index] = (miss() - first) / PROBE) ** 2;
      now.nudge[places[index]!] = 0;
    }
    const slope = Math.sqrt(square);
    for (let index = 0; index < nudges.length; index++) direction[index]! /= slope;
    if (!Number.isNaN(rootNear(missAt, { x: 0, miss: first, slope }, CLOSE_ENOUGH))) return;
    now.nudge[AT.pace] = NaN;
    now.respond();
    now.nudge[AT.pace] = 0;
  };
}

const COORDINATES: readonly Expression[] = ["X", "Y", "Z"];
const SUNWARD: readonly Expression[] = [["cos", "theta"], ["sin", "theta"], 0];

/** The formula for the axis that comes so many after its own: X becomes Y, and cos θ becomes sin θ. */
export const forLaterAxis = (expression: Expression, later: number): Expression =>
  swapped(expression, (part) => {
    const triple = [COORDINATES, SUNWARD].find((each) => part !== 0 && each.some((one) => isSame(one, part)));
    return triple?.[(triple.findIndex((one) => isSame(one, part)) + later) % 3];
  });

export interface Force {
  readonly left: Expression;
  readonly right: Expression;
  /** The right side before it was changed, if the same change is to be made along the other two axes. */
  readonly alikeFrom?: Expression | undefined;
}

export function byExtraForce(now: Instant, { bind }: Binding, { axis, factor }: ForceDrive, force: Force): Obey {
  const { left, right, alikeFrom } = force;
  const excess = (over: Expression): Expression => ["*", factor, ["+", right, ["-", over]]];
  const [x, y, z] = [0, 1, 2].map((each) => {
    if (each === axis) return bind(excess(left));
    return bind(alikeFrom === undefined ? 0 : forLaterAxis(excess(alikeFrom), each - axis + 3));
  }) as [Compiled, Compiled, Compiled];
  const { nudge, axes, letters, scenario } = now;

  return () => {
    nudge[AT.outward] = nudge[AT.forward] = nudge[AT.upward] = 0;
    now.respond();
    const inPulls = (letters.v * letters.v) / scenario.gm;
    const X = inPulls * x();
    const Y = inPulls * y();
    const Z = inPulls * z();
    nudge[AT.outward] = X * axes[0]! + Y * axes[1]! + Z * axes[2]!;
    nudge[AT.forward] = X * axes[3]! + Y * axes[4]! + Z * axes[5]!;
    nudge[AT.upward] = X * axes[6]! + Y * axes[7]! + Z * axes[8]!;
    now.respond();
  };
}
