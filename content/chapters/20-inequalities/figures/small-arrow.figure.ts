import { DESCRIBED } from "#common/named-inequalities.ts";
import {
  angle,
  arc,
  arrow,
  circle,
  conic,
  defineFigure,
  earth,
  FILL,
  isOneOf,
  line,
  moon,
  OPACITY,
  point,
  sample,
  sunward,
  text,
  toggle,
  towards,
  wedge,
  WEIGHT,
  type Datum,
  type Marks,
  type Plot,
  type Scene,
} from "#figure";
import type { Hue } from "#figure/hues.ts";
import { ONE_DEGREE, toRadians, TURN, wrap } from "#orbit/angle.ts";
import { add, between, length, NORTH, ORIGIN, scale, unit, type Vector } from "#orbit/vector.ts";
import { formatDegrees } from "#text/number.ts";
import { roundTheCircle } from "./fit.ts";

const HUB: Vector = [1.45, 0, 0];
const [SMALL, DRIFT, SUN_AT] = [0.5, 0.55, 0.9];
/** What the tide does to the ellipse, for each 45° of the Sun. */
const EFFECTS = ["axis forwards", "shrinks", "axis back", "swells"];
const GUIDE = { hue: "muted", dashed: true, width: WEIGHT.guide } as const;
const SUN_HELD = toRadians(30);
const MOON_OUT = 1.42;
const WITH_MOON = ["offsets", "waves"] as const;
const ENLARGED = 1.3 * SMALL;
const BARS = -1.2;
/** The sizes of the two waves, in degrees: twice the length of each arrow. */
const [CENTRE, EVECTION] = [DESCRIBED.centre.published / 3600, DESCRIBED.evection.published / 3600];

/** The Sun stands clear of the vector, and of its parts. */
const sunDistance = (sun: number, isSplit: boolean): number =>
  (isSplit ? 1.45 : SUN_AT) + 1.4 * Math.max(0, Math.cos(sun)) ** 12;

/** The part of the vector in one direction, which the surge turns forwards (1) or back (−1). */
function surgingPart(direction: number, sense: 1 | -1, label: string): Marks {
  const share = Math.cos(direction);
  const end = towards(direction, HUB[0] * share);
  const moved = add(end, towards(direction + (sense * TURN) / 4, DRIFT * share));
  return [
    line(end, HUB, GUIDE),
    arrow(ORIGIN, end, { hue: "blue", width: WEIGHT.bold }),
    arrow(end, moved, { hue: "green", width: WEIGHT.bold }),
    text(add(moved, [-0.65, -0.1 * sense, 0]), label, { hue: "blue" }),
  ];
}

/** A small ellipse that has this eccentricity vector. */
function ellipseOf(tip: Vector): Marks {
  const q = 0.3 * length(tip);
  const orbit = { p: 0.52 * (1 - q * q), q, psi: 0, omega: 0, sigma: Math.atan2(tip[1], tip[0]), upsilon: 0 };
  return conic(orbit, { hue: "blue", fill: FILL.veil, width: WEIGHT.fine, opacity: OPACITY.muted });
}

function tipScene(sun: number, follow: boolean, isSplit: boolean): Scene {
  const tip = follow ? add(HUB, towards(2 * sun, SMALL)) : HUB;
  const heading = 2 * sun + TURN / 4;
  const marks = [
    line([-SUN_AT, 0, 0], ORIGIN, GUIDE),
    ellipseOf(tip),
    sunward(towards(sun, 1), sunDistance(sun, isSplit), { label: "Sun" }),
    isSplit && [surgingPart(sun, 1, "along: forwards"), surgingPart(sun - TURN / 4, -1, "across: back")],
    wedge(ORIGIN, towards(0, 0.3), NORTH, sun, { hue: "amber", label: sun > 0.2 ? "$β$" : undefined }),
    follow
      ? [
          circle(HUB, SMALL, { ...GUIDE, hue: "rose" }),
          line(HUB, add(HUB, [SMALL, 0, 0]), GUIDE),
          wedge(HUB, towards(0, 0.2), NORTH, wrap(2 * sun), { hue: "rose", label: sun > 0.2 ? "$2β$" : undefined }),
          arrow(ORIGIN, tip, { hue: "ink", width: WEIGHT.fine }),
          arrow(ORIGIN, HUB, { hue: "orange", width: WEIGHT.thick }),
          arrow(HUB, tip, { name: "small", hue: "rose", width: WEIGHT.thick }),
          text([0.55, -0.2, 0], "steady", { hue: "orange" }),
          text(
            add(between(HUB, tip), towards(2 * sun - TURN / 4, Math.abs(Math.sin(2 * sun)) > 0.5 ? -0.3 : 0.18)),
            "small",
            { hue: "rose" },
          ),
        ]
      : [
          arrow(ORIGIN, HUB, { hue: "ink" }),
          text([0.72, -0.16, 0], "to perigee"),
          text(add(HUB, [0.2, Math.sin(heading) < -0.1 ? 0.18 : -0.2, 0]), EFFECTS[Math.round((8 * sun) / TURN) % 4]!, {
            hue: "green",
          }),
        ],
    arrow(tip, add(tip, towards(heading, DRIFT)), { name: "drift", hue: "green", width: WEIGHT.thick, onTop: true }),
    point(tip, { radius: 3 }),
    earth(),
  ];
  return {
    marks,
    centre: [0.7, 0.05, 0],
    reach: [1.75, 1.2],
    flat: true,
    note: "Green: how the tide moves the tip · Exaggerated",
  };
}

