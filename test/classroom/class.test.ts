import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { finderFor, studentsIn } from "#classroom/class-list.ts";
import { joined, pileFrom } from "#classroom/collect.ts";
import { decoded } from "#classroom/decode.ts";
import { entriesFor, gradebookCsv, rowFor } from "#classroom/gradebook.ts";
import { handInText } from "#classroom/hand-in.ts";
import { mark, modelAnswer } from "#classroom/marking.ts";
import { problemOf } from "#classroom/problem.ts";
import { seedFor } from "#classroom/student.ts";
import { exerciseNamed } from "#content/exercises.ts";

describe("a class list", () => {
  const CLEAN = "Name,Id\nZoë O’Neil,007\nJosé Núñez,008\n";
  const STUDENTS = [{ name: "Zoë O’Neil", ids: ["007"] }, { name: "José Núñez", ids: ["008"] }]; // prettier-ignore
  const windows = (text) => Buffer.from(text.replace("’", "\x92"), "latin1");

  test.for(
    Object.entries({
      clean: Buffer.from(CLEAN),
      "a byte-order mark": Buffer.from(`\ufeff${CLEAN}`),
      "UTF-16 with tabs": Buffer.from(`\ufeff${CLEAN.replaceAll(",", "\t")}`, "utf16le"),
      "UTF-16, big end first, unmarked": Buffer.from(CLEAN, "utf16le").swap16(),
      "Windows-1252 with semicolons": windows(CLEAN.replaceAll(",", ";").replaceAll("\n", "\r\n")),
      "a title and empty rows": Buffer.from(`Physics 2, autumn,\n,\n${CLEAN.replace("007\n", "007\n,\n\n")},\n`),
      "one line in another encoding": Buffer.concat([
        Buffer.from("Name,Id\nZoë O’Neil,007\n"),
        windows("José Núñez,008"),
      ]),
      "a chat's code fence": Buffer.from(`\`\`\`csv\n${CLEAN}\`\`\``),
      "a sep= line": Buffer.from(`sep=;\r${CLEAN.replaceAll(",", ";").replaceAll("\n", "\r")}`),
      "split names": Buffer.from("Last name,First name,Grade,Student ID\nO’Neil,Zoë,A,007\nNúñez,José,B,008"),
      "French headings": Buffer.from("Nom;Prénom;Matricule\nO’Neil;Zoë;007\nNúñez;José;008"),
      "no headings, under a title": Buffer.from("Physics\n007\tZoë\tO’Neil\n008\tJosé\tNúñez"),
      "decomposed accents and a repeat": Buffer.from(`${CLEAN}José Núñez,008`.normalize("NFD")),
    }),
  )("with %s", ([, bytes]) => expect(studentsIn(decoded(bytes))).toEqual(STUDENTS));

  test("keeps the accents of a line that has one stray byte", () =>
    expect(decoded(Buffer.concat([Buffer.from("José Núñez"), Buffer.of(0xff)]))).toBe("José Núñez\ufffd"));

  test("puts a student's number before their address", () =>
    expect(studentsIn("Email,Name,Id\nann@example.org,Ann,7")[0].ids).toEqual(["7", "ann@example.org"]));

  test("finds a student by id, or by a name in another order or without accents, unless two fit", () => {
    const find = finderFor(studentsIn("Núñez, José\nLee, Ann, 1\nLee, Ann, 2"));
    expect([find("jose nunez")?.name, find("2")?.ids, find("Ann Lee")]).toEqual(["Núñez José", ["2"], undefined]);
  });

  test.for([
    [Buffer.from("PK\x03\x04…"), /workbook/],
    [Buffer.from("Name,Id\n"), /no names/],
    [Buffer.from('Name,Id\n"Ann,1\nBo,2'), /never closed/],
    [Buffer.from("Ann\n".repeat(5001)), /more than 5000/],
  ])("that cannot be used says why (%#)", ([bytes, cause]) => expect(() => studentsIn(decoded(bytes))).toThrow(cause));
});

describe("marking a class", async () => {
  const assignment = { title: "Week 5", hints: false, items: [["eight-equations.distance", 1, 2.5]] };
  const exercise = await exerciseNamed("eight-equations.distance", 1);
  const rightFor = (name) => modelAnswer(problemOf(exercise, seedFor(assignment, name)));
  const file = (source, name, answer, more = {}) =>
    pileFrom(source, handInText({ assignment, name, answers: { [exercise.id]: answer }, at: 1e12, ...more }));

  const pile = joined([
    file("zoe.txt", "zoe  muller", rightFor("zoe muller")),
    file("zoe (1).txt", "zoe  muller", rightFor("zoe muller")),
    file("ann-early.txt", "Ann Lee", rightFor("Ann Lee"), { at: 1 }),
    file("ann-late.txt", "ANN LEE", rightFor("zoe muller"), { score: 100 }),
    file("formula.txt", '=HYPERLINK("x")', ""),
    file("other.txt", "Bo", "1", { assignment: { ...assignment, title: "Week 4" } }),
    pileFrom("essay.txt", "The Moon is far away."),
  ]);
  const { entries, setAside } = entriesFor(assignment, pile.received, studentsIn("Zoë Müller\nAnn Lee\nBo"));
  const rows = entries.map((entry) => rowFor(entry, assignment, [exercise]));

  test("uses each student's own numbers and latest answers, and no score of theirs", () => {
    expect(Object.fromEntries(rows.map(({ name, total }) => [name, total]))).toEqual({
      '=HYPERLINK("x")': 0,
      "Ann Lee": 0,
      Bo: undefined,
      "Zoë Müller": 2.5,
    });
  });

  test("names what it did not mark", () => {
    expect(Object.fromEntries([...pile.setAside, ...setAside].map(({ source, reason }) => [source, reason]))).toEqual({
      "essay.txt": "it holds no hand-in",
      "zoe (1).txt": expect.stringContaining("a duplicate"),
      "ann-early.txt": expect.stringContaining("an earlier version"),
      "other.txt": expect.stringContaining("another assignment, “Week 4”"),
    });
  });

  test.for([
    [",", "2.5"],
    [";", "2,5"],
  ])("writes a gradebook for Excel, split by %s", ([delimiter, points]) => {
    // prettier-ignore
    const csv = gradebookCsv(rows, assignment, [exercise], delimiter);
    const { data } = Papa.parse(csv.trim(), { delimiter });
    expect(csv[0]).toBe("\ufeff");
    expect(data.at(-1)).toEqual(["Zoë Müller", "", points, points, points, "2001-09-09 01:46"]);
    expect(data.flat().filter((cell) => /^[=+\-@]/.test(cell))).toEqual([]);
  });
});

test("directions compare round the circle, and common slips are named", () => {
  const problem = { exercise: { kind: "number", unit: "deg", within: 0.5, circular: true }, values: { answer: 359.8 } };
  expect(["0.1", "-0.2", "719.8", "2pi rad", "1"].map((typed) => mark(problem, typed).verdict)).toEqual([
    "right",
    "right",
    "right",
    "right",
    "wrong",
  ]);
  const plain = { exercise: { kind: "number", unit: "deg" }, values: { answer: 40 } };
  expect(["-40", "0.698", "41", "90"].map((typed) => mark(plain, typed).mistake)).toEqual([
    "sign",
    "radians",
    "close",
    undefined,
  ]);
  expect(["400", "40 km", "40,000"].map((typed) => mark(plain, typed).verdict)).toEqual(["wrong", "unread", "unread"]);
});
