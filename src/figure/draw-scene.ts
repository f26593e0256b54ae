import { dot, ORIGIN } from "#orbit/vector.ts";
import { boxAt, boxOf, type Box } from "./boxes.ts";
import { cameraFor, pixelsFrom, type Camera, type Pixel, type Size } from "./camera.ts";
import { drawPoint, isBody, radiusOf, surroundingsOf } from "./draw-bodies.ts";
import { drawPath } from "./draw-paths.ts";
import { drawGlobe, drawGround } from "./draw-solids.ts";
import { drawBackdrop } from "./draw-stars.ts";
import { drawSunlight } from "./draw-sunlight.ts";
import type { Common, Handle, Scene } from "./figure.ts";
import { hiddenBy } from "./hidden.ts";
import { Ink } from "./ink.ts";
import { placeLabels, words, type LabelMemory } from "./labels.ts";
import { flatten, type Mark, type PointMark, type SolidMark, type SunlightMark } from "./marks.ts";
import { dots, glow, lightsOf, scenery, type Shape } from "./shapes.ts";
import { LABEL_GAP, LAYERS, type Sketch } from "./sketch.ts";
import type { StarMap } from "./sky.ts";
import { OPACITY } from "./style.ts";

/** Pixels from the lower left corner to the start of the note. */
const NOTE = { left: 10, up: 12 };
/** A handle's ring: its least radius, and how far it stands off the body that it holds. In pixels. */
const RING = { least: 12, gap: 4 };
const RING_STOPS = [[0.55, 0], [1, 0.32]] as const; // prettier-ignore

export interface DrawOptions {
  readonly memory?: LabelMemory;
  /** Parts of the picture that labels must leave free. */
  readonly reserved?: readonly Box[];
  readonly handles?: readonly Handle[];
  /** A few words in the top left corner. */
  readonly hint?: string;
  /** The class of the symbol or term that is pointed at. */
  readonly lit?: string;
  readonly stars?: StarMap;
  readonly frame?: Size;
}

export const isStarry = ({ starry, marks }: Scene): boolean =>
  starry ?? flatten(marks).some(({ kind }) => kind === "sunlight");

/** A handle's ring, wide enough for any body that it holds. */
function ringOf({ at: place }: Handle, marks: readonly Mark[], { project, scale }: Camera, size: Size): Box {
  const isHeld = (mark: Mark): mark is PointMark =>
    mark.kind === "point" && isBody(mark) && Math.hypot(...pixelsFrom(project(mark.at), project(place))) < 2;
  const held = marks.find(isHeld);
  return boxAt(project(place), Math.max(RING.least, held ? radiusOf(held, size, scale) + RING.gap : 0));
}

export function drawScene(scene: Scene, pose: Common, size: Size, options: DrawOptions = {}): Shape[] {
  const { lit, handles = [], hint, stars, frame = size } = options;
  const camera = cameraFor(scene, pose, size);
  const isSeen = (mark: Mark): boolean =>
    (mark.opacity ?? 1) > 0.01 && (!mark.whenLit || lightsOf(mark).includes(lit!));
  const marks = flatten(scene.marks).filter(isSeen);
  const solids = marks.filter((mark): mark is SolidMark => mark.kind === "ground" || mark.kind === "globe");
  const rings = handles.map((handle) => ringOf(handle, marks, camera, size));
  const sketch: Sketch = {
    camera,
    size,
    frame,
    flat: Boolean(scene.flat),
    isHidden: solids.length ? hiddenBy(solids, camera) : undefined,
    ground: solids.find(({ kind }) => kind === "ground")?.radius ?? 0,
    layers: Object.fromEntries(LAYERS.map((layer) => [layer, [] as Shape[]])) as Sketch["layers"],
    labels: [],
    taken: [...rings],
    ink: new Ink(size),
  };
  if (stars) sketch.layers.backdrop.push(...drawBackdrop(stars, camera, frame));

  const surroundings = surroundingsOf(marks, scene.light);
  const points = marks.filter((mark): mark is PointMark => mark.kind === "point" && mark.size === undefined);
  const depthOf = ({ at }: PointMark): number => (scene.flat ? 0 : dot(at, camera.out));
  for (const mark of points.toSorted((a, b) => depthOf(a) - depthOf(b))) drawPoint(mark, sketch, surroundings);
  // Points are named first, and in the order given, so that turning the scene does not reshuffle them.
  for (const mark of marks) if (mark.kind === "point" || mark.kind === "sunlight") labelPoint(mark, sketch, rings);

  const bodies = points.filter(isBody).map((mark) => ({ at: mark.at, radius: radiusOf(mark, size, camera.scale) }));
  for (const mark of marks) {
    if (mark.kind === "path" && mark.points.length > 1) drawPath(mark, sketch, bodies);
    if (mark.kind === "point" && mark.size !== undefined) drawPoint(mark, sketch, surroundings);
    if (mark.kind === "sunlight") drawSunlight(mark, sketch);
    if (mark.kind === "text")
      sketch.labels.push({ text: mark.label!, at: camera.project(mark.at), gap: 0, style: mark });
  }
  const hasPlane = marks.some((mark) => mark.kind === "path" && mark.plane && mark.fill);
  for (const solid of solids) (solid.kind === "ground" ? drawGround : drawGlobe)(solid, sketch, hasPlane);

  rings.forEach(({ x, y, halfWidth }, index) =>
    sketch.layers.points.push(
      glow([x, y], [halfWidth, halfWidth], handles[index]!, RING_STOPS),
      dots([[x, y]], halfWidth, { ...handles[index]!, label: undefined, opacity: OPACITY.trail }, "ring"),
    ),
  );

  const lines = [[scene.note, size.height - NOTE.up], [hint, NOTE.up]] as const; // prettier-ignore
  const notes = lines.flatMap(([text, y]) => (text ? [words([NOTE.left, y], text, "small", { hue: "muted" }, 1)] : []));
  const reserved = [...(options.reserved ?? []), ...notes.map(boxOf)];
  return [
    ...LAYERS.flatMap((layer) => sketch.layers[layer]),
    ...placeLabels(sketch.labels, { ...sketch, reserved }, size, options.memory),
    ...notes.map((note) => scenery({ ...note, halo: true })),
  ];
}

function labelPoint(mark: PointMark | SunlightMark, { camera, size, labels }: Sketch, rings: readonly Box[]): void {
  if (!mark.label) return;
  const at = camera.project(mark.labelAt ?? mark.at);
  const own = mark.kind === "point" ? radiusOf(mark, size, camera.scale) : RING.gap + 1;
  const ring = rings.find(({ x, y }) => Math.hypot(x - at[0], y - at[1]) < 2)?.halfWidth ?? 0;
  const outwards = pixelsFrom(camera.project(ORIGIN), at);
  const away: Pixel = Math.hypot(...outwards) > 1 ? outwards : [-1, 1];
  const gap = mark.labelAt && own > RING.least ? LABEL_GAP.point : Math.max(own + LABEL_GAP.point, ring + 1);
  labels.push({ text: mark.label, at, away, gap, style: mark });
}
