import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { APART, decided, NO_DECISIONS } from "#classroom/decisions.ts";
import { entriesFor } from "#classroom/entries.ts";
import { gradebookCsv } from "#classroom/gradebook.ts";
import { handInText } from "#classroom/hand-in.ts";
import { classListIn, NO_LIST } from "#classroom/list/class-list.ts";
import { handlesOf } from "#classroom/list/finder.ts";
import { likeliestColumn } from "#classroom/list/grade-columns.ts";
import { modelAnswer } from "#classroom/marking.ts";
import { problemOf } from "#classroom/problem.ts";
import { joined, pileFrom } from "#classroom/receiving/pile.ts";
import { schoolGradebook } from "#classroom/school-gradebooks.ts";
import { isLate, pointsUnseen, rowFor } from "#classroom/scores.ts";
import { seedFor } from "#classroom/student.ts";
import { exerciseNamed } from "#content/exercises.ts";
import { textOf } from "./cases.ts";

async function marked({ received }, list = NO_LIST, decisions = NO_DECISIONS) {
  const { assignment } = received[0].handIn;
  const exercises = await Promise.all(assignment.items.map(([id, version]) => exerciseNamed(id, version)));
  const { entries, setAside } = entriesFor(assignment, received, list.students, decisions);
  const rows = entries.map((entry) => rowFor(entry, exercises, decisions));
  return { assignment, exercises, list, rows, setAside };
}
const totalsOf = ({ rows }) => rows.map(({ label, total }) => `${label}: ${total ?? "missing"}`);
const pileOf = (name) => pileFrom(name, textOf(name));
const deciding = ({ id }, decision) => decided(NO_DECISIONS, id, () => decision);

const assignment = { title: "Week 5", hints: false, items: [["eight-equations.distance", 1, 2.5]] };
const exercise = await exerciseNamed("eight-equations.distance", 1);
const rightFor = (name) => modelAnswer(problemOf(exercise, seedFor(assignment, name)));
const file = (source, name, answer = rightFor(name), more = {}) =>
  pileFrom(source, handInText({ assignment, name, answers: { [exercise.id]: answer }, at: 1e12, ...more }));

describe("marking a class", async () => {
  const pile = joined([
    file("zoe.txt", "zoe  muller"),
    file("zoe (1).txt", "zoe  muller"),
    file("ann-early.txt", "Ann Lee", undefined, { at: 1 }),
    file("ann-late.txt", "ANN LEE", rightFor("zoe muller"), { score: 100 }),
    file("formula.txt", '=HYPERLINK("x")', ""),
    file("other.txt", "Bo", "1", { assignment: { ...assignment, title: "Week 4" } }),
    pileFrom("essay.txt", "The Moon is far away."),
  ]);
  const results = await marked(pile, classListIn("Zoë Müller\nAnn Lee\nBo"));

  test("uses each student's own numbers and latest answers, and no score of theirs", () =>
    expect(totalsOf(results)).toEqual(['=HYPERLINK("x"): 0', "Ann Lee: 0", "Bo: missing", "Zoë Müller: 2.5"]));

  test("names what it did not mark", () => {
    const reasons = [...pile.setAside, ...results.setAside].map(({ source, reason }) => [source, reason]);
    expect(Object.fromEntries(reasons)).toEqual({
      "essay.txt": "it holds no hand-in",
      "zoe (1).txt": expect.stringContaining("a duplicate"),
      "other.txt": expect.stringContaining("another assignment, “Week 4”"),
    });
    expect(results.rows[1].versions.map(({ source }) => source)).toEqual(["ann-late.txt", "ann-early.txt"]);
  });

  test.for([
    [",", "2.5"],
    [";", "2,5"],
  ])("writes a gradebook for Excel, split by %s", ([delimiter, points]) => {
    const csv = gradebookCsv(results.rows, assignment, [exercise], delimiter);
    const { data } = Papa.parse(csv.trim(), { delimiter });
    expect(csv[0]).toBe("\ufeff");
    expect(data.at(-1)).toEqual(["Zoë Müller", "", points, points, points, "2001-09-09 01:46"]);
    expect(data.flat().filter((cell) => /^[=+\-@]/.test(cell))).toEqual([]);
  });
});

