// For each inequality, the one motion of the orbit that causes it, alone and exaggerated. The first mark named "held" can be dragged.
import { DESCRIBED } from "#common/named-inequalities.ts";
import { RADIAL } from "#common/push-parts.ts";
import { tideAt } from "#common/tide-series.ts";
import {
  arc,
  arrow,
  circle,
  earth,
  FILL,
  ground,
  line,
  lineOfNodes,
  moon,
  OPACITY,
  path,
  planeDisc,
  point,
  reachOfDisc,
  sample,
  sun,
  sunward,
  text,
  wedge,
  WEIGHT,
  type Marks,
  type Scene,
  type Tags,
} from "#figure";
import { toRadians, TURN, wrap } from "#orbit/angle.ts";
import { eccentricAnomaly } from "#orbit/disturber.ts";
import { directionInPlane } from "#orbit/elements.ts";
import { directionOf, longitudeOf } from "#orbit/longitude.ts";
import { add, length, NORTH, ORIGIN, rotate, scale, subtract, unit, type Vector } from "#orbit/vector.ts";
import type { Inequality } from "#sky/inequalities.ts";

/** The four arguments at one instant, and the camera's height. */
export type Instant = Readonly<Record<"D" | "l" | "lSun" | "F" | "pitch", number>>;

const RIGHT: Vector = [1, 0, 0];
const GUIDE = { hue: "muted", dashed: true, width: WEIGHT.guide } as const;
const ORBIT = { hue: "blue", fill: FILL.haze } as const;

const polar = (angle: number, radius: number): Vector => scale(directionOf(angle), radius);

/** The place at a mean longitude, on the ellipse of unit size whose eccentricity vector is `e`. */
function kepler(e: Vector, meanLongitude: number): Vector {
  const [q, perigee] = [length(e), longitudeOf(e)];
  const anomaly = eccentricAnomaly(meanLongitude - perigee, q);
  return rotate([Math.cos(anomaly) - q, Math.sqrt(1 - q * q) * Math.sin(anomaly), 0], NORTH, perigee);
}

/** The Moon, the ring where it would be without this inequality, and the angle between them. */
function pair(name: Inequality, Z: Vector, ring: Vector, { ringLabel = "mean", isFoot = false } = {}): Marks {
  const lead = Math.atan2(ring[0] * Z[1] - ring[1] * Z[0], ring[0] * Z[0] + ring[1] * Z[1]);
  return [
    wedge(ORIGIN, scale(unit(ring), Math.min(length(Z), length(ring))), NORTH, lead, {
      name: "lead",
      ...DESCRIBED[name].tags,
      fill: FILL.deep,
    }),
    [Z, ring].map((end) => line(ORIGIN, end, { hue: "muted", width: WEIGHT.guide, opacity: OPACITY.scaffold })),
    point(ring, { look: "ring", radius: 7, hue: "muted", label: ringLabel || undefined }),
    isFoot ? point(Z, { radius: 4.5 }) : moon(Z, { name: "held" }),
    earth({ radius: 7 }),
  ];
}

const argument = (turn: number, label: string, tags: Tags, from = 0): Marks =>
  arc(ORIGIN, polar(from, 0.3), NORTH, turn, { ...tags, label: `$${label}$` });

const footprints = (at: (angle: number) => Vector): Marks =>
  sample(0, TURN, 28, (angle) => point(at(angle), { hue: "blue", radius: 2 })).slice(1);

export function centre({ l }: Pick<Instant, "l">): Scene {
  const e: Vector = [0.3, 0, 0];
  const marks = [
    circle(ORIGIN, 1, GUIDE),
    path(
      sample(0, TURN, 120, (angle) => kepler(e, angle)),
      { ...ORBIT, also: ["q-mean"] },
    ),
    footprints((angle) => kepler(e, angle)),
    line(ORIGIN, kepler(e, 0), {
      symbol: "l-mean",
      width: WEIGHT.guide,
      label: "perigee",
      labelAt: [1, 0, 0],
      labelFrom: ORIGIN,
    }),
    argument(l, "l", { symbol: "l-mean" }),
    pair("centre", kepler(e, l), directionOf(l)),
  ];
  return { marks, reach: [1.5, 1.12], flat: true, note: "Exaggerated · dots at equal times" };
}

