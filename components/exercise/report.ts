// Says on an exercise's form how its answer was marked.
import type { Exercise } from "#classroom/exercise.ts";
import type { Mark } from "#classroom/verdict.ts";
import { setAttributes } from "#components/controls/dom.ts";
import { echo } from "./echo.ts";
import { markedParts } from "./form.ts";

const SAID = { right: "Right.", wrong: "Not yet.", unread: "That could not be read, so it costs no attempt." };

function wordsFor({ verdict, followsOn, choices }: Mark): string {
  if (followsOn) return "That follows from your earlier answer, and earns its marks.";
  return choices ? "Choose what you mean, and check again. This costs no attempt." : SAID[verdict];
}

function say(holder: HTMLElement, mark: Mark | undefined, words = ""): void {
  const feedback = holder.querySelector(":scope > .feedback")!;
  setAttributes(holder, { "data-verdict": mark?.verdict });
  feedback.querySelector("strong")!.textContent = words;
  feedback.classList.toggle("said", words !== "");
  for (const each of feedback.querySelectorAll<HTMLElement>("[data-mistake]"))
    each.hidden = each.dataset.mistake !== String(mark?.mistake);
}

/** With no mark, it takes back what was said. */
export function report(root: HTMLFormElement, exercise: Exercise, whole?: Mark): void {
  for (const [part, mark] of markedParts(root, whole)) {
    const isLeftForLater = part !== root && mark?.verdict === "unread";
    say(part, mark, mark && !isLeftForLater ? wordsFor(mark) : "");
    if (mark?.unchecked) echo(part.querySelector("output")!, mark);
    const chosen = part.querySelector<HTMLInputElement>(":checked")?.value;
    for (const each of part.querySelectorAll<HTMLElement>("[data-why]"))
      each.hidden = !mark || (mark.verdict !== "right" && each.dataset.why !== chosen);
  }
  if (exercise.kind !== "parts") return;
  const total = exercise.parts.reduce((sum, { marks = 1 }) => sum + marks, 0);
  setAttributes(root, { "data-credit": whole?.credit });
  say(
    root,
    whole,
    whole && (whole.verdict === "unread" ? SAID.unread : `${Math.round(whole.credit! * total)} of ${total} marks.`),
  );
}
