/** While a page is arriving, its steps have guessed heights. What the reader takes hold of must not move afterwards. */
export function layOutOnFocus(): void {
  const { classList } = document.documentElement;
  document.addEventListener("focusin", (event) => {
    const target = event.target as Element;
    if (!classList.contains("arriving") || !target.closest(".text")) return;
    const { top } = target.getBoundingClientRect();
    classList.remove("arriving");
    scrollBy(0, target.getBoundingClientRect().top - top);
  });
}
