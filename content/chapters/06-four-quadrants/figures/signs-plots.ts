import { skyTriangle, type Angles } from "#common/sky-triangle.ts";
import { swung } from "#common/swing.ts";
import { sample, WEIGHT, type Datum, type Plot } from "#figure";
import { ONE_DEGREE, TURN, wrap } from "#orbit/angle.ts";
import { anglesOf, changeAt, DRAWN_SWING, senseAt, SIGN, type SignsState } from "./signs.ts";

export const MINUTE = ONE_DEGREE / 60;

/** dψ and dω for one size of swing, all round the orbit. */
export function sharesPlot(state: SignsState): Plot {
  const { sigma: now } = anglesOf(state);
  const datum = (which: keyof Angles, sigma: number): Datum => [sigma / SIGN, changeAt(state, sigma)[which] / MINUTE];
  // The swing reverses at each node, so the curves break there.
  const curve = (which: keyof Angles): Datum[] =>
    [0, TURN / 2].flatMap((node) => [
      ...sample(node, node + TURN / 2 - 1e-6, 30, (sigma) => datum(which, sigma)),
      [node / SIGN, NaN] as const,
    ]);
  return {
    title: "Changes, minutes of arc",
    says: "The same swing goes into the tilt near the nodes, and into the node between them.",
    x: { label: "signs", domain: [0, 12], ticks: [0, 3, 6, 9] },
    y: { domain: state.node === "advances" ? [-12, 21] : [-21, 12] },
    series: [
      { label: "$dψ$", symbol: "psi", points: curve("psi") },
      { label: "$dω$", symbol: "omega", style: "area", points: curve("omega") },
      { symbol: "psi", tip: true, points: [datum("psi", now)] },
      { symbol: "omega", tip: true, points: [datum("omega", now)] },
    ],
  };
}

/** The old orbit and the new on a map of the sky, where they cross at the body. */
export function wavesPlot(state: SignsState): Plot {
  const before = anglesOf(state);
  const after = swung(before, senseAt(state, before.sigma) * DRAWN_SWING);
  const spot = (angles: Angles): Datum => {
    const { longitude, latitude } = skyTriangle(angles);
    return [wrap(longitude - before.psi) / ONE_DEGREE, latitude / ONE_DEGREE];
  };
  const wave = (plane: Angles): Datum[] =>
    sample(0, TURN, 120, (sigma) => spot({ ...plane, sigma })).toSorted((a, b) => a[0] - b[0]);
  return {
    title: "Latitude $β$, degrees",
    says: "The wave slides along and changes height, but still passes through the body.",
    x: { label: "from N", domain: [0, 360], ticks: [0, 90, 180, 270] },
    y: { domain: [-45, 45] },
    series: [
      { label: "before", hue: "blue", dashed: true, width: WEIGHT.fine, points: wave(before) },
      { label: "after", hue: "blue", points: wave(after) },
      { hue: "ink", also: ["latitude", "phi"], tip: true, points: [spot(before)] },
    ],
  };
}