function anglesScene(moonAt: number, isNamed: boolean): Scene {
  const span = (from: number, to: number, radius: number, hue: "amber" | "green" | "orange", label: string): Marks =>
    arc(ORIGIN, towards(from, radius), NORTH, wrap(to - from), { hue, label, width: WEIGHT.bold });
  const small = 2 * SUN_HELD;
  const marks = [
    arrow(ORIGIN, towards(0, 1.75), { hue: "orange", width: WEIGHT.thick }),
    text([1.15, -0.14, 0], "steady, to perigee", { hue: "orange" }),
    line(ORIGIN, towards(SUN_HELD, 1.5), { ...GUIDE, hue: "amber" }),
    sunward(towards(SUN_HELD, 1), 1.7, { label: "Sun" }),
    line(ORIGIN, towards(moonAt, MOON_OUT), GUIDE),
    wedge(ORIGIN, towards(small, 0.5), NORTH, wrap(moonAt - small), {
      name: "past",
      hue: "rose",
      label: isNamed ? "$D − β$" : "?",
    }),
    arrow(ORIGIN, towards(small, 0.72), { hue: "rose", width: WEIGHT.thick }),
    text(towards(small + 0.12, 0.82), "small", { hue: "rose" }),
    [0, SUN_HELD].map((from) => span(from + 0.04, from + SUN_HELD - 0.04, 0.5, "amber", "$β$")),
    span(SUN_HELD, moonAt, 1.02, "green", "$D$"),
    span(0, moonAt, 1.28, "orange", "$l$"),
    moon(towards(moonAt, MOON_OUT), { label: "Moon" }),
    earth(),
  ];
  const isBelow = Math.sin(moonAt) < 0;
  const note = "Both arrows drawn from the Earth";
  return { marks, centre: [0.2, isBelow ? 0 : 0.62, 0], reach: [1.75, isBelow ? 1.6 : 0.98], flat: true, note };
}

/** Turned so that the Moon is straight up, and each arrow's part across its line is a width. */
function offsetsScene(moonAt: number, isSplit: boolean): Scene {
  const turned = (angle: number, size: number): Vector => towards(angle - moonAt + TURN / 4, size);
  const hub = turned(0, HUB[0]);
  const tip = add(hub, turned(2 * SUN_HELD, ENLARGED));
  const below = ([x]: Vector, level = BARS): Vector => [x, level, 0];
  const bar = (name: string, hue: Hue, from: Vector, to: Vector, level: number, label: string): Marks => [
    line(below(from, level), below(to, level), { name, hue, width: WEIGHT.ribbon }),
    text(below(between(from, to), level - 0.17), label, { hue }),
  ];
  const marks = [
    line([0, BARS - 0.1, 0], [0, 0.7, 0], GUIDE),
    line(tip, below(tip, BARS - 0.1), GUIDE),
    arrow(
      ORIGIN,
      tip,
      isSplit
        ? { hue: "ink", width: WEIGHT.fine }
        : { symbol: "q", width: WEIGHT.thick, label: "$q$", labelAt: scale(tip, 0.55), labelFrom: [0, -9, 0] },
    ),
    point(tip, { radius: 3, label: "tip" }),
    isSplit
      ? [
          line(hub, below(hub), GUIDE),
          arc(ORIGIN, turned(0, 0.32), NORTH, moonAt, { hue: "orange", label: "$l$" }),
          arrow(ORIGIN, hub, { hue: "orange", width: WEIGHT.thick }),
          arrow(hub, tip, { hue: "rose", width: WEIGHT.thick }),
          bar("steady bar", "orange", ORIGIN, hub, BARS, "steady"),
          bar("small bar", "rose", hub, tip, BARS - 0.08, "small"),
        ]
      : [
          arc(ORIGIN, scale(unit(tip), 0.32), NORTH, wrap(TURN / 4 - Math.atan2(tip[1], tip[0])), { hue: "ink" }),
          bar("whole bar", "ink", ORIGIN, tip, BARS, "half of the lead"),
        ],
    moon([0, 0.7, 0], { label: "Moon" }),
    earth(),
  ];
  const isAhead = Math.sin(moonAt) > 0;
  return {
    marks,
    centre: [isAhead ? 0.9 : -0.9, Math.cos(moonAt) < 0 ? -0.3 : 0.2, 0],
    reach: [1.5, Math.cos(moonAt) < 0 ? 1.3 : 1.8],
    flat: true,
  };
}

