// The box in which a right side is typed, with its keys and its messages.
import { button, element, setAttributes, setMarkup } from "#components/controls/dom.ts";
import { richText } from "#figure/rich-text.ts";
import type { Unreadable } from "#formula/typed/tidy.ts";
import { symbolNamed } from "#content/symbols.ts";
import { symbolsIn } from "#formula/expression.ts";
import type { Notation } from "../card/notation.ts";
import { alphabetOf } from "./alphabet.ts";
import { foldForKeyboard } from "./keyboard.ts";

/** A pause in typing, after which the formula is tried. */
const PAUSE_MILLISECONDS = 60;
/** A formula that is half typed is not yet a mistake. */
const PATIENCE_MILLISECONDS = 600;
/** Characters that are shown on each side of a mistake. */
const CONTEXT = 14;

const SIGNS = { "°": "degrees", "²": "squared", "√": "square root", "(": "open bracket", ")": "close bracket" };

export interface Form {
  readonly root: HTMLElement;
  readonly box: HTMLTextAreaElement;
  write(text: string): void;
  offerKeys(notation: Notation): void;
  /** Both with $…$. The warning stands next to the box, and the note under the keys. */
  note(warning: string, note: string): void;
  /** With nothing, it takes the complaint away. */
  complain(problem?: Unreadable, isUrgent?: boolean): void;
}

function placeOf({ where }: Unreadable): (Node | string)[] {
  if (!where) return [];
  const [before, trouble, after] = where;
  const lead = before.length > CONTEXT ? `…${before.slice(-CONTEXT)}` : before;
  const tail = after.length > CONTEXT ? `${after.slice(0, CONTEXT)}…` : after;
  return [" Here: ", element("code", {}, lead, element("mark", {}, trouble), tail)];
}

export function createForm(id: string, typed: (text: string, isFinal: boolean) => void): Form {
  const box = element("textarea", {
    ...{ id: `${id}-right-side`, rows: 1, "aria-describedby": `${id}-problem` },
    ...{ autocapitalize: "off", autocomplete: "off", autocorrect: "off", spellcheck: "false", enterkeyhint: "done" },
  });
  const keys = element("div", { class: "keys", role: "group", "aria-label": "Letters and signs" });
  const problem = element("p", { class: "problem", id: `${id}-problem`, role: "status" });
  const [warning, notes] = [element("p", { class: "strangers" }), element("p", { class: "notes" })];
  let [typing, complaining] = [0, 0];

  // The box lies over an unseen copy of its text, and so grows with it.
  const sizer = element("div", { class: "sizer" }, box);
  const fit = (): void => void (sizer.dataset.text = `${box.value} `);

  function heard(isFinal: boolean): void {
    fit();
    clearTimeout(typing);
    if (isFinal) typed(box.value, true);
    else typing = window.setTimeout(() => typed(box.value, false), PAUSE_MILLISECONDS);
  }
  foldForKeyboard(box);
  box.addEventListener("input", () => heard(false));
  box.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault();
    heard(true);
    // A phone then puts its keyboard away, and shows the figure.
    if (!problem.firstChild && matchMedia("(pointer: coarse)").matches) box.blur();
  });
  // The caret stays in the box, and a phone's keyboard neither closes nor opens.
  keys.addEventListener("mousedown", (event) => event.preventDefault());

  function key(text: string, name: string, className = ""): HTMLElement {
    const insert = (): void => (box.setRangeText(text, box.selectionStart, box.selectionEnd, "end"), heard(false));
    return setMarkup(
      button("", insert, { class: className, "aria-label": `${text}, ${name}`, title: name }),
      `<span>${richText(`$${text}$`)}</span>`,
    );
  }

  return {
    root: element(
      "div",
      { class: "typing" },
      element("label", { for: box.id }, "Right side"),
      sizer,
      problem,
      warning,
      keys,
      notes,
    ),
    box,
    write(text) {
      clearTimeout(typing);
      box.value = text;
      fit();
    },
    offerKeys(notation) {
      const own = notation.statements.flat().flatMap(symbolsIn);
      const isOffered = ({ id, text }: { id: string; text: string }): boolean =>
        /^[α-ωΔΥΩ]$/.test(text) || (own.includes(id) && !/^[a-zA-Z]+$/.test(text));
      const letters = alphabetOf(notation)
        .filter(isOffered)
        .map(({ id, text }) => key(text, symbolNamed(id).name, `c-${id}`));
      keys.replaceChildren(...letters, ...Object.entries(SIGNS).map(([sign, name]) => key(sign, name)));
    },
    note(warned, noted) {
      setMarkup(warning, richText(warned));
      setMarkup(notes, richText(noted));
    },
    complain(trouble, isUrgent) {
      clearTimeout(complaining);
      function say(): void {
        problem.replaceChildren(...(trouble ? [trouble.message, ...placeOf(trouble)] : []));
        setAttributes(box, { "aria-invalid": trouble && "true" });
        box.closest(".equation")?.toggleAttribute("data-unread", Boolean(trouble));
      }
      if (!trouble || isUrgent || problem.firstChild) say();
      else complaining = window.setTimeout(say, PATIENCE_MILLISECONDS);
    },
  };
}
