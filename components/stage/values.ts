import { button, element, setMarkup } from "#components/controls/dom.ts";
import { tablesOf, type Table } from "#figure/plot-table.ts";
import type { Plot } from "#figure/plot.ts";
import { richText } from "#figure/rich-text.ts";

const rich = (tag: "h2" | "p" | "th" | "caption", text: string, attributes = {}): HTMLElement =>
  setMarkup(element(tag, attributes), richText(text));

function tableOf({ name, headings, rows, note }: Table): HTMLElement {
  const rowOf = ([first, ...rest]: readonly string[]): HTMLElement =>
    element("tr", {}, element("th", { scope: "row" }, first!), ...rest.map((cell) => element("td", {}, cell)));
  return element(
    "table",
    {},
    name || note ? rich("caption", [name, note].filter(Boolean).join(". ")) : "",
    element("thead", {}, element("tr", {}, ...headings.map((heading) => rich("th", heading, { scope: "col" })))),
    element("tbody", {}, ...rows.map(rowOf)),
  );
}

/** A plot's values as they are now, in a dialog. */
export function showValues(plot: Plot): void {
  const tables = tablesOf(plot).filter(({ rows }) => rows.length > 0);
  const dialog = element(
    "dialog",
    { class: "plot-values", "aria-labelledby": "plot-values-title" },
    element(
      "header",
      {},
      rich("h2", plot.title, { id: "plot-values-title" }),
      button("Close", () => dialog.close()),
    ),
    rich("p", tables.length ? plot.says : "There are no values yet. Play the figure first."),
    element("div", { tabindex: 0, role: "group", "aria-label": "The values" }, ...tables.map(tableOf)),
  );
  dialog.addEventListener("close", () => dialog.remove());
  document.body.appendChild(dialog).showModal();
}
