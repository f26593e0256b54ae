// The tide all round an ellipse whose apogee is on the left, and what each of its arrows does to the eccentricity.
import { arrow, sample, text, towards, WEIGHT, type Marks } from "#figure";
import { TURN } from "#orbit/angle.ts";
import { add, scale } from "#orbit/vector.ts";

const PLACES = 24;
/** The length of the arrow for one squeeze at the distance p. */
const ARROW = 0.15;

/** Every angle is from apogee, and pushes are in squeezes at the distance p. */
function pushAt(upsilon: number, sun: number, q: number): Record<"v" | "radial" | "along" | "dq", number> {
  const [v, mu] = [1 / (1 - q * Math.cos(upsilon)), upsilon - sun];
  const [radial, along] = [v ** 3 * (3 * Math.cos(mu) ** 2 - 1), v ** 3 * -1.5 * Math.sin(2 * mu)];
  const [cos, sin] = [Math.cos(upsilon), Math.sin(upsilon)];
  return { v, radial, along, dq: along * v * (q - 2 * cos + q * cos ** 2) - radial * sin };
}

const places = sample(0, TURN, PLACES, (upsilon) => upsilon).slice(1);

/** The mean of dq/dφ round the lap. */
export const lapsGain = (sun: number, q: number): number =>
  places.reduce((sum, upsilon) => sum + pushAt(upsilon, sun, q).dq, 0) / PLACES;

export function lapMarks(sun: number, q: number): Marks {
  const arrows = places.map((upsilon) => {
    const { v, radial, along, dq } = pushAt(upsilon, sun, q);
    const out = upsilon + TURN / 2;
    const push = add(towards(out, radial), towards(out + TURN / 4, along));
    const hue = Math.abs(dq) < 1e-6 ? "muted" : dq > 0 ? "rose" : "teal";
    return arrow(towards(out, v), add(towards(out, v), scale(push, ARROW)), { hue, width: WEIGHT.strong });
  });
  return [
    arrows,
    text([1.3, -0.85, 0], "raises $q$", { hue: "rose" }),
    text([1.3, -1.1, 0], "lowers it", { hue: "teal" }),
  ];
}
