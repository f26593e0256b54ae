// An equation's own figure, with both sides plotted, and with the length or angle that a changed formula predicts.
import { atRest } from "#components/controls/at-rest.ts";
import type { Frame } from "#components/stage/session.ts";
import type { PlaceDrive } from "#drive/drive.ts";
import type { Figure, State } from "#figure";
import { Lap, roundOf, type Round } from "#figure/round.ts";
import { evaluate } from "#formula/evaluate.ts";
import { isSame, symbolsIn, type Expression } from "#formula/expression.ts";
import { inSlice } from "#orbit/haste.ts";
import type { Vector } from "#orbit/vector.ts";
import { constantOf, figureWorld } from "../card/figure-world.ts";
import type { LiveData } from "../card/live-data.ts";
import { notationOf } from "../card/notation.ts";
import { quantityIn, unitOfLeaf } from "../card/units.ts";
import { tidied } from "./change.ts";
import type { Obedient, Orders } from "./obedient.ts";
import {
  drawnIn,
  offTheKnot,
  placesBody,
  predict,
  predictedMarks,
  wideningFor,
  type Drawn,
  type Prediction,
} from "./prediction.ts";
import { sidesPlot, type Sides } from "./sides-plot.ts";
import { AGREE, saysOf, verdictOn, type Compared } from "./verdict.ts";

const SAMPLES = 120;
/** In milliseconds: how long the figure must rest before the plot follows it, and the work then done at one go. */
const TIMING = { rest: 80, slice: 8 };
/** In the figure's units. A shorter mark does not show which way it runs. */
const SHORTEST = 1e-4;

interface Sample extends Compared {
  readonly body: Vector | undefined;
}

interface Context {
  readonly data: LiveData;
  readonly statement: number;
  readonly write: (part: Expression) => string;
  /** Asks for the figure to be drawn again. */
  readonly refresh: () => void;
}

