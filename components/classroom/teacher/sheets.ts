// Paper: a sheet for each student, and the teacher's key.
import { encode } from "uqr";
import type { Assignment } from "#classroom/assignment.ts";
import type { Handle } from "#classroom/list/finder.ts";
import { problemOf } from "#classroom/problem.ts";
import { seedFor } from "#classroom/student.ts";
import { element, setMarkup } from "#components/controls/dom.ts";
import { fillIn } from "#components/exercise/form.ts";
import { numbered } from "../forms.ts";
import { dueText } from "../wording.ts";
import { linkTo } from "./builder.ts";
import { rightAnswerTo, type Explained } from "./explained.ts";
import { sheetOf } from "./paper.ts";

export type Printer = (
  assignment: Assignment,
  loaded: readonly Explained[],
  students: readonly Handle[],
) => HTMLElement[];

/** The most bytes that a QR code holds, and as many as a phone reads with ease. */
const QR_BYTES = { most: 2953, easy: 1400 };
/** Finer than this, an office printer blurs it. */
const MODULE_MILLIMETRES = 0.45;

function qrCodeOf(link: string): HTMLElement {
  // To try all eight masks would take most of the time, and any one is valid.
  const { data, size } = encode(link, { border: 4, maskPattern: 2 });
  const runs = data.flatMap((row, y) =>
    [...row.map(Number).join("").matchAll(/1+/g)].map(
      ({ index, 0: run }) => `M${index} ${y}h${run.length}v1H${index}z`,
    ),
  );
  const svg = `<svg viewBox="0 0 ${size} ${size}" width="${size * MODULE_MILLIMETRES}mm" role="img" aria-label="QR code of the link" shape-rendering="crispEdges"><path fill="#fff" d="M0 0h${size}v${size}H0z"/><path fill="#000" d="${runs.join("")}"/></svg>`;
  return setMarkup(element("div", { class: "qr" }), svg);
}

function openingOf(assignment: Assignment, { label, signIn }: Handle): HTMLElement {
  const { title, due, instructions } = assignment;
  const whole = linkTo(assignment, signIn);
  // The instructions are on the paper, so they can be spared from a crowded code.
  const link = whole.length > QR_BYTES.easy ? linkTo({ ...assignment, instructions: undefined }, signIn) : whole;
  const hasCode = link.length <= QR_BYTES.most;
  const words = element(
    "div",
    {},
    element("h2", {}, title || "Assignment"),
    element("p", {}, "For ", element("bdi", {}, label), `.${due ? ` ${dueText(due)}` : ""}`),
    ...(instructions ? [element("p", { class: "instructions", dir: "auto" }, instructions)] : []),
    element(
      "p",
      { class: "help" },
      `For these same numbers online, ${hasCode ? "scan the code, or " : ""}press the link below if this is on a screen. Or open your teacher’s link, and give the name “${signIn}”.`,
    ),
    element("a", { class: "address", href: link }, link),
  );
  return element("header", { class: "opening" }, words, ...(hasCode ? [qrCodeOf(link)] : []));
}

export const sheets: Printer = (assignment, loaded, students) =>
  students.map((student) => {
    const questions = loaded.map(({ exercise, form }, index) => {
      const root = numbered(form("assignment"), index, assignment.items[index]!);
      root.removeAttribute("id");
      fillIn(root, problemOf(exercise, seedFor(assignment, student.signIn)));
      // Safari does not repeat a table's head.
      root.querySelector(".badge")!.prepend(element("bdi", {}, student.label), " · ");
      for (const part of root.querySelectorAll(".actions, .hints, .cue, output")) part.remove();
      if (exercise.kind === "figure")
        root.append(element("p", { class: "help" }, "Do this one in the figure, at the assignment’s link."));
      return root;
    });
    return sheetOf(student.label, assignment.title, [openingOf(assignment, student), ...questions]);
  });

export const answerKey: Printer = (assignment, loaded, students) => {
  const lines = students.map(({ label, signIn }) => {
    const seed = seedFor(assignment, signIn);
    const answers = loaded.map((each) => element("li", {}, rightAnswerTo(each, problemOf(each.exercise, seed))));
    return element("tr", {}, element("th", { scope: "row" }, label), element("td", {}, element("ol", {}, ...answers)));
  });
  const titles = element("ol", {}, ...loaded.map(({ exercise }) => element("li", {}, exercise.title)));
  const heading = element("h2", {}, `Answer key: ${assignment.title || "Assignment"}`);
  return [element("section", { class: "sheet key" }, heading, titles, element("table", {}, ...lines))];
};
