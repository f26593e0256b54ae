// A student's answers as SCORM's suspend data: 4,096 characters, which systems keep whole only if they are plain ASCII.
import { keyOf, type Assignment } from "../assignment.ts";
import { Unusable } from "../stored.ts";

export const ROOM = 4096;
const VERSION = "1";

export interface Bookmark {
  /** In the assignment's order. Null stands for one that there was no room for. */
  readonly answers: readonly (string | null)[];
  /** When it was written, in milliseconds since 1970. */
  readonly at: number;
  /** A score that was reported for answers which the system has since lost. */
  readonly floor: number;
}

/** Each of these is written as ~ and the letter at its place. Never reorder either. */
const COMMON = "\n'\"°′″²³⁻¹×·−√π½αβγδΔεζηθκλμµνξρστΥφχψωΩ\\<>&%|~";
const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
const LEFT_OUT = "~";

const packed = (answer: string): string =>
  // Some systems trim what they store.
  answer.replace(/[^ -~]|['"\\<>&%|~]| $/g, (sign) =>
    COMMON.includes(sign)
      ? `~${LETTERS[COMMON.indexOf(sign)]}`
      : `%${sign.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

const unpacked = (text: string): string =>
  text.replace(/~([a-z])|%([\da-f]{4})/gi, (_, letter?: string, code?: string) =>
    letter ? (COMMON[LETTERS.indexOf(letter)] ?? "") : String.fromCharCode(parseInt(code!, 16)),
  );

/** If it would not fit, the longest answers are left out whole, and `leftOut` has their places. */
export function writeBookmark(
  assignment: Assignment,
  { answers, at, floor }: Bookmark,
  room = ROOM,
): { text: string; leftOut: number[] } {
  const fields = answers.map((answer) => (answer === null ? LEFT_OUT : packed(answer)));
  const text = (): string => [VERSION, keyOf(assignment), at.toString(36), floor, ...fields, "."].join("|");
  const longestFirst = [...fields.keys()].sort((a, b) => fields[b]!.length - fields[a]!.length);
  const leftOut: number[] = [];
  for (const index of longestFirst) {
    if (text().length <= room) break;
    fields[index] = LEFT_OUT;
    leftOut.push(index);
  }
  return { text: text(), leftOut };
}

export function readBookmark(assignment: Assignment, text: string): Bookmark {
  const [version, key, at = "", floor, ...fields] = text.split("|");
  if (Number(version) > Number(VERSION)) throw new Unusable("they were saved by a newer version of the course");
  if (version !== VERSION || fields.pop() !== ".") throw new Unusable("they have been changed or cut short");
  if (key !== keyOf(assignment))
    throw new Unusable("they are for an earlier form of this assignment, with other numbers");
  const answers = assignment.items.map((_, index) =>
    fields[index] === LEFT_OUT ? null : unpacked(fields[index] ?? ""),
  );
  return { answers, at: parseInt(at, 36) || 0, floor: Number(floor) || 0 };
}

/** The later one, with any answer that it lacks taken from the earlier: each may have work from another computer. */
export function laterOf(one?: Bookmark, other?: Bookmark): Bookmark | undefined {
  if (!one || !other) return one ?? other;
  const [earlier, later] = one.at <= other.at ? [one, other] : [other, one];
  return { ...later, answers: later.answers.map((answer, index) => answer || earlier.answers[index] || answer) };
}