export function obedientFigure(base: Figure, { data, statement, write, refresh }: Context): Obedient {
  const symbol = (data.drives[statement] as PlaceDrive | null)?.draws;
  const isApproximation = data.kind === "approximation";
  let orders: Orders;
  let widening: number | undefined;
  /** The lap that is plotted, and the one that is to follow it. */
  let shown: Lap<Sample> | undefined;
  let next: Lap<Sample> | undefined;

  const isChanged = (): boolean =>
    !isSame(orders.right, orders.original) || !isSame(orders.left, tidied(data.statements[statement]![0]!));

  function sidesAt(state: State, model: unknown): Sides {
    const motion = base.motion!(state, model);
    const world = figureWorld(motion, state, data);
    const constant = constantOf(data, [orders.left, orders.right], motion, world);
    return [evaluate(orders.left, world), evaluate(orders.right, world) + constant];
  }

  const predictionAt = (state: State, model: unknown): Prediction =>
    predict(symbol!, [orders.left, orders.right], figureWorld(base.motion!(state, model), state, data));

  function drawnAt(state: State, model: unknown, marks = base.scene!(state, model)!.marks): Drawn | undefined {
    const { truth, value } = predictionAt(state, model);
    if (Math.abs(truth) > SHORTEST) return drawnIn(marks, symbol!, value / truth);
    const near = offTheKnot(base, state);
    return drawnIn(base.scene!(near, model)!.marks, symbol!, value / predictionAt(near, model).truth);
  }

  const catchUp = atRest(TIMING.rest, function work(): void {
    const lap = next;
    if (!lap) return;
    if (!inSlice(TIMING.slice, () => lap.finish())) return void setTimeout(() => lap === next && work());
    [shown, next] = [lap, undefined];
    refresh();
  });

  /** While a slider is dragged the last lap stays, so that the drag need not wait for it. It may pause. */
  function lapFor(state: State, model: unknown): { round: Round; samples: ReturnType<Lap<Sample>["finish"]> } {
    const plain = { ...state, edit: 0 } as State;
    const round = roundOf(base, plain, base.motion!(state, model).units?.time === "day", data.along);
    const hasTrack = placesBody(symbol) && isChanged();
    const start = (): Lap<Sample> =>
      new Lap(round, SAMPLES, (at) => ({
        sides: sidesAt(at, model),
        original: isApproximation
          ? evaluate(orders.original, figureWorld(base.motion!(at, model), at, data))
          : undefined,
        body: hasTrack ? drawnAt(at, model)?.body : undefined,
      }));
    if (shown?.round.course !== round.course) [shown, next] = [start(), undefined];
    else if (shown.round.setting === round.setting) next = undefined;
    else if (next?.round.setting !== round.setting) {
      next = start();
      catchUp();
    }
    return { round, samples: shown.finish() };
  }

  function predictionInWords([state, model]: Frame): Record<"name" | "label" | "truth", string> & {
    value: string | undefined;
  } {
    const { unknown, truth, value } = predictionAt(state, model);
    const unit = unitOfLeaf(unknown, base.motion!(state, model));
    return {
      name: `$${write(unknown)}$`,
      // The figure keeps Euler's letters.
      label: `$${notationOf(data, false).write(unknown)}$`,
      truth: quantityIn(unit, truth),
      value: Number.isNaN(value) ? undefined : quantityIn(unit, value),
    };
  }

  const figure: Figure = {
    ...base,
    sky: undefined,
    plots(state, model) {
      const { round, samples } = lapFor(state, model);
      const lap = samples.map(([x, { sides }]) => [x, sides] as const);
      return [
        sidesPlot(round, lap, {
          now: sidesAt(state, model),
          unit: data.units[statement]!,
          says: saysOf(isChanged(), isApproximation),
        }),
      ];
    },
    scene(state, model) {
      const scene = base.scene?.(state, model);
      const drawn = scene && symbol && drawnAt(state, model, scene.marks);
      if (!drawn) return scene;
      const track =
        drawn.body && isChanged() ? lapFor(state, model).samples.flatMap(([, { body }]) => (body ? [body] : [])) : [];
      const label = `your ${predictionInWords([state, model]).label}`;
      // It is settled once for each change, since a picture that zoomed during a drag would slip from under the finger.
      const zoom = (widening ??= wideningFor(scene, drawn));
      const reach =
        typeof scene.reach === "number"
          ? zoom * scene.reach
          : ([zoom * scene.reach[0], zoom * scene.reach[1]] as const);
      return { ...scene, reach, marks: [scene.marks, predictedMarks(drawn, label, track)] };
    },
    readouts(state, model) {
      const own = base.readouts?.(state, model) ?? [];
      if (!symbol) return own;
      const { label, value = "none" } = predictionInWords([state, model]);
      return [...own, { label: `Your ${label}`, hue: "changed", value }];
    },
    views: { [data.view]: { ...base.views[data.view]!, play: false, lead: symbol ? "scene" : "plot 1" } },
  };

  /** A letter that is 1 in the figure can be put in or left out with no effect, which should not pass for being right. */
  function unitLetters([state, model]: Frame): string {
    const world = figureWorld(base.motion!(state, model), state, data);
    const [before, after] = [orders.original, orders.right].map(symbolsIn) as [string[], string[]];
    const countIn = (ids: readonly string[], id: string): number => ids.filter((each) => each === id).length;
    const moved = [...new Set([...before, ...after])].filter((id) => countIn(before, id) !== countIn(after, id));
    const ones = moved.filter((id) => Math.abs(world.value(id, 0) - 1) < 1e-9).map((id) => `$${write(id)}$ = 1`);
    return ones.length > 0 ? ` But mind that this figure has ${ones.join(" and ")}.` : "";
  }

  function outcome(frame: Frame | undefined): string {
    if (!frame) return "";
    if (symbol) {
      const { name, truth, value } = predictionInWords(frame);
      if (!value) return `No value of ${name} satisfies your formula here. The true one is ${truth}.`;
      return value === truth
        ? `The formula agrees with the figure here: ${name} = ${truth}.${unitLetters(frame)}`
        : `Your formula gives ${name} = ${value}, where the true value is ${truth}.`;
    }
    const samples = lapFor(...frame).samples.map(([, sample]) => sample);
    const verdict = verdictOn(samples, { isAgainstZero: orders.original === 0, isChanged: isChanged() });
    return verdict === AGREE ? verdict + unitLetters(frame) : verdict;
  }

  return {
    name: data.figure,
    view: data.view,
    figure,
    obey: (given) => void ([orders, shown, next, widening] = [given, undefined, undefined, undefined]),
    outcome,
  };
}
