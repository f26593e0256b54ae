// An assignment's questions on the page, wherever their answers are kept.
import { pointsIn, type Assignment } from "#classroom/assignment.ts";
import type { FigureExercise } from "#classroom/exercise.ts";
import { partLetter } from "#classroom/parts.ts";
import { seedFor } from "#classroom/student.ts";
import { unchecked } from "#classroom/verdict.ts";
import { byId } from "#components/controls/dom.ts";
import { ExerciseForm } from "#components/exercise/form.ts";
import { foldStage } from "#components/stage/fold.ts";
import { standsOverText } from "#components/stage/over-text.ts";
import type { Stage } from "#components/stage/stage.ts";
import { numbered, type LoadedExercise } from "../forms.ts";
import { counted, dueText } from "../wording.ts";

const firstTaskOf = (loaded: readonly LoadedExercise[]): FigureExercise | undefined =>
  loaded.map(({ exercise }) => exercise).find((exercise) => exercise.kind === "figure");

export function introduce(assignment: Assignment, loaded: readonly LoadedExercise[]): void {
  const { title, due, instructions = "" } = assignment;
  byId("title").textContent = document.title = title || "Assignment";
  const size = `${counted(loaded.length, "exercise")}, ${counted(pointsIn(assignment), "point")}.`;
  byId("about").textContent = due ? `${size} ${dueText(due)}` : size;
  Object.assign(byId("instructions"), { textContent: instructions, hidden: !instructions });
  const task = firstTaskOf(loaded);
  if (task) document.querySelector<Stage>("figure-stage")!.dataset.first = `${task.figure}/${task.view}`;
}

export function hideWork(): void {
  byId("work").hidden = true;
  document.querySelector(".lesson")!.classList.remove("has-figure");
}

interface Sitting {
  /** It chooses the numbers. */
  readonly name: string;
  /** What they are called, if that is not `name`. */
  readonly called?: string;
  /** In the assignment's order. */
  readonly answers: readonly string[];
  changed(index: number): void;
}

export function showWork(assignment: Assignment, loaded: readonly LoadedExercise[], sitting: Sitting): ExerciseForm[] {
  const forms = loaded.map(({ exercise, form: make }, index) => {
    const root = numbered(make("assignment"), index, assignment.items[index]!);
    const form = new ExerciseForm(root, exercise, seedFor(assignment, sitting.name));
    const changed = (): void => (sitting.changed(index), tellWhatIsOpen(forms));
    let hints = 0;
    form.answer = sitting.answers[index] ?? "";
    root.addEventListener("input", changed);
    form.on("keep", () => form.readFigure() && changed());
    form.on("hint", () => (hints = form.showHints(hints + 1)));
    if (!assignment.hints) root.querySelector('[data-do="hint"]')!.parentElement!.remove();
    return form;
  });
  byId("questions").replaceChildren(...forms.map(({ root }) => root));
  byId("who").textContent = sitting.called ?? sitting.name;
  byId("sign-in").hidden = true;
  byId("work").hidden = false;
  const task = firstTaskOf(loaded);
  document.querySelector(".lesson")!.classList.toggle("has-figure", Boolean(task));
  if (task) void document.querySelector<Stage>("figure-stage")!.show(task.figure, task.view);
  // On a phone it would hide the questions until "Set up the figure" has a use for it.
  if (task && standsOverText()) foldStage(true);
  tellWhatIsOpen(forms);
  return forms;
}

/** The numbers of the exercises and parts that have no answer that can be read. It tells nothing of what is right. */
export const openIn = (forms: readonly ExerciseForm[]): string[] =>
  forms.flatMap((form, index) => {
    const mark = form.mark();
    const isOpen = (mark.parts ?? [mark]).map((each) => unchecked(each).verdict === "unread");
    if (isOpen.every(Boolean)) return [String(index + 1)];
    return isOpen.flatMap((open, at) => (open ? [`${index + 1}${partLetter(at)}`] : []));
  });

export function tellWhatIsOpen(forms: readonly ExerciseForm[]): void {
  const open = openIn(forms);
  byId("state").textContent = open.length
    ? `Still blank, or not clear: no. ${open.join(", ")}.`
    : "Every exercise has an answer.";
}

/** Says it at the top of the page and at its end. With no words, it takes the warning back. */
export function warnOfLoss(words: string): void {
  for (const id of ["trouble", "unsaved"]) if (byId(id).textContent !== words) byId(id).textContent = words;
  byId("kept-where").hidden = words !== "";
}
