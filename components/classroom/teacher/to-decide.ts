// What marking could not settle by itself.
import { isBlank } from "#classroom/entries.ts";
import { handlesOf } from "#classroom/list/finder.ts";
import { partLetter, partsOfAnswer } from "#classroom/parts.ts";
import { problemOf } from "#classroom/problem.ts";
import { scored, type Row } from "#classroom/scores.ts";
import { seedFor } from "#classroom/student.ts";
import { hasRightReading } from "#classroom/verdict.ts";
import { button, byId } from "#components/controls/dom.ts";
import { counted as howMany, momentText } from "../wording.ts";
import { answerView } from "./answer-view.ts";
import { openDialog } from "./dialog.ts";
import { fill, item, type Item } from "./item-list.ts";
import type { Results } from "./results.ts";
import { rightAnswersTo } from "./review.ts";
import { accept, chooseVersion, decline, giveTo, ownerMenu } from "./rulings.ts";
import { studentView, versionText } from "./student-view.ts";

/** The rest come up as these are settled. */
const MOST_SHOWN = 20;
const MOST_CLAIMANTS = 4;
const LONGEST_MENU = 300;

function whose(results: Results, row: Row): Item[] {
  const { counted, claimants, student, versions } = row;
  if (!counted || student || counted.placedBy || results.list.students.length === 0) return [];
  const other = (): Node =>
    button("Someone else…", () => openDialog(results, studentView(counted.id)), { class: "quiet" });
  if (claimants) {
    const words = `, in ${counted.source} (${momentText(counted.handIn.at)}), could be more than one student’s. Whose is it?`;
    return [
      item(`“${row.name}”`, words, () => {
        const handles = handlesOf(results.list.students);
        const offers = claimants
          .slice(0, MOST_CLAIMANTS)
          .map((each) => handles.get(each)!)
          .map(({ key, label }) => button(label, () => giveTo(versions, key)));
        return [...offers, other()];
      }),
    ];
  }
  return [
    item(`“${row.name}”`, " is not on the list. Whose hand-in is it?", () => {
      const missingFirst = results.rows.toSorted((a, b) => a.versions.length - b.versions.length);
      const offered = missingFirst.flatMap((each) => each.student ?? []);
      const menu = ownerMenu(results, versions, offered.slice(0, LONGEST_MENU), [
        `Match “${row.name}” to`,
        "Match to…",
      ]);
      return offered.length > LONGEST_MENU ? [menu, other()] : [menu];
    }),
  ];
}

function which(results: Results, { label, versions, counted, total }: Row): Item[] {
  const { exercises, decisions } = results;
  if (versions.length < 2 || versions.some(({ id }) => decisions.handIns[id]?.chosenAt)) return [];
  const isLastBlank = counted !== versions[0] && isBlank(versions[0]!);
  if (!isLastBlank && !versions.some((version) => scored(version, exercises, decisions).total > total!)) return [];
  const words = isLastBlank
    ? " handed in again, and the later one is blank. The earlier counts, unless you choose otherwise."
    : " handed in again, and an earlier one earns more. The latest counts, unless you choose otherwise.";
  return [
    item(label, words, () =>
      versions.map((each) => button(`Count ${versionText(results, each)}`, () => chooseVersion(each))),
    ),
  ];
}

function unclearAnswer(
  results: Results,
  { label, counted }: Row,
  index: number,
  part: number,
  isRight: boolean,
): HTMLElement {
  const [version, loaded] = [counted!, results.loaded[index]!];
  const { exercise } = loaded;
  const { assignment, name, answers } = version.handIn;
  const typed = partsOfAnswer(answers[exercise.id]!)[part]!;
  const right = rightAnswersTo(loaded, problemOf(exercise, seedFor(assignment, name)))[part];
  const why = isRight ? `may mean ${right}, which is right` : `is not clear. The right answer is ${right}`;
  return item(
    label,
    `, no. ${index + 1}${exercise.kind === "parts" ? partLetter(part) : ""}: “${typed}” ${why}.`,
    () => [
      button("Accept", () => accept(version, exercise, part)),
      button("Do not accept", () => decline(version, exercise, part)),
      button("Look", () => openDialog(results, answerView(version.id, index)), { class: "quiet" }),
    ],
  )();
}

const unclear = (results: Results, row: Row, areRight: boolean): Item[] =>
  row.scores.flatMap(({ mark, unread }, index) =>
    unread
      .filter((part) => hasRightReading(mark.parts?.[part] ?? mark) === areRight)
      .map((part) => () => unclearAnswer(results, row, index, part, areRight)),
  );

export function showToDecide(results: Results | undefined): void {
  const each = (find: (results: Results, row: Row) => Item[]): Item[] =>
    results?.rows.flatMap((row) => find(results, row)) ?? [];
  const answers = [true, false].flatMap((areRight) => each((all, row) => unclear(all, row, areRight)));
  const open = [...each(whose), ...each(which), ...answers];
  fill("to-decide", "For you to decide", open, MOST_SHOWN);
  byId("undecided").hidden = open.length === 0;
  byId("undecided").querySelector("a")!.textContent = howMany(open.length, "open decision");
}
