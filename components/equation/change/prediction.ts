// What a changed formula makes of a length or an angle, and the marks that show it in the equation's own figure.
import { symbolNamed } from "#content/symbols.ts";
import {
  flatten,
  middleOf,
  OPACITY,
  path,
  point,
  WEIGHT,
  type Figure,
  type Marks,
  type Scene,
  type State,
} from "#figure";
import { markOf, redrawn } from "#figure/redrawn.ts";
import { patched } from "#figure/state.ts";
import { evaluate, type World } from "#formula/evaluate.ts";
import { contains, isSame, operatorOf, swapped, type Expression } from "#formula/expression.ts";
import { rootFrom } from "#formula/root.ts";
import { lastTimeWhen } from "#orbit/collision.ts";
import { add, distance, ORIGIN, subtract, type Vector } from "#orbit/vector.ts";

export interface Prediction {
  /** The symbol, or its differential if that is what the equation gives. */
  readonly unknown: Expression;
  readonly truth: number;
  /** It is NaN if no value satisfies the formula. */
  readonly value: number;
}

/** Radians between the trials that look for an angle. */
const STRIDE = 0.06;

/** An angle's equation has many roots, and a tangent's has poles between them. */
function nearestAngle(miss: (angle: number) => number, truth: number): number {
  for (let reach = 0; reach < 4 * Math.PI; reach += STRIDE) {
    for (const way of [1, -1]) {
      const [from, to] = [truth + way * reach, truth + way * (reach + STRIDE)];
      const [first, last] = [miss(from), miss(to)];
      if (Math.abs(first) < 1e-12) return from;
      if (!(first * last < 0)) continue;
      const root = lastTimeWhen((angle) => miss(angle) * first > 0, from, to);
      if (Math.abs(miss(root)) <= Math.min(Math.abs(first), Math.abs(last))) return root;
    }
  }
  return NaN;
}

export function predict(symbol: string, [left, right]: readonly Expression[], world: World): Prediction {
  const gap: Expression = ["+", left!, ["-", right!]];
  const unknown: Expression = contains(left!, (part) => isSame(part, ["d", symbol])) ? ["d", symbol] : symbol;
  const truth = evaluate(unknown, world);
  const missWith = (value: number): number =>
    evaluate(
      swapped(gap, (part) =>
        isSame(part, unknown) ? value : operatorOf(part) === "d" || operatorOf(part) === "∫" ? part : undefined,
      ),
      world,
    );
  const isAngle = symbolNamed(symbol).kind === "angle";
  return {
    unknown,
    truth,
    value: isAngle ? nearestAngle(missWith, truth) : rootFrom(missWith, truth, Math.abs(truth) + 0.1),
  };
}

/** A segment of no length has no direction, so it is taken from a figure whose every angle is this much greater. */
const HAIR = 2e-3;

export function offTheKnot({ parameters, model }: Figure, state: State): State {
  const keys = Object.keys(parameters).filter(
    (key) => parameters[key]!.kind === "slider" && !model?.uses.includes(key),
  );
  return patched(state, Object.fromEntries(keys.map((key) => [key, (state[key] as number) + HAIR])));
}

/** Each of these, when it is wrong, puts the body itself in the wrong place. */
const PLACE_THE_BODY = ["X", "Y", "Z", "leg-AO", "leg-OZ", "leg-OY"];
/** And each of these ends on a body. */
const END_ON_A_BODY = ["v", "u"];

export const placesBody = (symbol = ""): boolean => [...PLACE_THE_BODY, ...END_ON_A_BODY].includes(symbol);

export interface Drawn {
  readonly points: readonly Vector[];
  /** Where the figure's own mark ends. */
  readonly trueEnd: Vector;
  /** Where the formula puts the body, if it places one. */
  readonly body: Vector | undefined;
}

export function drawnIn(marks: Marks, symbol: string, ratio: number): Drawn | undefined {
  const mark = markOf(marks, symbol);
  if (!mark || !(Math.abs(ratio) < 1e6)) return undefined;
  // An arc of many turns would say no more than one of a few.
  const points = redrawn(mark, ratio).slice(0, 200);
  const trueEnd = mark.points.at(-1)!;
  if (END_ON_A_BODY.includes(symbol)) return { points, trueEnd, body: points.at(-1) };
  const spots = flatten(marks).filter((each) => each.kind === "point");
  // A plan of the floor has only the body's shadow.
  const body = spots.find(({ look }) => look === "moon") ?? spots.find(({ label }) => label === "Y");
  const isPlaced = body && PLACE_THE_BODY.includes(symbol);
  return { points, trueEnd, body: isPlaced ? add(body.at, subtract(points.at(-1)!, trueEnd)) : undefined };
}

/** Beyond this the figure itself would be too small to read, and the mark runs off the picture. */
const WIDEST = 2;

/** By how much a scene must draw back, to show where a predicted mark ends. */
export function wideningFor({ reach, centre = ORIGIN }: Scene, { points, trueEnd }: Drawn): number {
  const inSight = Math.max(Math.min(...[reach].flat()), distance(trueEnd, centre));
  const needed = distance(points.at(-1)!, centre) / inSight;
  return needed > 1.001 ? Math.min(WIDEST, 1.1 * needed) : 1;
}

export function predictedMarks({ points, body }: Drawn, label: string, track: readonly Vector[]): Marks {
  const style = { hue: "changed", onTop: true } as const;
  const end = points.at(-1)!;
  return [
    track.length > 1 && path(track, { ...style, name: "predicted track", width: WEIGHT.plain, opacity: OPACITY.quiet }),
    path(points, { ...style, name: "predicted", width: WEIGHT.broadBand, opacity: OPACITY.half }),
    point(end, { ...style, radius: 4, label, labelAt: body === end ? middleOf(points) : undefined }),
    body && point(body, { ...style, name: "predicted body", look: "ring", radius: 10, label: "lands here" }),
  ];
}
