// A list of sentences about students, each with its own controls.
import { byId, element } from "#components/controls/dom.ts";

/** It is made only if it is shown. */
export type Item = () => HTMLElement;

export const item =
  (who: string, words: string, controls: () => Node[]): Item =>
  () =>
    element(
      "li",
      {},
      element("span", {}, element("bdi", {}, who), words),
      element("span", { class: "actions" }, ...controls()),
    );

export function fill(id: string, title: string, items: readonly Item[], most: number): void {
  const list = byId(`${id}-list`);
  const place = [...list.children].findIndex((each) => each.contains(document.activeElement));
  byId(id).hidden = items.length === 0;
  byId(`${id}-title`).textContent = `${title} (${items.length > most ? `the first ${most} of ` : ""}${items.length})`;
  list.replaceChildren(...items.slice(0, most).map((make) => make()));
  if (place >= 0) (items.length > 0 ? list : byId("table")).focus({ preventScroll: true });
}
