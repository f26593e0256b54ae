// The file that each school system imports, with the ids of the teacher's own list.
import { pointsIn, totalOf, type Assignment } from "./assignment.ts";
import { BYTE_ORDER_MARK, csvOf } from "./csv.ts";
import { cellOf, type ClassList, type Student } from "./list/class-list.ts";
import type { GradeColumn } from "./list/grade-columns.ts";
import type { Role } from "./list/headings.ts";
import { cleaned } from "./list/table.ts";
import type { Row } from "./scores.ts";
import { Unusable } from "./stored.ts";

export const IMPORTERS = ["Canvas", "Brightspace", "Blackboard", "Moodle"] as const;
export type Importer = (typeof IMPORTERS)[number];

export const importerOf = ({ system }: ClassList): Importer | undefined =>
  IMPORTERS.find((name) => system?.startsWith(name));

interface Sheet {
  readonly list: ClassList;
  /** Those who can be written. */
  readonly students: readonly Student[];
  readonly title: string;
  readonly outOf: number;
  /** The list's own column for the marks. Without one the system makes a new column. */
  readonly column?: GradeColumn;
  cell(student: Student, role: Role): string;
  /** A student who has not handed in keeps what the column had. */
  grade(student: Student): string;
}

function canvas({ list, students, title, outOf, column, cell, grade }: Sheet): string {
  const own = list.system === "Canvas" ? list.table[list.headingRow]!.map(cleaned) : undefined;
  const headings = own?.slice(0, own.indexOf("Section") + 1) ?? [
    "Student",
    "ID",
    "SIS User ID",
    "SIS Login ID",
    "Section",
  ];
  // Only Canvas's own export has its ID, and any other number there would find the wrong student.
  const identity = (student: Student): readonly string[] =>
    own
      ? headings.map((_, at) => list.table[student.row]![at] ?? "")
      : [student.name, "", cell(student, "id"), cell(student, "username") || cell(student, "email"), ""];
  return csvOf([
    [...headings, column?.heading ?? title],
    [...headings.map((_, at) => (at === 0 ? "Points Possible" : "")), String(outOf)],
    ...students.map((student) => [...identity(student), grade(student)]),
  ]);
}

function brightspace({ students, title, column, cell, grade }: Sheet): string {
  const keys = Object.entries({ OrgDefinedId: "id", Username: "username" } as const).filter(([, role]) =>
    students.some((student) => cell(student, role)),
  );
  return csvOf([
    [...keys.map(([heading]) => heading), column?.heading ?? `${title} Points Grade`, "End-of-Line Indicator"],
    ...students.map((student) => [...keys.map(([, role]) => cell(student, role)), grade(student), "#"]),
  ]);
}

function blackboard({ students, title, column, cell, grade }: Sheet): string {
  const lines = students.map((student) => [
    cell(student, "last") || student.name,
    cell(student, "last") && cell(student, "first"),
    cell(student, "username"),
    grade(student),
  ]);
  return (
    BYTE_ORDER_MARK + csvOf([["Last Name", "First Name", "Username", column?.heading ?? title], ...lines], ",", true)
  );
}

/** A worksheet goes back whole: Moodle refuses one that lacks "Last modified (grade)", under its name in the teacher's language. */
function moodleWorksheet({ list: { table, headingRow }, students, column, grade }: Sheet): string {
  if (!column) throw new Unusable("it is not known which column of the worksheet takes the marks");
  const headings = table[headingRow]!;
  const line = (student: Student): string[] =>
    headings.map((_, at) => (at === column.index ? grade(student) : (table[student.row]![at] ?? "")));
  return BYTE_ORDER_MARK + csvOf([headings, ...students.map(line)]);
}

function moodle(sheet: Sheet): string {
  const { list, students, title, cell, grade } = sheet;
  if (list.system === "Moodle’s grading worksheet") return moodleWorksheet(sheet);
  const keys = Object.entries({ "ID number": "id", Username: "username", "Email address": "email" } as const).filter(
    ([, role]) => students.some((student) => cell(student, role)),
  );
  const lines = students.map((student) => [
    student.name,
    ...keys.map(([, role]) => cell(student, role)),
    grade(student),
  ]);
  return BYTE_ORDER_MARK + csvOf([["Full name", ...keys.map(([heading]) => heading), title], ...lines]);
}

const WRITERS: Readonly<Record<Importer, { write(sheet: Sheet): string; keys: readonly Role[]; needs: string }>> = {
  Canvas: { write: canvas, keys: ["id", "username", "email"], needs: "an id, a user name or an address" },
  Brightspace: { write: brightspace, keys: ["id", "username"], needs: "an id or a user name" },
  Blackboard: { write: blackboard, keys: ["username"], needs: "a user name" },
  Moodle: { write: moodle, keys: ["id", "username", "email"], needs: "an id, a user name or an address" },
};

/** `leftOut` has those whose marks the file cannot carry. Marks are scaled to the maximum of the column. */
export function schoolGradebook(
  importer: Importer,
  { assignment, list, rows }: { assignment: Assignment; list: ClassList; rows: readonly Row[] },
  column?: GradeColumn,
): { text: string; leftOut: Row[] } {
  const { write, keys, needs } = WRITERS[importer];
  const isOwn = importerOf(list) === importer;
  const cell = (student: Student, role: Role): string => {
    // Canvas's own ID means nothing elsewhere, but the school's number beside it does.
    const at = list.system === "Canvas" && role === "id" && !isOwn ? list.roles.lastIndexOf("id") : undefined;
    const text = at === undefined ? cellOf(list, student, role) : cleaned(list.table[student.row]![at]);
    return isOwn ? text : text.replace(/^#/, "");
  };
  const students = list.students.filter((student) => keys.some((role) => cell(student, role)));
  if (students.length === 0) {
    throw new Unusable(
      `${importer} knows a student by ${needs}, and ${list.students.length > 0 ? "no column of the class list is read as that" : "there is no class list"}`,
    );
  }
  const totals = new Map(rows.map(({ student, total }) => [student, total]));
  const outOf = column?.outOf ?? pointsIn(assignment);
  function grade(student: Student): string {
    const total = totals.get(student);
    if (total === undefined) return column ? cleaned(list.table[student.row]![column.index]) : "";
    return String(totalOf([total && (total * outOf) / pointsIn(assignment)]));
  }
  const written = new Set<Student | undefined>(students);
  const title = assignment.title || "Assignment";
  return {
    text: write({ list, students, title, outOf, column, cell, grade }),
    leftOut: rows.filter(({ counted, student }) => counted && !written.has(student)),
  };
}
