import { isPushed, type RunDrive } from "#drive/drive.ts";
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
import { pericentreLongitude, poleOf, type Elements } from "#orbit/elements.ts";
import { longitudeOf } from "#orbit/longitude.ts";
import { length, NORTH, ORIGIN, scale, type Vector } from "#orbit/vector.ts";
import { SUN_ECCENTRICITY, type Pair, type Rivals, type Whose } from "./changed-model.ts";
import { bodyOf } from "./changed-words.ts";
import { farPointsOf, type FarPoint } from "./far-points.ts";
import { byEllipses, byVelocities, lastLapOf, type Stretch } from "./track.ts";

/** Where the plane is watched, heights are drawn this many times too large, while they fit. */
const HEIGHTS = 4;

export const isOfPlane = ({ watch }: RunDrive): boolean => watch === "node" || watch === "tilt";

const stretchFor = (drive: RunDrive): Stretch => (isPushed(drive) ? byVelocities : byEllipses);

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
    (index ? stretchFor(drive)(year[index - 1]!.yours, yours) : [yours.position]).map(drawn),
  );
  const rim = (1.16 * Math.max(...places.map(length))) / rivals.size;
  drawings.set(rivals, { lift, drawn, stretches, rim, height: lift * highest });
  return drawings.get(rivals)!;
}

/** The far points that a body has passed. The first is known from the start. */
const farPointsBy = (day: number, rivals: Rivals, whose: Whose): FarPoint[] =>
  farPointsOf(rivals)[whose].filter((each, index) => index === 0 || each.day <= day);

/** Where the line that is watched points, if there is one. */
function bearingOf({ watch }: RunDrive, rivals: Rivals, now: Pair, whose: Whose): number | undefined {
  const { elements } = now[whose];
  if (watch === "node") return elements.psi;
  // An open orbit has no apogee.
  if (watch === "apogee" && elements.q < 1) return pericentreLongitude(elements) + TURN / 2;
  const latest = watch === "far point" ? farPointsBy(now.day, rivals, whose).at(-1) : undefined;
  return latest && longitudeOf(latest.position);
}

/** That line for both bodies, with the angle between them shaded. */
function pointers(drive: RunDrive, rivals: Rivals, now: Pair, rim: number): Marks {
  const [own, other] = [bearingOf(drive, rivals, now, "yours"), bearingOf(drive, rivals, now, "newtons")];
  if (own === undefined || other === undefined) return false;
  const name = drive.watch === "node" ? "node" : "apogee";
  const apart = wrapNear(own - other);
  const pointer = (angle: number, style: Partial<PathMark>): Marks =>
    line(ORIGIN, towards(angle, rim), { labelAt: towards(angle, rim), labelFrom: ORIGIN, onTop: true, ...style });
  return [
    wedge(ORIGIN, towards(other, rim), NORTH, apart, { hue: "changed", fill: FILL.tint, width: WEIGHT.none }),
    pointer(other, { hue: "teal", dashed: true, label: Math.abs(apart) > 0.2 ? `Newton’s ${name}` : undefined }),
    pointer(own, { name, hue: "changed", width: WEIGHT.bold, label: `your ${name}` }),
  ];
}

export function changedScene(drive: RunDrive, { t, pitch }: Common, rivals: Rivals): Scene {
  const { lift, drawn, stretches, rim, height } = drawingOf(drive, rivals);
  const now = rivals.pairOn(t);
  const [own, other] = [drawn(now.yours.position), drawn(now.newtons.position)];
  const passed = rivals.year().filter(({ day }) => day <= now.day);
  const latest = stretchFor(drive)(passed.at(-1)!.yours, now.yours).map(drawn);
  const track = [...stretches.slice(0, passed.length).flat(), ...latest];
  const keepsEllipse = drive.watch !== "distance" && drive.watch !== "far point";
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
    keepsEllipse
      ? ellipse(now.yours.elements, { hue: "changed", width: WEIGHT.strong, fill: FILL.haze })
      : path(lastLapOf(track), { name: "last lap", hue: "changed", width: WEIGHT.strong }),
    drive.watch === "far point" &&
      farPointsBy(now.day, rivals, "yours").map(({ position }) =>
        point(drawn(position), { hue: "changed", radius: 3 }),
      ),
    ellipse(now.newtons.elements, { hue: "teal", dashed: true, width: WEIGHT.curve, plane: false }),
    pointers(drive, rivals, now, rim),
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
