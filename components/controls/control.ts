import type { Choice, Field, Parameter, Toggle } from "#figure/parameters.ts";
import { plainText, richText } from "#figure/rich-text.ts";
import { classOf } from "#figure/shapes.ts";
import { caption, type Change, type Control } from "./common.ts";
import { element, setAttributes, setMarkup } from "./dom.ts";
import { sliderControl } from "./slider.ts";

/** Options that are longer than this in all go in a menu, not in a row. */
const LONGEST_ROW = 44;

function toggleControl(toggle: Toggle, change: Change): Control {
  const input = element("input", { type: "checkbox", role: "switch" });
  input.addEventListener("change", () => change(input.checked));
  return {
    root: element("label", { class: `toggle ${classOf({ symbol: toggle.symbol })}` }, input, caption(toggle)),
    show: (value: boolean) => (input.checked = value),
  };
}

function choiceControl(choice: Choice, change: Change): Control {
  const options = Object.entries(choice.options);
  if (plainText(Object.values(choice.options).join("")).length > LONGEST_ROW) {
    const menu = element(
      "select",
      {},
      ...options.map(([value, text]) => element("option", { value }, plainText(text))),
    );
    menu.addEventListener("change", () => change(menu.value));
    const show = (value: string): void => void (menu.value !== value && (menu.value = value));
    return { root: element("label", { class: "choice" }, caption(choice), menu), show };
  }
  const buttons = options.map(([value, text]) => {
    const made = setMarkup(element("button", { type: "button", value }), `<span>${richText(text)}</span>`);
    made.addEventListener("click", () => change(value));
    return made;
  });
  const row = element("span", { class: "segments", role: "group", "aria-label": plainText(choice.label) }, ...buttons);
  return {
    root: element("div", { class: "choice" }, caption(choice), row),
    show: (value) => buttons.forEach((each) => setAttributes(each, { "aria-pressed": String(each.value === value) })),
  };
}

function fieldControl(field: Field, change: Change): Control {
  const input = element("input", { type: "text", autocomplete: "off", spellcheck: "false", maxlength: 200 });
  const problem = element("span", { class: "problem", role: "status" });
  let shown: number | undefined;
  const complain = (text: string): void => {
    problem.textContent = text;
    input.ariaInvalid = String(text !== "");
  };
  input.addEventListener("change", () => {
    const read = field.read(input.value);
    if (typeof read === "string") return complain(read);
    if (!(read >= field.min && read <= field.max)) {
      return complain(`It must be from ${field.format(field.min)} to ${field.format(field.max)}.`);
    }
    shown = undefined;
    change(read);
  });
  return {
    root: element("div", { class: "field" }, element("label", {}, caption(field), input), problem),
    show(value: number) {
      if (value === shown) return;
      input.value = field.format((shown = value));
      complain("");
    },
  };
}

export function controlFor(parameter: Parameter, change: Change): Control {
  switch (parameter.kind) {
    case "slider":
      return sliderControl(parameter, change);
    case "toggle":
      return toggleControl(parameter, change);
    case "choice":
      return choiceControl(parameter, change);
    case "field":
      return fieldControl(parameter, change);
  }
}
