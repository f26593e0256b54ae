// Marks what has been handed in, and shows the results.
import { keyOf, type Assignment } from "#classroom/assignment.ts";
import { entriesFor } from "#classroom/entries.ts";
import type { Received, SetAside } from "#classroom/receiving/pile.ts";
import { rowFor, type Row } from "#classroom/scores.ts";
import { byId, element } from "#components/controls/dom.ts";
import { reasonOf } from "#components/controls/files.ts";
import { noticeAt } from "../notice.ts";
import { counted } from "../wording.ts";
import { breather } from "./breather.ts";
import { currentAssignment } from "./builder.ts";
import { currentClass, currentDecisions, watchClass } from "./class-store.ts";
import { currentList } from "./current-list.ts";
import { showDecided } from "./decided.ts";
import { refreshDialog } from "./dialog.ts";
import { loadExplained } from "./explained.ts";
import { downloadFeedback, printFeedback } from "./feedback.ts";
import { startGradebookPanel } from "./gradebook-panel.ts";
import { startResultsTable } from "./results-table.ts";
import type { Results } from "./results.ts";
import { showToDecide } from "./to-decide.ts";

const say = noticeAt("marker-news");

/** The teacher's own assignment first, so that a student's altered copy is never taken for it; then the commonest. */
function candidatesIn(received: readonly Received[]): { assignment: Assignment; label: string }[] {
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
      // A due date that was put off is the teacher's to know, or else the latest that any link gave.
      const dates = group.flatMap(({ due }) => due ?? []).sort();
      return {
        assignment: { ...assignment, due: (isOwn(assignment) && own.due) || dates.at(-1) },
        label: `${assignment.title || "Untitled"} (${counted(group.length, "hand-in")}${isOwn(assignment) ? ", set above" : ""})`,
      };
    });
}

function showSetAside(setAside: readonly SetAside[]): void {
  byId("set-aside").hidden = setAside.length === 0;
  byId("set-aside-list").replaceChildren(
    ...setAside.map(({ source, reason }) => element("li", {}, element("b", {}, source), `: ${reason}.`)),
  );
}

function missingText({ list, rows }: Results): string {
  const absent = rows.filter(({ counted }) => !counted);
  const named = (lead: string, areClaimed: boolean): string[] => {
    const labels = absent.filter(({ isClaimed }) => isClaimed === areClaimed).map(({ label }) => label);
    return labels.length > 0 ? [`${lead}: ${labels.join("; ")}.`] : [];
  };
  if (list.students.length === 0) return "";
  const sentences = [...named("Missing", false), ...named("Waiting for you to say whose is whose", true)];
  return sentences.join(" ") || "Everyone on the list has handed in.";
}

/** Returns a function that marks again, for when the assignment has changed. */
export function startMarker(): () => void {
  const against = byId<HTMLSelectElement>("against");
  const showTable = startResultsTable();
  const showGradebooks = startGradebookPanel();
  let chosen: string | undefined;
  let results: Results | undefined;
  let round = 0;

  function show(next: Results | undefined): void {
    results = next;
    byId("marked").hidden = !results;
    byId("missing").textContent = results ? missingText(results) : "";
    byId("legend").replaceChildren(...(results?.exercises ?? []).map(({ title }) => element("li", {}, title)));
    for (const part of [showTable, showToDecide, showDecided, showGradebooks, refreshDialog]) part(results);
  }

  async function markAll(): Promise<void> {
    const thisRound = ++round;
    const pile = currentClass();
    const candidates = candidatesIn(pile.received);
    const assignment = (candidates.find((each) => keyOf(each.assignment) === chosen) ?? candidates[0])?.assignment;
    byId("against-label").hidden = candidates.length < 2;
    byId("forget").hidden = pile.received.length + pile.setAside.length === 0;
    against.replaceChildren(
      ...candidates.map((each) => element("option", { value: keyOf(each.assignment) }, each.label)),
    );
    if (!assignment) {
      show(undefined);
      showSetAside(pile.setAside);
      return say(pile.setAside.length ? "Nothing could be marked." : "");
    }
    against.value = keyOf(assignment);

    const loaded = await loadExplained(assignment.items);
    const exercises = loaded.map(({ exercise }) => exercise);
    const [list, decisions, breathe] = [currentList(), currentDecisions(), breather()];
    const { entries, setAside } = entriesFor(assignment, pile.received, list.students, decisions);
    const rows: Row[] = [];
    for (const entry of entries) {
      if (round !== thisRound) return;
      rows.push(rowFor(entry, exercises, decisions));
      await breathe(() => say(`Marking: ${rows.length} of ${entries.length}…`));
    }
    if (round !== thisRound) return;

    const unmarked = [...pile.setAside, ...setAside];
    const marked = counted(rows.filter((row) => row.counted).length, "hand-in");
    showSetAside(unmarked);
    const own = currentAssignment();
    const differs = own.title === assignment.title && keyOf(own) !== keyOf(assignment);
    say(
      `${marked} marked for “${assignment.title || "Untitled"}”${unmarked.length ? `, and ${unmarked.length} set aside` : ""}.` +
        (differs
          ? " They have the exercises and points of the link that the students used, and not those now set above."
          : ""),
    );
    show({ assignment, loaded, exercises, list, decisions, rows });
  }

  function remark(): void {
    markAll().catch((error: unknown) => {
      show(undefined);
      showSetAside(currentClass().setAside);
      say(`This assignment cannot be marked, because ${reasonOf(error)}.`);
    });
  }

  against.addEventListener("change", () => ((chosen = against.value), remark()));
  byId("print-feedback").addEventListener("click", () => printFeedback(results!, results!.rows));
  byId("download-feedback").addEventListener("click", () => void downloadFeedback(results!, results!.rows));
  watchClass(remark);
  return remark;
}
