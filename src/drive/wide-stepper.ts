import type { Stepper } from "#orbit/stepper.ts";
import type { System } from "#orbit/system.ts";
import { COUPLING, FIFTH_ORDER_ERROR, NODES, THIRD_ORDER_ERROR, WEIGHTS } from "#orbit/tableau.ts";

/** The engine's own step, for any number of equations. The engine's is faster, for being written out for six. */
export function createWideStepper(system: System): Stepper {
  const blank = (): Float64Array => new Float64Array(system.start.length);
  const slopes = NODES.map(blank);
  const [origin, trial, sizes] = [blank(), blank(), blank()];

  function blend(weights: readonly number[], component: number): number {
    let sum = 0;
    for (let stage = 0; stage < weights.length; stage++) sum += weights[stage]! * slopes[stage]![component]!;
    return sum;
  }

  function moved(weights: readonly number[], h: number, into: Float64Array): Float64Array {
    for (let component = 0; component < into.length; component++)
      into[component] = origin[component]! + h * blend(weights, component);
    return into;
  }

  return {
    step(time, y, h, next) {
      origin.set(y);
      NODES.forEach((node, stage) => system.rates(time + node * h, moved(COUPLING[stage]!, h, trial), slopes[stage]!));
      moved(WEIGHTS, h, next);
    },

    error(y, h) {
      system.sizes(y, sizes);
      const squareOf = (weights: readonly number[]): number =>
        sizes.reduce((sum, size, component) => sum + ((h * blend(weights, component)) / size) ** 2, 0);
      const fifth = squareOf(FIFTH_ORDER_ERROR);
      return fifth === 0 ? 0 : fifth / Math.sqrt(y.length * (fifth + 0.01 * squareOf(THIRD_ORDER_ERROR)));
    },
  };
}
