import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { ASSIGNMENT, assignmentIn, fragmentOf, keyOf, nameIn } from "#classroom/assignment.ts";
import { DECISIONS, NO_DECISIONS } from "#classroom/decisions.ts";
import { DRAFTS } from "#classroom/draft.ts";
import { entriesFor } from "#classroom/entries.ts";
import { handInsIn, handInText } from "#classroom/hand-in.ts";
import { KEPT_CLASS } from "#classroom/kept-class.ts";
import { classListIn } from "#classroom/list/class-list.ts";
import { merged, NO_PROGRESS, PROGRESS } from "#classroom/progress.ts";
import { pileFrom } from "#classroom/receiving/pile.ts";
import { rowFor, scored } from "#classroom/scores.ts";
import { readBookmark } from "#classroom/scorm/bookmark.ts";
import { sealed } from "#classroom/sealed.ts";
import { Store } from "#classroom/store.ts";
import { parsed, written } from "#classroom/stored.ts";
import { seedFor, studentKey } from "#classroom/student.ts";
import { exerciseNamed } from "#content/exercises.ts";

const sample = (name) => readFileSync(new URL(`samples/${name}`, import.meta.url), "utf8");
const items = [["eight-equations.distance", 1, 2], ["eight-equations.tilt-per-node", 1, 1.5]]; // prettier-ignore
const assignment = { title: "Semaine 5 – l’apogée", hints: true, items };

const exercises = await Promise.all(items.map(([id, version]) => exerciseNamed(id, version)));

describe("what was stored still opens", () => {
  test("a link", () => expect(assignmentIn(sample("link-1.txt"))).toEqual(assignment));

  test("a link with nothing new in it is written as it was", () =>
    expect(sample("link-1.txt").trim().split("#")[1]).toBe(fragmentOf(assignment)));

  test("a link with instructions, a due date and a name, which has the same numbers", () => {
    const link = sample("link-2.txt").trim();
    const notes = { instructions: "Lisez le chapitre 17.\nPuis répondez.", due: "2027-01-15T17:00" };
    expect([assignmentIn(link), nameIn(link)]).toEqual([{ ...assignment, ...notes }, "Müller, Zoë"]);
    expect(keyOf(assignmentIn(link))).toBe(keyOf(assignment));
  });

  test.for([1, 2])("a hand-in of version %d, with the same numbers and so the same marks", (version) => {
    const [received] = pileFrom("sample", sample(`hand-in-${version}.txt`)).received;
    expect(received.handIn.name).toBe("Zoë Müller");
    expect(scored(received, exercises, NO_DECISIONS).scores.map(({ points }) => points)).toEqual([2, 1.5]);
  });

  test("a kept class, whose decisions find their student, version and answers", () => {
    const { list, received } = parsed(KEPT_CLASS, sample("class-1.json"));
    const decisions = parsed(DECISIONS, sample("decisions-1.json"));
    const { entries } = entriesFor(assignment, received, classListIn(list.text, list.choices).students, decisions);
    const rows = entries.map((entry) => rowFor(entry, exercises, decisions));
    expect(rows.map(({ name, counted, total }) => [name, counted?.source, total])).toEqual([
      ["Ada Quill", undefined, undefined],
      ["Z Muller", "zoe.txt", 2],
    ]);
  });

  test("SCORM's suspend data", () =>
    expect(readBookmark(assignment, sample("suspend-data-1.txt").trim()).answers).toEqual([
      "4,03×10⁵ km",
      "sin ω cos σ/sin σ",
    ]));

  test("progress", () => {
    const { place, exercises } = parsed(PROGRESS, sample("progress-1.json"));
    expect(place).toMatchObject({ chapter: "eight-equations", step: "apogee" });
    expect(exercises["eight-equations.distance"]).toMatchObject({ solved: true, attempts: 2, seed: 1 });
  });

  test.for([1, 2])("progress of version %d loses nothing when it is read and written again", (version) => {
    const stored = JSON.parse(sample(`progress-${version}.json`));
    const again = JSON.parse(written(PROGRESS, parsed(PROGRESS, sample(`progress-${version}.json`))));
    expect(again).toEqual({ questions: {}, ...stored, version: PROGRESS.version });
  });

  test("work on an assignment, under the same key and name", () => {
    const [key, text] = sample("drafts-1.txt").trim().split("\n");
    expect(key).toBe(`eulers-moon:assignment:${keyOf(assignment)}`);
    expect(parsed(DRAFTS, text).students[studentKey("Zoë Müller")]).toEqual({ "eight-equations.distance": "4e5" });
  });
});

