// What a student had done in a school's system, from the system and from the spare copy in their browser.
import { keyOf, type Assignment } from "#classroom/assignment.ts";
import { digestOf } from "#classroom/hash.ts";
import { laterOf, readBookmark, writeBookmark, type Bookmark } from "#classroom/scorm/bookmark.ts";
import { reasonOf } from "#components/controls/files.ts";
import type { School } from "./scorm-api.ts";

export interface Resumed {
  readonly bookmark: Bookmark;
  /** The browser had work that the system has not. */
  readonly isAhead: boolean;
  /** What the student should know, if anything. */
  readonly remark: string;
  /** Says whether the browser took it. */
  keepSpare(bookmark: Bookmark): boolean;
}

export function resume(assignment: Assignment, school: School, student: string): Resumed {
  const key = `eulers-moon:scorm:${keyOf(assignment)}:${digestOf(student)}`;
  let spare: Bookmark | undefined;
  let held: Bookmark | undefined;
  let remark = "";
  try {
    spare = readBookmark(assignment, localStorage.getItem(key) ?? "");
  } catch {
    // There is none, or storage is blocked.
  }
  const text = school.get("cmi.suspend_data");
  try {
    held = text ? readBookmark(assignment, text) : undefined;
  } catch (error) {
    remark = `The answers that your school’s system holds cannot be used: ${reasonOf(error)}.`;
  }
  const reported = Number(school.get("cmi.core.score.raw")) || 0;
  const bookmark = laterOf(spare, held) ?? { answers: [], at: 0, floor: reported };
  if (!spare && !held && reported > 0)
    remark = `${remark || "Your school’s system did not give back your earlier answers."} The score that they earned stands until you better it.`;

  function keepSpare(next: Bookmark): boolean {
    try {
      localStorage.setItem(key, writeBookmark(assignment, next, Infinity).text);
      return true;
    } catch {
      return false;
    }
  }
  return {
    bookmark,
    isAhead: Boolean(spare) && JSON.stringify(bookmark.answers) !== JSON.stringify(held?.answers),
    remark: spare ? "" : remark,
    keepSpare,
  };
}
