// The equations of an orbit in which one formula is the reader's, and all else is Newton's.
import type { Compiled } from "#formula/compile.ts";
import { swapped, type Expression } from "#formula/expression.ts";
import { rootFrom } from "#formula/root.ts";
import { elementSystem } from "#orbit/element-system.ts";
import { newtonSystem } from "#orbit/newton.ts";
import { GENERAL } from "#orbit/rates.ts";
import type { Scenario } from "#orbit/scenario.ts";
import type { OrbitSystem } from "#orbit/system.ts";
import { length, scale, unit } from "#orbit/vector.ts";
import { bindingTo } from "./binding.ts";
import { isPushed, type RunDrive } from "./drive.ts";
import { Instant } from "./instant.ts";
import { byExtraForce, byLeastNudge, type Force } from "./obey.ts";

export interface Order extends Force {
  readonly drive: RunDrive;
  /** The size of the instant. A true equation is the same for any. */
  readonly dt: number;
  /** C / (A + C) */
  readonly bodyShare: number;
  /** A total holds a constant of integration, so any start will do. */
  readonly hasConstant?: boolean;
}

/** When the Sun is the body, its letters are the body's. */
const SUN_AS_BODY: Readonly<Record<string, string>> = { u: "v", theta: "phi", "sun-anomaly": "upsilon-apogee" };

/** Throws a NotInRun if a formula needs what a run cannot give. */
export function changedSystem(scenario: Scenario, order: Order): OrbitSystem {
  const { drive, dt, bodyShare } = order;
  const now = new Instant(scenario, { seriesTerms: drive.setting === "series" ? 2 : undefined });
  const binding = bindingTo(now, dt, bodyShare);
  const nudges = "nudges" in drive ? drive.nudges : [];
  const isTotal = "nudges" in drive && drive.isTotal;
  const followsPlace = isPushed(drive);
  const sumsDistance = nudges.includes("climb") || nudges.includes("stretch");
  const feedsDistance = nudges.includes("climb");

  const asBody = (part: Expression): Expression | undefined =>
    drive.setting === "sun" && typeof part === "string" ? SUN_AS_BODY[part] : undefined;
  const [left, right] = [swapped(order.left, asBody), swapped(order.right, asBody)];
  const obeyed = (side: Expression): Compiled => binding.bind(isTotal ? ["d", side] : side);
  const obey =
    "axis" in drive ? byExtraForce(now, binding, drive, order) : byLeastNudge(now, drive, obeyed(left), obeyed(right));
  const { totals } = binding;
  const needsAxes = followsPlace || binding.needsAxes();
  const base = followsPlace ? newtonSystem(scenario) : elementSystem(scenario, GENERAL);
  const firstTotal = sumsDistance ? 7 : 6;
  const distance = length(scenario.position);

  function settle(time: number, y: Float64Array): void {
    if (followsPlace) now.atPlace(time, y);
    else now.atElements(time, y, feedsDistance ? y[6] : undefined);
    if (needsAxes) now.orient();
    for (let index = 0; index < totals.length; index++) totals[index]!.value = y[firstTotal + index]!;
  }

  /** A total must hold from the first, so the starting speed or distance is scaled until it does. */
  function startOf(): number[] {
    const startWith = (factor: number): number[] => [
      ...base.start.map((value, index) => (followsPlace && index >= 3 ? factor * value : value)),
      ...(sumsDistance ? [factor * distance] : []),
      ...totals.map(() => 0),
    ];
    if (!isTotal || order.hasConstant) return startWith(1);
    const atStart = bindingTo(now, dt, bodyShare).bind(["+", left, ["-", right]]);
    const missWith = (factor: number): number => (
      settle(0, Float64Array.from(startWith(factor))),
      now.respond(),
      atStart()
    );
    return startWith(rootFrom(missWith, 1));
  }

  const { rate, letters } = now;
  return {
    start: startOf(),
    timeScale: base.timeScale,

    rates(time, y, rates) {
      settle(time, y);
      obey();
      if (followsPlace) {
        for (let axis = 0; axis < 3; axis++) {
          rates[axis] = y[3 + axis]!;
          rates[3 + axis] = Number.isNaN(rate.phi) ? NaN : now.acceleration(axis);
        }
      } else {
        rates[0] = rate.p;
        rates[1] = rate.q * letters.cosUpsilon - rate.qUpsilon * letters.sinUpsilon;
        rates[2] = rate.q * letters.sinUpsilon + rate.qUpsilon * letters.cosUpsilon;
        rates[3] = rate.psi;
        rates[4] = rate.omega;
        rates[5] = rate.sigma;
      }
      if (sumsDistance) rates[6] = rate.v;
      for (let index = 0; index < totals.length; index++) rates[firstTotal + index] = totals[index]!.rate();
    },

    sizes(y, sizes) {
      base.sizes(y, sizes);
      // A total starts from nothing, so it has no size to be judged by. Its error shows in what it moves.
      sizes.fill(Infinity, 6);
      if (sumsDistance) sizes[6] = distance;
    },

    radial: (y) => (sumsDistance ? [y[6]!, 0] : base.radial(y)),

    snapshot(y) {
      const snapshot = base.snapshot(y);
      return sumsDistance ? { ...snapshot, position: scale(unit(snapshot.position), y[6]!) } : snapshot;
    },
  };
}