describe("a link", () => {
  const link = `https://example.org/assignment/#${fragmentOf(assignment)}`;

  test("survives a mail program", () => {
    for (const kin of [`<${link}>`, `(${link}).`, link.replace(/.{60}/g, "$&\r\n"), link.replace("#a=", "%23a%3D")]) {
      expect(assignmentIn(kin)).toEqual(assignment);
    }
  });

  test("opens at every limit at once", () => {
    const most = Array.from({ length: 40 }, (_, at) => [`${"a".repeat(25)}.${"b".repeat(25)}${at}`, 1, 999.99]);
    const largest = {
      title: "月".repeat(120),
      hints: true,
      items: most,
      instructions: "月".repeat(1000),
      due: "2027-01-15",
    };
    expect(assignmentIn(`https://example.org/assignment/#${fragmentOf(largest, "月".repeat(100))}`)).toEqual(largest);
  });

  test.for([
    [link.slice(0, -5), /cut short/],
    [link.replace(/.(.{20})$/, "_$1"), /changed/],
    [link.split("#")[0], /after the #/],
    [link + "A".repeat(10_000), /longer than 10000/],
    [
      `a=${sealed(written({ name: ASSIGNMENT.name, version: 3 }, assignment))
        .replaceAll("+", "-")
        .replaceAll("/", "_")}`,
      /newer version/,
    ],
    [fragmentOf({ ...assignment, items: [[items[0][0], 1, -1]] }), /damaged, at “items.0.2”/],
  ])("that is bad is refused with its cause (%#)", ([bad, cause]) => expect(() => assignmentIn(bad)).toThrow(cause));
});

test("a name gives the same numbers in any case, spacing or Unicode form, and another name does not", () => {
  const seeds = (names) => new Set(names.map((name) => seedFor(assignment, name))).size;
  expect(seeds(["Zoë O'Neil-Strauß", "  zoë  o’neil–STRAUSS ", "ZOE\u0308O'NEIL-STRAUẞ\u200b"])).toBe(1);
  expect(seeds(["İpek Işık", "ipek işik", "İPEK IŞIK"])).toBe(1);
  expect(seeds(["Ann Lee", "Ann Lea", "12345", "12346"])).toBe(4);
});

describe("a hand-in", () => {
  const handIn = { assignment, name: "李 <b>Ann</b>", answers: { a: "1+1/2 ψ" }, at: 5 };
  const text = handInText(handIn);

  test.for([
    text.replaceAll("\n", "\r\n"),
    text.replaceAll("\n", " "),
    text.replace(/^/gm, "> "),
    `<p>${text.replaceAll("\n", "<br />").replaceAll("+", "&#43;").replaceAll(" ", "&nbsp;")}</p>`,
    `Dear teacher,\n${text}\nSent from my phone`,
  ])("reads the same however it was pasted (%#)", (pasted) => expect(handInsIn(pasted)).toEqual([handIn]));

  test("that is damaged does not spoil its neighbours", () => {
    const found = handInsIn(text + text.slice(0, 200) + "\n" + text + text.slice(200) + text);
    expect(found.map((each) => each.name === handIn.name)).toEqual([true, false, true, false, true]);
  });
});

describe("the store", () => {
  const work = (solved, at = 1) => ({ version: 1, seed: 1, answer: "", attempts: 1, hints: 0, solved, at });
  const solve = (id) => (progress) => ({ ...progress, exercises: { ...progress.exercises, [id]: work(true) } });
  const shelfOf = (held) => ({ getItem: (key) => held[key] ?? null, setItem: (key, text) => (held[key] = text) });
  const open = (shelf) => new Store(() => shelf, "k", PROGRESS, NO_PROGRESS);

  test("keeps the work of two tabs", () => {
    const shelf = shelfOf({});
    const [one, other] = [open(shelf), open(shelf)];
    one.read();
    other.update(solve("a"));
    one.update(solve("b"));
    expect(Object.keys(open(shelf).read().exercises)).toEqual(["a", "b"]);
  });

  test.for([
    "{not json",
    '{"format":"eulers-moon-progress","version":99}',
    '{"format":"eulers-moon-progress","version":1,"exercises":7}',
  ])("works in memory beside %s, and keeps it even when starting afresh", (text) => {
    const held = { k: text };
    const store = open(shelfOf(held));
    store.update(solve("a"));
    expect(store.read().exercises.a.solved).toBe(true);
    expect(store.trouble).toMatch(/cannot be read/);
    expect(held).toEqual({ k: text });
    store.setAside();
    expect(Object.values(held)).toContain(text);
    expect(open(shelfOf(held)).read().exercises.a.solved).toBe(true);
  });

  test("says when it is full, and catches up when there is room", () => {
    const shelf = shelfOf({});
    const { setItem } = shelf;
    shelf.setItem = () => {
      throw new DOMException("", "QuotaExceededError");
    };
    const store = open(shelf);
    store.update(solve("a"));
    expect(store.trouble).toMatch(/full/);
    shelf.setItem = setItem;
    store.update(solve("b"));
    expect([store.trouble, Object.keys(open(shelf).read().exercises)]).toEqual([undefined, ["a", "b"]]);
  });

  test("an import unsolves nothing, and keeps the later work", () => {
    const both = merged(
      { ...NO_PROGRESS, exercises: { a: work(true, 1), b: work(false, 9) } },
      { ...NO_PROGRESS, exercises: { a: work(false, 5), b: work(true, 2) } },
    );
    expect(both.exercises).toEqual({ a: work(true, 5), b: work(true, 9) });
  });
});
