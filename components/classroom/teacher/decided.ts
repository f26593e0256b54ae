// What the teacher has changed, with a way to undo each.
import type { Row } from "#classroom/scores.ts";
import { button } from "#components/controls/dom.ts";
import { decide } from "./class-store.ts";
import { fill, item, type Item } from "./item-list.ts";
import type { Results } from "./results.ts";
import { giveTo, rule } from "./rulings.ts";
import { versionText } from "./student-view.ts";

function settled(results: Results, { label, student, versions, counted, scores }: Row): Item[] {
  const undo = (press: () => void) => (): Node[] => [button("Undo", press)];
  const matches = versions
    .filter(({ placedBy }) => placedBy === "teacher")
    .map((version) => {
      const words = student ? ` is matched to ${label}.` : " is kept apart, as another student’s.";
      return item(
        `“${version.handIn.name}”`,
        `, in ${version.source},${words}`,
        undo(() => giveTo([version], undefined)),
      );
    });
  const isChosen = versions.length > 1 && results.decisions.handIns[counted!.id]?.chosenAt;
  const unchoose = (): void => versions.forEach(({ id }) => decide(id, () => ({ chosenAt: undefined })));
  const choices = isChosen
    ? [item(label, `: you chose the version of ${versionText(results, counted!)}.`, undo(unchoose))]
    : [];
  const rulings = scores.flatMap(({ ruling, earned, points }, index) => {
    if (!ruling) return [];
    const what =
      earned === points
        ? `left at ${points}`
        : `${ruling.points === undefined ? "accepted, so " : ""}changed from ${earned} to ${points}`;
    return [
      item(
        label,
        `, no. ${index + 1}: ${what}.`,
        undo(() => rule(counted!, results.exercises[index]!, () => undefined)),
      ),
    ];
  });
  return [...matches, ...choices, ...rulings];
}

export function showDecided(results: Results | undefined): void {
  fill("decided", "Your changes", results?.rows.flatMap((row) => settled(results, row)) ?? [], Infinity);
}
