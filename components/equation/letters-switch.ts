// The one setting that shows every equation in today's letters. Document.astro reads it before the page is drawn.
import { element } from "#components/controls/dom.ts";

const page = document.documentElement;

/** Every equation changes its height, so the page is scrolled to keep `pressed` where it is. */
export function switchLetters(pressed: Element): void {
  const before = pressed.getBoundingClientRect().top;
  const isModern = page.classList.toggle("modern");
  try {
    if (isModern) localStorage.setItem("eulers-moon:letters", "modern");
    else localStorage.removeItem("eulers-moon:letters");
  } catch {
    // With storage blocked the choice lasts for this page.
  }
  for (const input of document.querySelectorAll<HTMLInputElement>(".letters-switch input")) input.checked = isModern;
  document.dispatchEvent(new Event("letters"));
  scrollBy(0, pressed.getBoundingClientRect().top - before);
}

/** The header's switch again, for where that is out of sight. */
export function createLettersSwitch(): HTMLElement {
  const input = element("input", { type: "checkbox", role: "switch" });
  input.checked = page.classList.contains("modern");
  input.addEventListener("change", () => switchLetters(input));
  return element("label", { class: "toggle letters-switch" }, input, "Today’s letters");
}
