import Papa from "papaparse";
import { keyOf, pointsIn, totalOf, type Assignment } from "./assignment.ts";
import { finderFor, type Student } from "./class-list.ts";
import type { Received, SetAside } from "./collect.ts";
import type { Exercise } from "./exercise.ts";
import { mark } from "./marking.ts";
import { creditOf, type Mark } from "./verdict.ts";
import { problemOf } from "./problem.ts";
import { seedFor, studentKey } from "./student.ts";

export interface Entry {
  readonly name: string;
  /** Their line of the class list, if they are on it. */
  readonly student?: Student;
  /** Nothing, if they have not handed in. */
  readonly received?: Received;
}

export interface Row extends Entry {
  readonly marks: readonly Mark[];
  readonly points: readonly number[];
  readonly total?: number;
}

/** One entry for each student, in order of name. Of two hand-ins from one student the later counts. */
export function entriesFor(
  assignment: Assignment,
  all: readonly Received[],
  students: readonly Student[],
): { entries: Entry[]; setAside: SetAside[] } {
  const find = finderFor(students);
  const key = keyOf(assignment);
  const entries = new Map<Student | string, Entry>(
    students.map((student) => [student, { name: student.name, student }]),
  );
  const setAside: SetAside[] = [];
  for (const received of all.toSorted((a, b) => b.handIn.at - a.handIn.at)) {
    const { source, handIn } = received;
    const student = find(handIn.name);
    const who = student ?? studentKey(handIn.name);
    const counted = entries.get(who)?.received;
    if (keyOf(handIn.assignment) !== key) {
      setAside.push({
        source,
        reason: `it is ${handIn.name}’s work on another assignment, “${handIn.assignment.title}”`,
      });
    } else if (counted) {
      const isSame = JSON.stringify(counted.handIn.answers) === JSON.stringify(handIn.answers);
      const what = isSame ? "a duplicate of" : "an earlier version of";
      setAside.push({
        source,
        reason: `it is ${what} ${handIn.name}’s hand-in in ${counted.source}, which is the one marked`,
      });
    } else {
      entries.set(who, { name: student?.name ?? handIn.name, student, received });
    }
  }
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  return { entries: [...entries.values()].sort((a, b) => compare(a.name, b.name)), setAside };
}

/** Marks afresh from the raw answers. `exercises` are the assignment's, in its order. */
export function rowFor(entry: Entry, assignment: Assignment, exercises: readonly Exercise[]): Row {
  if (!entry.received) return { ...entry, marks: [], points: [] };
  const { name, answers } = entry.received.handIn;
  const seed = seedFor(assignment, name);
  const marks = exercises.map((exercise) => mark(problemOf(exercise, seed), answers[exercise.id] ?? ""));
  const points = marks.map((each, at) =>
    each.parts ? totalOf([creditOf(each) * assignment.items[at]![2]]) : creditOf(each) * assignment.items[at]![2],
  );
  return { ...entry, marks, points, total: totalOf(points) };
}

/** A byte-order mark tells Excel that it is UTF-8. Where the delimiter is a semicolon, decimals take a comma. */
export function gradebookCsv(
  rows: readonly Row[],
  assignment: Assignment,
  exercises: readonly Exercise[],
  delimiter: "," | ";",
): string {
  const number = (value?: number): string => String(value ?? "").replace(".", delimiter === ";" ? "," : ".");
  const heading = exercises.map(({ title }, at) => `${at + 1}. ${title} (${assignment.items[at]![2]})`);
  const lines = rows.map(({ name, student, received, points, total }) => [
    name,
    student?.ids[0] ?? "",
    ...exercises.map((_, at) => number(points[at])),
    number(total),
    number(pointsIn(assignment)),
    received ? new Date(received.handIn.at).toISOString().slice(0, 16).replace("T", " ") : "missing",
  ]);
  const table = [["Student", "Id", ...heading, "Total", "Out of", "Handed in (UTC)"], ...lines];
  return `\ufeff${Papa.unparse(table, { delimiter, quotes: (cell: string) => /[,;\t]/.test(cell), escapeFormulae: /^\s*[=+\-@＝＋－＠]|^[\t\r]/ })}\r\n`;
}
