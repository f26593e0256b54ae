import { START } from "#common/exaggerated-moon.ts";
import { ALONG_TRACK, RADIAL } from "#common/push-parts.ts";
import {
  angleAt,
  arc,
  arrow,
  FILL,
  flatten,
  line,
  onConic,
  point,
  polygon,
  wedge,
  WEIGHT,
  type ByView,
  type Mark,
  type Marks,
} from "#figure";
import { TURN, wrap, wrapNear } from "#orbit/angle.ts";
import { anomalyFromApogee, directionInPlane, pericentreLongitude, poleOf, type Elements } from "#orbit/elements.ts";
import { longitudeOf } from "#orbit/longitude.ts";
import { add, cross, distance, dot, length, NORTH, ORIGIN, scale, subtract, unit, type Vector } from "#orbit/vector.ts";
import { RIM } from "./drawn-orbit.ts";
import type { MoonState, ViewName } from "./moon-model.ts";

/** The length of the arrow for a tide of n v / u³. */
const TIDE_SCALE = 0.24;
/** The tide’s parts are shorter than its pieces, and are drawn this much longer. */
const PUSH_SCALE = 1.3;

/** What every view's extra marks are drawn from. */
interface Sight {
  readonly state: MoonState;
  readonly orbit: Elements;
  readonly Z: Vector;
  readonly S: Vector;
  readonly pathSince: (time: number) => Vector[];
}

/** The tide is the sum of a squeeze, −n Z/w³, and a stretch, n Δ S. */
function tideOn({ state, Z, S }: Sight): Record<"squeeze" | "stretch" | "tide", Vector> {
  const u = length(S);
  const w = distance(S, scale(Z, START.p));
  const size = TIDE_SCALE * state.strength * u ** 3;
  const squeeze = scale(Z, -size / w ** 3);
  const stretch = scale(S, (size * (w ** -3 - u ** -3)) / START.p);
  return { squeeze, stretch, tide: add(squeeze, stretch) };
}

function tideParts(sight: Sight): Marks {
  const { Z } = sight;
  const { squeeze, stretch } = tideOn(sight);
  return [
    arrow(Z, add(Z, squeeze), { term: "inward", also: ["w"], hue: "brown", label: "squeeze", onTop: true }),
    arrow(Z, add(Z, stretch), { term: "sunward", also: ["w", "u"], hue: "amber", label: "stretch", onTop: true }),
  ];
}

function pushes(sight: Sight): Marks {
  const { Z, orbit } = sight;
  const { tide } = tideOn(sight);
  const partAlong = (direction: Vector): Vector => add(Z, scale(direction, PUSH_SCALE * dot(tide, direction)));
  const named = (tip: Vector, style: Parameters<typeof arrow>[2]): Marks =>
    arrow(Z, tip, { ...style, ...(distance(Z, tip) < 0.15 && { label: undefined }), onTop: true });
  return [
    named(partAlong(unit(Z)), { ...RADIAL, symbol: "push-outward", term: "radial" }),
    named(partAlong(unit(cross(poleOf(orbit), Z))), { ...ALONG_TRACK, symbol: "push-forward", term: "along" }),
  ];
}

/** The along-track push on the Moon, and at the four places where it is strongest. */
function hurryingAndBraking(sight: Sight): Marks {
  const { Z, S, orbit } = sight;
  const pushAt = (at: Vector): Vector => {
    const ahead = unit(cross(poleOf(orbit), at));
    return scale(ahead, dot(tideOn({ ...sight, Z: at }).tide, ahead));
  };
  const sunsAnomaly = longitudeOf(S) - pericentreLongitude(orbit);
  const strongest = [1, 3, 5, 7].map((eighth, index) => {
    const place = onConic(orbit, sunsAnomaly + (eighth * TURN) / 8);
    const middle = add(place, scale(unit(place), 0.2));
    const half = scale(pushAt(place), 0.6);
    const label = index % 2 ? "hurried" : "braked";
    return arrow(subtract(middle, half), add(middle, half), { hue: "red", label, labelAt: middle, labelFrom: ORIGIN });
  });
  const phases = ["new", "half", "full", "half"].map((phase, quarter) => {
    const place = onConic(orbit, sunsAnomaly + (quarter * TURN) / 4);
    return point(place, { hue: "muted", radius: 2.5, label: phase });
  });
  return [
    phases,
    line(ORIGIN, scale(unit(S), -RIM), { hue: "amber", dashed: true, width: WEIGHT.guide }),
    strongest,
    arrow(Z, add(Z, pushAt(Z)), { symbol: "nu", term: "forward", hue: "red", onTop: true }),
  ];
}

function tipping(sight: Sight): Marks {
  const { Z, orbit } = sight;
  const pole = poleOf(orbit);
  const part = scale(pole, 3.5 * dot(tideOn(sight).tide, pole));
  return arrow(Z, add(Z, part), {
    term: "tipping",
    hue: "violet",
    label: "normal",
    also: ["n", "w"],
    onTop: true,
  });
}

const radius = ({ Z }: Sight, label?: string): Marks =>
  line(ORIGIN, Z, { symbol: "v", term: "climb", label, onTop: true });

const anomaly = ({ orbit }: Sight): Marks =>
  wedge(ORIGIN, scale(unit(onConic(orbit, TURN / 2)), 0.3), poleOf(orbit), anomalyFromApogee(orbit), {
    symbol: "upsilon-apogee",
    label: "$Υ$",
    onTop: true,
  });