/** The eccentricity vector is drawn this many times longer than the ellipse's own scale would make it. */
const ARROW_SCALE = 4.2;

function evection({ D, l }: Instant): Scene {
  const steady: Vector = [0.36, 0, 0];
  const swing = 0.135;
  const beta = wrap(l - D);
  const e = add(steady, polar(2 * beta, swing));
  const [hub, tip] = [scale(steady, ARROW_SCALE), scale(e, ARROW_SCALE)];
  const small = { symbol: "wave-evection", also: ["q-monthly"] };
  const marks = [
    path(
      sample(0, TURN, 120, (angle) => kepler(e, angle)),
      ORBIT,
    ),
    sunward(directionOf(beta), 1.15, { also: ["D-mean"], label: "Sun" }),
    wedge(ORIGIN, polar(0, 0.3), NORTH, beta, { hue: "amber", also: ["beta-apogee"], label: "$β$", whenLit: true }),
    arc(ORIGIN, polar(beta, 0.36), NORTH, wrap(D), { symbol: "D-mean", label: "$D$", whenLit: true }),
    arc(ORIGIN, polar(0, 0.75), NORTH, wrap(l), { symbol: "l-mean", label: "$l$", whenLit: true }),
    circle(hub, swing * ARROW_SCALE, { ...small, dashed: true, width: WEIGHT.guide }),
    wedge(hub, polar(0, 0.24), NORTH, wrap(2 * beta), { hue: "rose", label: "$2β$" }),
    arrow(ORIGIN, tip, { name: "eccentricity", symbol: "q", hue: "ink", width: WEIGHT.fine }),
    arrow(ORIGIN, hub, { symbol: "q-mean", hue: "orange", also: ["l-mean"], width: WEIGHT.thick }),
    arrow(hub, tip, { ...small, name: "small arrow", width: WEIGHT.thick }),
    text([hub[0], -0.8, 0], "steady + small", { hue: "muted" }),
    pair("evection", kepler(e, l), kepler(steady, l), { ringLabel: "" }),
  ];
  return {
    marks,
    centre: [0.36, 0, 0],
    reach: [1.9, 1.3],
    flat: true,
    note: "Exaggerated · mean perigee to the right",
  };
}

/** An orbit that is fixed towards the Sun, with the layer of the tide that shapes it. */
function shapedByTide(
  name: Inequality,
  D: number,
  placeAt: (D: number) => Vector,
  tide: (at: Vector) => Vector,
): Scene {
  const arrows = sample(TURN / 24, TURN + TURN / 24, 12, placeAt)
    .slice(1)
    .map((at) => arrow(at, add(at, tide(unit(at))), { hue: "amber" }));
  const marks = [
    circle(ORIGIN, 1, GUIDE),
    path(sample(0, TURN, 120, placeAt), ORBIT),
    footprints(placeAt),
    arrows,
    sunward(RIGHT, 1.8),
    text([0.62, -0.16, 0], "new", { hue: "muted" }),
    text([-0.62, -0.16, 0], "full", { hue: "muted" }),
    argument(D, "D", { symbol: "D-mean" }),
    pair(name, placeAt(D), directionOf(D)),
  ];
  return { marks, centre: [0.25, 0, 0], reach: [1.75, 1.25], flat: true, note: "Exaggerated · Sun held to the right" };
}

const variation = ({ D }: Instant): Scene =>
  shapedByTide(
    "variation",
    D,
    (angle) => polar(angle + (11 / 8) * 0.14 * Math.sin(2 * angle), 1 - 0.14 * Math.cos(2 * angle)),
    (at) => scale(tideAt(at, 1, 1), 0.17),
  );

