// Takes in the class list, and shows what was made of it.
import { decoded, isZip } from "#classroom/decode.ts";
import type { ClassList, ListChoices, Skipped, Student } from "#classroom/list/class-list.ts";
import { handlesOf } from "#classroom/list/finder.ts";
import type { Role } from "#classroom/list/headings.ts";
import { cleaned, LARGEST_CLASS_LIST, TOP_ROWS } from "#classroom/list/table.ts";
import { button, byId, element, menu } from "#components/controls/dom.ts";
import { bytesOfFile, needed, onFiles, reasonOf } from "#components/controls/files.ts";
import { noticeAt } from "../notice.ts";
import { counted } from "../wording.ts";
import { changeClass, currentClass, watchClass } from "./class-store.ts";
import { currentList, listOf } from "./current-list.ts";

const ROLE_NAMES: Readonly<Record<Role, string>> = {
  name: "Name",
  first: "Given name",
  last: "Surname",
  id: "Id",
  username: "User name",
  email: "Email",
  unused: "Not used",
};
const SAMPLE_ROWS = 2;
const LONGEST_SAMPLE = 60;

const say = noticeAt("class-news");
const shortened = (text: string): string => (text.length > LONGEST_SAMPLE ? `${text.slice(0, LONGEST_SAMPLE)}…` : text);

/** A list that cannot be read leaves the last one standing. */
function take(source: string, text: string, choices: ListChoices = {}): void {
  const list = { text, choices };
  try {
    listOf(list);
  } catch (error) {
    return say(`${source} was not read, because ${reasonOf(error)}.`);
  }
  changeClass(() => ({ list }));
}

function choose(change: (choices: ListChoices) => ListChoices): void {
  const { text, choices } = currentClass().list;
  const focused = document.activeElement?.id;
  take("The list", text, change(choices));
  (document.getElementById(focused ?? "") ?? byId("students-list")).focus();
}

function columnsOf({ table, headingRow, roles, students }: ClassList): HTMLElement[] {
  const samples =
    students.length > 0
      ? students.slice(0, SAMPLE_ROWS).map(({ row }) => table[row]!)
      : table.slice(headingRow + 1).slice(0, SAMPLE_ROWS);
  const menus = roles.map((role, at) => {
    const heading = shortened(cleaned(table[headingRow]?.[at])) || `Column ${at + 1}`;
    const change = (chosen: string): void =>
      choose((choices) => ({ ...choices, roles: roles.with(at, chosen as Role) }));
    const roleMenu = menu(Object.entries(ROLE_NAMES), role, change, { id: `role-${at}` });
    return element("th", { class: role }, element("label", { for: `role-${at}` }, heading), roleMenu);
  });
  const lines = samples.map((row) =>
    element("tr", {}, ...roles.map((role, at) => element("td", { class: role }, shortened(cleaned(row[at]))))),
  );
  return [element("thead", {}, element("tr", {}, ...menus)), element("tbody", {}, ...lines)];
}

function headingMenuOf({ table, headingRow }: ClassList): HTMLElement {
  const top = [...table.entries()].filter(([, row]) => row.some(cleaned)).slice(0, TOP_ROWS);
  const options = top.map(
    ([at, row]) => [String(at), `row ${at + 1}: ${shortened(row.map(cleaned).filter(Boolean).join(", "))}`] as const,
  );
  const change = (row: string): void => choose(() => ({ headingRow: Number(row) }));
  return menu([["-1", "none"], ...options], String(headingRow), change, { id: "heading-row" });
}

function sort(row: number, isStudent: boolean): void {
  const rows = (before: readonly number[] = [], hasIt: boolean): number[] => [
    ...before.filter((each) => each !== row),
    ...(hasIt ? [row] : []),
  ];
  choose((choices) => ({
    ...choices,
    counted: rows(choices.counted, isStudent),
    leftOut: rows(choices.leftOut, !isStudent),
  }));
}

