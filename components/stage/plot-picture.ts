import { button, element, setAttributes, setMarkup } from "#components/controls/dom.ts";
import { packed } from "#components/painter/pack.ts";
import type { Plot } from "#figure/plot.ts";
import { plainText, richText } from "#figure/rich-text.ts";
import { ruled } from "#figure/ruler.ts";
import { unlessUnchanged, type Picture } from "./picture.ts";
import type { Frame } from "./session.ts";
import { Surface } from "./surface.ts";

/** A plot, with a sentence on what it shows and a way to its values. */
export function createPlotPicture(plotIn: (frame: Frame) => Plot, redraw: () => void): Picture {
  const surface = new Surface("", redraw);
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

  const prepare = unlessUnchanged(surface, (frame) => {
    const plot = plotIn(frame);
    return () => {
      shown = plot;
      const series = plot.series.map((each) => packed(each, 2));
      surface.show({ kind: "plot", plot: { ...ruled(plot, surface.size), series } }, `Plot: ${plainText(plot.title)}`);
      setMarkup(says, richText(plot.says));

      setAttributes(values, { "aria-label": `Values of ${plainText(plot.title)}` });
    };
  });
  return {
    root: element("div", { class: "plot" }, surface.root, element("p", { class: "says" }, says, values)),
    prepare,
  };
}
