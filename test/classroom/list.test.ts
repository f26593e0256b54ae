import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { decoded } from "#classroom/decode.ts";
import { classListIn } from "#classroom/list/class-list.ts";
import { finderFor, handlesOf } from "#classroom/list/finder.ts";
import { textOfWorkbook } from "#classroom/list/workbook.ts";
import { bytesOf, textOf } from "./cases.ts";

const linesOf = ({ students }) => students.map(({ name, ids }) => [name, ...ids].join(" | "));
const read = (text, choices) => linesOf(classListIn(text, choices));

const WITH_BOTH = ["Ada Quill | 700101 | aquill@example.edu", "Björn Öst | 700102 | bost@example.edu"];
const WITH_IDS = ["Ada Quill | 700101", "Björn Öst | 700102"];
const WITH_ADDRESSES = ["Ada Quill | aquill@example.edu", "Björn Öst | bost@example.edu"];
const WORKSHEET = "Moodle’s grading worksheet";

// prettier-ignore
test.for([
  ["name-is-heading", undefined, ["Quill Ada", "Öst Björn", "Marsh Cy", "No Minji", "Reed Tam"]],
  ["pt-apelido", "Moodle", ["Ana Quill | 700101", "Ana Marsh | 700102", "Rui Öst | 700103"]],
  ["es-nombres", undefined, ["Ada Quill | 700101", "Cy Quill | 700102", "Björn Öst | 700103"]],
  ["same-name-de", "Moodle", ["Jan Marsh | 700101 | jm1@example.edu", "Jan Marsh | 700102 | jm2@example.edu"]],
  ["moodle-grades-de", "Moodle", WITH_BOTH],
  ["moodle-grades-es", "Moodle", WITH_BOTH],
  ["moodle-grades-fr", "Moodle", WITH_BOTH],
  ["moodle-worksheet-de", WORKSHEET, ["Ada Quill | Teilnehmer/in881 | aquill@example.edu", "Björn Öst | Teilnehmer/in882 | bost@example.edu"]],
  ["moodle-worksheet-fr", WORKSHEET, ["Ada Quill | Participant881 | aquill@example.edu", "Björn Öst | Participant882 | bost@example.edu"]],
  ["de-name-vorname", undefined, WITH_IDS],
  ["canvas", "Canvas", ["Quill, Ada | 4101 | 700101 | aquill", "Öst, Björn | 4102 | 700102 | bost"], 3],
  ["google-classroom", "Google Classroom", WITH_ADDRESSES, 2],
  ["blackboard", "Blackboard", ["Ada Quill | aquill | 700101", "Björn Öst | bost | 700102"], 1],
  ["brightspace", "Brightspace", ["Ada Quill | 700101 | aquill | aquill@example.edu", "Björn Öst | 700102 | bost | bost@example.edu"]],
  ["numbered", undefined, ["Ada Quill", "Björn Öst", "Cy Marsh"]],
  ["outlook-to", undefined, [...WITH_ADDRESSES, "Cy Marsh | cmarsh@example.edu"]],
])("list-%s.csv is read, as from %s", ([name, system, students, skipped = 0]) => {
  const list = classListIn(textOf(`list-${name}.csv`));
  expect([list.system, linesOf(list), list.skipped.length]).toEqual([system, students, skipped]);
});

