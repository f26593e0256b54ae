// The exports of schools' systems: how each is known, and which of its rows are not students.
import { plainWord } from "./headings.ts";
import type { Table } from "./table.ts";

export type System =
  "Canvas" | "Brightspace" | "Blackboard" | "Moodle" | "Moodle’s grading worksheet" | "Google Classroom" | "Teams";

/** A worksheet's first column is "Participant 881" in the teacher's language. */
const isParticipant = (cell = ""): boolean => /^\p{L}[\p{L}/() :*]{6,}\d+$/u.test(cell);

export function systemOf(headings: readonly string[], body: Table): System | undefined {
  const words = headings.map(plainWord);
  const has = (...all: string[]): boolean => all.every((word) => words.includes(word));
  if (has("endoflineindicator") || has("orgdefinedid")) return "Brightspace";
  if (has("id", "section") && (words[0] === "student" || headings[0] === "LastName")) return "Canvas";
  if (headings.some((heading) => /\|\d+$/.test(heading)) || has("username", "lastaccess")) return "Blackboard";
  if (/^id/.test(words[0] ?? "") && words.length > 3 && body.length > 0 && body.every(([id]) => isParticipant(id)))
    return "Moodle’s grading worksheet";
  if (words.some((word) => /^(id-?nummer|idnumber|numerode?(id|identifica\w+))$/.test(word))) return "Moodle";
  if (has("emailaddress", "feedback")) return "Teams";
  if (has("emailaddress") && body.slice(0, 3).some(([label]) => label === "Points")) return "Google Classroom";
  return undefined;
}

const LABELS =
  /^(pointspossible|(max(imum)?)?points|date|duedate|(class|overall|group)?average|mean|median|totals?|sum|punkte|datum|durchschnitt|moyenne|fecha|puntos|promedio)$/;

/** Why a row that has a name is nevertheless no student, if it is not. */
export function whyNoStudent(name: string, ids: readonly string[], standing = ""): string | undefined {
  const word = plainWord(name);
  if (ids.length === 0 && LABELS.test(word)) return "it is a label, and no student";
  if (/^(studenttest|teststudent)$/.test(word) || ids.some((id) => /^[\da-f]{40}$/.test(id) && /test/.test(word)))
    return "it is the system’s test student";
  if (ids.some((id) => /_previewuser$/i.test(id)) || word.endsWith("previewuser"))
    return "it is a teacher’s preview user";
  if (/^(zz)?demo(zz)?student$|^(zz)?student(zz)?demo$/.test(word)) return "it is the system’s demonstration student";
  return /^((non-editing )?teacher|instructor|owner|organi[sz]er|ta|observer)$/i.test(standing)
    ? `their role is “${standing}”`
    : undefined;
}
