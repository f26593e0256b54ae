// A number that changes, with its name under it.
import { element, setMarkup } from "#components/controls/dom.ts";
import { richText } from "#figure/rich-text.ts";

export interface Slot {
  readonly root: HTMLElement;
  set(number: string, caption?: string): void;
}

/** Its text lies over an unseen copy of the longest that it has been, so that nothing else is laid out as it changes. */
function createLine(className: string): { root: HTMLElement; set(text: string): void } {
  const shown = element("span");
  const root = element("span", { class: className, "data-room": "" }, shown);
  return {
    root,
    set(text) {
      const { textContent } = setMarkup(shown, richText(text));
      if (textContent.length > root.dataset.room!.length) root.dataset.room = textContent;
    },
  };
}

/** The caption follows the `name`, which stays as it is. */
export function createSlot(className: string, name = ""): Slot {
  const [number, caption] = [createLine("number"), createLine("")];
  const called = element("span", { class: "called" }, setMarkup(element("span"), richText(name)), caption.root);
  return {
    root: element("span", { class: `slot ${className}` }, number.root, called),
    set(text, words = "") {
      number.set(text);
      caption.set(words.replace(/^ /, "\u00a0"));
    },
  };
}
