import { TURN } from "#orbit/angle.ts";
import { dot, ORIGIN, unit } from "#orbit/vector.ts";
import { cameraFor, type Camera, type Pixel, type Size } from "./camera.ts";
import type { Common, Scene } from "./figure.ts";
import { halfOf, hiddenBy, stretchesOf, type IsHidden } from "./hidden.ts";
import { placeLabels, type Box, type Label, type LabelMemory } from "./labels.ts";
import {
  circle,
  flatten,
  middleOf,
  sample,
  type Mark,
  type PathMark,
  type PointMark,
  type SolidMark,
} from "./marks.ts";
import { textWidth } from "./rich-text.ts";
import { area, classOf, disc, isDrawable, pathData, stroke, words, type Shape } from "./shapes.ts";
import { FILL, OPACITY, WEIGHT } from "./style.ts";

/** What is left of a mark's strength behind a solid. */
const BEHIND = { line: 0.38, fill: 0.5, point: 0.6 };
/** The opacity of each ring of a glow. */
const HALO = OPACITY.trace;
const POINT_RADIUS = 3.5;
/** Pixels between a label and the line or point that it names. */
const LABEL_GAP = { line: 4, point: 5 };
/** In pixels: a note’s type, and its baseline’s and its box’s places from the lower left corner. */
const NOTE = { size: 12, left: 8, baseline: 7, middle: 11, halfHeight: 8 };
const TAPER_PARTS = 8;
/** Pixels from a handle's centre to just outside its ring. */
const RING = 14;
/** Pixels between the points of a line that labels keep off. */
const INK_SPACING = 7;

/** Marks become shapes in layers, painted in this order. */
interface Canvas {
  readonly camera: Camera;
  readonly isHidden?: IsHidden;
  readonly hasGround: boolean;
  readonly layers: Record<"behind" | "solids" | "areas" | "lines" | "points", Shape[]>;
  readonly labels: Label[];
  readonly taken: Box[];
  readonly inked: Pixel[];
}

export interface DrawOptions {
  readonly memory?: LabelMemory;
  /** Parts of the picture that labels must leave free. */
  readonly taken?: readonly Box[];
  /** The points that have a handle's ring round them. */
  readonly ringed?: readonly PointMark["at"][];
}

const from = (a: Pixel, b: Pixel): Pixel => [b[0] - a[0], b[1] - a[1]];

export function drawScene(scene: Scene, pose: Common, size: Size, options: DrawOptions = {}): Shape[] {
  const camera = cameraFor(scene, pose, size);
  const marks = flatten(scene.marks).filter(({ opacity = 1 }) => opacity > 0.01);
  const solids = marks.filter((mark): mark is SolidMark => mark.kind === "ground" || mark.kind === "globe");
  const canvas: Canvas = {
    camera,
    isHidden: solids.length ? hiddenBy(solids, camera) : undefined,
    hasGround: solids.some(({ kind }) => kind === "ground"),
    layers: { behind: [], solids: [], areas: [], lines: [], points: [] },
    labels: [],
    taken: [...(options.taken ?? [])],
    inked: [],
  };
  const depthOf = (mark: Mark): number => (scene.flat || mark.kind !== "point" ? 0 : dot(mark.at, camera.out));
  const points = marks.filter((mark) => mark.kind === "point");
  for (const mark of points.toSorted((a, b) => depthOf(a) - depthOf(b))) drawPoint(mark, canvas);
  // Points are named first, and in the order given, so that turning the scene does not reshuffle them.
  for (const mark of points) labelPoint(mark, canvas, options.ringed ?? []);
  for (const mark of marks) {
    if (mark.kind === "path" && mark.points.length > 1) drawPath(mark, canvas);
    if (mark.kind === "text")
      canvas.labels.push({ text: mark.label!, at: camera.project(mark.at), gap: 0, style: mark });
  }
  for (const solid of solids) drawSolid(solid, canvas);

  const notes = scene.note
    ? [words([NOTE.left, size.height - NOTE.baseline], scene.note, "label note h-muted", "start")]
    : [];
  const halfWidth = textWidth(scene.note ?? "", NOTE.size) / 2;
  if (scene.note)
    canvas.taken.push({
      x: NOTE.left + halfWidth,
      y: size.height - NOTE.middle,
      halfWidth,
      halfHeight: NOTE.halfHeight,
    });
  return [
    ...Object.values(canvas.layers).flat(),
    ...placeLabels(canvas.labels, canvas, size, options.memory),
    ...notes,
  ];
}

