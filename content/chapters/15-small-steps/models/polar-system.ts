import { elementSystem, type ElementOptions } from "#orbit/element-system.ts";
import { GENERAL } from "#orbit/rates.ts";
import type { Scenario } from "#orbit/scenario.ts";
import type { OrbitSystem } from "#orbit/system.ts";

const { sin, cos, hypot, atan2 } = Math;

/** §28 to the letter: it carries q and Υ themselves, where the engine carries q cos Υ and q sin Υ. */
export function polarSystem(scenario: Scenario, options?: ElementOptions): OrbitSystem {
  const smooth = elementSystem(scenario, GENERAL, options);
  const [p, qCos, qSin, ...plane] = smooth.start as [number, number, number, ...number[]];
  const smoothed = (y: Float64Array): Float64Array => y.with(1, y[1]! * cos(y[2]!)).with(2, y[1]! * sin(y[2]!));
  return {
    start: [p, hypot(qCos, qSin), atan2(qSin, qCos), ...plane],
    timeScale: smooth.timeScale,
    rates(time, y, rates) {
      smooth.rates(time, smoothed(y), rates);
      const [q, upsilon, ofCos, ofSin] = [y[1]!, y[2]!, rates[1]!, rates[2]!];
      rates[1] = ofCos * cos(upsilon) + ofSin * sin(upsilon);
      rates[2] = (ofSin * cos(upsilon) - ofCos * sin(upsilon)) / q;
    },
    sizes: (y, sizes) => smooth.sizes(smoothed(y), sizes),
    radial: (y) => smooth.radial(smoothed(y)),
    snapshot: (y) => smooth.snapshot(smoothed(y)),
  };
}
