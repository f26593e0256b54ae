import { handlesOf } from "#classroom/list/finder.ts";
import { byId } from "#components/controls/dom.ts";
import { needed, reasonOf } from "#components/controls/files.ts";
import { noticeAt } from "../notice.ts";
import { currentAssignment } from "./builder.ts";
import { currentList } from "./current-list.ts";
import { loadExplained } from "./explained.ts";
import { MOST_SHEETS, print } from "./paper.ts";

const say = noticeAt("print-news");

async function printFor(printer: "sheets" | "answerKey"): Promise<void> {
  const assignment = currentAssignment();
  const { students } = currentList();
  if (assignment.items.length === 0) return say("Set an assignment above first, or open its link there.");
  if (students.length === 0) return say("Give a class list first.");
  if (students.length > MOST_SHEETS) return say(`At most ${MOST_SHEETS} students can be printed for at once.`);
  const [printers, loaded] = await Promise.all([needed(import("./sheets.ts")), loadExplained(assignment.items)]);
  say("");
  print(printers[printer](assignment, loaded, [...handlesOf(students).values()]));
}

export function startPrintPanel(): void {
  for (const [id, printer] of Object.entries({ "print-sheets": "sheets", "print-key": "answerKey" } as const)) {
    byId(id).addEventListener("click", () =>
      printFor(printer).catch((error: unknown) => say(`Nothing was printed, because ${reasonOf(error)}.`)),
    );
  }
}
