import { byId, element } from "#components/controls/dom.ts";

/** A browser's print preview stalls on more. */
export const MOST_SHEETS = 500;

/** One student's pages. A table's head is printed again at the top of each. */
export function sheetOf(name: string, title: string, content: readonly Node[]): HTMLElement {
  const head = element("td", {}, element("bdi", {}, name), element("span", {}, title || "Assignment"));
  const rows = content.map((part) => element("tr", {}, element("td", {}, part)));
  const table = element(
    "table",
    { role: "presentation" },
    element("thead", {}, element("tr", {}, head)),
    element("tbody", {}, ...rows),
  );
  return element("section", { class: "sheet" }, table);
}

export function print(sheets: readonly HTMLElement[]): void {
  byId("paper").replaceChildren(...sheets);
  window.print();
}

/** So that the next plain print is of the page again. */
export const clearPaperAtNextPress = (): void =>
  document.querySelector("main")!.addEventListener("pointerdown", () => byId("paper").replaceChildren());
