const button = document.querySelector("[data-letters-switch]")!;
const show = (): void =>
  button.setAttribute("aria-checked", String(document.documentElement.classList.contains("modern")));

button.addEventListener("click", () => {
  void import("#components/equation/letters-switch.ts").then(({ switchLetters }) => switchLetters(button));
});
document.addEventListener("letters", show);
show();