function studentLine({ name, ids, row }: Student, hasNamesake: boolean): HTMLElement {
  const known = ids.filter((id) => id !== name).join(", ");
  return element(
    "li",
    {},
    element("bdi", { "data-student": "" }, name, ...(known ? [element("span", {}, ` ${known}`)] : [])),
    ...(hasNamesake ? [" ", element("em", {}, "shares a name")] : []),
    button("×", () => sort(row, false), {
      class: "quiet",
      title: "Leave out",
      "aria-label": `Leave out row ${row + 1}`,
    }),
  );
}

function skippedLine({ row, text, reason, hasName }: Skipped): HTMLElement {
  const count = (): void => sort(row, true);
  const offer = button("Count as a student", count, { "aria-label": `Count as a student: row ${row + 1}` });
  return element(
    "li",
    {},
    element("span", {}, `Row ${row + 1}, `, element("bdi", {}, `“${shortened(text)}”`), `: ${reason}.`),
    ...(hasName ? [offer] : []),
  );
}

function show(list: ClassList): void {
  const { system, table, students, skipped } = list;
  const handles = handlesOf(students);
  byId("students").hidden = table.length === 0;
  byId("students-count").textContent = `${counted(students.length, "student")} read${system ? `, from ${system}` : ""}`;
  byId("heading-menu").replaceChildren(headingMenuOf(list));
  byId("columns").replaceChildren(...columnsOf(list));
  byId("students-list").replaceChildren(
    ...students.map((student) => studentLine(student, handles.get(student)!.label !== student.name)),
  );
  byId("skipped-count").textContent =
    skipped.length > 0 ? `${counted(skipped.length, "row")} skipped` : "No row skipped";
  byId("skipped-list").hidden = skipped.length === 0;
  byId("skipped-list").replaceChildren(...skipped.map(skippedLine));
  say(
    table.length > 0 && students.length === 0
      ? "The list has no names, as it is read. Say below what its columns hold."
      : "",
  );
}

/** To mend a name or add a student is no reason to forget what the columns hold. */
function takeTyped(typed: string): void {
  const { text, choices } = currentClass().list;
  const [before, now] = [text.split("\n"), typed.split("\n")];
  // What was said of rows holds as far down as they have kept their places.
  const moved = before.length === now.length ? Infinity : before.findIndex((line, at) => line !== now[at]);
  const still = (rows?: number[]): number[] | undefined => rows?.filter((row) => moved < 0 || row < moved);
  const kept = { ...choices, counted: still(choices.counted), leftOut: still(choices.leftOut) };
  take("The list", typed, before[0] === now[0] ? kept : {});
}

async function takeFile(file: File): Promise<void> {
  const source = `“${file.name}”`;
  try {
    const bytes = await bytesOfFile(file, LARGEST_CLASS_LIST);
    const { text, remark } = isZip(bytes)
      ? await (await needed(import("#classroom/list/workbook.ts"))).textOfWorkbook(bytes)
      : { text: decoded(bytes), remark: "" };
    if (!text.trim()) return say(`${source} was not read, because it is empty.`);
    take(source, text);
    if (remark && currentClass().list.text === text) say(remark);
  } catch (error) {
    say(`${source} was not read, because ${reasonOf(error)}.`);
  }
}

export function startListPanel(): void {
  const typed = byId<HTMLTextAreaElement>("class-list");
  let shown: ClassList | undefined;
  let timer = 0;
  // A phone's keyboard pastes a line at a time, and each is an event.
  typed.addEventListener(
    "input",
    () => (clearTimeout(timer), (timer = window.setTimeout(() => takeTyped(typed.value)))),
  );
  onFiles(byId("class-file"), ([file]) => takeFile(file!), typed);
  watchClass(() => {
    if (currentList() === shown) return;
    const { text } = currentClass().list;
    if (typed.value !== text) typed.value = text;
    show((shown = currentList()));
  });
}
