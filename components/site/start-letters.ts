const button = document.querySelector("[data-letters-switch]")!;
const isModern = (): boolean => document.documentElement.classList.contains("modern");
const load = (): Promise<typeof import("#components/equation/letters-switch.ts")> =>
  import("#components/equation/letters-switch.ts");

button.addEventListener("click", () => void load().then(({ switchLetters }) => switchLetters(button)));
document.addEventListener("letters", () => button.setAttribute("aria-checked", String(isModern())));
if (isModern()) void load().then(({ showLetters }) => showLetters(document.querySelector(":target")));
