// The tide all round an ellipse whose apogee is on the left, and what each of its arrows does to the shape or the axis.
import { arrow, line, OPACITY, sample, text, towards, WEIGHT, type Marks } from "#figure";
import { TURN } from "#orbit/angle.ts";
import { add, scale, type Vector } from "#orbit/vector.ts";

const PLACES = 16;
/** The place that is picked out with its rival: the last before perigee. */
const PAIR = PLACES / 2 - 2;
/** The length of the arrow for one squeeze at the distance p. */
const ARROW = 0.16;

/** The two things that a push in the plane does to the ellipse's arrow. */
const EFFECTS = {
  dq: { hue: "rose", up: "raises $q$", down: "lowers it" },
  turn: { hue: "orange", up: "forwards", down: "backwards" },
} as const;
export type Effect = keyof typeof EFFECTS;

/** Every angle is from apogee, and pushes are in squeezes at the distance p. */
function pushAt(upsilon: number, sun: number, q: number): Record<"v" | "radial" | "along" | Effect, number> {
  const [v, mu] = [1 / (1 - q * Math.cos(upsilon)), upsilon - sun];
  const [radial, along] = [v ** 3 * (3 * Math.cos(mu) ** 2 - 1), v ** 3 * -1.5 * Math.sin(2 * mu)];
  const [cos, sin] = [Math.cos(upsilon), Math.sin(upsilon)];
  const dq = along * v * (q - 2 * cos + q * cos ** 2) - radial * sin;
  return { v, radial, along, dq, turn: (radial * cos - along * (1 + v) * sin) / q };
}

const places = sample(0, TURN, PLACES, (upsilon) => upsilon).slice(1);

/** Its mean round the lap, for each radian that the Moon travels. */
export const lapsMean = (effect: Effect, sun: number, q: number): number =>
  places.reduce((sum, upsilon) => sum + pushAt(upsilon, sun, q)[effect], 0) / PLACES;

export function lapMarks(effect: Effect, sun: number, q: number, onePair: boolean): Marks {
  const { hue, up, down } = EFFECTS[effect];
  const isDimmed = (index: number): boolean => onePair && index % (PLACES / 2) !== PAIR;
  const arrows = places.map((upsilon, index) => {
    const { v, radial, along, [effect]: rate } = pushAt(upsilon, sun, q);
    const out = upsilon + TURN / 2;
    const push = add(towards(out, radial), towards(out + TURN / 4, along));
    return arrow(towards(out, v), add(towards(out, v), scale(push, ARROW)), {
      hue: Math.abs(rate) < 1e-6 ? "muted" : rate > 0 ? hue : "teal",
      width: onePair && !isDimmed(index) ? WEIGHT.heavy : WEIGHT.strong,
      opacity: isDimmed(index) ? OPACITY.faint : 1,
    });
  });
  const onOrbit = (upsilon: number): Vector => towards(upsilon + TURN / 2, pushAt(upsilon, sun, q).v);
  const rivals =
    onePair && line(onOrbit(places[PAIR]!), onOrbit(places[PAIR]! + TURN / 2), { hue: "ink", dashed: true });
  return [rivals, arrows, text([1.55, 0.7, 0], up, { hue }), text([1.55, 0.47, 0], down, { hue: "teal" })];
}
