// Marks for the letters of §§16–19, so that any of them can be pointed at in a view that does not draw it.
import { angleAt, arrow, flatten, line, towards, wedge, type Mark, type Marks } from "#figure";
import { TURN, wrap } from "#orbit/angle.ts";
import { directionInPlane, poleOf, type Plane } from "#orbit/elements.ts";
import { longitudeOf } from "#orbit/longitude.ts";
import { add, dot, NORTH, ORIGIN, scale, subtract, unit, type Vector } from "#orbit/vector.ts";

export interface Sight {
  readonly orbit: Plane & { readonly sigma: number };
  /** The body as it is drawn. */
  readonly Z: Vector;
  /** Only its direction is used. */
  readonly S: Vector;
}

function allLetters({ orbit, Z, S }: Sight): Marks {
  const [pole, node, sun] = [poleOf(orbit), directionInPlane(orbit, 0), unit(S)];
  const forward = directionInPlane(orbit, orbit.sigma + TURN / 4);
  const abeam = subtract(sun, scale(forward, dot(sun, forward)));
  const [onAxis, below]: [Vector, Vector] = [
    [Z[0], 0, 0],
    [Z[0], Z[1], 0],
  ];
  return [
    line(ORIGIN, onAxis, { symbol: "X", label: "$X$" }),
    line(onAxis, below, { symbol: "Y", label: "$Y$" }),
    line(below, Z, { symbol: "Z", label: "$Z$" }),
    line(ORIGIN, Z, { symbol: "v", label: "$v$" }),
    wedge(ORIGIN, Z, pole, 0.2, { symbol: "phi", label: "$dφ$" }),
    wedge(ORIGIN, towards(0, 0.35), NORTH, wrap(orbit.psi), { symbol: "psi", label: "$ψ$" }),
    wedge(ORIGIN, towards(0, 0.5), NORTH, longitudeOf(S), { symbol: "theta", label: "$θ$" }),
    wedge(ORIGIN, scale(node, 0.42), pole, wrap(orbit.sigma), { symbol: "sigma", label: "$σ$" }),
    wedge(ORIGIN, towards(orbit.psi + TURN / 4, 0.8), node, orbit.omega, { symbol: "omega", label: "$ω$" }),
    angleAt(ORIGIN, sun, Z, 0.5, { symbol: "mu", label: "$μ$" }),
    angleAt(ORIGIN, abeam, sun, 0.6, { symbol: "nu", label: "$ν$" }),
    arrow(Z, add(Z, scale(sun, 0.5)), { symbol: "w", also: ["Delta"], label: "$w$, to S" }),
  ];
}

/** The marks, and a hidden one for each letter that they do not already name. */
export function withLetters(marks: Marks, sight: Sight): Marks {
  function others(): Mark[] {
    const named = new Set(
      flatten(marks)
        .filter(({ label }) => label?.includes("$"))
        .map(({ symbol }) => symbol),
    );
    const hidden = flatten(allLetters(sight)).filter(({ symbol }) => !named.has(symbol));
    return hidden.map((mark) => ({ ...mark, whenLit: true, onTop: true }));
  }
  return [marks, others];
}