describe("what the teacher decides", () => {
  test("namesakes wait, each with their hand-in, until the teacher says whose is whose", async () => {
    const [pile, list] = [pileOf("hand-namesakes.txt"), classListIn(textOf("list-same-name-de.csv"))];
    const waiting = (await marked(pile, list)).rows.filter(({ counted }) => counted);
    expect(waiting.map(({ claimants }) => claimants)).toEqual([list.students, list.students]);
    const owner = handlesOf(list.students).get(list.students[1]).key;
    expect(totalsOf(await marked(pile, list, deciding(waiting[0].counted, { owner })))).toEqual([
      "Jan Marsh (700101): missing",
      "Jan Marsh (700102): 0",
      "Jan Marsh: 0",
    ]);
  });

  test("with no list, two versions may be made two students", async () => {
    const pile = pileOf("hand-namesakes.txt");
    const { rows } = await marked(pile);
    expect(rows).toHaveLength(1);
    expect((await marked(pile, NO_LIST, deciding(rows[0].counted, { owner: APART }))).rows).toHaveLength(2);
  });

  test("a later blank does not wipe out the earlier hand-in, unless it is chosen", async () => {
    const pile = pileOf("hand-later-blank.txt");
    const results = await marked(pile);
    expect(totalsOf(results)).toEqual(["Ada Quill: 8"]);
    const chosen = deciding(results.rows[0].versions[0], { chosenAt: 1 });
    expect(totalsOf(await marked(pile, NO_LIST, chosen))).toEqual(["Ada Quill: 0"]);
  });

  test("394,311 is put to the teacher, who may accept it or give any mark", async () => {
    const pile = pileOf("hand-comma-thousands.txt");
    const scoreWith = async (ruling) => {
      const [{ counted }] = (await marked(pile)).rows;
      const decisions = deciding(counted, { rulings: { "three-coordinates.distance": ruling } });
      return (await marked(pile, NO_LIST, decisions)).rows[0].scores[0];
    };
    expect(await scoreWith(undefined)).toMatchObject({ points: 0, unread: [0] });
    expect((await scoreWith(undefined)).mark.choices.map(({ isRight }) => isRight)).toEqual([false, true]);
    expect(await scoreWith({ accepted: [0] })).toMatchObject({ earned: 0, points: 1, unread: [] });
    expect(await scoreWith({ declined: [0] })).toMatchObject({ points: 0, unread: [] });
    const { exercises, rows } = await marked(pile);
    expect(pointsUnseen(exercises[0], rows[0].scores[0].mark, 3)).toBe(3);
    expect(await scoreWith({ points: 0.5 })).toMatchObject({ points: 0.5, unread: [] });
  });

  test("an accepted part earns its share", async () => {
    const inParts = { ...assignment, items: [["eclipses.phobos", 1, 12]] };
    const pile = file("a", "Cy", "", { assignment: inParts });
    const { rows, exercises } = await marked(pile);
    const weights = exercises[0].parts.map(({ marks = 1 }) => marks);
    const decisions = deciding(rows[0].counted, { rulings: { "eclipses.phobos": { accepted: [1] } } });
    expect((await marked(pile, NO_LIST, decisions)).rows[0].total).toBeCloseTo(
      (12 * weights[1]) / weights.reduce((a, b) => a + b),
      2,
    );
  });
});

describe("the folder that a system gives each student", () => {
  const list = classListIn(
    "Identifier,Full name\nParticipant 1,Jan Marsh\nParticipant 2,Jan Marsh\nParticipant 3,Ada Quill",
  );
  const from = (folder, ...rest) => file(`all.zip/${folder}_assignsubmission_file/h.txt`, ...rest);

  test("tells namesakes apart, and finds a misspelt name", async () => {
    const pile = joined([
      from("Jan Marsh_2", "Jan Marsh"),
      from("Jan Marsh_1", "Jan Marsh", "1"),
      from("Ada Quill_3", "Ada Qiull"),
    ]);
    expect(totalsOf(await marked(pile, list))).toEqual([
      "Ada Quill: 2.5",
      "Jan Marsh (Participant 1): 0",
      "Jan Marsh (Participant 2): 2.5",
    ]);
    expect((await marked(pile)).rows).toHaveLength(3);
  });

  test("that holds another student's hand-in is put to the teacher", async () => {
    const { rows } = await marked(from("Jan Marsh_1", "Ada Quill"), list);
    expect(rows.find(({ counted }) => counted).claimants.map(({ row }) => row)).toEqual([1, 3]);
  });
});

