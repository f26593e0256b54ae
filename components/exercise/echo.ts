import type { Mark } from "#classroom/verdict.ts";
import { button, setAttributes } from "#components/controls/dom.ts";

/** Says under a field how its answer was read. Where there is a doubt, one press types the reading that was meant. */
export function echo(output: HTMLOutputElement, mark?: Mark): void {
  const isProblem = mark?.verdict === "unread";
  setAttributes(output, {
    "data-value": mark?.value,
    class: mark?.choices ? "asking" : isProblem ? "problem" : undefined,
  });
  if (!mark?.choices)
    return void (output.textContent = !mark ? "" : isProblem ? mark.reading : `Read as ${mark.reading}`);
  const field = output.previousElementSibling!.querySelector("input")!;
  const offers = mark.choices.flatMap(({ text, typed }, at, { length }) => {
    function type(): void {
      field.value = typed;
      field.focus();
      field.dispatchEvent(new Event("input", { bubbles: true }));
    }
    return [at === 0 ? "Do you mean " : at < length - 1 ? ", " : " or ", button(text, type)];
  });
  output.replaceChildren(...offers, "?");
}
