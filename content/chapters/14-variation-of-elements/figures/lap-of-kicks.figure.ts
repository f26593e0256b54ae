// A lap of small radial kicks, and the moves that they give the eccentricity vector's tip, laid head to tail.
import { bodyOn } from "#common/element-letters.ts";
import { RADIAL } from "#common/push-parts.ts";
import { arrow, conic, defineFigure, earth, FILL, moon, OPACITY, slider, text, WEIGHT } from "#figure";
import { TURN } from "#orbit/angle.ts";
import type { Elements } from "#orbit/elements.ts";
import { add, cross, length, NORTH, ORIGIN, scale, unit, type Vector } from "#orbit/vector.ts";
import { formatDegrees } from "#text/number.ts";

const KICKS = 12;
const ECCENTRICITY = 0.2;
/** The drawn length of a kick at the distance p. */
const KICK = 0.18;
const FIRST_TIP: Vector = [1.2, 0, 0];

function placeOf(count: number): Elements {
  const upsilon = (TURN * count) / KICKS;
  return { p: 1, q: ECCENTRICITY, upsilon, sigma: upsilon, psi: 0, omega: 0 };
}

const kicksOf = (growth: number): { at: Vector; kick: Vector }[] =>
  Array.from({ length: KICKS }, (_, count) => {
    const at = bodyOn(placeOf(count));
    return { at, kick: scale(unit(at), KICK * length(at) ** growth) };
  });

/** The three kicks nearest to apogee. */
const isFar = (count: number): boolean => Math.abs(count - KICKS / 2) <= 1;

function tipsAfter(count: number, growth: number): Vector[] {
  const tips = [FIRST_TIP];
  for (const { kick } of kicksOf(growth).slice(0, Math.floor(count))) tips.push(add(tips.at(-1)!, cross(kick, NORTH)));
  return tips;
}

export default defineFigure({
  title: "A lap of kicks",
  description:
    "Twelve radial kicks are given round an orbit. The moves of the eccentricity vector’s tip form a chain, which closes if the kicks are equal.",
  parameters: {
    growth: slider({ label: "Power of the distance", initial: 0, min: 0, max: 3, step: 0.1 }),
  },
  clock: { span: KICKS, speeds: { steady: 2.5 }, format: (t) => `${Math.floor(t)} kicks` },
  scene({ t, growth }) {
    const [kicks, tips] = [kicksOf(growth), tipsAfter(t, growth)];
    const marks = [
      conic(placeOf(0), { hue: "violet", fill: FILL.haze, width: WEIGHT.plain }),
      kicks.map(({ at, kick }, count) =>
        arrow(at, add(at, kick), {
          hue: isFar(count) ? "amber" : RADIAL.hue,
          opacity: count + 1 <= t ? 1 : OPACITY.dim,
        }),
      ),
      arrow(ORIGIN, FIRST_TIP, { hue: "muted", width: WEIGHT.plain }),
      arrow(ORIGIN, tips.at(-1)!, { name: "vector", symbol: "q", width: WEIGHT.thick }),
      tips
        .slice(1)
        .map((tip, count) =>
          arrow(tips[count]!, tip, { hue: isFar(count) ? "amber" : RADIAL.hue, width: WEIGHT.strong }),
        ),
      t >= 3 && text([1.55, -0.65, 0], "tip’s moves", { hue: "ink" }),
      text([-1.3, -1, 0], "kicks", { hue: RADIAL.hue }),
      text([-0.85, 0, 0], "apogee", { hue: "muted" }),
      earth(),
      moon(bodyOn(placeOf(Math.max(0, t - 1))), { radius: 7 }),
    ];
    return { marks, flat: true, centre: [0.2, 0, 0], reach: [1.9, 1.3], note: "Kicks exaggerated" };
  },
  readouts({ t, growth }) {
    const [x, y] = tipsAfter(t, growth).at(-1)!;
    return [{ label: "Perigee turns", symbol: "upsilon", value: formatDegrees(Math.atan2(y, x), 0) }];
  },
  views: {
    chain: {
      caption: "Each move of the tip is a kick, turned a quarter turn clockwise. Those from near apogee are amber.",
      state: { t: KICKS },
      controls: ["growth"],
      needs: ["t"],
    },
  },
});
