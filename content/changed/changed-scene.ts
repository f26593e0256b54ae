import type { Footprint } from "#drive/changed-run.ts";
import type { RunDrive } from "#drive/drive.ts";
import {
  conic,
  earth,
  FILL,
  ground,
  line,
  moon,
  OPACITY,
  path,
  point,
  reachOfDisc,
  sun,
  sunward,
  towards,
  wedge,
  WEIGHT,
  type Common,
  type Marks,
  type PathMark,
  type Scene,
} from "#figure";
import { TURN, wrapNear } from "#orbit/angle.ts";
import { disturberPosition } from "#orbit/disturber.ts";
import { directionInPlane, pericentreLongitude, poleOf, type Elements } from "#orbit/elements.ts";
import { length, NORTH, ORIGIN, scale, type Vector } from "#orbit/vector.ts";
import { SUN_ECCENTRICITY, type Pair, type Rivals } from "./changed-model.ts";
import { bodyOf } from "./changed-words.ts";

/** Where the plane is watched, heights are drawn this many times too large, while they fit. */
const HEIGHTS = 4;
/** Radians of the orbit between two points of a track. */
const STRIDE = 0.14;

export const isOfPlane = ({ watch }: RunDrive): boolean => watch === "node" || watch === "tilt";

/** Between two footprints a track follows their own ellipses, blending from the first to the second. */
function stretch(from: Footprint, to: Footprint): Vector[] {
  const [a, b] = [from.elements, to.elements];
  const longitude = wrapNear(b.psi + b.sigma - a.psi - a.sigma);
  const count = Math.ceil(Math.abs(longitude) / STRIDE) || 1;
  const placed = ({ elements, position }: Footprint, further: number): Vector => {
    const { q, upsilon, sigma } = elements;
    const ratio = (1 + q * Math.cos(upsilon)) / (1 + q * Math.cos(upsilon + further));
    return scale(
      directionInPlane(elements, sigma + further),
      length(position) * (ratio > 0.5 && ratio < 2 ? ratio : 1),
    );
  };
  // Past a right angle of tilt, longitude along the orbit no longer follows the body.
  if (Math.cos(a.omega) < 0.2 || Math.cos(b.omega) < 0.2) return [to.position];
  return Array.from({ length: count }, (_, index) => {
    const part = (index + 1) / count;
    const [first, second] = [placed(from, part * longitude), placed(to, (part - 1) * longitude)];
    const blend = part * part * (3 - 2 * part);
    return [0, 1, 2].map((axis) => first[axis]! + blend * (second[axis]! - first[axis]!)) as unknown as Vector;
  });
}

interface Drawing {
  readonly lift: number;
  readonly drawn: (at: Vector) => Vector;
  /** The track up to each pair of the year. */
  readonly stretches: readonly (readonly Vector[])[];
  readonly rim: number;
  readonly height: number;
}

const drawings = new WeakMap<Rivals, Drawing>();

function drawingOf(drive: RunDrive, rivals: Rivals): Drawing {
  if (drawings.has(rivals)) return drawings.get(rivals)!;
  const year = rivals.year();
  const places = year.flatMap(({ yours, newtons }) => [yours.position, newtons.position]);
  const highest = Math.max(...places.map((at) => Math.abs(at[2]))) / rivals.size;
  const lift = isOfPlane(drive) && HEIGHTS * highest < 1 ? HEIGHTS : 1;
  const drawn = ([x, y, z]: Vector): Vector => scale([x, y, lift * z], 1 / rivals.size);
  const stretches = year.map(({ yours }, index) =>
    (index ? stretch(year[index - 1]!.yours, yours) : [yours.position]).map(drawn),
  );
  const rim = (1.16 * Math.max(...places.map(length))) / rivals.size;
  drawings.set(rivals, { lift, drawn, stretches, rim, height: lift * highest });
  return drawings.get(rivals)!;
}

/** The line that is watched, for both bodies, with the angle between them shaded. */
function pointers({ watch }: RunDrive, { yours, newtons }: Pair, rim: number): Marks {
  // An open orbit has no apogee.
  if (watch !== "node" && (watch !== "apogee" || yours.elements.q >= 1)) return false;
  const longitude = (orbit: Elements): number => (watch === "node" ? orbit.psi : pericentreLongitude(orbit) + TURN / 2);
  const [own, other] = [longitude(yours.elements), longitude(newtons.elements)];
  const apart = wrapNear(own - other);
  const pointer = (angle: number, style: Partial<PathMark>): Marks =>
    line(ORIGIN, towards(angle, rim), { labelAt: towards(angle, rim), labelFrom: ORIGIN, onTop: true, ...style });
  return [
    wedge(ORIGIN, towards(other, rim), NORTH, apart, { hue: "changed", fill: FILL.tint, width: WEIGHT.none }),
    pointer(other, { hue: "teal", dashed: true, label: Math.abs(apart) > 0.2 ? `Newton’s ${watch}` : undefined }),
    pointer(own, { name: watch, hue: "changed", width: WEIGHT.bold, label: `your ${watch}` }),
  ];
}

export function changedScene(drive: RunDrive, { t, pitch }: Common, rivals: Rivals): Scene {
  const { lift, drawn, stretches, rim, height } = drawingOf(drive, rivals);
  const now = rivals.pairOn(t);
  const [own, other] = [drawn(now.yours.position), drawn(now.newtons.position)];
  const passed = rivals.year().filter(({ day }) => day <= now.day);
  const track = [...stretches.slice(0, passed.length).flat(), ...stretch(passed.at(-1)!.yours, now.yours).map(drawn)];
  function ellipse(elements: Elements, style: Partial<PathMark>): Marks {
    if (!(elements.p > 0 && Number.isFinite(poleOf(elements)[2]))) return false;
    const mark = conic(elements, { plane: isOfPlane(drive), ...style }, 3 * rim * rivals.size);
    return { ...mark, points: mark.points.map(drawn) };
  }
  const isSun = drive.setting === "sun";
  const marks = [
    isOfPlane(drive) && ground(rim),
    !isSun &&
      drive.setting !== "sunless" &&
      sunward(disturberPosition(rivals.scenario, now.yours.time), rim, { label: "Sun" }),
    path(track, { name: "track", hue: "changed", width: WEIGHT.guide, opacity: OPACITY.dim }),
    drive.watch !== "distance" &&
      ellipse(now.yours.elements, { hue: "changed", width: WEIGHT.strong, fill: FILL.haze }),
    ellipse(now.newtons.elements, { hue: "teal", dashed: true, width: WEIGHT.curve, plane: false }),
    pointers(drive, now, rim),
    line(other, own, { hue: "muted", width: WEIGHT.guide, dashed: true, onTop: true }),
    earth({ radius: rim > 3 ? 6 : 11 }),
    point(other, { name: "ghost", hue: "teal", look: "ring", radius: 11, label: "Newton’s", onTop: true }),
    (isSun ? sun : moon)(own, { name: "body", radius: 7, hue: "changed", label: `your ${bodyOf(drive)}` }),
  ];
  const note = isSun
    ? `A Sun of eccentricity ${SUN_ECCENTRICITY}`
    : lift > 1
      ? `Heights drawn ${lift} times too large`
      : "To scale";
  return isOfPlane(drive)
    ? { marks, reach: reachOfDisc(1.06 * rim, 1.6 * height, pitch), note }
    : {
        marks,
        reach: 1.08 * rim,
        flat: true,
        starry: true,
        note: drive.setting === "sunless" ? "To scale, with no Sun" : note,
      };
}
