import { button, element, setAttributes, setMarkup } from "#components/controls/dom.ts";
import { drawPlot } from "#figure/draw-plot.ts";
import type { Plot } from "#figure/plot.ts";
import { plainText, richText } from "#figure/rich-text.ts";
import { unlessUnchanged, type Picture } from "./picture.ts";
import type { Frame } from "./session.ts";
import { Surface } from "./surface.ts";

/** A plot, with a sentence on what it shows and a way to its values. */
export function createPlotPicture(plotIn: (frame: Frame) => Plot, redraw: () => void): Picture {
  const surface = new Surface("", false, redraw);
  const says = element("span");
  let shown: Plot | undefined;
  const values = button(
    "Values",
    () => void import("./values.ts").then(({ showValues }) => shown && showValues(shown)),
    {
      class: "values",
      "aria-haspopup": "dialog",
    },
  );
  const memory = new Map<string, number>();

  const prepare = unlessUnchanged(surface, (frame) => {
    const plot = plotIn(frame);
    return () => {
      const { size } = surface;
      shown = plot;
      surface.show([{ at: [0, 0], size, shapes: drawPlot(plot, size, memory) }]);
      setMarkup(says, richText(plot.says));
      setAttributes(surface.canvas, { "aria-label": `Plot: ${plainText(plot.title)}` });
      setAttributes(values, { "aria-label": `Values of ${plainText(plot.title)}` });
    };
  });
  return {
    root: element("div", { class: "plot" }, surface.root, element("p", { class: "says" }, says, values)),
    prepare,
  };
}