const width = ({ orbit }: Sight): Marks =>
  line(ORIGIN, onConic(orbit, TURN / 4), { symbol: "p", label: "$p$", width: WEIGHT.bold, onTop: true });

function offCentre({ orbit }: Sight): Marks {
  const middle = scale(add(onConic(orbit, 0), onConic(orbit, TURN / 2)), 0.5);
  return [
    line(ORIGIN, middle, { symbol: "q", width: WEIGHT.heavy, label: "$q$", onTop: true }),
    point(middle, { symbol: "q", onTop: true }),
  ];
}

const eccentricityVector = ({ orbit }: Sight): Marks =>
  arrow(ORIGIN, scale(unit(onConic(orbit, 0)), 1.5 * orbit.q), { symbol: "q", label: "$q$", onTop: true });

function heading({ orbit, Z }: Sight): Marks {
  const ahead = unit(cross(poleOf(orbit), Z));
  const label = ahead[2] > 0 ? "climbing" : "diving";
  return arrow(Z, add(Z, scale(ahead, 0.5)), { hue: "ink", label, onTop: true });
}

const fromNode = ({ orbit }: Sight): Marks =>
  wedge(ORIGIN, scale(directionInPlane(orbit, 0), 0.42), poleOf(orbit), orbit.sigma, {
    symbol: "sigma",
    label: "$σ$",
    onTop: true,
  });

const nodeLongitude = ({ orbit }: Sight): Marks =>
  arc(ORIGIN, [RIM, 0, 0], NORTH, orbit.psi, { symbol: "psi", label: "$ψ$", width: WEIGHT.bold });

const sunFromNode = ({ orbit, S }: Sight): Marks =>
  arc(ORIGIN, scale(directionInPlane(orbit, 0), RIM - 0.1), NORTH, wrap(longitudeOf(S) - orbit.psi), {
    symbol: "theta",
    label: "$θ − ψ$",
  });

function tilt({ orbit }: Sight): Marks {
  const level = scale(directionInPlane({ ...orbit, omega: 0 }, -TURN / 4), 0.9);
  return wedge(ORIGIN, level, directionInPlane(orbit, 0), orbit.omega, {
    symbol: "omega",
    fill: FILL.marked,
    label: "$ω$",
  });
}

function nodesRetreat(sight: Sight): Marks {
  const first = scale(directionInPlane(START, 0), 1.3);
  const retreat = wrapNear(sight.orbit.psi - START.psi);
  return [radius(sight), fromNode(sight), wedge(ORIGIN, first, NORTH, retreat, { symbol: "psi", term: "slip" })];
}

/** Every letter of §32, to be shown when it is pointed at in a view that does not draw it. */
export function otherLetters(sight: Sight, shown: readonly Mark[]): Marks {
  const { orbit, Z, S, state } = sight;
  const pole = poleOf(orbit);
  const sun = scale(unit(S), RIM);
  const astern = unit(cross(Z, pole));
  const across = add(unit(S), scale(astern, -dot(unit(S), astern)));
  const letters = [
    [
      radius(sight, "$v$"),
      width(sight),
      offCentre(sight),
      anomaly(sight),
      fromNode(sight),
      tilt(sight),
      nodeLongitude(sight),
      sunFromNode(sight),
    ],
    polygon([ORIGIN, ...sight.pathSince(state.t - 0.7)], {
      symbol: "phi",
      fill: FILL.dense,
      label: "$dφ$",
      onTop: true,
    }),
    angleAt(ORIGIN, sun, Z, 0.5, { symbol: "mu", label: "$μ$", onTop: true }),
    angleAt(ORIGIN, across, sun, 0.6, { symbol: "nu", label: "$ν$", onTop: true }),
    arrow(Z, add(Z, scale(unit(S), 0.6)), { symbol: "w", label: "$w$, to the Sun", onTop: true }),
    line(ORIGIN, sun, { symbol: "a", label: "$a$, on average" }),
  ];
  const isShown = ({ symbol }: Mark): boolean =>
    !symbol || shown.some((mark) => mark.symbol === symbol && mark.label?.includes("$"));
  return flatten(letters).flatMap((mark) => (isShown(mark) ? [] : [{ ...mark, term: undefined, whenLit: true }]));
}

/** What each view adds to the picture that they all share. */
export const EXTRAS: ByView<ViewName, (sight: Sight) => Marks> = {
  ellipse: (sight) => [radius(sight, "$v$"), anomaly(sight), width(sight), offCentre(sight)],
  distance: (sight) => [radius(sight, "$v$"), anomaly(sight)],
  areas: (sight) => [
    polygon([ORIGIN, ...sight.pathSince(sight.state.t - 2)], {
      symbol: "phi",
      term: "pace",
      fill: FILL.deep,
      label: "two days’ sweep",
      onTop: true,
    }),
    radius(sight, "$v$"),
  ],
  parameter: (sight) => [radius(sight), width(sight), hurryingAndBraking(sight)],
  shape: (sight) => [eccentricityVector(sight), anomaly(sight), pushes(sight)],
  turn: (sight) => [anomaly(sight), pushes(sight)],
  eccentricity: (sight) => [offCentre(sight), radius(sight), tideParts(sight)],
  anomaly: (sight) => [radius(sight), anomaly(sight), tideParts(sight)],
  node: (sight) => [radius(sight), fromNode(sight), sunFromNode(sight), tipping(sight)],
  inclination: (sight) => [radius(sight), fromNode(sight), tipping(sight), heading(sight)],
  "from-node": nodesRetreat,
  latitude: nodesRetreat,
};
