import { ARRIVAL_CLOCK, defineFigure, earth, FILL, line, point, polygon, slider, WEIGHT, type StateOf } from "#figure";
import { cross, ORIGIN, type Vector } from "#orbit/vector.ts";
import { fixed } from "#text/number.ts";

const parameters = {
  X: slider({ label: "$X$", symbol: "X", initial: 1.25, min: 0.7, max: 1.4 }),
  Y: slider({ label: "$Y$", symbol: "Y", initial: 0.5, min: 0.1, max: 0.7 }),
  dX: slider({ label: "$dX$", symbol: "X", initial: -0.5, min: -0.7, max: 0, step: 0.01 }),
  dY: slider({ label: "$dY$", symbol: "Y", initial: 0.6, min: 0, max: 0.6 }),
};

/** The foot Y, the foot y an instant later, and the corner of the step between them. */
function cornersOf(state: StateOf<typeof parameters>): Record<"foot" | "corner" | "next", Vector> {
  const { dX, dY, t } = state;
  const stepsToGo = 0.5 * (1 - t);
  const [X, Y] = [state.X - stepsToGo * dX, state.Y - stepsToGo * dY];
  return { foot: [X, Y, 0], corner: [X, Y + dY, 0], next: [X + dX, Y + dY, 0] };
}

export default defineFigure({
  title: "An area from coordinates",
  description: "The triangle AYy from above, covered by two triangles whose bases are dY and dX, less a small corner.",
  parameters,
  clock: ARRIVAL_CLOCK,
  scene(state) {
    const { foot, corner, next } = cornersOf(state);
    const [below, B]: Vector[] = [
      [foot[0], 0, 0],
      [1.5, 0, 0],
    ];
    const marks = [
      line(ORIGIN, B!, { hue: "muted", width: WEIGHT.guide, label: "B", labelAt: B, labelFrom: ORIGIN }),
      polygon([ORIGIN, foot, corner], { name: "on-dY", hue: "green", fill: FILL.panel, width: WEIGHT.none }),
      polygon([ORIGIN, corner, next], { name: "on-dX", hue: "rose", fill: FILL.panel, width: WEIGHT.none }),
      polygon([foot, corner, next], { name: "corner", hue: "ink", fill: FILL.tint, width: WEIGHT.none }),
      line(ORIGIN, below!, { symbol: "X", label: "$X$", labelFrom: foot }),
      line(below!, foot, { symbol: "Y", label: "$Y$", dashed: true }),
      line(foot, corner, { symbol: "Y", label: "$dY$", width: WEIGHT.emphatic }),
      line(corner, next, { symbol: "X", label: "−$dX$", width: WEIGHT.emphatic }),
      polygon([ORIGIN, foot, next], { name: "shadow", hue: "orange", fill: FILL.none, width: WEIGHT.bold }),
      earth({ label: "A", radius: 7 }),
      point(foot, { label: "Y", hue: "orange", radius: 4 }),
      point(next, { label: "y", hue: "orange", radius: 4 }),
    ];
    return { marks, flat: true, centre: [0.75, 0.62, 0], reach: [0.85, 0.72] };
  },
  handles: (state) => [
    { label: "the foot Y", at: cornersOf(state).foot, moves: ["X", "Y"] },
    { label: "the foot y, an instant later", at: cornersOf(state).next, moves: ["dX", "dY"] },
  ],
  readouts(state) {
    const { foot, corner, next } = cornersOf(state);
    const area = (a: Vector, b: Vector): string => fixed(cross(a, b)[2] / 2, 3);
    return [
      { label: "Green", hue: "green", value: area(foot, corner) },
      { label: "Pink", hue: "rose", value: area(corner, next) },
      { label: "Corner", value: fixed((-state.dX * state.dY) / 2, 3) },
      { label: "AYy", hue: "orange", value: area(foot, next) },
    ];
  },
  views: {
    pieces: {
      caption: "The green and pink triangles cover AYy, and the grey corner too. Drag Y or y.",
      state: { t: 1 },
      controls: ["dX", "dY"],
    },
  },
});
