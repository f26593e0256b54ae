import { element } from "#components/controls/dom.ts";

const formulaAround = (node: Node): Element | null | undefined =>
  (node instanceof Element ? node : node.parentElement)?.closest("[data-tex]");

/** Makes a copied passage carry its formulas as TeX between dollars. */
function copyFormulasAsTex(event: ClipboardEvent): void {
  const selection = getSelection();
  if (!selection?.rangeCount || selection.isCollapsed || !event.clipboardData) return;
  const range = selection.getRangeAt(0).cloneRange();
  const [first, last] = [formulaAround(range.startContainer), formulaAround(range.endContainer)];
  if (first) range.setStartBefore(first);
  if (last) range.setEndAfter(last);

  const copy = element("div", { style: "position:fixed;left:-200vw" }, range.cloneContents());
  const formulas = copy.querySelectorAll<HTMLElement>("[data-tex]");
  if (formulas.length === 0) return;
  // Only an element in the page can say where its lines break, and which of an equation's two forms is on show.
  document.body.append(copy);
  for (const formula of [...formulas].filter((each) => each.getClientRects().length > 0)) {
    const { tex } = formula.dataset;
    formula.replaceWith(formula.matches(".display") ? element("p", {}, `$$${tex}$$`) : `$${tex}$`);
  }
  for (const furniture of copy.querySelectorAll(".needs-script, .still, figure-stage")) furniture.remove();
  event.clipboardData.setData("text/plain", copy.innerText.trim());
  copy.remove();
  event.preventDefault();
}

document.addEventListener("copy", copyFormulasAsTex);