function drawSolid(solid: SolidMark, { camera, layers, labels }: Canvas): void {
  const style = { hue: "muted", width: WEIGHT.guide, ...solid } as const;
  const rim = circle(ORIGIN, solid.radius, {}, solid.kind === "globe" ? camera.out : undefined).points;
  const pixels = rim.map(camera.project);
  const outline = pathData(pixels);
  layers.solids.push(
    area(outline, style, (solid.fill ?? FILL.ground) * (solid.opacity ?? 1)),
    stroke(outline, style, OPACITY.scaffold),
  );
  if (!solid.label) return;
  const lowerLeft = pixels.reduce((best, pixel) => (pixel[1] - pixel[0] / 2 > best[1] - best[0] / 2 ? pixel : best));
  const at = solid.labelAt ? camera.project(solid.labelAt) : lowerLeft;
  labels.push({ text: solid.label, at, away: [-0.6, 1], gap: LABEL_GAP.line, style });
}

function drawPoint(mark: PointMark, { camera, isHidden, layers, taken }: Canvas): void {
  const { radius = POINT_RADIUS, look, litFrom } = mark;
  const at = camera.project(mark.at);
  if (!isDrawable(at)) return;
  const opacity = (mark.opacity ?? 1) * (!mark.onTop && isHidden?.(mark.at) ? BEHIND.point : 1);
  const colour = classOf(mark);
  if (look === "glow") {
    for (const halo of [2.1, 1.5]) layers.points.push(disc(at, radius * halo, `sunlight ${colour}`, HALO * opacity));
  }
  layers.points.push(
    disc(at, radius, `${{ ring: "ring", glow: "sunlight", plain: "dot" }[look ?? "plain"]} ${colour}`, opacity),
  );
  if (litFrom) layers.points.push(nightSide(at, radius, litFrom, camera, opacity));
  taken.push({ x: at[0], y: at[1], halfWidth: radius + 1, halfHeight: radius + 1 });
}

/** Half a circle and half an ellipse: the unlit part of a ball. */
function nightSide(at: Pixel, radius: number, litFrom: PointMark["at"], camera: Camera, opacity: number): Shape {
  const light = unit(litFrom);
  const angle = Math.atan2(-dot(light, camera.up), dot(light, camera.right));
  const edge = (bulge: number, turn: number): Pixel => {
    const [along, across] = [-bulge * radius * Math.cos(turn), radius * Math.sin(turn)];
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return [at[0] + along * cos - across * sin, at[1] + along * sin + across * cos];
  };
  const limb = sample(-TURN / 4, TURN / 4, 12, (turn) => edge(1, turn));
  const terminator = sample(TURN / 4, -TURN / 4, 12, (turn) => edge(dot(light, camera.out), turn));
  return { tag: "path", attributes: { class: "night", d: pathData([...limb, ...terminator]), opacity } };
}

function labelPoint(mark: PointMark, { camera, labels }: Canvas, ringed: readonly PointMark["at"][]): void {
  if (!mark.label) return;
  const at = camera.project(mark.labelAt ?? mark.at);
  const hasRing = ringed.some((handle) => Math.hypot(...from(at, camera.project(handle))) < 2);
  const outwards = from(camera.project(ORIGIN), at);
  const away: Pixel = Math.hypot(...outwards) > 1 ? outwards : [-1, 1];
  labels.push({
    text: mark.label,
    at,
    away,
    gap: Math.max((mark.radius ?? POINT_RADIUS) + LABEL_GAP.point, hasRing ? RING : 0),
    style: mark,
  });
}