function twoWaves(moonAt: number): Plot {
  const wave = (size: number, from: number): Datum[] =>
    sample(0, 360, 120, (degrees): Datum => [degrees, size * Math.sin(toRadians(degrees) - from)]);
  return {
    title: "Lead from each arrow, degrees",
    says: "Each wave rises through zero as the Moon passes its own arrow.",
    x: roundTheCircle("Moon from perigee"),
    rules: [{ x: moonAt / ONE_DEGREE, hue: "muted" }],
    series: [
      { points: wave(CENTRE, 0), hue: "orange", label: "steady" },
      { points: wave(EVECTION, 2 * SUN_HELD), hue: "rose", label: "small" },
    ],
  };
}

export default defineFigure({
  title: "The arrow’s tip",
  description:
    "The eccentricity vector, and the way in which the tide moves its tip for each place of the Sun. The vector is a steady arrow plus a small one that turns twice as fast as the Sun.",
  parameters: {
    sun: angle({ label: "Sun’s angle $β$", initial: toRadians(90) }),
    follow: toggle("Two arrows", false),
    moonAt: angle({ label: "Moon from perigee", initial: toRadians(130) }),
    arcs: toggle("Name the angle", false),
  },
  scene({ view, sun, follow, moonAt, arcs }) {
    if (view === "offsets") return offsetsScene(moonAt, follow);
    return view === "waves" ? anglesScene(moonAt, arcs) : tipScene(sun, follow, view === "split");
  },
  plots: ({ view, moonAt }) => (isOneOf(view, WITH_MOON) ? [twoWaves(moonAt)] : []),
  handles({ view, sun, moonAt }) {
    if (view === "offsets") return [];
    return view === "waves"
      ? [{ label: "the Moon", at: towards(moonAt, MOON_OUT), moves: ["moonAt"] }]
      : [{ label: "the Sun", at: towards(sun, sunDistance(sun, view === "split")), moves: ["sun"], hue: "amber" }];
  },
  readouts({ view, sun, follow, moonAt, arcs }) {
    if (view === "circle")
      return [{ label: "Small arrow’s angle", hue: "rose", value: formatDegrees(wrap(2 * sun), 0) }];
    if (!isOneOf(view, WITH_MOON)) return [{ label: "Sun from perigee", hue: "amber", value: formatDegrees(sun, 0) }];
    const past = (from: number): string => formatDegrees(wrap(moonAt - from), 0);
    if (view === "offsets" && !follow) {
      const [x, y] = add(HUB, towards(2 * SUN_HELD, ENLARGED));
      return [{ label: "Moon from the arrow", symbol: "q", value: past(Math.atan2(y, x)) }];
    }
    return [
      { label: "$l$", hue: "orange", value: past(0) },
      { label: "$D$", hue: "green", value: past(SUN_HELD) },
      ...(arcs ? [{ label: "Past the small arrow", hue: "rose" as const, value: past(2 * SUN_HELD) }] : []),
    ];
  },
  views: {
    tip: {
      caption: "The eccentricity vector, much enlarged. Drag the Sun, and watch the green arrow.",
      controls: ["sun", "follow"],
    },
    split: {
      caption: "The vector’s parts along the Sun’s line and across it, and the green move of each. Drag the Sun.",
      state: { sun: toRadians(45) },
      controls: ["sun"],
    },
    circle: {
      caption: "The eccentricity vector is a steady arrow plus a small one that turns. Drag the Sun.",
      state: { follow: true, sun: toRadians(140) },
      controls: ["sun"],
    },
    offsets: {
      caption: "The picture turns to keep the Moon straight up. A bar is an arrow’s reach across the Moon’s line.",
      controls: ["moonAt", "follow"],
      still: { follow: true },
    },
    waves: {
      caption: "The steady arrow and the small one, with the Sun held still. Drag the Moon.",
      controls: ["moonAt", "arcs"],
      needs: ["moonAt"],
    },
  },
});
