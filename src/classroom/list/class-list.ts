import * as v from "valibot";
import { LIMITS } from "../assignment.ts";
import { Unusable } from "../stored.ts";
import { studentKey } from "../student.ts";
import { headingRowOf, isAddress, rolesOf } from "./columns.ts";
import { plainWord, ROLES, type Role } from "./headings.ts";
import { systemOf, whyNoStudent, type System } from "./systems.ts";
import { cleaned, tableIn, type Table } from "./table.ts";

const MOST_STUDENTS = 5000;
const MOST_COLUMNS = 1000;

export interface Student {
  readonly name: string;
  /** Numbers, user names and addresses, any of which they may have given in place of their name. */
  readonly ids: readonly string[];
  /** The index of their row in the table. */
  readonly row: number;
}

export interface Skipped {
  readonly row: number;
  readonly text: string;
  readonly reason: string;
  /** Whether the teacher may count it all the same. */
  readonly hasName: boolean;
}

/** Where the teacher has overruled the guesses. */
export const ListChoices = v.object({
  headingRow: v.optional(v.number()),
  roles: v.optional(v.array(v.picklist(ROLES))),
  /** Skipped rows that are students after all. */
  counted: v.optional(v.array(v.number())),
  /** Rows that are no students, though they look it. */
  leftOut: v.optional(v.array(v.number())),
});
export type ListChoices = v.InferOutput<typeof ListChoices>;

export interface ClassList {
  readonly system?: System;
  /** Every cell as it was written. */
  readonly table: Table;
  /** −1 if there is none. */
  readonly headingRow: number;
  readonly roles: readonly Role[];
  readonly students: readonly Student[];
  /** With the students, the headings and the empty rows, these make up the whole table. */
  readonly skipped: readonly Skipped[];
}

export const NO_LIST: ClassList = { table: [], headingRow: -1, roles: [], students: [], skipped: [] };

/** An id that shares a cell with the name: Ada Quill (700101). */
const ID_IN_NAME = /(?:^| )[([<]?([^\s()[\]<>]*(?:\d{4}|@)[^\s()[\]<>]*)[)\]>]?(?= |$)/g;

const PLACEHOLDER = /^(tb[acd]|#?n\/a|none|null|unknown)$/i;
const WHOLE_NUMBER = /^(\d+)\.0$/;

function personIn(row: readonly string[], roles: readonly Role[]): Omit<Student, "row"> {
  // A dash stands for nothing.
  const cells = (...wanted: Role[]): string[] =>
    row.filter((cell, at) => /[\p{L}\d]/u.test(cell) && wanted.includes(roles[at]!));
  const written = [...cells("first"), ...cells("name"), ...cells("last")].join(" ");
  // "Student 1000" is a name.
  const strays = /^\p{L}+ \d+$/u.test(written) ? [] : [...written.matchAll(ID_IN_NAME)].map(([, id]) => id!);
  const name = strays.length > 0 ? written.replace(ID_IN_NAME, "").replace(/^[\s–-]+|[\s,–-]+$/g, "") : written;
  // Brightspace puts # before each id, and a spreadsheet may put .0 after. The first is the one that the gradebook shows.
  const given = cells("id", "username", "email").filter((id) => !PLACEHOLDER.test(id));
  const all = new Set([...given, ...strays].map((id) => id.replace(/^#/, "").replace(WHOLE_NUMBER, "$1")));
  const ids = [...all].sort((a, b) => Number(isAddress(a)) - Number(isAddress(b)));
  return { name: name || (ids[0] ?? ""), ids };
}

/** With no headings, a title is a first row of one cell above rows that all have more. */
function titleRowOf(rows: Table): number {
  const filled = rows.map((row, at) => ({ at, count: row.filter(Boolean).length })).filter(({ count }) => count > 0);
  const isTitle = filled.length > 2 && filled.every(({ count }, at) => (at === 0 ? count === 1 : count > 1));
  return isTitle ? filled[0]!.at : -1;
}

/** Reads a list of one name a line, or a table with or without headings. No row is left out without a reason. */
export function classListIn(text: string, choices: ListChoices = {}): ClassList {
  const table = tableIn(text);
  const rows = table.map((row) => row.map(cleaned));
  if (rows.some((row) => row.length > MOST_COLUMNS)) throw new Unusable(`it has more than ${MOST_COLUMNS} columns`);
  const headingRow = choices.headingRow ?? headingRowOf(rows);
  const headings = rows[headingRow] ?? [];
  const lastTitle = headingRow < 0 ? titleRowOf(rows) : headingRow;
  const isNote = ([first = ""]: readonly string[]): boolean => /^(# .|```)/.test(first);
  const body = rows.slice(lastTitle + 1).filter((row) => row.some(Boolean) && !isNote(row));
  const roles = choices.roles ?? rolesOf(headings, body);
  const standingAt = headings.findIndex((heading) => /^roles?$/.test(plainWord(heading)));
  const students: Student[] = [];
  const skipped: Skipped[] = [];
  const seen = new Map<string, number>();

  rows.forEach((cells, row) => {
    if (row === headingRow || !cells.some(Boolean)) return;
    const { name, ids } = personIn(cells, roles);
    // Two rows of one name and no id may well be two people.
    const identity = ids.length > 0 ? [name, ...ids].map(studentKey).join() : `row ${row}`;
    const hasName = name !== "" && name.length <= LIMITS.name;
    function objection(): string | undefined {
      if (choices.leftOut?.includes(row)) return "you left it out";
      if (row <= lastTitle) return headingRow < 0 ? "it looks like a title" : "it stands above the headings";
      if (!hasName) return name ? `its name is longer than ${LIMITS.name} characters` : "it has no name or id";
      if (isNote(cells)) return "it looks like a note";
      if (String(cells) === String(headings)) return "it repeats the headings";
      if (seen.has(identity)) return `it has the name and id of row ${seen.get(identity)! + 1}`;
      return whyNoStudent(name, ids, cells[standingAt]);
    }
    const reason = hasName && choices.counted?.includes(row) ? undefined : objection();
    if (reason) return void skipped.push({ row, text: cells.filter(Boolean).join(", "), reason, hasName });
    seen.set(identity, row);
    if (students.push({ name, ids, row }) > MOST_STUDENTS)
      throw new Unusable(`it has more than ${MOST_STUDENTS} students`);
  });
  return { system: systemOf(headings, body), table, headingRow, roles, students, skipped };
}

/** A student's cell in the first column of a role, as the list has it. */
export const cellOf = ({ table, roles }: ClassList, { row }: Student, role: Role): string =>
  cleaned(table[row]![roles.indexOf(role)]).replace(PLACEHOLDER, "").replace(WHOLE_NUMBER, "$1");
