import type { Work } from "#classroom/progress.ts";
import { element } from "#components/controls/dom.ts";
import { reasonOf } from "#components/controls/files.ts";
import { practise } from "#components/exercise/practice.ts";
import { href } from "#components/site/address.ts";
import { loadExercise } from "../forms.ts";

async function previewOf({ pick, version }: DOMStringMap): Promise<HTMLElement> {
  const { exercise, form } = await loadExercise(pick!, Number(version));
  const root = form("practice");
  let work: Work | undefined;
  practise(root, exercise, { read: () => work, write: (next) => void (work = next) });
  if (exercise.kind === "figure") {
    for (const part of root.querySelectorAll('.cue, .primary, [data-do="show"]')) part.remove();
    const address = href(`course/${exercise.chapter}/#${root.id}`);
    root
      .querySelector('[data-do="set-up"]')!
      .replaceWith(element("a", { class: "button", href: address, target: "_blank" }, "Try it beside its figure"));
  }
  return root;
}

/** Lets a teacher try any exercise in the list, without touching their own progress. */
export function offerPreviews(): void {
  for (const button of document.querySelectorAll<HTMLElement>("[data-preview-of]")) {
    const row = button.closest("li")!;
    const host = row.appendChild(element("div", { class: "previewed", hidden: "" }));
    button.addEventListener("click", () => {
      host.hidden = !host.hidden;
      button.ariaExpanded = String(!host.hidden);
      if (host.querySelector("form")) return;
      previewOf(row.querySelector("input")!.dataset).then(
        (form) => host.replaceChildren(form),
        (error: unknown) =>
          host.replaceChildren(element("p", { class: "notice" }, `It cannot be shown, because ${reasonOf(error)}.`)),
      );
    });
  }
}
