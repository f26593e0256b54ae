// Lays pictures out and paints them. It runs in a worker, so that the page's own thread has only to say what they show.
import type { Size } from "#figure/camera.ts";
import { drawPlot } from "#figure/draw-plot.ts";
import { isStarry } from "#figure/draw-scene.ts";
import type { Scene } from "#figure/figure.ts";
import type { LabelMemory } from "#figure/labels.ts";
import { withLit } from "#figure/lighting.ts";
import { flatten, type Tags } from "#figure/marks.ts";
import { drawScenery, type Panel } from "#figure/panels.ts";
import { isFetching, loadFonts, skyDrawing, starMap, whenFetched } from "./fetched.ts";
import type { Looks, Order, Report, Subject } from "./orders.ts";
import { unpacked } from "./pack.ts";
import { paintGauge } from "./paint-gauge.ts";
import { forgetLines } from "./paint-words.ts";
import { paint } from "./paint.ts";

interface Easel {
  readonly context: CanvasRenderingContext2D;
  readonly memory: LabelMemory;
  readonly insetMemory: LabelMemory;
  order?: { subject: Subject; size: Size; density: number; numbers?: Float64Array };
  panels: readonly Panel[];
}

/** How long the painter must have had nothing to do before it says so. */
const REST_MILLISECONDS = 40;

function layOut({ order, memory, insetMemory }: Easel, lit?: string): Panel[] {
  const { subject, size, numbers } = order!;
  const opened = (scene: Scene): Scene => ({
    ...scene,
    marks: flatten(scene.marks).map((mark) => unpacked(mark, 3, numbers!)),
  });
  if (subject.kind === "gauge") return [];
  if (subject.kind === "sky") return skyDrawing()?.drawSky(subject.sky, size, starMap(), memory) ?? [];
  if (subject.kind === "plot") {
    const plot = { ...subject.plot, series: subject.plot.series.map((series) => unpacked(series, 2, numbers!)) };
    return [{ at: [0, 0], size, shapes: drawPlot(plot, size, memory) }];
  }
  const { scene, inset, sky, pose, handles, hint } = subject;
  const stars = isStarry(scene) ? starMap() : undefined;
  const options = { memory, insetMemory, handles, hint, stars, lit };
  return drawScenery({ scene: opened(scene), inset: inset && opened(inset), sky }, pose, size, options);
}

/** Returns the way to give it an order. Of several for one canvas that come before it is free, it paints the last. */
export function startPainter(report: (report: Report) => void): (order: Order) => void {
  const easels = new Map<number, Easel>();
  const stale = new Set<Easel>();
  let looks = {} as Looks;
  let orders = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function paintEasel(easel: Easel): void {
    const { subject, size, density } = easel.order!;
    const { canvas } = easel.context;
    const [width, height] = [Math.round(size.width * density), Math.round(size.height * density)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const { hues, symbols } = looks.colours;
    const isOnPage = subject.kind === "plot" || (subject.kind === "gauge" && !subject.isNight);
    const theme = isOnPage ? Number(looks.isDark) : 2;
    const channelsOf = ({ hue, symbol }: Tags): string => hues[hue ?? symbols[symbol!] ?? "ink"][theme]!;
    if (subject.kind === "gauge") return paintGauge(easel.context, subject, size, channelsOf);
    easel.panels = layOut(easel, looks.lit);
    const lit = easel.panels.map((panel) => ({ ...panel, shapes: withLit(panel.shapes, looks.lit) }));
    paint(easel.context, lit, channelsOf, density);
  }

  function paintSoon(wanted: Iterable<Easel>): void {
    const isWaiting = stale.size > 0;
    for (const easel of wanted) if (easel.order) stale.add(easel);
    if (isWaiting) return;
    clearTimeout(timer);
    timer = setTimeout(() => {
      const all = [...stale];
      stale.clear();
      all.forEach(paintEasel);
      timer = setTimeout(() => isFetching() || report({ settled: orders }), REST_MILLISECONDS);
    });
  }

  whenFetched(() => (forgetLines(), paintSoon(easels.values())));
  loadFonts();
  return (order) => {
    orders++;
    if ("looks" in order) {
      looks = { ...looks, ...order.looks };
      return paintSoon(easels.values());
    }
    if ("canvas" in order) {
      const context = order.canvas.getContext("2d")!;
      easels.set(order.id, { context, memory: new Map(), insetMemory: new Map(), panels: [] });
    }
    const easel = easels.get(order.id)!;
    if ("pointer" in order)
      import("./pointing.ts").then(
        ({ pointedIn }) => report({ id: order.id, ...pointedIn(easel.panels, order.pointer, order.reach) }),
        () => undefined,
      );
    if ("subject" in order) easel.order = order;
    paintSoon("subject" in order ? [easel] : []);
  };
}
