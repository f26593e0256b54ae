import { byId } from "#components/controls/dom.ts";
import { currentClass, currentDecisions, eraseClass, isKept, keep, keepingTrouble, watchClass } from "./class-store.ts";

export function startKeepPanel(): void {
  const box = byId<HTMLInputElement>("keep");
  box.addEventListener("change", () => keep(box.checked));
  byId("erase").addEventListener("click", () => {
    byId<HTMLTextAreaElement>("pasted").value = "";
    byId("paper").replaceChildren();
    eraseClass();
    byId("keep-news").textContent = "Erased. This browser holds nothing of the class.";
  });
  watchClass(() => {
    const trouble = keepingTrouble();
    box.checked = isKept();
    byId("keep-news").textContent = trouble
      ? `The class is not being kept: ${trouble}. Download the gradebook before you leave.`
      : "";
  });
  addEventListener("beforeunload", (event) => {
    const hasDecided = currentClass().received.length > 0 && Object.keys(currentDecisions().handIns).length > 0;
    if (isKept() ? keepingTrouble() : hasDecided) event.preventDefault();
  });
}