test("a hand-in is late after the due minute, or the due day", () => {
  const late = (due) => [16, 17, 18, 24].map((hour) => isLate({ at: +new Date(2027, 0, 15, hour, 0, 30) }, { due }));
  expect([undefined, "2027-01-15", "2027-01-15T17:00"].map(late)).toEqual([
    [false, false, false, false],
    [false, false, false, true],
    [false, false, true, true],
  ]);
});

describe("the file for a school's system", () => {
  const pile = joined([file("a", "Ada Quill"), file("b", "Tam Reed")]);
  async function written(importer, text, isNewColumn) {
    const results = await marked(pile, classListIn(text));
    const column = isNewColumn ? undefined : likeliestColumn(results.list, assignment.title);
    const { text: csv, leftOut } = schoolGradebook(importer, results, column);
    expect(leftOut.map(({ name }) => name)).toEqual(["Tam Reed"]);
    return Papa.parse(csv.trim(), { delimiter: "," }).data;
  }

  test("Canvas: its own columns as far as Section, then the marks, scaled to its points", async () =>
    expect(await written("Canvas", textOf("list-canvas.csv"))).toEqual([
      ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Homework 1 (5501)"],
      ["Points Possible", "", "", "", "", "10"],
      ["Quill, Ada", "4101", "700101", "aquill", "Astro 1", "10"],
      ["Öst, Björn", "4102", "700102", "bost", "Astro 1", ""],
    ]));

  test("Canvas, from another list: the school's number never stands as Canvas's own", async () =>
    expect((await written("Canvas", textOf("list-moodle-grades-de.csv"))).slice(1, 3)).toEqual([
      ["Points Possible", "", "", "", "", "2.5"],
      ["Ada Quill", "", "700101", "aquill@example.edu", "", "2.5"],
    ]));

  test("Brightspace", async () =>
    expect(await written("Brightspace", textOf("list-brightspace.csv"), true)).toEqual([
      ["OrgDefinedId", "Username", "Week 5 Points Grade", "End-of-Line Indicator"],
      ["#700101", "#aquill", "2.5", "#"],
      ["#700102", "#bost", "", "#"],
    ]));

  test("Blackboard: an existing column keeps its heading", async () =>
    expect(await written("Blackboard", textOf("list-blackboard.csv"))).toEqual([
      ["Last Name", "First Name", "Username", "HW1 [Total Pts: 10 Score] |90001"],
      ["Quill", "Ada", "aquill", "10"],
      ["Öst", "Björn", "bost", ""],
    ]));

  test("Moodle's gradebook", async () =>
    expect((await written("Moodle", textOf("list-moodle-grades-fr.csv"))).slice(0, 2)).toEqual([
      ["Full name", "ID number", "Email address", "Week 5"],
      ["Ada Quill", "700101", "aquill@example.edu", "2.5"],
    ]));

  test("Moodle's worksheet goes back whole, and a missing student keeps their grade", async () => {
    const sheet = (grade) => [
      ["Identifier", "Full name", "Status", "Grade", "Maximum Grade", "Last modified (grade)", "Feedback comments"],
      ["Participant 881", "Ada Quill", "Submitted", grade, "100.00", "-", "Two\nlines"],
      ["Participant 882", "Björn Öst", "No submission", "40.00", "100.00", "Friday, 1 January 2027, 9:00 AM", ""],
    ];
    expect(await written("Moodle", Papa.unparse(sheet("")))).toEqual(sheet("100"));
  });

  test("a column that has other marks is never chosen unasked", () => {
    const list = classListIn("Student,ID,Section,Essay (1),Week 5 (2)\nAda,4101,A,7,1");
    expect(["Week 5", "Week 6"].map((title) => likeliestColumn(list, title)?.heading)).toEqual([
      "Week 5 (2)",
      undefined,
    ]);
  });

  test.for(["Canvas", "Blackboard", "Moodle"])("%s: a name that looks like a formula stays text", async (importer) => {
    const rows = await written(importer, "Name,Username\nAda Quill,aquill\n=cmd|x,bo\n-Cy,cy");
    expect(rows.flat().filter((cell) => /cmd|Cy/.test(cell))).toEqual(["'=cmd|x", "'-Cy"]);
  });

  test("says what the list lacks", () =>
    expect(written("Blackboard", textOf("list-de-name-vorname.csv"))).rejects.toThrow(/by a user name/));
});
