// One student's question, what they gave, how it was marked, and the worked solution.
import type { HandIn } from "#classroom/hand-in.ts";
import { mark } from "#classroom/marking.ts";
import { answerOfParts, partLetter, partsOfAnswer } from "#classroom/parts.ts";
import { problemOf, shownValue, type Problem } from "#classroom/problem.ts";
import type { Score } from "#classroom/scores.ts";
import { seedFor } from "#classroom/student.ts";
import type { Mark } from "#classroom/verdict.ts";
import { element } from "#components/controls/dom.ts";
import { fillIn, markedParts } from "#components/exercise/form.ts";
import { rightAnswerTo, type Explained } from "./explained.ts";

function verdictOn(part: Mark, isBlank: boolean, isAccepted: boolean): HTMLElement {
  const said = (kind: string, words: string): HTMLElement => element("b", { class: kind }, words);
  if (isAccepted) return said("right", "Accepted by the teacher");
  if (part.verdict === "right") return said("right", part.followsOn ? "Follows from an earlier answer" : "Right");
  if (part.verdict === "wrong") return said("wrong", "Wrong");
  return isBlank ? said("unread", "Not answered") : said("partly", "Not clear");
}

export function rightAnswersTo(loaded: Explained, problem: Problem): string[] {
  const { exercise } = problem;
  if (exercise.kind !== "parts") return [rightAnswerTo(loaded, problem)];
  const rounded = answerOfParts(exercise.parts.map(({ answer }) => shownValue(problem, answer)));
  return mark(problem, rounded).parts!.map(({ reading }) => reading);
}

const fact = (term: string, ...detail: (Node | string)[]): HTMLElement[] => [
  element("dt", {}, term),
  element("dd", {}, ...detail),
];

function readingOf({ verdict, reading, choices }: Mark): HTMLElement[] {
  if (!choices) return fact(verdict === "unread" ? "Not read" : "Read as", reading);
  return fact(
    "May mean",
    choices.map(({ text, isRight }) => (isRight ? `${text} (which is right)` : text)).join(", or "),
  );
}

/** `offer` gives what may stand beside a part's verdict. */
export function reviewOf(loaded: Explained, handIn: HandIn, score: Score, offer?: (part: number) => Node[]): Element[] {
  const problem = problemOf(loaded.exercise, seedFor(handIn.assignment, handIn.name));
  const copy = loaded.form("practice");
  const given = partsOfAnswer(handIn.answers[loaded.exercise.id] ?? "");
  const right = rightAnswersTo(loaded, problem);
  fillIn(copy, problem);
  for (const control of copy.querySelectorAll('input, [data-do="show"]')) control.remove();
  for (const options of copy.querySelectorAll(".options")) {
    options.removeAttribute("role");
    options.removeAttribute("aria-label");
  }

  const parts = markedParts(copy, score.mark).map(([holder, part], at) => {
    const raw = given[at]?.trim() ?? "";
    const isTyped = holder.querySelector(".typed") !== null;
    const slip = holder.querySelector(`:scope > .feedback > [data-mistake="${part!.mistake}"]`);
    const isAccepted = score.ruling?.accepted?.includes(at) ?? false;
    const facts = element(
      "dl",
      { class: "facts", "aria-label": holder === copy ? undefined : `Part ${partLetter(at)}` },
      ...(raw
        ? fact("Answer given", element("bdi", {}, isTyped ? raw : (loaded.settingsIn?.(raw) ?? part!.reading)))
        : []),
      ...(raw && isTyped ? readingOf(part!) : []),
      ...fact("Marked", verdictOn(part!, !raw, isAccepted), ...(offer?.(at) ?? [])),
      ...fact(loaded.settingsIn ? "Right settings" : "Right answer", right[at]!),
      ...(slip && !isAccepted ? fact("Likely slip", ...slip.childNodes) : []),
    );
    const asked = holder.querySelectorAll(holder === copy ? ":scope > .options" : ":scope > :is(.asked, .options)");
    return element("div", { class: holder === copy ? undefined : "part" }, ...asked, facts);
  });
  return [copy.querySelector(":scope > .asked")!, ...parts, copy.querySelector(".solution")!];
}
