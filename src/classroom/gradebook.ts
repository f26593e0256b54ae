import { pointsIn, type Assignment } from "./assignment.ts";
import { BYTE_ORDER_MARK, csvOf } from "./csv.ts";
import type { Exercise } from "./exercise.ts";
import type { Row } from "./scores.ts";

/** Every mark, for a spreadsheet. Where the delimiter is a semicolon, decimals take a comma. */
export function gradebookCsv(
  rows: readonly Row[],
  assignment: Assignment,
  exercises: readonly Exercise[],
  delimiter: "," | ";",
): string {
  const number = (value?: number): string => String(value ?? "").replace(".", delimiter === ";" ? "," : ".");
  const heading = exercises.map(({ title }, at) => `${at + 1}. ${title} (${assignment.items[at]![2]})`);
  const lines = rows.map(({ name, student, counted, isClaimed, scores, total }) => [
    name,
    student?.ids[0] ?? "",
    ...exercises.map((_, at) => number(scores[at]?.points)),
    number(total),
    number(pointsIn(assignment)),
    counted
      ? new Date(counted.handIn.at).toISOString().slice(0, 16).replace("T", " ")
      : isClaimed
        ? "undecided"
        : "missing",
  ]);
  return (
    BYTE_ORDER_MARK + csvOf([["Student", "Id", ...heading, "Total", "Out of", "Handed in (UTC)"], ...lines], delimiter)
  );
}
