// A mark for each letter of §28, shared by the figures that show those equations.
import { angleAt, arc, flatten, line, onConic, point, wedge, WEIGHT, type Marks } from "#figure";
import { TURN, wrapNear } from "#orbit/angle.ts";
import { directionInPlane, poleOf, type Elements } from "#orbit/elements.ts";
import { longitudeOf } from "#orbit/longitude.ts";
import { add, between, dot, NORTH, ORIGIN, scale, unit, type Vector } from "#orbit/vector.ts";

export const bodyOn = (orbit: Elements): Vector => onConic(orbit, orbit.upsilon);

export type Letter = "v" | "p" | "r" | "q" | "upsilon" | "phi" | "sigma" | "psi" | "omega";

/** The letters of the ellipse, which must be a closed one, by symbol. */
export function orbitLetters(orbit: Elements): Record<Letter, Marks> {
  const [near, far] = [onConic(orbit, 0), onConic(orbit, TURN / 2)];
  const [middle, Z, pole] = [between(near, far), bodyOn(orbit), poleOf(orbit)];
  const level = directionInPlane({ ...orbit, omega: 0 }, TURN / 4);
  const node = directionInPlane(orbit, 0);
  return {
    v: line(ORIGIN, Z, { symbol: "v", label: "$v$" }),
    p: line(ORIGIN, onConic(orbit, TURN / 4), { symbol: "p", label: "$p$", width: WEIGHT.heavy }),
    r: [
      line(middle, far, { symbol: "r", label: "$r$", width: WEIGHT.heavy }),
      point(middle, { symbol: "r", radius: 3 }),
    ],
    q: [
      line(ORIGIN, middle, { symbol: "q", label: "$q$ × $r$", width: WEIGHT.heavy }),
      point(middle, { symbol: "q", radius: 3 }),
    ],
    upsilon: wedge(ORIGIN, scale(unit(near), 0.24), pole, orbit.upsilon, { symbol: "upsilon", label: "$Υ$" }),
    phi: wedge(ORIGIN, Z, pole, 0.12, { symbol: "phi", label: "$dφ$" }),
    sigma: wedge(ORIGIN, scale(node, 0.36), pole, orbit.sigma, { symbol: "sigma", label: "$σ$" }),
    psi: wedge(ORIGIN, [0.6, 0, 0], NORTH, wrapNear(orbit.psi), { symbol: "psi", label: "$ψ$" }),
    omega: wedge(ORIGIN, scale(level, 0.75), node, orbit.omega, { symbol: "omega", label: "$ω$" }),
  };
}

/** The letters that place the disturber, which is drawn at `sun`. */
export function sunLetters(orbit: Elements, sun: Vector): Marks {
  const forward = directionInPlane(orbit, orbit.sigma + TURN / 4);
  const Z = bodyOn(orbit);
  const across = add(sun, scale(forward, -dot(sun, forward)));
  return [
    line(Z, sun, { symbol: "w", also: ["Delta"], label: "$w$" }),
    angleAt(ORIGIN, Z, sun, 0.45, { symbol: "mu", label: "$μ$" }),
    angleAt(ORIGIN, across, sun, 0.6, { symbol: "nu", label: "$ν$" }),
    arc(ORIGIN, [0.8, 0, 0], NORTH, longitudeOf(sun), { symbol: "theta", label: "$θ$" }),
  ];
}

/** Those of `letters` that are not among the marks already shown, each to appear while it is pointed at. */
export const onRequest =
  (letters: Marks, shown: Marks): Marks =>
  () => {
    const drawn = new Set(flatten(shown).flatMap(({ symbol, label }) => (label ? [symbol] : [])));
    return flatten(letters)
      .filter(({ symbol }) => !drawn.has(symbol))
      .map((mark) => ({ ...mark, whenLit: true, onTop: true }));
  };