// prettier-ignore
test.for(Object.entries({
  "Teams, a column to an assignment": ["First Name,Last Name,Email Address,HW1,Points,Feedback\nAda,Quill,aquill@example.edu,7,10,Good\nBjörn,Öst,bost@example.edu,,10,", WITH_ADDRESSES],
  "Teams, a row to an assignment": ["Astro 1 grades\nFull Name,First Name,Last Name,Email Address,Assignments,Status,Feedback,Points,Max Points\n" + ["HW1", "HW2"].map((work) => `Ada Quill,Ada,Quill,aquill@example.edu,${work},Viewed,,,10\nBjörn Öst,Björn,Öst,bost@example.edu,${work},Viewed,,,10`).join("\n"), WITH_ADDRESSES],
  "Hungarian headings": ["Keresztnév;Vezetéknév;Azonosító;Levélcím;Pont\nAda;Quill;700101;aquill@example.edu;87\nBjörn;Öst;700102;bost@example.edu;9", WITH_BOTH],
  "Greek headings, and a count": ["Α/Α\tΟνοματεπώνυμο\tΤμήμα\tΑΜ\n1\tAda Quill\tΑ\t700101\n2\tBjörn Öst\tΑ\t700102", WITH_IDS],
  "one known half of a name": ["Prénom;Patronyme;Matricule\nAda;Quill;700101\nBjörn;Öst;700102", WITH_IDS],
  "two surnames": ["Nombre,Primer apellido,Segundo apellido\nAna,Quill,Marsh", ["Ana Quill Marsh"]],
  "a whole name beside its half": ["Name,Surname,Id\nAda Quill,Quill,700101\nBjörn Öst,Öst,700102", WITH_IDS],
  "a class beside the name": ["Name,Class\nAda,Red\nBjörn,Blue", ["Ada", "Björn"]],
  "No first": ["No, Minji\nQuill, Ada", ["No Minji", "Quill Ada"]],
  "No with an id": ["No,Minji,700104\nQuill,Ada,700101", ["No Minji | 700104", "Quill Ada | 700101"]],
  "Last and Nom among the names": ["Quill, Ada\nLast, Tam\nNom, Cy", ["Quill Ada", "Last Tam", "Nom Cy"]],
  "No as a heading": ["No,Name\n1,Ada Quill\n2,Björn Öst", ["Ada Quill", "Björn Öst"]],
  "ids in brackets": ["Ada Quill (700101)\nBjörn Öst (700102)", WITH_IDS],
  "ids first": ["700101 Ada Quill\n700102 - Björn Öst", WITH_IDS],
  "ids alone": ["s1001\ns1002", ["s1001 | s1001", "s1002 | s1002"]],
  "addresses alone": ["Email\naquill@example.edu", ["aquill@example.edu | aquill@example.edu"]],
  "user names, with no headings": ["Ada Quill,aquill\nBjörn Öst,bost", ["Ada Quill | aquill", "Björn Öst | bost"]],
  "numbers, in quotes": ['"1. Ada Quill"\n"2. Björn Öst"', ["Ada Quill", "Björn Öst"]],
  "whole numbers saved with a point": ["Nr.;Name;Matrikelnummer\n1.0;Ada Quill;700101.0\n2.0;Björn Öst;700102.0", WITH_IDS],
  "a form and a house, with no headings": ["Ada Quill,10B,Red,700101\nBjörn Öst,10B,Red,700102", WITH_IDS],
  "columns side by side": ["Name\tID\t\tName\tID\nAda Quill\t700101\t\tBjörn Öst\t700102", WITH_IDS],
  "names that run over two lines": ["Ada Quill, Cy Marsh, Tam Reed\nBjörn Öst, Jan Marsh", ["Ada Quill", "Cy Marsh", "Tam Reed", "Björn Öst", "Jan Marsh"]],
  "a column of single letters": ["Quill\tAda\tF\nÖst\tBjörn\tM", ["Quill Ada", "Öst Björn"]],
  "Chinese headings": ["序号,学号,姓名,民族\n1,700101,张伟,汉\n2,700102,李娜,汉", ["张伟 | 700101", "李娜 | 700102"]],
  "mixed markers": ["Cy Marsh\nTam Reed\n1. Ada Quill\n- Björn Öst", ["Cy Marsh", "Tam Reed", "Ada Quill", "Björn Öst"]],
  "a parent's address, and an id to come": ["Name,Id,Parent Email\nAda Quill,TBD,q@example.edu\nCy Quill,n/a,q@example.edu", ["Ada Quill", "Cy Quill"]],
  "bullets": ["• Ada Quill\n• Björn Öst", ["Ada Quill", "Björn Öst"]],
  "a chat's table": ["| Name | Id |\n|---|---|\n| Ada Quill | 700101 |\n| Björn Öst | 700102 |", WITH_IDS],
  "one line of names": ["Ada Quill, Björn Öst, Cy Marsh", ["Ada Quill", "Björn Öst", "Cy Marsh"]],
  "a To line with commas": ['To: "Quill, Ada" <aquill@example.edu>, Björn Öst <bost@example.edu>, cm@example.edu', ["Quill, Ada | aquill@example.edu", WITH_ADDRESSES[1], "cm@example.edu | cm@example.edu"]],
  "namesakes with no ids": ["Jan Marsh\nJan Marsh", ["Jan Marsh", "Jan Marsh"]],
  "a teacher and an average": ["Name,Id,Role\nAda Quill,700101,Student\nTam Reed,9,Teacher\nBjörn Öst,700102,Student\nAverage,,", WITH_IDS],
  "numbers in names": ["Student 1\nStudent 2000", ["Student 1", "Student 2000"]],
  "a script without capitals": ["氏名,学籍番号\n山田 花子,700101", ["山田 花子 | 700101"]],
}))("a list with %s", ([, [text, students]]) => expect(read(text)).toEqual(students));

