import { DESCRIBED, ORDER } from "#common/named-inequalities.ts";
import { defineFigure, FILL, line, OPACITY, polygon, slider, text, toggle, WEIGHT, type Marks } from "#figure";
import { ONE_ARCSECOND } from "#orbit/angle.ts";
import type { Vector } from "#orbit/vector.ts";
import { fixed } from "#text/number.ts";
import type { Fit } from "../models/longitude-fit.ts";
import { fitFor, holding, inTime, seconds, sizeOf } from "./fit.ts";

const SPAN = 730;
const ALL = ORDER.length + 1;

/** The middle of each column of the table. Rows are one unit apart. */
const COLUMNS = { name: -5.3, angle: -2, fitted: 1.6, published: 5.3 };
const HALF_WIDTH = 7.2;

const cell = (x: number, row: number): Vector => [x, -row, 0];

/** A bar behind a row, whose length is the logarithm of the wave's size: from 1″ up. */
function bar(size: number, row: number): Vector[] {
  const end = -HALF_WIDTH + (2 * HALF_WIDTH * Math.max(0, Math.log10(Math.abs(size) / ONE_ARCSECOND))) / 4.5;
  return [cell(-HALF_WIDTH, row - 0.42), cell(end, row - 0.42), cell(end, row + 0.42), cell(-HALF_WIDTH, row + 0.42)];
}

function table(peeled: number, fit: Fit): Marks {
  const rows = ORDER.map((name, index) => {
    const { name: label, angle, published, tags } = DESCRIBED[name];
    const [row, isPeeled, size] = [index + 1, index < peeled, sizeOf(name, fit)];
    const style = isPeeled ? tags : ({ hue: "muted" } as const);
    return [
      isPeeled && polygon(bar(size, row), { ...tags, width: WEIGHT.none, fill: FILL.plane }),
      text(cell(COLUMNS.name, row), label, style),
      text(cell(COLUMNS.angle, row), angle, style),
      text(cell(COLUMNS.fitted, row), isPeeled ? seconds(size, 1) : "?", { name, hue: isPeeled ? "ink" : "muted" }),
      text(cell(COLUMNS.published, row), seconds(published * ONE_ARCSECOND, 1), { hue: "muted" }),
    ];
  });
  const headings = { name: "Wave", angle: "Angle", fitted: "Our run", published: "ELP" };
  return [
    Object.entries(COLUMNS).map(([key, x]) => text(cell(x, -0.15), headings[key as keyof typeof COLUMNS])),
    line(cell(-HALF_WIDTH, 0.4), cell(HALF_WIDTH, 0.4), { hue: "muted", width: WEIGHT.guide, opacity: OPACITY.dim }),
    rows,
    text(cell(0, ALL), `and ${fit.waves.length - ALL} other waves`, { hue: peeled === ALL ? "ink" : "muted" }),
  ];
}

export default defineFigure({
  title: "Peeling the longitude",
  description:
    "A table of the named inequalities, fitted from the run and as published, above a plot of what is left as each is taken away.",
  parameters: {
    peeled: slider({
      label: "Peeled off",
      initial: 0,
      min: 0,
      max: ALL,
      whole: true,
      format: (count) => (count === ALL ? "all" : fixed(count)),
    }),
    firstTermOnly: toggle("Simple tide only", false),
  },
  model: { uses: ["firstTermOnly"], build: ({ firstTermOnly }, job) => fitFor(job, firstTermOnly) },
  scene: ({ peeled }, fit) => ({
    marks: table(peeled, fit),
    centre: cell(0, 3.4),
    reach: [HALF_WIDTH, 3.7],
    flat: true,
    share: 1.5,
  }),
  plots: ({ peeled }, { layers }) => [
    {
      title: "Still unexplained",
      says: "What is left of the Moon’s lead, with those waves taken out.",
      x: { label: "days", domain: [0, SPAN] },
      y: holding(layers[peeled]!, SPAN),
      series: [{ points: inTime(layers[peeled]!, SPAN), hue: "blue", width: WEIGHT.fine }],
    },
  ],
  readouts: ({ peeled }, { spreads }) => [
    { label: "Typical miss", hue: "blue", value: seconds(spreads[peeled]!, peeled === ALL ? 1 : 0) },
  ],
  views: {
    table: {
      caption: "The table’s bars are on a logarithmic scale. As waves are peeled off, watch the plot’s scale shrink.",
      state: { peeled: ORDER.length },
      controls: ["peeled", "firstTermOnly"],
      needs: ["peeled"],
    },
  },
});
