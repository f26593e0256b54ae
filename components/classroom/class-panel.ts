// The class list, and printing from it.
import { LARGEST_CLASS_LIST, studentsIn, type Student } from "#classroom/class-list.ts";
import { byId, element } from "#components/controls/dom.ts";
import { onFiles, reasonOf, textOfFile } from "#components/controls/files.ts";
import { currentAssignment } from "./builder.ts";
import { counted, loadItems } from "./forms.ts";
import { answerKey, MOST_SHEETS, sheets } from "./sheets.ts";

/** Returns a function that gives the students now on the list. */
export function startClassPanel(changed: () => void): () => readonly Student[] {
  const typed = byId<HTMLTextAreaElement>("class-list");
  const say = (text: string): void => void (byId("class-news").textContent = text);
  let students: readonly Student[] = [];

  function take(list: readonly Student[]): void {
    students = list;
    say("");
    byId("students").hidden = students.length === 0;
    byId("students-count").textContent = `${counted(students.length, "student")} read`;
    byId("students-list").replaceChildren(
      ...students.map(({ name, ids }) =>
        element("li", {}, name, ...ids.slice(0, 1).map((id) => element("span", {}, ` ${id}`))),
      ),
    );
    changed();
  }

  async function read(source: string, text: Promise<string> | string): Promise<void> {
    try {
      const whole = await text;
      take(studentsIn(whole));
      if (whole !== typed.value && typeof text !== "string") typed.value = whole;
    } catch (error) {
      say(`${source} was not read, because ${reasonOf(error)}.`);
    }
  }

  async function print(printer: typeof sheets): Promise<void> {
    const assignment = currentAssignment();
    if (assignment.items.length === 0) return say("Set an assignment above first, or open its link there.");
    if (students.length === 0) return say("Give a class list first.");
    if (students.length > MOST_SHEETS) return say(`At most ${MOST_SHEETS} students can be printed for at once.`);
    byId("paper").replaceChildren(...printer(assignment, await loadItems(assignment.items), students));
    say("");
    window.print();
  }

  typed.addEventListener("input", () => (typed.value.trim() ? void read("The list", typed.value) : take([])));
  onFiles(byId("class-file"), ([file]) => read(`“${file!.name}”`, textOfFile(file!, LARGEST_CLASS_LIST)), typed);
  for (const [id, printer] of [
    ["print-sheets", sheets],
    ["print-key", answerKey],
  ] as const) {
    byId(id).addEventListener("click", () =>
      print(printer).catch((error: unknown) => say(`Nothing was printed, because ${reasonOf(error)}.`)),
    );
  }
  // So that the next plain print is of the page again.
  document.querySelector("main")!.addEventListener("pointerdown", () => byId("paper").replaceChildren());
  return () => students;
}