test("an export with a column of feedback is known as Teams'", () =>
  expect(
    classListIn("First Name,Last Name,Email Address,HW1,Points,Feedback\nAda,Quill,a@example.edu,7,10,").system,
  ).toBe("Teams"));

test.for([
  ["numbered", "Björn Öst"],
  ["brightspace", "700102"],
])("in list-%s.csv, %s finds the second student", ([name, typed]) => {
  const { students } = classListIn(textOf(`list-${name}.csv`));
  expect(finderFor(students)(typed)).toEqual([students[1]]);
});

describe("a list as people save it", () => {
  const CLEAN = "Name,Id\nZoë O’Neil,007\nJosé Núñez,008\n";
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
  )("with %s", ([, bytes]) => expect(read(decoded(bytes))).toEqual(["Zoë O’Neil | 007", "José Núñez | 008"]));

  test("keeps the accents of a line that has one stray byte", () =>
    expect(decoded(Buffer.concat([Buffer.from("José Núñez"), Buffer.of(0xff)]))).toBe("José Núñez\ufffd"));
});

test("every row is a student, the headings, empty, or skipped with a reason", () => {
  const cell = fc.constantFrom(
    "",
    "No",
    "Name",
    "Id",
    "Ada",
    "Quill",
    "Ada Quill",
    "Points",
    "1",
    "700101",
    "a@b.c",
    "-",
  );
  const holds = (rows) => {
    const { table, headingRow, students, skipped } = classListIn(rows.map((row) => row.join("\t")).join("\n"));
    const told = [...students, ...skipped].map(({ row }) => row).sort((a, b) => a - b);
    const filled = [...table.keys()].filter((row) => row !== headingRow && table[row].some(Boolean));
    expect(told).toEqual(filled);
  };
  fc.assert(fc.property(fc.array(fc.array(cell, { maxLength: 4 }), { maxLength: 8 }), holds), {
    seed: 348,
    numRuns: 1000,
  });
});

test("the teacher may overrule the headings, the columns and what is skipped", () => {
  const text = "Nom,Cy,Red\nQuill,Ada,Blue\nAverage,,";
  expect(read(text)).not.toContain("Cy Nom");
  const choices = { headingRow: -1, roles: ["last", "first", "unused"] };
  expect(read(text, choices)).toEqual(["Cy Nom", "Ada Quill"]);
  expect(read(text, { ...choices, counted: [2] })).toEqual(["Cy Nom", "Ada Quill", "Average"]);
  expect(classListIn(text, { ...choices, leftOut: [0] }).skipped[0]).toMatchObject({
    row: 0,
    reason: "you left it out",
  });
});

