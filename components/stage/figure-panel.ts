import { createControls } from "#components/controls/controls.ts";
import { element, setAttributes, setMarkup } from "#components/controls/dom.ts";
import { createPlayer } from "#components/controls/player.ts";
import { setReading } from "#components/controls/reading.ts";
import type { Readout } from "#figure/figure.ts";
import { richText } from "#figure/rich-text.ts";
import { classOf } from "#figure/shapes.ts";
import { viewOf } from "#figure/state.ts";
import { createGallery } from "./gallery.ts";
import type { Session } from "./session.ts";
import { createStatusPanel } from "./status-panel.ts";

export interface FigurePanel {
  readonly parts: readonly HTMLElement[];
  readonly tabs: HTMLElement;
  /** Its pictures, and those of its words whose turn it is. */
  draw(withReadouts: boolean, withControls: boolean): void;
}

/** The labels are kept from frame to frame, and only the values are rewritten. */
function showReadouts(list: HTMLElement, readouts: readonly Readout[]): void {
  setMarkup(list, readouts.map(({ label }) => `<div><dt>${richText(label)}</dt><dd></dd></div>`).join(""));
  readouts.forEach((readout, index) => {
    const row = list.children[index]!;
    setAttributes(row, { class: classOf(readout) });
    setReading(row.lastElementChild as HTMLElement, richText(readout.value));
  });
}

/** Everything that one figure shows on the stage. */
export function createFigurePanel(session: Session, redraw: () => void): FigurePanel {
  const { figure } = session;
  const gallery = createGallery(session, redraw);
  const status = createStatusPanel(session);
  const readouts = element("dl", { class: "readouts" });
  const player = createPlayer(session);
  const controls = createControls(session);
  const caption = element("p", { class: "caption" });
  const drawer = element("div", { class: "drawer" }, player.root, controls.root, caption);
  let message: string | undefined;

  function draw(withReadouts: boolean, withControls: boolean): void {
    // While a run catches up, the last picture stays and the controls go on answering.
    const ready = session.attempt((frame) => ({
      paint: gallery.prepare(frame),
      words: withReadouts && { values: figure.readouts?.(...frame) ?? [], message: figure.message?.(...frame) },
    }));
    ready?.paint?.();
    if (ready?.words) {
      showReadouts(readouts, ready.words.values);
      message = ready.words.message;
    }
    if (withReadouts) status.draw(message);
    if (!withControls) return;
    setMarkup(caption, richText(viewOf(figure, session.state.view).caption));
    player.update();
    controls.update();
  }
  return { parts: [status.root, gallery.root, readouts, drawer], tabs: gallery.tabs, draw };
}
