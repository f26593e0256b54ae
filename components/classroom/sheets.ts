// Paper: a sheet for each student, and the teacher's key.
import type { Assignment } from "#classroom/assignment.ts";
import type { Student } from "#classroom/class-list.ts";
import { answerText } from "#classroom/marking.ts";
import { problemOf, type Problem } from "#classroom/problem.ts";
import { seedFor } from "#classroom/student.ts";
import { element } from "#components/controls/dom.ts";
import { fillIn } from "#components/exercise/form.ts";
import { numbered, type LoadedExercise } from "./forms.ts";

/** A browser's print preview stalls on more. */
export const MOST_SHEETS = 500;

type Printer = (
  assignment: Assignment,
  loaded: readonly LoadedExercise[],
  students: readonly Student[],
) => HTMLElement[];

/** Of two students with one name, each must sign in with their id. */
function signInOf(student: Student, students: readonly Student[]): string {
  const isShared = students.some((other) => other !== student && other.name === student.name);
  return (isShared && student.ids[0]) || student.name;
}

export const sheets: Printer = (assignment, loaded, students) =>
  students.map((student) => {
    const signIn = signInOf(student, students);
    const questions = loaded.map(({ exercise, form }, index) => {
      const root = numbered(form("assignment"), index, assignment.items[index]!);
      root.removeAttribute("id");
      fillIn(root, problemOf(exercise, seedFor(assignment, signIn)));
      for (const part of root.querySelectorAll(".actions, .hints, .cue, output")) part.remove();
      if (exercise.kind === "figure")
        root.append(element("p", { class: "help" }, "Do this one in the figure, at the assignment’s link."));
      return root;
    });
    const note = element(
      "p",
      { class: "help" },
      `For ${student.name}. To get these same numbers at the link, give the name “${signIn}”.`,
    );
    return element(
      "section",
      { class: "sheet" },
      element("h2", {}, assignment.title || "Assignment"),
      note,
      ...questions,
    );
  });

export const answerKey: Printer = (assignment, loaded, students) => {
  const entry = (problem: Problem): HTMLElement => element("li", {}, answerText(problem));
  const lines = students.map((student) => {
    const seed = seedFor(assignment, signInOf(student, students));
    const answers = element("ol", {}, ...loaded.map(({ exercise }) => entry(problemOf(exercise, seed))));
    return element("tr", {}, element("th", { scope: "row" }, student.name), element("td", {}, answers));
  });
  const titles = element("ol", {}, ...loaded.map(({ exercise }) => element("li", {}, exercise.title)));
  const heading = element("h2", {}, `Answer key: ${assignment.title || "Assignment"}`);
  return [element("section", { class: "sheet key" }, heading, titles, element("table", {}, ...lines))];
};