test("a student is found by an id, or by a name in another order or without accents", () => {
  const { students } = classListIn("Núñez, José, jn@example.edu\nLee, Ann, al1@example.edu\nLee, Ann, al2@example.edu");
  const rowsFor = (typed) => finderFor(students)(typed).map(({ row }) => row);
  expect(["jose nunez", "AL2", "Ann Lee", "Bo", "?"].map(rowsFor)).toEqual([[0], [2], [1, 2], [], []]);
});

test("namesakes are told apart, with ids or without", () => {
  const handles = [...handlesOf(classListIn("Name,Id\nJan,7001\nJAN,7002\nCy,\nCy,\nBo,7003").students).values()];
  expect(handles.map(({ label }) => label)).toEqual(["Jan (7001)", "JAN (7002)", "Cy (no. 1)", "Cy (no. 2)", "Bo"]);
  expect(handles.map(({ signIn }) => signIn)).toEqual(["7001", "7002", "Cy", "Cy", "Bo"]);
  expect(new Set(handles.map(({ key }) => key)).size).toBe(5);
});

describe("a workbook", () => {
  const changed = (files) => zipSync({ ...unzipSync(bytesOf("list-excel.xlsx")), ...files });

  test("is read", async () => expect(read((await textOfWorkbook(bytesOf("list-excel.xlsx"))).text)).toEqual(WITH_IDS));

  test("is read from the sheet that has the class, and the other is named", async () => {
    const files = unzipSync(bytesOf("list-excel.xlsx"));
    const edited = (name, ...change) => ({ [name]: strToU8(strFromU8(files[name]).replace(...change)) });
    const cover =
      '<worksheet><sheetData><row r="1"><c r="A1" t="inlineStr"><is><t>Astro 1</t></is></c></row></sheetData></worksheet>';
    const link =
      '<Relationship Id="cover" Target="worksheets/cover.xml" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet"/>';
    const { text, remark } = await textOfWorkbook(
      changed({
        "xl/worksheets/cover.xml": strToU8(cover),
        ...edited("xl/workbook.xml", "<sheets>", '$&<sheet name="Cover" sheetId="9" r:id="cover"/>'),
        ...edited("xl/_rels/workbook.xml.rels", "</Relationships>", `${link}$&`),
      }),
    );
    expect([read(text), remark]).toEqual([WITH_IDS, expect.stringContaining("To use “Cover”")]);
  });

  test("has whole ids, however its numbers are stored", async () => {
    const sheet = Buffer.from(unzipSync(bytesOf("list-excel.xlsx"))["xl/worksheets/sheet1.xml"]).toString();
    const stored = strToU8(sheet.replace("700101", "700101.0").replace("700102", "7.00102E5"));
    expect(read((await textOfWorkbook(changed({ "xl/worksheets/sheet1.xml": stored }))).text)).toEqual(WITH_IDS);
  });

  test.for([
    [() => bytesOf("hand-word.docx"), /not an Excel workbook/],
    [() => bytesOf("list-excel.xlsx").subarray(0, 2000), /damaged/],
    [() => changed({ "xl/worksheets/sheet1.xml": strToU8("<worksheet><sheetData><row") }), /damaged|empty/],
    [() => changed({ "xl/sharedStrings.xml": new Uint8Array(51e6) }), /more than 50 MB/],
  ])("that cannot be used says why (%#)", ([make, cause]) => expect(textOfWorkbook(make())).rejects.toThrow(cause));
});

test.for([
  ['Name,Id\n"Ann,1\nBo,2', /never closed/],
  ["Ann\n".repeat(5001), /more than 5000/],
  ["a".repeat(2_000_001), /larger than 2 MB/],
])("a list that cannot be used says why (%#)", ([text, cause]) => expect(() => classListIn(text)).toThrow(cause));
