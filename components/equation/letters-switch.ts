// The one setting that shows every equation in today's letters. Document.astro reads it before the page is drawn.
import { element } from "#components/controls/dom.ts";
import { fetchLetters } from "./fetch-letters.ts";

const page = document.documentElement;
let isModern = page.classList.contains("modern");

/** Every equation changes its height, so the page is scrolled to keep `anchor` where it is. */
export async function showLetters(anchor: Element | null): Promise<void> {
  const putIn = isModern ? await fetchLetters() : undefined;
  const before = anchor?.getBoundingClientRect().top ?? 0;
  putIn?.();
  page.classList.toggle("modern", isModern);
  for (const input of document.querySelectorAll<HTMLInputElement>(".letters-switch input")) input.checked = isModern;
  document.dispatchEvent(new Event("letters"));
  scrollBy(0, (anchor?.getBoundingClientRect().top ?? 0) - before);
}

export function switchLetters(pressed: Element): Promise<void> {
  isModern = !isModern;
  try {
    if (isModern) localStorage.setItem("eulers-moon:letters", "modern");
    else localStorage.removeItem("eulers-moon:letters");
  } catch {
    // With storage blocked the choice lasts for this page.
  }
  return showLetters(pressed);
}

/** The header's switch again, for where that is out of sight. */
export function createLettersSwitch(): HTMLElement {
  const input = element("input", { type: "checkbox", role: "switch" });
  input.checked = isModern;
  input.addEventListener("change", () => void switchLetters(input));
  return element("label", { class: "toggle letters-switch" }, input, "Today’s letters");
}
