// Taking in the hand-ins, and showing the results.
import { keyOf, type Assignment } from "#classroom/assignment.ts";
import type { Student } from "#classroom/class-list.ts";
import { joined, LARGEST_HAND_IN_FILE, MOST_HAND_INS, pileFrom, refused, type Pile } from "#classroom/collect.ts";
import { entriesFor, gradebookCsv, rowFor, type Row } from "#classroom/gradebook.ts";
import { byId, element } from "#components/controls/dom.ts";
import { download, onFiles, reasonOf, textOfFile } from "#components/controls/files.ts";
import { currentAssignment } from "./builder.ts";
import { counted, loadItems } from "./forms.ts";
import { resultsTable, type Results } from "./results-table.ts";

/** Marking lets the page draw after this long. */
const BREATH_MILLISECONDS = 50;

const pileOf = (file: File): Promise<Pile> =>
  textOfFile(file, LARGEST_HAND_IN_FILE).then(
    (text) => pileFrom(file.name, text),
    (error: unknown) => refused(file.name, reasonOf(error)),
  );

/** The teacher's own assignment first, so that a student's altered copy is never taken for it; then the commonest. */
function candidatesIn({ received }: Pile): { assignment: Assignment; label: string }[] {
  const own = currentAssignment();
  const groups = new Map<string, Assignment[]>();
  for (const { handIn } of received) {
    const key = keyOf(handIn.assignment);
    (groups.get(key) ?? groups.set(key, []).get(key)!).push(handIn.assignment);
  }
  const isOwn = (assignment: Assignment): boolean => keyOf(assignment) === keyOf(own);
  return [...groups.values()]
    .toSorted((a, b) => Number(isOwn(b[0]!)) - Number(isOwn(a[0]!)) || b.length - a.length)
    .map((group) => {
      const assignment = group[0]!;
      return {
        assignment,
        label: `${assignment.title || "Untitled"} (${counted(group.length, "hand-in")}${isOwn(assignment) ? ", set above" : ""})`,
      };
    });
}

/** Returns a function that marks again, for when the assignment or the class list has changed. */
export function startMarker(students: () => readonly Student[]): () => void {
  const against = byId<HTMLSelectElement>("against");
  const say = (text: string): void => void (byId("marker-news").textContent = text);
  let pile = joined([]);
  let chosen: string | undefined;
  let results: Results | undefined;
  let round = 0;

  function showSetAside(setAside: Pile["setAside"]): void {
    byId("set-aside").hidden = setAside.length === 0;
    byId("set-aside-list").replaceChildren(
      ...setAside.map(({ source, reason }) => element("li", {}, element("b", {}, source), `: ${reason}.`)),
    );
  }

  async function markAll(): Promise<void> {
    const thisRound = ++round;
    const candidates = candidatesIn(pile);
    const assignment = (candidates.find((each) => keyOf(each.assignment) === chosen) ?? candidates[0])?.assignment;
    byId("marked").hidden = true;
    byId("against-label").hidden = candidates.length < 2;
    byId("forget").hidden = pile.received.length + pile.setAside.length === 0;
    showSetAside(pile.setAside);
    if (!assignment) return say(pile.setAside.length ? "Nothing could be marked." : "");
    against.replaceChildren(
      ...candidates.map((each) => element("option", { value: keyOf(each.assignment) }, each.label)),
    );
    against.value = keyOf(assignment);

    const loaded = await loadItems(assignment.items);
    const exercises = loaded.map(({ exercise }) => exercise);
    const { entries, setAside } = entriesFor(assignment, pile.received, students());
    const rows: Row[] = [];
    let breathed = performance.now();
    for (const entry of entries) {
      rows.push(rowFor(entry, assignment, exercises));
      if (performance.now() - breathed < BREATH_MILLISECONDS) continue;
      say(`Marking: ${rows.length} of ${entries.length}…`);
      await new Promise((resume) => setTimeout(resume));
      if (round !== thisRound) return;
      breathed = performance.now();
    }
    if (round !== thisRound) return;

    results = { assignment, loaded, rows, hasList: students().length > 0 };
    const missing = rows.filter(({ received }) => !received).map(({ name }) => name);
    const unmarked = [...pile.setAside, ...setAside];
    showSetAside(unmarked);
    say(
      `${counted(rows.length - missing.length, "hand-in")} marked for “${assignment.title || "Untitled"}”${unmarked.length ? `, and ${unmarked.length} set aside` : ""}.`,
    );
    byId("missing").textContent = !results.hasList
      ? ""
      : missing.length
        ? `Missing: ${missing.join("; ")}.`
        : "Everyone on the list has handed in.";
    byId("table").replaceChildren(resultsTable(results));
    byId("legend").replaceChildren(...exercises.map(({ title }) => element("li", {}, title)));
    byId("marked").hidden = false;
  }

  const remark = (): void =>
    void markAll().catch((error: unknown) => say(`This assignment cannot be marked, because ${reasonOf(error)}.`));
  const isTooMany = (more: number): boolean => {
    const tooMany = pile.received.length + more > MOST_HAND_INS;
    if (tooMany) say(`At most ${MOST_HAND_INS} hand-ins can be marked at once, so these were not added.`);
    return tooMany;
  };

  function add(more: Pile): boolean {
    if (isTooMany(more.received.length)) return false;
    pile = joined([pile, more]);
    remark();
    return true;
  }

  async function addFiles(files: readonly File[]): Promise<void> {
    if (isTooMany(files.length)) return;
    say(`Reading ${counted(files.length, "file")}…`);
    add(joined(await Promise.all(files.map(pileOf))));
  }

  onFiles(byId("hand-ins"), addFiles, byId("drop"));
  byId("mark-pasted").addEventListener("click", () => {
    const pasted = byId<HTMLTextAreaElement>("pasted");
    const more = pileFrom("pasted text", pasted.value);
    if (add(more) && more.setAside.length === 0) pasted.value = "";
  });
  byId("forget").addEventListener("click", () => ((pile = joined([])), remark()));
  against.addEventListener("change", () => ((chosen = against.value), remark()));
  byId("gradebook").addEventListener("click", () => {
    const { assignment, loaded, rows } = results!;
    const delimiter = byId<HTMLSelectElement>("delimiter").value as "," | ";";
    download(
      `${assignment.title} gradebook`,
      "csv",
      gradebookCsv(
        rows,
        assignment,
        loaded.map(({ exercise }) => exercise),
        delimiter,
      ),
      "text/csv",
    );
  });
  // Excel splits columns at semicolons wherever decimals are written with a comma.
  if ((0.5).toLocaleString().includes(",")) byId<HTMLSelectElement>("delimiter").value = ";";
  return remark;
}