const parallactic = ({ D }: Instant): Scene =>
  shapedByTide(
    "parallactic",
    D,
    (angle) => polar(angle - 0.24 * Math.sin(angle), 1 + 0.12 * Math.cos(angle)),
    (at) => scale(subtract(tideAt(at, 1, 2), tideAt(at, 1, 1)), 0.1),
  );

const radiusInSeason = (lSun: number): number => 0.85 + 0.13 * Math.cos(lSun);

/** The cause of the annual equation, without the Moon that would show its effect. */
export function seasonalTide(lSun: number): Scene {
  const nearness = Math.cos(lSun);
  const radius = radiusInSeason(lSun);
  const S: Vector = [2.2 - 0.4 * nearness, 0, 0];
  const loosening = sample(TURN / 24, TURN + TURN / 24, 12, (angle) =>
    arrow(polar(angle, radius), polar(angle, radius + 0.17 + 0.09 * nearness), { hue: RADIAL.hue }),
  );
  const marks = [
    circle(ORIGIN, 0.85, GUIDE),
    circle(ORIGIN, radius, ORBIT),
    loosening.slice(1),
    line([1.8, 0, 0], [2.6, 0, 0], { symbol: "l-sun", also: ["sun-eccentricity"], width: WEIGHT.guide }),
    point([1.8, 0, 0], { symbol: "l-sun", radius: 2 }),
    text([1.8, -0.3, 0], "January", { symbol: "l-sun" }),
    point([2.6, 0, 0], { symbol: "l-sun", radius: 2 }),
    text([2.6, -0.3, 0], "July", { symbol: "l-sun" }),
    sun(S, { name: "held" }),
    earth({ radius: 7 }),
  ];
  return { marks, centre: [0.85, 0, 0], reach: [2.1, 1.25], flat: true, note: "Exaggerated" };
}

function annual({ lSun }: Instant): Scene {
  const scene = seasonalTide(lSun);
  const moons = pair("annual", polar(TURN / 4 - 0.4 * Math.sin(lSun), radiusInSeason(lSun)), polar(TURN / 4, 0.85));
  return { ...scene, marks: [scene.marks, moons], note: "Exaggerated · mean Moon held at the top" };
}

function reduction({ F, pitch }: Instant): Scene {
  const plane = { psi: 0, omega: toRadians(50) };
  const onOrbit = (angle: number): Vector => directionInPlane(plane, angle);
  const below = (angle: number): Vector => directionOf(longitudeOf(onOrbit(angle)));
  const meridian = (angle: number): Vector[] =>
    sample(0, 1, 8, (part) => unit(add(scale(onOrbit(angle), part), scale(below(angle), 1 - part))));
  const marks = [
    ground(1, { label: "ecliptic" }),
    planeDisc(plane, 1, { also: ["omega", "omega-mean"], fill: FILL.haze, width: WEIGHT.plain }),
    lineOfNodes(plane, 1.15, { label: "node", also: ["F-mean"], width: WEIGHT.guide }),
    sample(0, TURN, 24, (angle) => [
      path(meridian(angle), { hue: "muted", width: WEIGHT.guide, opacity: OPACITY.ghost }),
      point(onOrbit(angle), { hue: "blue", radius: 2 }),
      point(below(angle), { hue: "muted", radius: 2 }),
    ]).slice(1),
    path(meridian(F), { width: WEIGHT.plain }),
    pair("reduction", below(F), directionOf(F), { isFoot: true }),
    moon(onOrbit(F), { name: "held" }),
  ];
  return { marks, reach: reachOfDisc(1.2, 0.75, pitch), note: "Tilt exaggerated · dots at equal times" };
}

export const CAUSES: Readonly<Record<Inequality, (now: Instant) => Scene>> = {
  centre,
  evection,
  variation,
  annual,
  reduction,
  parallactic,
};
