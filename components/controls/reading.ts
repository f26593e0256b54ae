// Values that change many times a second.
import type { Gauge } from "#components/painter/orders.ts";
import { element, setMarkup } from "./dom.ts";

/** Hears of each change while the figure moves. */
export const watcher: { hear?: (host: HTMLElement, gauge: Gauge) => void } = {};

const shown = new WeakMap<Element, string>();
/** Words are not all of one width, as digits are. The little that they differ by can wait until the figure rests. */
const formOf = (text: string): string => text.replace(/[\d\s.−=≠]/g, "");

/** It lies over an unseen copy of the longest that it has been, so nothing else is laid out, and its neighbours stand still. */
export function setReading(host: HTMLElement, markup: string): void {
  if (shown.get(host) === markup) return;
  if (!shown.has(host)) host.replaceChildren(element("span"));
  shown.set(host, markup);
  const span = setMarkup(host.firstElementChild!, markup);
  const text = /[<&]/.test(markup) ? span.textContent : markup;
  const { room = "" } = host.dataset;
  if (text.length > room.length || (!watcher.hear && formOf(text) !== formOf(room))) host.dataset.room = text;
  if (!markup.includes("<")) watcher.hear?.(host, { text });
}
