import { pointsIn } from "#classroom/assignment.ts";
import { isLate, type Row, type Score } from "#classroom/scores.ts";
import { creditOf } from "#classroom/verdict.ts";
import { byId, element } from "#components/controls/dom.ts";
import { fixed } from "#text/number.ts";
import { answerView } from "./answer-view.ts";
import { openDialog } from "./dialog.ts";
import type { Results } from "./results.ts";
import { studentView } from "./student-view.ts";

type Look = readonly [kind: string, sign: string, words: string];

function lookOf({ mark, points, earned, ruling, unread }: Score): Look {
  if (ruling) return ["changed", String(points), `${points}, changed by you from ${earned}`];
  if (unread.length > 0) return ["unclear", points ? `${points}?` : "?", "not clear, for you to decide"];
  if (mark.verdict === "right") return ["right", "✓", "right"];
  if (mark.verdict === "unread") return ["unread", "–", "blank"];
  return mark.credit ? ["partly", String(points), `partly right, ${points}`] : ["wrong", "✗", "wrong"];
}

function remarksOn({ assignment, list }: Results, { student, claimants, counted, versions }: Row): string[] {
  if (!counted) return [];
  const remarks = [
    claimants ? "whose?" : !student && list.students.length > 0 && "not on the list",
    student &&
      counted.placedBy &&
      `signed “${counted.handIn.name}”, matched by ${counted.placedBy === "teacher" ? "you" : "its file’s name"}`,
    versions.length > 1 && `${versions.length} versions`,
    isLate(counted.handIn, assignment) && "late",
  ];
  return remarks.filter((remark) => typeof remark === "string");
}

interface Line {
  readonly label: string;
  readonly remarks: readonly string[];
  readonly looks: readonly Look[];
  readonly total?: number;
  readonly isClaimed?: boolean;
}

function lineOf({ label, remarks, looks, total, isClaimed }: Line, at: number, width: number): HTMLElement {
  const name = element("bdi", {}, label);
  if (total === undefined)
    return element(
      "tr",
      {},
      element("th", { scope: "row" }, name),
      element("td", { colspan: width + 1, class: "missing" }, isClaimed ? "waiting for you to decide" : "missing"),
    );
  const cells = looks.map(([kind, sign, words], index) => {
    const about = {
      type: "button",
      id: `mark-${at}-${index}`,
      class: kind,
      "aria-label": `No. ${index + 1}: ${words}`,
    };
    return element("td", {}, element("button", about, sign));
  });
  const remark = remarks.length > 0 ? [" ", element("em", {}, remarks.join("; "))] : [];
  const sum = element(
    "button",
    { type: "button", id: `mark-${at}`, class: "total", "aria-label": `Total ${total}: versions, name and feedback` },
    String(total),
  );
  return element("tr", {}, element("th", { scope: "row" }, name, ...remark), ...cells, element("td", {}, sum));
}

function headOf({ assignment, exercises }: Results): HTMLElement {
  const numbers = exercises.map(({ title }, index) => element("th", { scope: "col", title }, String(index + 1)));
  const [student, total] = ["Student", `Of ${pointsIn(assignment)}`].map((text) =>
    element("th", { scope: "col" }, text),
  );
  return element("tr", {}, student!, ...numbers, total!);
}

function footOf({ assignment, rows }: Results): HTMLElement {
  const marked = rows.filter(({ counted }) => counted);
  const mean = (of: (row: Row) => number): number => marked.reduce((sum, row) => sum + of(row), 0) / marked.length;
  const shares = assignment.items.map(([, , worth], index) => {
    const share = mean(({ scores }) => (worth ? scores[index]!.points / worth : creditOf(scores[index]!.mark)));
    return element("td", {}, `${fixed(100 * share)}%`);
  });
  const total = element(
    "td",
    {},
    fixed(
      mean((row) => row.total!),
      1,
    ),
  );
  return element("tr", {}, element("th", { scope: "row" }, "Right, and mean total"), ...shares, total);
}

/** Returns a function that shows results. It redraws only the rows that differ, since a class may have thousands. */
export function startResultsTable(): (results: Results | undefined) => void {
  const table = byId("table").querySelector("table")!;
  const body = table.tBodies[0]!;
  let shown: Results | undefined;
  let drawn: string[] = [];
  table.addEventListener("click", ({ target }) => {
    const pressed = (target as Element).closest("button");
    const [at, index] = pressed?.id.split("-").slice(1).map(Number) ?? [];
    if (at === undefined) return;
    const { id } = shown!.rows[at]!.counted!;
    // Safari does not give a button the focus when it is pressed.
    pressed!.focus();
    openDialog(shown!, index === undefined ? studentView(id) : answerView(id, index));
  });

  return (results) => {
    shown = results;
    const width = results?.exercises.length ?? 0;
    const lines = (results?.rows ?? []).map((row) => ({
      label: row.label,
      remarks: remarksOn(results!, row),
      looks: row.scores.map(lookOf),
      total: row.total,
      isClaimed: row.isClaimed,
    }));
    const texts = lines.map((line) => width + JSON.stringify(line));
    if (texts.length !== drawn.length) body.replaceChildren(...lines.map((line, at) => lineOf(line, at, width)));
    else [...body.rows].forEach((row, at) => texts[at] !== drawn[at] && row.replaceWith(lineOf(lines[at]!, at, width)));
    drawn = texts;
    table.tHead!.replaceChildren(...(results ? [headOf(results)] : []));
    table.tFoot!.replaceChildren(...(results ? [footOf(results)] : []));
  };
}
