// The window that opens over the results. It follows each change, and gives the focus back to where it was.
import { byId } from "#components/controls/dom.ts";
import type { Results } from "./results.ts";

/** Nothing, if its subject has gone. */
export type View = (results: Results) => { title: string; body: Node[] } | undefined;

let view: View | undefined;

const CONTROLS = "button, input, select";

export function refreshDialog(results: Results | undefined): void {
  const [dialog, body] = [byId<HTMLDialogElement>("answer"), byId("answer-body")];
  const shown = results && view?.(results);
  const place = [...body.querySelectorAll(CONTROLS)].indexOf(document.activeElement!);
  byId("answer-title").textContent = shown?.title ?? "Answer";
  body.replaceChildren(...(shown?.body ?? []));
  if (!shown) return dialog.close();
  if (place >= 0) (body.querySelectorAll<HTMLElement>(CONTROLS)[place] ?? byId("answer-close")).focus();
}

export function openDialog(results: Results, next: View): void {
  const dialog = byId<HTMLDialogElement>("answer");
  const opener = document.activeElement?.id;
  view = next;
  refreshDialog(results);
  dialog.showModal();
  dialog.onclose = () => {
    if (dialog.open) return;
    view = undefined;
    byId("answer-body").replaceChildren();
    (document.getElementById(opener ?? "") ?? byId("table")).focus();
  };
}
