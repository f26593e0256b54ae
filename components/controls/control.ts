import { onDrag } from "#components/stage/dragging.ts";
import {
  fractionOf,
  valueAt,
  type Choice,
  type Field,
  type Parameter,
  type Slider,
  type Toggle,
  type Value,
} from "#figure/parameters.ts";
import { plainText, richText } from "#figure/rich-text.ts";
import { classOf } from "#figure/shapes.ts";
import { element, setAttributes, setMarkup } from "./dom.ts";
import { setReading, watcher } from "./reading.ts";

export interface Control {
  readonly root: HTMLElement;
  show(value: Value): void;
}
type Change = (value: Value) => void;

const LOG_STEPS = 200;
/** A thumb's width over its slider's height, as in controls.css. */
const THUMB = 1 / 1.75;
/** Options that are longer than this in all go in a menu, not in a row. */
const LONGEST_ROW = 44;

const caption = ({ label }: Parameter): HTMLElement => setMarkup(element("span", { class: "label" }), richText(label));

export function sliderControl(slider: Slider, change: Change): Control {
  const { min, max, step, log, wraps, format } = slider;
  // The track counts whole steps, because a browser rounds a range's value badly when its step is not a short decimal.
  const steps = log ? LOG_STEPS : Math.round((max - min) / step);
  const input = element("input", {
    type: "range",
    min: 0,
    max: steps - Number(wraps ?? 0),
    "aria-label": plainText(slider.label),
  });
  const shown = element("span", { class: "value", "aria-hidden": "true" });
  const track = element("span", { class: "track" }, input);
  let isDragged = false;
  let written: number | undefined;

  function moveThumb(place: number): void {
    input.valueAsNumber = place;
    watcher.hear?.(track, { fraction: input.valueAsNumber / Number(input.max), symbol: slider.symbol });
  }
  function choose(place: number): void {
    written = undefined;
    moveThumb(place);
    change(valueAt(slider, input.valueAsNumber / steps));
  }
  input.addEventListener("input", () => (isDragged ? (written = undefined) : choose(input.valueAsNumber)));
  input.addEventListener("lostpointercapture", () => (isDragged = false));
  // The browser cannot drag a thumb that a double stands in for.
  onDrag(input, ({ clientX, pointerType }) => {
    const { left, width, height } = input.getBoundingClientRect();
    const thumb = THUMB * height;
    function slide(across: number): void {
      isDragged = true;
      choose(Math.round((Number(input.max) * (clientX + across - left - thumb / 2)) / (width - thumb)));
    }
    // A finger may be starting to scroll the page.
    if (pointerType !== "touch") slide(0);
    return ([across, down]) => (isDragged || Math.abs(across) >= Math.abs(down)) && slide(across);
  });
  return {
    root: element("label", { class: `slider ${classOf({ symbol: slider.symbol })}` }, caption(slider), track, shown),
    show(value: number) {
      if (value === written) return;
      written = value;
      const place = Math.round(steps * fractionOf(slider, value));
      const stays = slider.whole && Math.round(valueAt(slider, input.valueAsNumber / steps)) === value;
      if (input.valueAsNumber !== place && !stays) moveThumb(place);
      const text = format(value);
      setAttributes(input, { "aria-valuetext": plainText(text) });
      setReading(shown, richText(text));
    },
  };
}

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
