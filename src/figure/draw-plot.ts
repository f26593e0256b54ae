import { boxAt, boxOf, overlaps, type Box } from "./boxes.ts";
import type { Pixel, Size } from "./camera.ts";
import { drawSeries } from "./draw-series.ts";
import { Ink } from "./ink.ts";
import { placeLabels, words, type Label, type LabelMemory } from "./labels.ts";
import { placeOn, within } from "./plot.ts";
import type { RuledPlot } from "./ruler.ts";
import { dots, GAP, scenery, stroke, type Shape, type Words } from "./shapes.ts";
import { OPACITY, WEIGHT } from "./style.ts";
import { textWidth } from "./type.ts";

const ROW = 16;
/** In pixels. `edge` is from the picture's edge to any text; the others surround the axes. */
const PADDING = { edge: 4, top: 9, right: 10, bottom: ROW + 2, leastLeft: 36 };
/** Pixels from a tick's number to the axis, and from a rule to its label. */
const SPACE = { tick: 6, rule: 2 };

/** Factors on the grid's opacity. */
const EMPHASIS = { zero: 3, level: 1, upright: 0.6 };
const GRID = { hue: "muted", width: WEIGHT.guide, opacity: OPACITY.grid } as const;
const MUTED = { hue: "muted" } as const;

export function drawPlot(plot: RuledPlot, size: Size, memory?: LabelMemory): Shape[] {
  const { series, rules = [], x: xs, y: ys } = plot;
  const { width, height } = size;
  const key = drawKey(plot, width);
  const [top, bottom] = [key.rows * ROW + PADDING.top, height - PADDING.bottom];
  const widest = Math.max(...ys.ticks.map(([, text]) => textWidth(text, "small")));
  const [left, right] = [Math.max(PADDING.leastLeft, PADDING.edge + SPACE.tick + widest), width - PADDING.right];
  const x = (value: number): number => left + (right - left) * placeOn(xs, value);
  const y = (value: number): number => bottom + (top - bottom) * placeOn(ys, value);
  const level = (at: number): Pixel[] => [[left, at], [right, at], GAP]; // prettier-ignore
  const upright = (at: number): Pixel[] => [[at, top], [at, bottom], GAP]; // prettier-ignore
  // On the middle of a pixel, a fine line is sharp.
  const sharp = (pixel: number): number => Math.floor(pixel) + 0.5;

  const foot = height - ROW / 2;
  const numbers = [
    ...(xs.label ? [words([width - PADDING.edge, foot], xs.label, "small", MUTED, -1)] : []),
    ...ys.ticks.map(([value, text]) => words([left - SPACE.tick, y(value)], text, "small", MUTED, -1)),
    ...xs.ticks.map(([value, text]) => words([x(value), foot], text, "small", MUTED)),
  ];
  const levels = (isZero: boolean): Pixel[] =>
    ys.ticks.flatMap(([value]) => ((value === 0) === isZero ? level(sharp(y(value))) : []));
  const frame = [
    stroke(levels(false), GRID, EMPHASIS.level),
    stroke(levels(true), GRID, EMPHASIS.zero),
    stroke(xs.ticks.flatMap(([value]) => upright(sharp(x(value)))), GRID, EMPHASIS.upright), // prettier-ignore
    ...spacedOut(numbers, width),
  ];

  const zero = Math.max(top, Math.min(bottom, ys.log ? bottom : y(0)));
  const now = plot.now === undefined ? undefined : x(plot.now);
  const curves = series.flatMap((each) => {
    const pixels: Pixel[] = [];
    for (const datum of each.points) if (within(placeOn(xs, datum[0]))) pixels.push([x(datum[0]), y(datum[1])]);
    return drawSeries(each, pixels, { top, bottom, zero, now });
  });

  const labels: Label[] = [];
  const lines = rules.flatMap((rule) => {
    const style = { hue: rule.symbol ? undefined : "muted", ...rule, width: WEIGHT.guide, dashed: true } as const;
    const isLevel = rule.y !== undefined;
    if (!within(isLevel ? placeOn(ys, rule.y) : placeOn(xs, rule.x!))) return [];
    const own = isLevel ? level(y(rule.y)) : upright(x(rule.x!));
    const at: Pixel = isLevel
      ? [right - textWidth(rule.label ?? "", "small") / 2, y(rule.y)]
      : [x(rule.x!), top + ROW / 2];
    if (rule.label)
      labels.push({
        text: rule.label,
        at,
        away: isLevel ? [0, -1] : [1, 0],
        gap: SPACE.rule,
        face: "small",
        style,
        own,
      });
    return [stroke(own, style)];
  });
  const margins = [boxAt([0, 0], width, top), boxAt([0, height], width, height - bottom), boxAt([0, 0], left, height)];
  const named = labels.length
    ? placeLabels(labels, { reserved: margins, taken: [], ink: inkOf(curves, size) }, size, memory)
    : [];
  return [...frame.map(scenery), ...key.shapes, ...curves, ...lines, ...named];
}

function inkOf(shapes: readonly Shape[], size: Size): Ink {
  const ink = new Ink(size);
  for (const shape of shapes) if (shape.kind === "stroke") ink.add(shape.points);
  return ink;
}

/** Leaves out any that would touch an earlier one, or the edge. */
function spacedOut(all: readonly Words[], width: number): Words[] {
  const boxes: Box[] = [];
  return all.filter((each) => {
    const tight = boxOf(each);
    const box = { ...tight, halfWidth: tight.halfWidth + SPACE.rule };
    const fits = tight.x + tight.halfWidth <= width && !boxes.some((other) => overlaps(box, other));
    if (fits) boxes.push(box);
    return fits;
  });
}

/** In pixels. `middle` is the first row's; `dot` and `name` are from an entry's start. */
const KEY = { middle: 9, afterTitle: 16, swatch: 14, dot: 10, name: 19, between: 12 };

/** The title, and after it the name of each series, running on to more rows if need be. */
function drawKey({ title, series }: RuledPlot, width: number): { shapes: Shape[]; rows: number } {
  const shapes: Shape[] = [scenery(words([PADDING.edge, KEY.middle], title, "title", {}, 1))];
  let [at, rows] = [PADDING.edge + KEY.afterTitle + textWidth(title, "title"), 1];
  for (const each of series) {
    if (!each.label) continue;
    const length = KEY.name + textWidth(each.label, "small");
    if (at + length > width) [at, rows] = [PADDING.edge, rows + 1];
    const y = KEY.middle + (rows - 1) * ROW;
    const swatch = stroke([[at, y], [at + KEY.swatch, y]], { width: WEIGHT.strong, ...each }); // prettier-ignore
    shapes.push(each.style === "dots" ? dots([[at + KEY.dot, y]], 3, each) : swatch);
    shapes.push(words([at + KEY.name, y], each.label, "small", { ...each, opacity: 1 }, 1));
    at += length + KEY.between;
  }
  return { shapes, rows };
}
