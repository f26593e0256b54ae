import { pointsIn, type Assignment } from "#classroom/assignment.ts";
import type { Row } from "#classroom/gradebook.ts";
import { answerText } from "#classroom/marking.ts";
import { creditOf } from "#classroom/verdict.ts";
import { partLetter } from "#classroom/parts.ts";
import { problemOf } from "#classroom/problem.ts";
import { seedFor } from "#classroom/student.ts";
import { byId, element } from "#components/controls/dom.ts";
import { fillIn } from "#components/exercise/form.ts";
import { fixed } from "#text/number.ts";
import type { LoadedExercise } from "./forms.ts";

export interface Results {
  readonly assignment: Assignment;
  readonly loaded: readonly LoadedExercise[];
  readonly rows: readonly Row[];
  readonly hasList: boolean;
}

const SIGNS = { right: "✓", wrong: "✗", unread: "–" };
const WORDS = { right: "right", wrong: "wrong", unread: "blank or unreadable" };

/** One student's question, what they gave, how it was read, and the right answer. */
function showAnswer({ assignment, loaded }: Results, row: Row, index: number): void {
  const { exercise, form } = loaded[index]!;
  const { name, answers } = row.received!.handIn;
  const { verdict, reading, mistake } = row.marks[index]!;
  const problem = problemOf(exercise, seedFor(assignment, name));
  const copy = form("practice");
  fillIn(copy, problem);
  const fact = (term: string, ...detail: (Node | string)[]): HTMLElement[] => [
    element("dt", {}, term),
    element("dd", {}, ...detail),
  ];
  const slip = copy.querySelector(`:scope > .feedback > [data-mistake="${mistake}"]`);
  const parts = row.marks[index]!.parts?.map(
    (part, at) => `${partLetter(at)} ${part.followsOn ? "follows on" : WORDS[part.verdict]}`,
  );
  for (const input of copy.querySelectorAll(".options input")) input.remove();
  byId("answer-title").textContent = `${row.name}: ${index + 1}. ${exercise.title}`;
  byId("answer-body").replaceChildren(
    ...copy.querySelectorAll(".asked, .options"),
    element(
      "dl",
      { class: "facts" },
      ...fact("They gave", answers[exercise.id]?.replaceAll("\n", " ; ") || "nothing"),
      ...fact(verdict === "unread" ? "Not read" : "Read as", reading),
      ...fact("Right answer", answerText(problem)),
      ...fact(
        "Marked",
        `${parts?.join("; ") ?? WORDS[verdict]}, ${row.points[index]} of ${assignment.items[index]![2]}`,
      ),
      ...(slip ? fact("Likely slip", ...slip.childNodes) : []),
      ...fact("From", row.received!.source),
    ),
    copy.querySelector(".solution")!,
  );
  byId("answer-body").querySelector('[data-do="show"]')?.remove();
  byId<HTMLDialogElement>("answer").showModal();
}

export function resultsTable(results: Results): HTMLTableElement {
  const { assignment, loaded, rows, hasList } = results;
  const marked = rows.filter(({ received }) => received);
  const mean = (of: (row: Row) => number): number => marked.reduce((sum, row) => sum + of(row), 0) / marked.length;

  function line(row: Row, at: number): HTMLElement {
    const stranger = hasList && !row.student ? [" ", element("em", {}, "not on the list")] : [];
    const name = element("th", { scope: "row" }, element("bdi", {}, row.name), ...stranger);
    if (!row.received)
      return element("tr", {}, name, element("td", { colspan: loaded.length + 1, class: "missing" }, "missing"));
    const cells = row.marks.map(({ verdict, credit }, index) => {
      const isPartly = verdict === "wrong" && Boolean(credit);
      const about = {
        type: "button",
        class: isPartly ? "partly" : verdict,
        value: `${at} ${index}`,
        "aria-label": `No. ${index + 1}: ${isPartly ? `partly right, ${row.points[index]}` : WORDS[verdict]}`,
      };
      return element("td", {}, element("button", about, isPartly ? String(row.points[index]) : SIGNS[verdict]));
    });
    return element("tr", {}, name, ...cells, element("td", {}, String(row.total)));
  }

  const headings = loaded.map(({ exercise }, index) =>
    element("th", { scope: "col", title: exercise.title }, String(index + 1)),
  );
  const shares = loaded.map((_, index) =>
    element("td", {}, `${fixed(100 * mean((row) => creditOf(row.marks[index]!)))}%`),
  );
  const summary = element(
    "tr",
    {},
    element("th", { scope: "row" }, "Right, and mean total"),
    ...shares,
    element(
      "td",
      {},
      fixed(
        mean((row) => row.total!),
        1,
      ),
    ),
  );
  const table = element(
    "table",
    { class: "results" },
    element(
      "thead",
      {},
      element(
        "tr",
        {},
        element("th", { scope: "col" }, "Student"),
        ...headings,
        element("th", { scope: "col" }, `Of ${pointsIn(assignment)}`),
      ),
    ),
    element("tbody", {}, ...rows.map(line)),
    element("tfoot", {}, ...(marked.length ? [summary] : [])),
  );
  table.addEventListener("click", ({ target }) => {
    const [at, index] = (target as Element).closest("button")?.value.split(" ").map(Number) ?? [];
    if (index !== undefined) showAnswer(results, rows[at!]!, index);
  });
  return table;
}
