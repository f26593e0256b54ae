import {
  arrow,
  circle,
  FILL,
  line,
  polygon,
  rightAngle,
  text,
  towards,
  wedge,
  WEIGHT,
  type Marks,
  type PathMark,
} from "#figure";
import { TURN } from "#orbit/angle.ts";
import { add, dot, length, NORTH, ORIGIN, scale, type Vector } from "#orbit/vector.ts";
import { PSI, type Twist, type ViewName } from "./area-arrow.ts";

const RIM = 1.35;
/** The ground draws in as the camera rises, which lets the view from overhead be larger. */
export const rimAt = (pitch: number): number => RIM - 0.27 * Math.sin(pitch) ** 4;
const FAINT = { hue: "muted", width: WEIGHT.guide, dashed: true, onTop: true } as const;

const tipOf = (Z: Vector, pull: Vector): Vector => add(Z, scale(pull, 0.75));
const level = ([x, y]: Vector): Vector => [x, y, 0];

/** Moves laid end to end. One that is too short to see goes unlabelled. */
function chain(start: Vector, moves: readonly (readonly [Vector, Partial<PathMark>])[]): Marks {
  let at = start;
  return moves.map(([move, style]) => {
    const label = length(move) > 0.05 ? style.label : undefined;
    return line(at, (at = add(at, move)), { width: WEIGHT.heavy, onTop: true, ...style, label });
  });
}

const areaArrow = ({ area }: Twist, label?: string): Marks =>
  arrow(ORIGIN, area, {
    name: "area",
    symbol: "phi",
    label,
    labelAt: undefined,
    labelFrom: undefined,
    width: WEIGHT.heavy,
    onTop: true,
  });

const torqueArrow = ({ area, change }: Twist, label?: string): Marks =>
  arrow(area, add(area, change), { name: "torque", term: "torque", label, onTop: true });

function stretchArrow({ Z, stretch }: Twist): Marks {
  const style = { hue: "amber", also: ["Delta", "B"], label: "stretch", onTop: true } as const;
  return arrow(Z, tipOf(Z, stretch), { name: "stretch", term: "torque", ...style });
}

function lever(twist: Twist): Marks {
  const { Z, squeeze, stretch, area, change } = twist;
  return [
    wedge(ORIGIN, Z, area, 0.22, { name: "sliver", symbol: "phi", fill: FILL.dense, onTop: true }),

    circle(ORIGIN, 1, { name: "new plane", hue: "blue", dashed: true, width: WEIGHT.guide }, add(area, change)),
    line(ORIGIN, add(area, change), { ...FAINT, hue: "olive" }),
    polygon([ORIGIN, Z, tipOf(Z, stretch)], { hue: "amber", fill: FILL.shade, width: WEIGHT.none, onTop: true }),
    arrow(Z, tipOf(Z, squeeze), { hue: "brown", label: "squeeze", onTop: true }),
    [stretchArrow(twist), areaArrow(twist, "area arrow"), torqueArrow(twist, "torque")],
  ];
}

function axes(twist: Twist): Marks {
  const [x, y, z] = twist.change;
  const axis = (end: Vector, label: string): Marks =>
    line(ORIGIN, end, { hue: "muted", width: WEIGHT.guide, label, labelAt: end, labelFrom: ORIGIN });
  return [
    [axis([RIM, 0, 0], "$X$"), axis([0, RIM, 0], "$Y$"), axis([0, 0, 1.15], "$Z$")],
    chain(twist.area, [
      [[0, 0, z], { name: "about Z", hue: "orange", term: "upright" }],
      [[0, y, 0], { name: "about Y", hue: "green", term: "about-y" }],
      [[x, 0, 0], { name: "about X", hue: "rose", term: "about-x" }],
    ]),
    [stretchArrow(twist), areaArrow(twist, "$v² dφ$"), torqueArrow(twist, "torque")],
  ];
}

/** From overhead: the arrow's shadow on the fixed plane, which is always square to the line of nodes. */
function above(twist: Twist): Marks {
  const { area, change, node, swing } = twist;
  const [shadow, after] = [level(area), level(add(area, change))];
  const across = scale(node, swing);
  const along = add(level(change), scale(across, -1));
  return [
    arrow(ORIGIN, shadow, { name: "shadow", symbol: "phi", label: "$v² dφ sin ω$", width: WEIGHT.heavy, onTop: true }),
    line(ORIGIN, after, { ...FAINT, hue: "olive" }),
    rightAngle(ORIGIN, shadow, node, 0.1, { onTop: true }),
    chain(shadow, [
      [across, { name: "across", symbol: "psi", term: "swing", label: "swing" }],
      [along, { name: "along", hue: "teal", term: "lengthen", label: dot(along, shadow) < 0 ? "shorten" : "lengthen" }],
    ]),
    arrow(shadow, after, { name: "level torque", term: "torque", onTop: true }),
  ];
}

/** Seen along the line of nodes, where the arrow's swing is hidden and its growth and nod are not. */
function endOn(twist: Twist): Marks {
  const { area, node, downhill, growth, nod, orbit } = twist;
  return [
    line(level(area), area, { hue: "orange", width: WEIGHT.strong, label: "$v² dφ cos ω$", onTop: true }),
    line(ORIGIN, level(area), { hue: "rose", width: WEIGHT.strong, onTop: true }),
    text(add(scale(level(area), 0.8), scale(NORTH, -0.14)), "$v² dφ sin ω$", { hue: "rose", onTop: true }),
    wedge(ORIGIN, towards(PSI + TURN / 4, 0.5), node, orbit.omega, { symbol: "omega", label: "$ω$" }),
    chain(area, [
      [scale(downhill, nod), { name: "nod", symbol: "omega", term: "nod", label: "nod" }],
      [scale(area, growth), { name: "growth", hue: "green", term: "growth", label: growth < 0 ? "shrink" : "grow" }],
    ]),
    [areaArrow(twist), torqueArrow(twist)],
  ];
}

export const MARKS_OF_VIEW: Readonly<Record<ViewName, (twist: Twist) => Marks>> = {
  lever,
  axes,
  above,
  "end-on": endOn,
};