function drawPath(mark: PathMark, canvas: Canvas): void {
  const { camera, layers, inked } = canvas;
  const points = mark.closed ? [...mark.points, mark.points[0]!] : mark.points;
  const pixels = points.map(camera.project);
  if (mark.fill) fillPath(mark, canvas);
  if (mark.label) labelPath(mark, canvas);
  if (mark.width === 0) return;
  if (!mark.tapers && !mark.whenLit && (mark.opacity ?? 1) > OPACITY.scaffold) inked.push(...inkAlong(pixels));

  if (mark.head && points.length === 2) return void layers.lines.push(...arrowShapes(pixels, mark, true));
  const parts = mark.tapers ? TAPER_PARTS : 1;
  const isHidden = mark.onTop ? undefined : canvas.isHidden;
  for (let part = 0; part < parts; part++) {
    const cut = (index: number): number => Math.round(((points.length - 1) * index) / parts);
    const piece = points.slice(cut(part), cut(part + 1) + 1);
    for (const { hidden, points } of isHidden ? stretchesOf(piece, isHidden) : [{ hidden: false, points: piece }]) {
      const fade = ((part + 1) / parts) * (hidden ? BEHIND.line : 1);
      layers[hidden ? "behind" : "lines"].push(stroke(pathData(points.map(camera.project)), mark, fade));
    }
  }
  if (mark.head) layers.lines.push(...arrowShapes(pixels, mark, false));
}

function fillPath(mark: PathMark, { camera, hasGround, layers }: Canvas): void {
  const inside = mark.inside ?? mark.points;
  const opacity = mark.fill! * (mark.opacity ?? 1);
  const shade = (points: typeof inside, fade: number): Shape =>
    area(pathData(points.map(camera.project)), mark, opacity * fade);
  const nearSide = camera.out[2] < 0 ? -1 : 1;
  const isCut = hasGround && !mark.onTop && inside.some((at) => at[2] * nearSide * camera.scale < -0.01);
  layers.areas.push(shade(isCut ? halfOf(inside, nearSide) : inside, 1));
  if (isCut) layers.behind.push(shade(halfOf(inside, -nearSide), BEHIND.fill));
}

function labelPath(mark: PathMark, { camera, labels }: Canvas): void {
  const at = camera.project(mark.labelAt ?? middleOf(mark.points));
  const [dx, dy] = from(camera.project(mark.points[0]!), camera.project(mark.points.at(-1)!));
  const outwards = from(camera.project(mark.labelFrom ?? ORIGIN), at);
  // Beside a line, on the side away from the origin; above it, if it passes through the origin.
  const side = Math.sign(Math.round(dx * outwards[1] - dy * outwards[0])) || -Math.sign(dx) || 1;
  const away: Pixel = mark.labelFrom || mark.closed ? outwards : [-dy * side, dx * side];
  labels.push({ text: mark.label!, at, away, gap: LABEL_GAP.line, style: mark });
}

function arrowShapes(pixels: readonly Pixel[], mark: PathMark, withShaft: boolean): Shape[] {
  const tip = pixels.at(-1)!;
  const [dx, dy] = from(pixels.at(-2)!, tip);
  const reach = Math.hypot(dx, dy);
  if (!(reach > 0)) return [];
  const size = Math.min(5 + 2.2 * (mark.width ?? WEIGHT.plain), withShaft ? reach * 0.7 : Infinity);
  const back = (along: number, across: number): Pixel => [
    tip[0] - (size * (along * dx + across * dy)) / reach,
    tip[1] - (size * (along * dy - across * dx)) / reach,
  ];
  const head = area(pathData([tip, back(1, 0.42), back(0.8, 0), back(1, -0.42)]), mark, mark.opacity ?? 1);
  return withShaft ? [stroke(pathData([pixels[0]!, back(0.8, 0)]), mark), head] : [head];
}

function inkAlong(pixels: readonly Pixel[]): Pixel[] {
  const ink: Pixel[] = [];
  let last = pixels[0]!;
  for (const pixel of pixels) {
    const [dx, dy] = from(last, pixel);
    const count = Math.min(120, Math.floor(Math.hypot(dx, dy) / INK_SPACING));
    for (let step = 1; step <= count; step++) ink.push([last[0] + (dx * step) / count, last[1] + (dy * step) / count]);
    if (count !== 0) last = pixel;
  }
  return ink;
}
