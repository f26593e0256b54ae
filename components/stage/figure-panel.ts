import { createControls } from "#components/controls/controls.ts";
import { element, setAttributes, setMarkup } from "#components/controls/dom.ts";
import { createPlayer } from "#components/controls/player.ts";
import { drawPlot } from "#figure/draw-plot.ts";
import type { Readout } from "#figure/figure.ts";
import { plainText, richText } from "#figure/rich-text.ts";
import { classOf } from "#figure/shapes.ts";
import { viewOf } from "#figure/state.ts";
import { paint } from "./paint.ts";
import { createScenePanel } from "./scene-panel.ts";
import type { Frame, Session } from "./session.ts";
import { createStatusPanel } from "./status-panel.ts";
import { createSurface, type Surface } from "./surface.ts";

export interface FigurePanel {
  readonly parts: readonly HTMLElement[];
  /** `compact` moves what will not fit a phone's stage into the drawer. */
  draw(compact: boolean): void;
}

/** The labels are kept from frame to frame, and only the values are rewritten. */
function showReadouts(list: HTMLElement, readouts: readonly Readout[]): void {
  const rows = readouts.map((each) => `<div class="${classOf(each)}"><dt>${richText(each.label)}</dt><dd></dd></div>`);
  setMarkup(list, rows.join(""));
  readouts.forEach(({ value }, index) => setMarkup(list.children[index]!.lastElementChild!, richText(value)));
}

/** Everything that one figure shows on the stage. */
export function createFigurePanel(session: Session, redraw: () => void): FigurePanel {
  const { figure } = session;
  const caption = element("p", { class: "caption" });
  const scene = createScenePanel(session, redraw);
  const status = createStatusPanel(session);
  const pictures = element("div", { class: "pictures" }, scene.root, status.root);
  const readouts = element("dl", { class: "readouts" });
  const player = createPlayer(session);
  const controls = createControls(session);
  const morePlots = element("div", { class: "more-plots" });
  const drawer = element("div", { class: "drawer" }, controls.root, morePlots, caption);
  const plotSurfaces: Surface[] = [];

  function drawPlots(frame: Frame, compact: boolean): void {
    const plots = figure.plots?.(...frame) ?? [];
    const inSight = compact ? 2 - Number(!scene.root.hidden) : Infinity;
    while (plotSurfaces.length > plots.length) plotSurfaces.pop()!.root.remove();
    plots.forEach((plot, index) => {
      const { root, svg, size } = (plotSurfaces[index] ??= createSurface("plot", redraw));
      const host = index < inSight ? pictures : morePlots;
      if (root.parentNode !== host) host.append(root);
      setAttributes(svg, { role: "img", "aria-label": `Plot: ${plainText(plot.title)}` });
      if (size.width) paint(svg, drawPlot(plot, size));
    });
  }

  function draw(compact: boolean): void {
    const frame = session.frame();
    setMarkup(caption, richText(viewOf(figure, session.state.view).caption));
    player.update();
    controls.update();
    status.draw(frame);
    if (!frame) return;
    scene.draw(frame);
    drawPlots(frame, compact);
    showReadouts(readouts, figure.readouts?.(...frame) ?? []);
  }
  return { parts: [pictures, readouts, player.root, drawer], draw };
}
