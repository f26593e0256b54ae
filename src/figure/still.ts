import { escapeMarkup } from "#text/escape.ts";
import type { Size } from "./camera.ts";
import { drawPlot } from "./draw-plot.ts";
import { drawScene } from "./draw-scene.ts";
import drawingCss from "./drawing.css?raw";
import type { Figure } from "./figure.ts";
import { insetBox, roomForInset, sizeOf } from "./inset.ts";
import { plainText } from "./rich-text.ts";
import { markupOf, type Shape } from "./shapes.ts";
import { modelOf, patched, stateOfView, viewOf } from "./state.ts";
import type { TaskRunner } from "./task.ts";

export const STILL: Size = { width: 520, height: 440 };
const PLOT_HEIGHT = 115;
/** Pixels left free under the last panel, and over the first if it is a plot. */
const EDGE = 4;

function panel(shapes: readonly Shape[], x: number, y: number, { width, height }: Size): string {
  // A still cannot load the equations' typeface, and in any other a plain upsilon is a Y.
  const markup = markupOf(shapes).replaceAll("Υ", "ϒ");
  return `<svg class="drawing" x="${x}" y="${y}" width="${width}" height="${height}">${markup}</svg>`;
}

/** What a still needs from the course. */
export interface Studio {
  readonly runner: TaskRunner;
  /** The colours and typefaces that some markup uses, as CSS. */
  readonly themeFor: (markup: string) => string;
}

/** A view as an SVG file, for print and for readers without JavaScript. */
export async function stillOf(figure: Figure, view: string, { runner, themeFor }: Studio): Promise<string> {
  const { still, caption } = viewOf(figure, view);
  const state = patched(stateOfView(figure, view), still);
  const model = await modelOf(figure, state, runner);
  const scene = figure.scene?.(state, model);
  const inset = figure.inset?.(state, model);
  const plots = (figure.plots?.(state, model) ?? []).slice(0, scene ? 2 : 4);

  const { width } = STILL;
  const plotSize = { width, height: scene ? PLOT_HEIGHT : (STILL.height - 2 * EDGE) / plots.length };
  const sceneSize = { width, height: STILL.height - EDGE - plots.length * plotSize.height };
  const panels = plots.map((plot, row) =>
    panel(drawPlot(plot, plotSize), 0, sceneSize.height + row * plotSize.height, plotSize),
  );
  const box = insetBox(sceneSize);
  if (scene) {
    const shapes = drawScene(scene, state, inset ? roomForInset(sceneSize) : sceneSize, { taken: inset && [box] });
    panels.push(panel(shapes, 0, 0, sceneSize));
  }
  if (inset) {
    const [x, y, size] = [box.x - box.halfWidth, box.y - box.halfHeight, sizeOf(box)];
    const frame = `<rect x="${x}" y="${y}" width="${size.width}" height="${size.height}" rx="8" class="frame"/>`;
    panels.push(frame, panel(drawScene(inset, state, size), x, y, size));
  }
  const css = `${themeFor(panels.join(""))}${drawingCss}.frame{fill:var(--panel);stroke:var(--rule)}`;
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${STILL.height}" width="${width}" height="${STILL.height}">` +
    `<title>${escapeMarkup(plainText(caption))}</title><style>${css}</style>` +
    `<rect width="100%" height="100%" rx="10" style="fill:var(--panel)"/>${panels.join("")}</svg>`
  );
}
